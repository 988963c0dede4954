// Quoc Viet Tran, Huy Tuan Nguyen, Van Thinh Nguyen and Duc Trong Dang, "A general filter regularization method to solve
// the three dimensional Cauchy problem for inhomogeneous Helmholtz-type equations: theory and numerical simulation"
// (manuscript).
//
// Its filter 1, 1/(1 + αλe^(rZ)), is `quasi-boundary` with `power: 1`, which works from the gains without their weights.
// Filter 2 is `truncation` with `by: frequency`, at ω = √(1/α² + k²). Its rules α = ε^μ with 0 < μ < 1, and 1/α =
// ν·ln(1/ε) with 0 < ν < 1/Z, are `a-priori` with a `formula` such as "delta^0.9" and, for k² = 9,
// "sqrt((0.9*ln(delta))^2 + 9)". For a field in H² the error falls like ln(1/ε)^−2, plus ε^(1−μ) or ε^(1−νZ).
//
// Where we depart from it:
// - Its tables match α√λ in filter 1, which is `power: 0.5`.
// - The default is the trapezoid rule, which takes any grid, is exact for the modes that the grid holds, and keeps the
//   noise uncorrelated. The tables need `quadrature: filon`.
// - Filon's rule stops below the number of intervals, since higher modes are aliases of the lowest.
// - Modes with rZ < ¼ are not filtered. They amplify noise by 3 % at most, while their two parts are large and cancel.
// - One parameter, chosen at the greatest depth, serves all depths, so that the layers belong to one solution.
// - Remark 2 integrates f without the exponentials, which depend on s and belong inside.
// - Example 3 has k² = −1, and so has our source. Its tables match one made with k² = +1.
//
// Not stated, so ours: 60 modes on each axis.
// Fitted to its tables: √λ for λ in filter 1, and the source of Example 3 made with the wrong sign of k².
// What differs: Nothing else. Only the tables for 257² nodes are compared.

import { cauchyBox, pipeline, synthetic, uniform } from 'wellposed';
import { clampedWave, filtersAt, insulatedWave, threePeaks } from '../box-examples.js';
import { builtOnce, medians } from '../draws.js';
import type { Comparison } from '../paper.js';

type Example = ReturnType<typeof clampedWave>;

interface Case {
  readonly name: string;
  readonly example: Example;
  /** With the source that the tables fit. */
  readonly asTabulated?: Example;
  /** The errors of each filter for ρ = 1e-1, …, 1e-7. */
  readonly exact: number[][];
  /** For ε = 1e-2 and 1e-4, those of filter 1 and then filter 2, each at ρ = ε and ε/10. */
  readonly noisy?: number[][];
}

const CASES: Case[] = [
  {
    name: 'Example 1, k = 3',
    example: clampedWave(3),
    exact: [
      [0.3519, 0.1671, 0.06547, 0.01734, 0.005839, 0.002855, 0.001684],
      [0.299, 0.1304, 0.01642, 0.006417, 0.002994, 0.001745, 0.001126],
    ],
    noisy: [
      [0.167, 0.068, 0.13, 0.036],
      [0.0174, 0.013, 0.0069, 0.036],
    ],
  },
  {
    name: 'Example 1, k = 7',
    example: clampedWave(7),
    exact: [
      [0.01828, 0.01215, 0.007298, 0.004356, 0.002696, 0.001759, 0.001206],
      [0.01971, 0.00991, 0.005078, 0.003127, 0.001899, 0.001192, 8.177e-4],
    ],
  },
  {
    name: 'Example 2, k = 1',
    example: insulatedWave(1),
    exact: [
      [0.4999, 0.329, 0.1554, 0.04833, 0.01221, 0.003376, 0.001335],
      [0.4849, 0.2074, 0.0709, 0.009214, 0.002179, 0.001268, 6.763e-4],
    ],
    noisy: [
      [0.329, 0.155, 0.208, 0.085],
      [0.0484, 0.014, 0.0096, 0.022],
    ],
  },
  {
    name: 'Example 2, k = 7',
    example: insulatedWave(7),
    exact: [
      [0.03239, 0.01891, 0.008826, 0.004265, 0.002073, 0.001095, 7.258e-4],
      [0.03691, 0.01088, 0.004552, 0.002291, 0.001308, 5.562e-4, 5.218e-4],
    ],
  },
  {
    name: 'Example 3, Dirichlet',
    example: threePeaks('dirichlet'),
    asTabulated: threePeaks('dirichlet', 1),
    exact: [
      [0.458, 0.3915, 0.3477, 0.2887, 0.1921, 0.1107, 0.08341],
      [0.4339, 0.3802, 0.3414, 0.2422, 0.1478, 0.1012, 0.09179],
    ],
  },
  {
    name: 'Example 3, Neumann',
    example: threePeaks('neumann'),
    asTabulated: threePeaks('neumann', 1),
    exact: [
      [0.4607, 0.3894, 0.3489, 0.2875, 0.1931, 0.1112, 0.08305],
      [0.5016, 0.3814, 0.3573, 0.2609, 0.1468, 0.1016, 0.09197],
    ],
  },
];

function errorsOf({ truth, options }: Example) {
  const forward = builtOnce(cauchyBox)(options);
  return async (filter: keyof ReturnType<typeof filtersAt>, rho: number, amplitude: number) => {
    const { error } = await medians(amplitude > 0 ? 3 : 1, (seed) =>
      pipeline({
        data: synthetic({ truth }),
        noise: uniform({ sigma: amplitude / Math.sqrt(3), seed }),
        forward,
        ...filtersAt(rho, options.k2)[filter],
      }),
    );
    return error;
  };
}

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const { name, example, asTabulated, exact, noisy = [] } of CASES) {
    const printed = errorsOf(example);
    const tabulated = asTabulated ? errorsOf(asTabulated) : printed;
    const add = async (filter: number, digits: number, amplitude: number, published: number) => {
      const [rho, isCut] = [10 ** -digits, filter === 2];
      rows.push({
        what: `${name}, filter ${filter}, ε = ${amplitude}, ρ = 1e-${digits}: error`,
        published,
        ours: await printed(isCut ? 'cut' : 'printed', rho, amplitude),
        fitted: isCut && !asTabulated ? undefined : await tabulated(isCut ? 'cut' : 'root', rho, amplitude),
      });
    };
    for (const [row, errors] of exact.entries())
      for (const [column, error] of errors.entries()) await add(row + 1, column + 1, 0, error);
    for (const [row, errors] of noisy.entries())
      for (const [column, error] of errors.entries())
        await add(column < 2 ? 1 : 2, 2 * row + 2 + (column % 2), [1e-2, 1e-4][row], error);
  }
  return rows;
}
