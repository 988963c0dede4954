// g(A)·u for a difference operator A without its eigenpairs: g(A) = Σ c_k·T_k(B), where T_k are the Chebyshev
// polynomials and B is A or A⁻¹ with its spectrum mapped to [−1, 1]. A gain that falls like 1/λ takes hundreds of terms
// in A, and a handful in A⁻¹.

import type { Task } from '@wellposed/kit';
import { chebyshevSeries, factorBanded, maxAbs } from '@wellposed/numerics';
import { applyStencil, type Stencil } from './stencil.js';

/** Terms below this share of the largest are dropped. */
const TOLERANCE = 1e-10;
/** The most entries in a banded factor. */
const MOST_IN_BAND = 2e7;

/** A symmetric map, which writes into its second argument, and the range of its eigenvalues. */
interface Variable extends Pick<Stencil, 'lowest' | 'highest'> {
  multiply(u: Float64Array, product: Float64Array): void;
}

/** A function of eigenvalues, evaluated at many at once. */
export type OfEigenvalues = (eigenvalues: Float64Array) => Promise<Float64Array>;

/** The series of g up to its last term that counts, if that has at most the given degree. */
async function seriesOf({ lowest, highest }: Omit<Variable, 'multiply'>, g: OfEigenvalues, most: number) {
  for (let degree = 64; degree <= Math.max(64, 4 * most); degree *= 2) {
    const nodes = new Float64Array(degree + 1).map(
      (_, j) => lowest + (highest - lowest) * Math.cos((j * Math.PI) / (2 * degree)) ** 2,
    );
    const terms = chebyshevSeries(await g(nodes));
    const negligible = TOLERANCE * maxAbs(terms);
    const count = terms.reduce((last, term, k) => (Math.abs(term) > negligible ? k + 1 : last), 1);
    if (count < 0.8 * degree) return count <= most ? terms.slice(0, count) : undefined;
  }
  return undefined;
}

function sumOf(terms: Float64Array, { lowest, highest, multiply }: Variable) {
  const [middle, radius] = [(highest + lowest) / 2, (highest - lowest) / 2];
  return (u: Float64Array) => {
    const sum = u.map((value) => terms[0] * value);
    const product = new Float64Array(u.length);
    let [older, latest] = [new Float64Array(u.length), u.slice()];
    for (let k = 1; k < terms.length; k++) {
      multiply(latest, product);
      const [factor, term] = [(k === 1 ? 1 : 2) / radius, terms[k]];
      for (let node = 0; node < sum.length; node++) {
        older[node] = factor * (product[node] - middle * latest[node]) - older[node];
        sum[node] += term * older[node];
      }
      [older, latest] = [latest, older];
    }
    return sum;
  };
}

/** The series in (A + lift)⁻¹, if it is cheaper than `work` and than one in A would be. */
async function inverseSeries(stencil: Stencil, g: OfEigenvalues, work: number, task: Task) {
  const { diagonal, bands, lift } = stencil;
  const [lowest, highest] = [stencil.lowest + lift, stencil.highest + lift];
  const width = bands[0].stride;
  if (bands.length === 1 || diagonal.length * width > MOST_IN_BAND) return undefined;
  // A solve costs about width/4 products, and 1/λ takes about 12·√(highest/lowest) terms in A.
  const most = Math.min(work / diagonal.length, 12 * Math.sqrt(highest / lowest)) / (1 + width / 4);
  const range = { lowest: 1 / highest, highest: 1 / lowest };
  const terms = await seriesOf(
    range,
    (inverses) => g(inverses.map((inverse) => Math.max(0, 1 / inverse - lift))),
    most,
  );
  if (!terms) return undefined;
  const below = bands.map(({ stride, entries }) => diagonal.map((_, node) => entries[node - stride] ?? 0));
  const solve = await task.run(
    'factoring the operator',
    factorBanded({
      offsets: [0, ...bands.map(({ stride }) => stride)],
      diagonals: [diagonal.map((value) => value + lift), ...below],
    }),
  );
  return sumOf(terms, {
    ...range,
    multiply(u, product) {
      product.set(u);
      solve(product);
    },
  });
}

/** The map u → g(A)·u for an A with no negative eigenvalue, unless it takes more than `work` products × nodes. */
export async function stencilFunction(
  stencil: Stencil,
  g: OfEigenvalues,
  work: number,
  task: Task,
): Promise<((u: Float64Array) => Float64Array) | undefined> {
  const byInverse = await inverseSeries(stencil, g, work, task);
  if (byInverse) return byInverse;
  const terms = await seriesOf(stencil, g, work / stencil.diagonal.length);
  return terms && sumOf(terms, { ...stencil, multiply: (u, product) => applyStencil(stencil, u, product) });
}
