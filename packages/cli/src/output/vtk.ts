// Fields on a mesh in the legacy format of VTK, as text, which ParaView and VisIt open.
import type { Result, Samples } from '@wellposed/core';
import { meshFindings } from '@wellposed/report';

/** VTK's numbers for a vertex, a line, a triangle and a tetrahedron. */
const CELL_TYPES = [1, 3, 5, 10];
const PARTS = ['values', 'lower', 'upper'] as const;
const LINES_PER_CHUNK = 10_000;

type Banded = Samples & Partial<Record<(typeof PARTS)[number], Float64Array>>;

function* lines(count: number, line: (index: number) => string | number): Generator<string> {
  for (let start = 0; start < count; start += LINES_PER_CHUNK)
    yield `${Array.from({ length: Math.min(LINES_PER_CHUNK, count - start) }, (_, at) => line(start + at)).join('\n')}\n`;
}

/** The elements of some samples: their own, or else segments along one axis, or single points. */
function elementsOf({ elements, scattered }: Samples, count: number) {
  if (elements) return elements;
  const corners = scattered || count < 2 ? 1 : 2;
  return {
    corners,
    nodes: new Int32Array(corners * (count - corners + 1)).map((_, at) => Math.ceil(at / corners)),
  };
}

function* vtk(samples: Banded, name: string): Generator<string> {
  const axes = Object.values(samples.axes);
  const { length: count } = axes[0];
  const { corners, nodes } = elementsOf(samples, count);
  const cells = nodes.length / corners;
  yield `# vtk DataFile Version 3.0\nWellposed: ${name}, over ${Object.keys(samples.axes).join(', ')}\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS ${count} double\n`;
  yield* lines(count, (node) => [0, 1, 2].map((axis) => axes[axis]?.[node] ?? 0).join(' '));
  yield `CELLS ${cells} ${cells * (corners + 1)}\n`;
  yield* lines(cells, (cell) => [corners, ...nodes.slice(cell * corners, (cell + 1) * corners)].join(' '));
  yield `CELL_TYPES ${cells}\n`;
  yield* lines(cells, () => CELL_TYPES[corners - 1]);
  yield `POINT_DATA ${count}\n`;
  for (const [index, channel] of (samples.channels ?? ['']).entries()) {
    for (const part of PARTS) {
      const values = samples[part];
      if (!values) continue;
      const label = `${channel} ${part === 'values' ? name : part}`.trim().replace(/[^\w.-]/g, '_');
      yield `SCALARS ${label} double 1\nLOOKUP_TABLE default\n`;
      yield* lines(count, (node) => values[index * count + node]);
    }
  }
}

/** The files of a result on a mesh: the solution with its band, the field that it gives, and the sensors. */
export function vtkFiles(result: Result): Record<string, Iterable<string> | undefined> {
  const { solution } = result;
  const { field, sensors } = meshFindings(result);
  const isListed = solution.scattered || Object.keys(solution.axes).length === 1;
  const points =
    sensors && Object.entries(sensors).map(([axis, along]) => [axis, Float64Array.from(along)] as const);
  const numbers = points?.[0][1].map((_, sensor) => sensor + 1);
  return {
    'solution.vtk': solution.elements || (field && isListed) ? vtk(solution, 'value') : undefined,
    'field.vtk': field && vtk(field, 'u'),
    'sensors.vtk':
      points &&
      numbers &&
      vtk(
        { axes: Object.fromEntries(points), shape: [numbers.length], values: numbers, scattered: true },
        'sensor',
      ),
  };
}
