// With K(u) = ∫₀ᵘ d the operator is ΔK(u). Differences on the nodes (ih, jh), i, j = 1 … M, with mirror nodes beyond the
// flux edges, and L1 steps in time give  W·(uⁿ − Hⁿ − a₀·sⁿ) + a₀·S·K(uⁿ) = 0.  W is the share of a cell that lies in
// the square, which makes S = −WΔ symmetric. The fluxes enter s as 2g/h.
import { checkGridSize, functionOf } from '@wellposed/kit';
import { portion, type Steps, scaled } from '@wellposed/numerics';
import { type Banded, factorBanded, zeroBanded } from '../../common/banded.js';
import { l1Stepping, type Stepping } from '../caputo.js';
import type { DiffusivityOptions } from './options.js';
import type { Resolution } from './traces.js';

export interface Scheme {
  readonly stepping: Stepping;
  /** W. */
  readonly shares: Float64Array;
  /** a₀·S. */
  readonly diffusion: Banded;
  /** a₀·sⁿ for n = 1 … N. */
  readonly sources: readonly Float64Array[];
}

export function* schemeOf(options: DiffusivityOptions, { T, side, cells, steps }: Resolution): Steps<Scheme> {
  checkGridSize([cells, cells, Math.max(cells, steps)], 'forward.cells');
  const stepping = l1Stepping(options.alpha, T, steps);
  const h = side / cells;
  const share = (node: number) => (node === cells - 1 ? 0.5 : 1);
  const shares = new Float64Array(cells * cells);
  const diffusion = zeroBanded(shares.length, [0, 1, cells]);
  const coupling = stepping.scale / h ** 2;
  for (let node = 0; node < shares.length; node++) {
    const [i, j] = [Math.floor(node / cells), node % cells];
    shares[node] = share(i) * share(j);
    diffusion.diagonals[0][node] = 4 * coupling * shares[node];
    if (j > 0) diffusion.diagonals[1][node] = -coupling * share(i);
    if (i > 0) diffusion.diagonals[2][node] = -coupling * share(j);
  }

  const source = functionOf(options.source, ['x', 'y', 't'], 'forward.source');
  const top = functionOf(options.topFlux, ['x', 't'], 'forward.topFlux');
  const right = functionOf(options.rightFlux, ['y', 't'], 'forward.rightFlux');
  const sources: Float64Array[] = [];
  for (let step = 1; step <= steps; step++) {
    const t = stepping.timeOf(step);
    const values = shares.map((_, node) => {
      const [i, j] = [Math.floor(node / cells) + 1, (node % cells) + 1];
      const flux = (j === cells ? top(i * h, t) : 0) + (i === cells ? right(j * h, t) : 0);
      return source(i * h, j * h, t) + (2 * flux) / h;
    });
    sources.push(scaled(values, stepping.scale));
    yield step / steps;
  }
  return { stepping, shares, diffusion, sources };
}

/** Solves (W + a₀·S·diag d)·v = b in place, the derivative of a step. In w = d·v it is symmetric and positive definite. */
export function* tangentSolver(
  { shares, diffusion }: Scheme,
  diffusivities: Float64Array,
  done: number,
): Steps<(b: Float64Array) => Float64Array> {
  const [main, ...others] = diffusion.diagonals;
  const shifted = main.slice();
  for (let node = 0; node < shifted.length; node++) shifted[node] += shares[node] / diffusivities[node];
  const solve = yield* portion(factorBanded({ ...diffusion, diagonals: [shifted, ...others] }), done, done);
  return (b) => {
    solve(b);
    for (let node = 0; node < b.length; node++) b[node] /= diffusivities[node];
    return b;
  };
}
