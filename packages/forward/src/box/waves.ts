// The modes of a box with constant coefficients and some insulated sides. Along an axis of length ℓ they are sin(kπx/ℓ)
// between held ends, cos(kπx/ℓ) between insulated ones, and sin((k − ½)πx/ℓ) from a held end to an insulated one.

import type { Basis } from '@wellposed/kit';
import { cosineTransform, sineTransform } from '@wellposed/numerics';
import { reshape } from '../common/blocks.js';
import { type Box, endsOf, type Side } from './box.js';
import { interiorShape } from './interior.js';

type LineMap = (line: Float64Array) => Float64Array;

/** Mirrored about its last node, a line holds only the odd sines of an axis twice as long. */
function toQuarterWaves(line: Float64Array): Float64Array {
  const last = line.length - 1;
  const mirrored = new Float64Array(2 * last + 1).map((_, node) =>
    node === last ? line[last] : Math.SQRT1_2 * line[last - Math.abs(node - last)],
  );
  const sines = sineTransform(mirrored);
  return line.map((_, mode) => sines[2 * mode]);
}

function fromQuarterWaves(coefficients: Float64Array): Float64Array {
  const last = coefficients.length - 1;
  const mirrored = sineTransform(
    new Float64Array(2 * last + 1).map((_, mode) => (mode % 2 === 0 ? coefficients[mode / 2] : 0)),
  );
  return coefficients.map((_, node) => (node === last ? 1 : Math.SQRT2) * mirrored[node]);
}

function transformsOf(side: Side): readonly [analyze: LineMap, synthesize: LineMap] {
  const [near, far] = endsOf(side);
  if (near === far) return near ? [cosineTransform, cosineTransform] : [sineTransform, sineTransform];
  if (far) return [toQuarterWaves, fromQuarterWaves];
  return [(line) => toQuarterWaves(line.toReversed()), (modes) => fromQuarterWaves(modes).reverse()];
}

/** The orthogonal transform of the free nodes' values, each times the root of its share of a cell. */
export function waveBasis(box: Box): Basis {
  const shape = interiorShape(box);
  const transforms = box.sides.map(transformsOf);
  const sweep = (direction: 0 | 1) => (values: Float64Array) =>
    reshape(values, shape, shape, (axis) => (line, output) => output.set(transforms[axis][direction](line)));
  return { analyze: sweep(0), synthesize: sweep(1) };
}

/** The wavenumbers of an axis's first modes. */
export function wavenumbersOf(side: Side, count: number): Float64Array {
  const [near, far] = endsOf(side);
  const first = 1 - (Number(near) + Number(far)) / 2;
  const step = Math.PI / (side.to - side.from);
  const values = new Float64Array(count);
  for (let mode = 0; mode < count; mode++) values[mode] = (mode + first) * step;
  return values;
}
