// Sums Σ F(g) and Σ c²·F(g) over very many modes, for any smooth F of the gain g. Each octave of gain is cut into cells,
// in which F is a polynomial to about 1e-11 of its size, so a few weighted nodes stand for all the modes of a cell.

import { cellOf, startOf } from './cells.js';
import { cellMoments, POWERS, type PooledModes } from './moments.js';

/** Gains at which to evaluate F, and what each value weighs in the two sums. A weight may be negative. */
interface GainNodes {
  readonly gains: Float64Array;
  readonly counts: Float64Array;
  readonly energies: Float64Array;
}

/** Chebyshev's nodes on [−1, 1], each with the coefficients of its Lagrange polynomial, lowest power first. */
function lagrangeBasis(): { node: number; powers: number[] }[] {
  const nodes = Array.from({ length: POWERS }, (_, index) => Math.cos((Math.PI * (index + 0.5)) / POWERS));
  return nodes.map((node) => ({
    node,
    powers: nodes
      .filter((other) => other !== node)
      .reduce(
        (p, other) => p.concat(0).map((own, k) => ((p[k - 1] ?? 0) - other * own) / (node - other)),
        [1],
      ),
  }));
}

/**
 * The nodes for the modes of gain between 0 and `stableGain`, with coefficients in units of `dataUnit`. Nothing if the
 * gains are too far apart.
 */
export function gainNodes(modes: PooledModes, dataUnit: number): GainNodes | undefined {
  const moments = cellMoments(modes, dataUnit);
  if (!moments) return undefined;
  const basis = lagrangeBasis();
  const first = cellOf(1) + 1 - moments.length / (2 * POWERS);
  const filled: number[] = [];
  for (let cell = 0; 2 * POWERS * cell < moments.length; cell++)
    if (moments[2 * POWERS * cell] !== 0) filled.push(cell);
  const [gains, counts, energies] = [0, 1, 2].map(() => new Float64Array(POWERS * filled.length));
  for (let index = 0; index < gains.length; index++) {
    const cell = filled[Math.floor(index / POWERS)];
    const { node, powers } = basis[index % POWERS];
    const start = startOf(first + cell);
    gains[index] = modes.largestGain * (start + ((node + 1) / 2) * (startOf(first + cell + 1) - start));
    for (let k = 0, at = 2 * POWERS * cell; k < POWERS; k++, at += 2) {
      counts[index] += powers[k] * moments[at];
      energies[index] += powers[k] * moments[at + 1];
    }
  }
  return { gains, counts, energies };
}
