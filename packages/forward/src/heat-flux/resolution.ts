// The mesh and the time steps of a wall whose properties vary, and the way from those steps to the samples.
import type { Block } from '@wellposed/kit';
import { addScaled, dot, extendBasis, linspace, type Matrix, rowOf, zeroMatrix } from '@wellposed/numerics';
import { entriesFrom } from './times.js';

/** Nodes lie evenly in ln(1 + x/reach), at most this far apart and with at least this many cells. */
const MESH = { step: 0.12, cells: 12 };
/** A record has at least this many pairs of time steps. */
const PAIRS = 200;
/** A flux that begins with a jump gives √t at the face, so the first pair is halved this many times towards the start. */
const GRADING = 8;

/** A mesh with a node at each of some depths, which is finest within `reach` of the face. `parts` refines every cell. */
export function meshThrough(depths: readonly number[], thickness: number, reach: number, parts: number) {
  const stretched = (x: number) => Math.log1p(x / reach);
  const step = Math.min(MESH.step, stretched(thickness) / MESH.cells);
  const ends = [...new Set([0, ...depths, thickness])].sort((a, b) => a - b);
  const nodes = ends.flatMap((end, index) => {
    const [from, to] = [stretched(ends[index - 1] ?? 0), stretched(end)];
    const count = parts * Math.ceil((to - from) / step);
    const inner = Array.from(
      { length: count },
      (_, at) => reach * Math.expm1(from + ((to - from) * at) / count),
    );
    return [...inner.slice(1), end];
  });
  return { mesh: Float64Array.from(nodes), probes: depths.map((depth) => nodes.indexOf(depth)) };
}

/** Instants that make pairs of equal steps, with a whole number of pairs between two knots. `parts` refines every step. */
export function instantsThrough(knots: Float64Array, parts: number): Float64Array {
  const cut = (ends: readonly number[], count: number) => [
    ends[0],
    ...ends.slice(1).flatMap((end, at) => [...linspace(ends[at], end, count + 1).subarray(1, -1), end]),
  ];
  const [start, next, ...rest] = cut([...knots], Math.ceil(PAIRS / (knots.length - 1)));
  const graded = Array.from({ length: GRADING }, (_, at) => start + (next - start) / 2 ** (GRADING - at));
  return Float64Array.from(cut([start, ...graded, next, ...rest], 2 * parts));
}

/** Interpolation from the instants to some times, by the parabola through each pair of steps. */
export function parabolas(instants: Float64Array, times: Float64Array) {
  const pairs: { instant: number; start: number; shapes: Float64Array[] }[] = [];
  for (let instant = 0, end = 0; instant + 2 < instants.length; instant += 2) {
    const [start, from, to] = [end, instants[instant], instants[instant + 2]];
    while (times[end] <= to) end++;
    const places = times.slice(start, end).map((time) => (time - from) / (to - from));
    const shapes = [
      places.map((u) => (1 - u) * (1 - 2 * u)),
      places.map((u) => 4 * u * (1 - u)),
      places.map((u) => u * (2 * u - 1)),
    ];
    if (end > start) pairs.push({ instant, start, shapes });
  }
  return {
    /** One series, or several in turn, at the times. */
    sample(series: Float64Array): Float64Array {
      const count = series.length / instants.length;
      const values = new Float64Array(count * times.length);
      for (let probe = 0; probe < count; probe++) {
        for (const { instant, start, shapes } of pairs) {
          const own = values.subarray(probe * times.length + start).subarray(0, shapes[0].length);
          for (const [at, shape] of shapes.entries())
            addScaled(own, series[probe * instants.length + instant + at], shape);
        }
      }
      return values;
    },
    /** The same for the rows of a matrix, for its first `count` series. */
    blocks: (matrix: Matrix, count: number): Block[] =>
      Array.from({ length: count }).flatMap((_, probe) =>
        pairs.map(({ instant, start, shapes }) => {
          const basis = extendBasis(
            [],
            shapes.map((shape) => shape.slice()),
          );
          const coefficients = zeroMatrix(basis.length, matrix.columns);
          for (const [row, unit] of basis.entries()) {
            for (const [at, shape] of shapes.entries())
              addScaled(
                rowOf(coefficients, row),
                dot(unit, shape),
                rowOf(matrix, probe * instants.length + instant + at),
              );
          }
          return {
            entries: entriesFrom(probe * times.length + start, shapes[0].length),
            basis,
            coefficients,
          };
        }),
      ),
  };
}
