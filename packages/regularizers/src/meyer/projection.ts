// The orthogonal projection on the span of K translates of Meyer's scaling function over one period:
//   (Pf)^(n) = m(n/K)·[m(n/K)·f̂(n) + m(1 − n/K)·f̂(n − K)]   for the harmonics 0 < n < K.
import type { Axis, Grid } from '@wellposed/kit';
import { alongAxis, hartleyTransform } from '@wellposed/numerics';

/** Coordinates are often printed to few digits, and the period may fall short by this share. */
const ROUNDING = 1e-5;

/** Meyer's window at ω = 2π·cycles: 1 up to 1/3, 0 from 2/3, and m(c)² + m(1 − c)² = 1. */
export function meyerWindow(cycles: number): number {
  const t = 3 * cycles - 1;
  if (t <= 0) return 1;
  if (t >= 1) return 0;
  return Math.cos((Math.PI / 2) * t ** 4 * (35 - 84 * t + 70 * t * t - 20 * t ** 3));
}

export function periodOf({ values }: Axis): number {
  return ((values[values.length - 1] - values[0]) * values.length) / (values.length - 1);
}

/** K, the number of translates 2^−level apart that fit in the period. Rounding it down keeps the spaces nested. */
export function translatesAlong(axis: Axis, level: number): number {
  return Math.min(axis.values.length, Math.max(1, Math.floor(periodOf(axis) * 2 ** level * (1 + ROUNDING))));
}

/** Projects a line that is given by its Hartley coefficients, H(±n) = Re f̂(n) ∓ Im f̂(n). */
function projectHarmonics(line: Float64Array, translates: number, phase: number): Float64Array {
  const { length } = line;
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const projected = new Float64Array(length);
  projected[0] = line[0];
  for (let n = 1; n < translates && 2 * n < length; n++) {
    const alias = translates - n;
    // A harmonic whose alias lies beyond the grid is kept whole, which leaves a projection of the same rank.
    const [own, other] =
      2 * alias < length ? [n, alias].map((each) => meyerWindow(each / translates)) : [1, 0];
    const [plus, minus] = [line[alias], line[length - alias]];
    projected[n] = own * (own * line[n] + other * (cos * minus - sin * plus));
    projected[length - n] = own * (own * line[length - n] + other * (cos * plus + sin * minus));
  }
  return projected;
}

/** The projection of one plane on the space V of this level, axis by axis. One translate is centred at the origin. */
export function meyerProjection(values: Float64Array, { axes, shape }: Grid, level: number): Float64Array {
  return axes.reduce((projected, axis, index) => {
    const translates = translatesAlong(axis, level);
    if (translates === shape[index]) return projected;
    const phase = 2 * Math.PI * (((translates * axis.values[0]) / periodOf(axis)) % 1);
    return alongAxis(projected, shape, index, shape[index], (line, output) =>
      output.set(hartleyTransform(projectHarmonics(hartleyTransform(line), translates, phase))),
    );
  }, values);
}
