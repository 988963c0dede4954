// The field Σ cⱼ·G(|x − xⱼ|) of a layer of sources at some points. Over a patch that is about as wide as the layer is deep, every
// source's field is a mixture of a few shapes, however many samples lie there. Many samples are therefore fitted through
// their projections on those shapes, and the rest of them still counts in the noise.
import {
  type Block,
  blockOperator,
  checkMatrixSize,
  denseOperator,
  type Grid,
  lengthOf,
  type Operator,
  type Space,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import {
  extendBasis,
  joinPlanes,
  type Matrix,
  matrixByColumns,
  multiplyVector,
  realForm,
  rowOf,
  type Steps,
  zeroMatrix,
} from '@wellposed/numerics';
import { patchesOf } from './layer.js';
import { coordinatesOf } from './samples.js';

/** A source's field against the distance: its real part, and any imaginary part. */
export type Green = readonly ((distance: number) => number)[];

/** Up to this many samples to a source, there is nothing to compress. */
const FEW = 3;
/** The side of a patch, in steps of the sources. */
const PATCH = 4;
/** The shapes hold each source's field but for this share of the strongest. */
const TOLERANCE = 1e-4;
/** They are sought among the fields of this many sources: the nearest, and then fewer and fewer of those further off. */
const CANDIDATES = 96;

/** One part of each source's field at some points, which lie `above` the layer. */
function fieldsAt(
  [east, north]: readonly Float64Array[],
  [xs, ys, above]: readonly Float64Array[],
  part: Green[0],
) {
  return (source: number, values = new Float64Array(xs.length)) => {
    const [x, y] = [east[source], north[source]];
    for (let at = 0; at < values.length; at++) {
      const dx = xs[at] - x;
      const dy = ys[at] - y;
      values[at] = part(Math.sqrt(dx * dx + dy * dy + above[at] * above[at]));
    }
    return values;
  };
}

const realMatrix = ([real, imag]: readonly Matrix[]) => (imag ? realForm(real, imag) : real);

function* patchBlocks(
  sources: Float64Array[],
  points: Float64Array[],
  green: Green,
  side: number,
): Steps<Block[]> {
  const [blocks, count]: [Block[], number] = [[], sources[0].length];
  const patches = patchesOf(points, side);
  for (const [done, members] of patches.entries()) {
    const own = points.map((axis) => Float64Array.from(members, (at) => axis[at]));
    const [x, y] = own.map((axis) => axis.reduce((a, b) => a + b) / axis.length);
    const distances = sources[0].map((east, source) => (east - x) ** 2 + (sources[1][source] - y) ** 2);
    const nearest = [...distances.keys()].sort((a, b) => distances[a] - distances[b]);
    const candidates = nearest
      .slice(0, CANDIDATES)
      .map((_, rank, { length }) => nearest[rank + Math.floor((count - length) * (rank / length) ** 12)]);
    const fields = green.map((part) => fieldsAt(sources, own, part));
    const shapes = extendBasis(
      [],
      fields.flatMap((field) => candidates.map((source) => field(source))),
      TOLERANCE,
    );
    const basis = { rows: shapes.length, columns: members.length, values: joinPlanes(shapes) };
    const [parts, work] = [[] as Matrix[], new Float64Array(members.length)];
    for (const field of fields) {
      const part = zeroMatrix(shapes.length, count);
      for (let source = 0; source < count; source++) {
        const column = multiplyVector(basis, field(source, work));
        for (let row = 0; row < column.length; row++) part.values[row * count + source] = column[row];
        yield (done + source / count) / patches.length;
      }
      parts.push(part);
    }
    const { columns, values } = realMatrix(parts);
    const size = shapes.length * columns;
    for (const plane of green.keys()) {
      blocks.push({
        entries: Int32Array.from(members, (at) => plane * points[0].length + at),
        basis: shapes.map((_, row) => rowOf(basis, row)),
        coefficients: {
          rows: shapes.length,
          columns,
          values: values.subarray(plane * size, (plane + 1) * size),
        },
      });
    }
  }
  return blocks;
}

/** The operator from the strengths of a layer's sources to their field in a space, whose points lie `above` the layer. */
export async function layerField(
  { grid, spacing }: { readonly grid: Grid; readonly spacing: number },
  range: Space,
  above: Float64Array | number,
  green: Green,
  task: Task,
): Promise<Operator> {
  const [domain, { size }] = [spaceOn(grid, { complex: range.complex }), range.grid];
  const [sources, [xs, ys]] = [domain, range].map(coordinatesOf);
  const points = [xs, ys, typeof above === 'number' ? xs.map(() => above) : above];
  const activity = 'summing the sources';
  if (size > FEW * domain.grid.size)
    return blockOperator(
      domain,
      range,
      await task.run(activity, patchBlocks(sources, points, green, PATCH * spacing)),
    );
  checkMatrixSize(lengthOf(range), lengthOf(domain), 'forward.sources', 'Use fewer.');
  const parts: Matrix[] = [];
  for (const part of green)
    parts.push(
      await task.run(activity, matrixByColumns(size, domain.grid.size, fieldsAt(sources, points, part))),
    );
  return denseOperator(realMatrix(parts), domain, range);
}
