// Trends beside the modes: products of Legendre polynomials along the axes.
import { multiplyEach, sizeOf } from '@wellposed/numerics';
import { type Grid, type Modes, nodesOf } from '@wellposed/operators';
import type { TrendOption } from './evidence/average.js';
import type { SpectralPosterior } from './evidence/posterior.js';
import type { InverseProblem } from './problem.js';

/** The Legendre polynomials, with mean square 1 on [−1, 1]. */
const LEGENDRE = [
  () => 1,
  (u: number) => Math.sqrt(3) * u,
  (u: number) => (Math.sqrt(5) * (3 * u * u - 1)) / 2,
  (u: number) => (Math.sqrt(7) * u * (5 * u * u - 3)) / 2,
];
/** Each degree is expected to be this much smaller than the one before. */
const DECAY = 0.5;
/** Each polynomial costs a transform, so larger grids try only the lower degrees. */
const LARGE_GRID = 50_000;

/** Polynomials on the unknown's grid, at their typical amplitudes, with their coefficients in the modes. */
export interface Trends extends TrendOption {
  readonly shapes: readonly Float64Array[];
  readonly coefficients: readonly Float64Array[];
}

/** The highest degree along each axis, for each alternative. */
function degreesFor({ axes, size }: Grid): number[] {
  if (size > LARGE_GRID || axes.length === 3) return [1];
  return axes.length === 1 ? [1, 3] : [1, 2];
}

function polynomial(grid: Grid, degrees: readonly number[], amplitude: number): Float64Array {
  const values = new Float64Array(grid.size).fill(amplitude);
  grid.axes.forEach((axis, index) => {
    if (degrees[index] === 0) return;
    const nodes = nodesOf(axis);
    const [from, to] = [nodes[0], nodes[nodes.length - 1]];
    const factors = nodes.map(
      (node) => DECAY ** degrees[index] * LEGENDRE[degrees[index]]((2 * node - from - to) / (to - from)),
    );
    const stride = sizeOf(grid.shape.slice(index + 1));
    for (let point = 0; point < grid.size; point++)
      values[point] *= factors[Math.floor(point / stride) % factors.length];
  });
  return values;
}

/** The root mean square of the solution that the modes alone give. */
function typicalSize({ bins, filter }: SpectralPosterior, modes: Modes, points: number): number {
  const sum = filter.reduce(
    (total, kept, bin) => total + bins.energies[bin] * (kept * Math.exp(-bins.logGains[bin])) ** 2,
    0,
  );
  return (bins.unit / modes.largestGain) * Math.sqrt(sum / points);
}

/**
 * Modes that all vanish on the boundary make a poor job of an unknown that does not. Low-order polynomials are
 * therefore offered beside them, and the data decide whether they are wanted.
 */
export function polynomialTrends(
  problem: InverseProblem,
  modes: Modes,
  plain: SpectralPosterior,
): Trends | undefined {
  const { grid, complex, channels } = problem.operator.domain;
  const { basis } = modes;
  const isField =
    !grid.scattered && !complex && channels.length === 1 && grid.shape.every((length) => length > 4);
  if (!basis || !isField || !problem.operator.spectrum || problem.reduced) return undefined;
  const amplitude = typicalSize(plain, modes, grid.size);
  if (!(amplitude > 0)) return undefined;
  const highest = degreesFor(grid);
  const base = Math.max(...highest) + 1;
  const terms = Array.from({ length: base ** grid.axes.length }, (_, term) =>
    grid.axes.map((_, axis) => Math.floor(term / base ** axis) % base),
  ).sort((a, b) => Math.max(...a) - Math.max(...b));
  const shapes = terms.map((degrees) => polynomial(grid, degrees, amplitude));
  const coefficients = shapes.map((shape) => basis.analyze(shape));
  return {
    shapes,
    coefficients,
    effects: coefficients.map((each) => multiplyEach(each, modes.gains)),
    counts: highest.map((degree) => (degree + 1) ** grid.axes.length),
  };
}
