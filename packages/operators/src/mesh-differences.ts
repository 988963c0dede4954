// Derivatives of a function that is linear in each element of a mesh. As on a grid, ‖L·x‖² is the number of nodes times
// the mean square of the derivative. The first is the gradient in each element. The second is the jump of the slope
// across each inner face, over the distance between the centres on its two sides.
import { type Simplices, simplexGeometry, sparseMatrix } from '@wellposed/numerics';
import { sparseOperator } from './matrices.js';
import type { Operator } from './operator.js';
import type { Grid } from './space/grid.js';
import { lengthOf, type Space } from './space/space.js';

/** A row of L, as nodes with their factors. */
type Row = readonly (readonly [node: number, factor: number])[];

/** The gradients of the hat functions, and each element's measure as a multiple of that for each node. */
export function elementShares({ axes, size }: Grid, elements: Simplices) {
  const { measures, gradients } = simplexGeometry(
    axes.map(({ values }) => values),
    elements,
  );
  const total = measures.reduce((sum, measure) => sum + measure, 0);
  return { shares: measures.map((measure) => (measure * size) / total), gradients };
}

function rowsOf(grid: Grid, elements: Simplices, order: 1 | 2): Row[] {
  const { corners, nodes } = elements;
  const { shares, gradients } = elementShares(grid, elements);
  const axes = grid.axes.length;
  const gradientAt = (place: number) => gradients.subarray(place * axes, (place + 1) * axes);
  const placesOf = (element: number) =>
    Array.from({ length: corners }, (_, corner) => element * corners + corner);
  if (order === 1) {
    return grid.axes.flatMap((_, axis) =>
      Array.from(
        shares,
        (share, element): Row =>
          placesOf(element).map((place) => [nodes[place], Math.sqrt(share) * gradientAt(place)[axis]]),
      ),
    );
  }
  // A face is named by the corner opposite, whose hat function rises straight away from it.
  const faces = new Map<string, number>();
  const rows: Row[] = [];
  for (let place = 0; place < nodes.length; place++) {
    const face = placesOf(Math.floor(place / corners))
      .flatMap((other) => (other === place ? [] : [nodes[other]]))
      .sort()
      .join();
    const before = faces.get(face);
    faces.set(face, place);
    if (before === undefined) continue;
    const sides = [before, place].map((own) => ({
      element: Math.floor(own / corners),
      normal: gradientAt(own),
      height: 1 / Math.hypot(...gradientAt(own)),
    }));
    const area = ((corners - 1) * shares[sides[0].element]) / sides[0].height;
    const root = Math.sqrt((area * corners) / (sides[0].height + sides[1].height));
    rows.push(
      sides.flatMap(({ element, normal, height }) =>
        placesOf(element).map(
          (own) =>
            [
              nodes[own],
              root * height * gradientAt(own).reduce((sum, slope, axis) => sum + slope * normal[axis], 0),
            ] as const,
        ),
      ),
    );
  }
  return rows;
}

/** The derivative of every plane of a vector. The rows of a gradient run by plane, then axis, then element. */
export function meshDerivative(space: Space, elements: Simplices, order: 1 | 2): Operator {
  const { size } = space.grid;
  const own = rowsOf(space.grid, elements, order);
  const [rows, columns, values]: number[][] = [[], [], []];
  const planes = lengthOf(space) / size;
  for (let row = 0; row < planes * own.length; row++) {
    for (const [node, factor] of own[row % own.length]) {
      rows.push(row);
      columns.push(Math.floor(row / own.length) * size + node);
      values.push(factor);
    }
  }
  return sparseOperator(sparseMatrix(planes * own.length, planes * size, { rows, columns, values }), space);
}
