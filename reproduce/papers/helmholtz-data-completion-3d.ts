// Matthieu Aussal, Yosra Boukari and Houssem Haddar, "Data Completion Method For the Helmholtz Equation Via Surface
// Potentials for Partial Cauchy Data", Inverse Problems 36(5) (2020) 055012, DOI 10.1088/1361-6420/ab730c. The numbers of
// equations are those of the preprint, hal-02416548.
//
// It is `cauchy-surface` with `tikhonov`, and the refiner `neumann-recompute`.
//
// Where we depart from it:
// - (27) and (28) have (K′ + I)g = Tf. From its (6) follows (K′ − ½)g = Tf, which fails at Dirichlet, not Neumann,
//   eigenvalues.
// - (21) has P for I − P: the signs of ½ are misprinted.
// - The target δ‖A‖ of (25) oversmooths. We aim at the norm of the noise, or at 1.05 times the least residual if that is
//   more.
// - The mesh is scaled to radius 1 first, or the answer would depend on the unit of length.
// - Vertices count by area, and not alike as under `quadrature: sum`. On an ellipsoid that is meshed finely at its
//   missing pole, this halves the error.
// - k² may have any sign.
//
// Not stated, so ours: The meshes, the total field, Morozov's target. Inside, the sphere r = ½ stands for its head.
// Fitted to its tables: Errors over the whole surface, and not the missing part.
// What differs: On the ball our ∂u/∂n is worse, most at δ = 0.001, where our mesh errs by more than the noise. Its 27
// cells on a head need a mesh that it does not give.

import type { Comparison } from '../paper.js';
import { CUBOID, completionStudy, INNER_SPHERE } from '../surface-study.js';

const AMPLITUDES = [0.001, 0.01, 0.05];
const HOLLOW = { missing: 'x < -0.5', interior: INNER_SPHERE };

/** Each case with its k, and for each amplitude the errors of u and ∂u/∂n, and then of the same inside. */
const CASES: [name: string, options: typeof CUBOID, k: number, ...errors: number[][]][] = [
  ['Ball without x < −0.75', { missing: 'x < -0.75' }, 0.25, [0.009, 0.03, 0.03], [0.02, 0.08, 0.2]],
  ['Ball without x < −0.75', { missing: 'x < -0.75' }, 1, [0.001, 0.007, 0.03], [0.01, 0.06, 0.2]],
  ['Ball without x < −0.75', { missing: 'x < -0.75' }, 2, [0.01, 0.03, 0.03], [0.05, 0.06, 0.19]],
  ['Ball without x < −0.75', { missing: 'x < -0.75' }, 0.5, [0.01, 0.02, 0.03], [0.09, 0.07, 0.28]],
  ['Ball without x < 0', { missing: 'x < 0' }, 0.5, [0.02, 0.05, 0.06], [0.05, 0.11, 0.23]],
  ['Ball without x < 0.25', { missing: 'x < 0.25' }, 0.5, [0.02, 0.07, 0.09], [0.16, 0.16, 0.31]],
  ['Cuboid', CUBOID, 0.25, [0.005, 0.005, 0.02], [0.05, 0.17, 0.6]],
  ['Cuboid', CUBOID, 0.5, [0.008, 0.05, 0.05], [0.05, 0.16, 0.5]],
  ['Cuboid', CUBOID, 1, [0.006, 0.058, 0.02], [0.046, 0.13, 0.5]],
  [
    'Ball without x < −0.5',
    HOLLOW,
    0.25,
    [0.005, 0.01, 0.1],
    [0.02, 0.1, 0.3],
    [0.001, 0.003, 0.01],
    [0.008, 0.01, 0.05],
  ],
  [
    'Ball without x < −0.5',
    HOLLOW,
    1,
    [0.004, 0.01, 0.08],
    [0.02, 0.09, 0.2],
    [4e-4, 0.006, 0.02],
    [0.001, 0.008, 0.027],
  ],
  [
    'Ball without x < −0.5',
    HOLLOW,
    2,
    [0.008, 0.01, 0.03],
    [0.02, 0.08, 0.2],
    [5e-4, 0.005, 0.02],
    [0.002, 0.009, 0.03],
  ],
];
const FIELDS = ['u', '∂u/∂n', 'u inside', '∂u/∂n inside'];

/** The paper does not give its mesh of a head. For each k, the errors of u, and of ∂u/∂n after and before refinement. */
const HEAD: [k: number, ...errors: number[][]][] = [
  [0.25, [0.002, 0.01, 0.03], [0.02, 0.082, 0.4], [0.2, 0.3, 0.43]],
  [1, [0.006, 0.011, 0.04], [0.05, 0.09, 0.4], [0.22, 0.2, 0.41]],
  [2, [0.0096, 0.02, 0.04], [0.06, 0.1, 0.3], [0.2, 0.28, 0.4]],
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [name, options, k, ...errors] of CASES) {
    const study = completionStudy(options, k);
    for (const [column, amplitude] of AMPLITUDES.entries()) {
      const { value, derivative, interior, interiorDerivative, whole } = await study(amplitude, 5);
      for (const [field, published] of errors.entries()) {
        rows.push({
          what: `${name}, k = ${k}, δ = ${amplitude}: error of ${FIELDS[field]}`,
          published: published[column],
          ours: [value, derivative, interior, interiorDerivative][field],
          fitted: whole[field],
        });
      }
    }
  }
  const onHead = HEAD.flatMap(([k, ...errors]) =>
    ['u', '∂u/∂n', '∂u/∂n, unrefined'].flatMap((field, row) =>
      errors[row].map((published, column) => ({
        what: `Head, k = ${k}, δ = ${AMPLITUDES[column]}: error of ${field}`,
        published,
        ours: undefined,
      })),
    ),
  );
  return [...rows, ...onHead];
}
