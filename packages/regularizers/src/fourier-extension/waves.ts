// The waves 1, √2·cos(kπξ), √2·sin(kπξ), k ≤ K, where ξ runs from 0 to 1 along an axis, and their products across
// axes. Their period is twice the grid, so their sums take any values and slopes at its ends.

import type { Axis, Grid, Point } from '@wellposed/kit';

export interface Wave {
  /** |k|. */
  readonly harmonic: number;
  /** Its value anywhere, for a finer grid with the same axes. */
  at(point: Point): number;
  /** Its values on the grid. */
  sampled(): Float64Array;
}

function wavesAlong({ name, values, logarithmic }: Axis, harmonics: number): Wave[] {
  const scale = logarithmic ? Math.log : (x: number) => x;
  const start = scale(values[0]);
  const length = scale(values[values.length - 1]) - start || 1;
  return Array.from({ length: 2 * harmonics + 1 }, (_, index) => {
    const harmonic = Math.ceil(index / 2);
    const shape = index % 2 === 0 ? Math.cos : Math.sin;
    const size = harmonic === 0 ? 1 : Math.SQRT2;
    const at = (x: number) => size * shape((harmonic * Math.PI * (scale(x) - start)) / length);
    return { harmonic, at: (point) => at(point[name]), sampled: () => values.map(at) };
  });
}

function product(outer: Wave, inner: Wave): Wave {
  return {
    harmonic: Math.hypot(outer.harmonic, inner.harmonic),
    at: (point) => outer.at(point) * inner.at(point),
    sampled() {
      const [slow, fast] = [outer.sampled(), inner.sampled()];
      const values = new Float64Array(slow.length * fast.length);
      for (let i = 0, node = 0; i < slow.length; i++) {
        for (let j = 0; j < fast.length; j++) values[node++] = slow[i] * fast[j];
      }
      return values;
    },
  };
}

/** Every product of waves, up to `harmonics[axis]` along each axis. */
export function wavesOn({ axes }: Grid, harmonics: readonly number[]): Wave[] {
  return axes
    .map((axis, index) => wavesAlong(axis, harmonics[index]))
    .reduce((all, along) => all.flatMap((outer) => along.map((inner) => product(outer, inner))));
}
