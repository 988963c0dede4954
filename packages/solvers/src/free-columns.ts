// min over c of ‖R(r − F·c)‖ = ‖(I − UUᵀ)·R·r‖, where the columns of U are an orthonormal basis of those of R·F.
// Fitting the free columns F is therefore one more step of weighing a residual, and no method need know of them.
import { addScaled, dot, norm, scaled } from '@wellposed/numerics';
import { inputError } from '@wellposed/operators';

/** A column with less than this share of its length outside those before it is a mixture of them. */
const INDEPENDENT = 1e-10;

/** Least squares in a model's free columns. */
export interface FreeFit {
  readonly columns: Readonly<Record<string, Float64Array>>;
  readonly count: number;
  /** The logarithm of the volume that the weighted columns span. */
  readonly logVolume: number;
  /** A weighted vector, less all that the columns can fit. */
  remove(weighted: Float64Array): Float64Array;
  /** The amplitudes that best fit an unweighted vector, and what they leave of it. */
  fit(values: Float64Array): { amplitudes: Record<string, number>; rest: Float64Array };
}

export function freeFit(
  named: Readonly<Record<string, Float64Array>> | undefined,
  weigh: (values: Float64Array) => Float64Array,
): FreeFit | undefined {
  const columns = Object.entries(named ?? {});
  if (columns.length === 0) return undefined;
  const refuse = (reason: string) => inputError(reason, { place: 'forward.free' });
  if (columns.length >= weigh(columns[0][1]).length)
    throw refuse('the free columns alone fit every sample. Use fewer of them, or more samples.');
  const basis: Float64Array[] = [];
  let logVolume = 0;
  const remove = (weighted: Float64Array) => {
    const rest = weighted.slice();
    for (const unit of basis) addScaled(rest, -dot(unit, rest), unit);
    return rest;
  };
  for (const [name, column] of columns) {
    const rest = remove(remove(weigh(column)));
    if (!(norm(rest) > INDEPENDENT * norm(weigh(column))))
      throw refuse(`the free column "${name}" is zero, or a mixture of those before it. Leave it out.`);
    logVolume += Math.log(norm(rest));
    basis.push(scaled(rest, 1 / norm(rest)));
  }
  return {
    columns: Object.fromEntries(columns),
    count: columns.length,
    logVolume,
    remove,
    fit(values) {
      const rest = values.slice();
      const amplitudes = new Float64Array(columns.length);
      // Back substitution: each vector of the basis is orthogonal to the columns before its own.
      for (let index = columns.length - 1; index >= 0; index--) {
        const [, column] = columns[index];
        amplitudes[index] = dot(basis[index], weigh(rest)) / dot(basis[index], weigh(column));
        addScaled(rest, -amplitudes[index], column);
      }
      return {
        amplitudes: Object.fromEntries(columns.map(([name], index) => [name, amplitudes[index]])),
        rest,
      };
    },
  };
}
