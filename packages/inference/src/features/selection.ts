// A set of atoms with Gaussian amplitudes beside a field, both integrated out. With G the Gram matrix of the whitened
// atoms plus a ridge, and L·Lᵀ its block for the set, the rows of L⁻¹·G are kept up to date. What any further atom would
// add to the evidence then costs a few operations, as in Tipping and Faul, "Fast marginal likelihood maximisation for
// sparse Bayesian models" (2003).
import {
  acceleratedCopy,
  addScaled,
  dot,
  type Matrix,
  multiplyVector,
  type Random,
  rowOf,
  zeroMatrix,
} from '@wellposed/numerics';
import { once } from '@wellposed/operators';
import { misfitCost } from '../evidence/likelihood.js';
import { LEAST_RIDGE } from '../evidence/trend.js';
import { CANCELLATION, type Field, whitenerOf } from '../fields/field.js';
import type { Projection } from '../fields/projection.js';
import { type Atom, type Dictionary, summed } from './atoms.js';

/** An atom that would cost this much more than the best is passed over. */
const REACH = 30;

/** The data and the design, whitened against a field. */
export interface Background {
  readonly field: Field;
  readonly strength: number;
  readonly data: Float64Array;
  readonly logDeterminant: number;
  whiten(values: Float64Array): Float64Array;
  /** The response to a feature of an order on each entry. */
  responses(order: number): Matrix;
}

export function backgroundOf(field: Field, strength: number, projection: Projection): Background {
  const { whiten, logDeterminant } = whitenerOf(field, strength);
  const white = acceleratedCopy(projection.columns());
  for (let entry = 0; entry < white.rows; entry++) rowOf(white, entry).set(whiten(rowOf(white, entry)));
  const steps = once(() => summed(white, 1, projection));
  const orders = [() => white, steps, once(() => summed(steps(), 2, projection))];
  return {
    field,
    strength,
    logDeterminant,
    whiten,
    data: whiten(projection.data),
    responses: (order) => orders[order](),
  };
}

/** The products of a dictionary's whitened atoms with each other and with the data. */
export class Gram {
  readonly squares: Float64Array;
  readonly products: Float64Array;
  private readonly responses: Matrix;
  /** The response to each atom, where they are few. */
  private readonly own: Matrix | undefined;
  private readonly columns = new Map<number, Float64Array>();

  constructor(
    readonly dictionary: Dictionary,
    readonly background: Background,
    /** That of the first atoms, if it is known. */
    first?: Gram,
  ) {
    this.responses = background.responses(dictionary.order);
    const { rows, columns } = this.responses;
    const { length } = dictionary.atoms;
    this.own = 2 * length < rows && !first ? zeroMatrix(length, columns) : undefined;
    const scratch = new Float64Array(columns);
    this.squares = new Float64Array(length).map((_, atom) => {
      if (first && atom < first.squares.length) return first.squares[atom];
      const response = this.respond(dictionary.atoms[atom], this.own ? rowOf(this.own, atom) : scratch);
      return dot(response, response);
    });
    this.products = this.against(background.data);
  }

  private respond({ start, weights }: Atom, response: Float64Array): Float64Array {
    const { values, columns } = this.responses;
    response.fill(0);
    for (let cell = 0, at = start * columns; cell < weights.length; cell++) {
      const weight = weights[cell];
      for (let mode = 0; mode < columns; mode++) response[mode] += weight * values[at++];
    }
    return response;
  }

  private against(vector: Float64Array): Float64Array {
    if (this.own) return multiplyVector(this.own, vector);
    const { atoms } = this.dictionary;
    const [cells, products] = [multiplyVector(this.responses, vector), new Float64Array(atoms.length)];
    for (let atom = 0; atom < atoms.length; atom++) {
      const { start, weights } = atoms[atom];
      let sum = 0;
      for (let cell = 0; cell < weights.length; cell++) sum += weights[cell] * cells[start + cell];
      products[atom] = sum;
    }
    return products;
  }

  column(atom: number): Float64Array {
    const known =
      this.columns.get(atom) ??
      this.against(
        this.own
          ? rowOf(this.own, atom)
          : this.respond(this.dictionary.atoms[atom], new Float64Array(this.responses.columns)),
      );
    this.columns.set(atom, known);
    return known;
  }
}

/** What one more atom could do. */
export interface Scan {
  /** −1 if none may be added. */
  readonly best: number;
  /** −2 ln of the evidence with the best, and of its sum over all, less the present cost. */
  readonly least: number;
  readonly total: number;
  /** An atom with a probability in proportion to its evidence. It must be called before the next scan. */
  pick(random: Random): number;
}

export class Selection {
  readonly chosen: number[] = [];
  private readonly rows: Float64Array[] = [];
  private readonly spare: Float64Array[] = [];
  /** L⁻¹ times the products of the set with the data. */
  private readonly explained: number[] = [];
  /** Each atom's squared norm, and its product with the data, once the set is fitted. */
  private readonly squares: Float64Array;
  private readonly products: Float64Array;
  private readonly ridges: Float64Array;
  /** On a bound, a peak can only point away from it. */
  private readonly sign: number;
  private readonly odds: Float64Array;
  private readonly whole: number;

  /** Amplitudes have the variance σ²/ridge beforehand. */
  constructor(
    readonly gram: Gram,
    readonly ridge: number,
    private readonly projection: Projection,
  ) {
    this.ridges = gram.squares.map((square) => Math.max(ridge, LEAST_RIDGE * square));
    this.squares = gram.squares.map((square, atom) => square + this.ridges[atom]);
    const { box } = projection;
    this.sign =
      gram.dictionary.order === 0 && box ? Number(box.lower.includes(0)) - Number(box.upper.includes(0)) : 0;
    this.products = gram.products.slice();
    this.odds = new Float64Array(this.squares.length);
    this.whole = projection.rest + dot(gram.background.data, gram.background.data);
  }

  get energy(): number {
    return Math.max(
      this.explained.reduce((left, part) => left - part ** 2, this.whole),
      CANCELLATION * this.whole,
    );
  }

  /** ln det of the data's covariance. */
  get spread(): number {
    return this.chosen.reduce(
      (sum, atom, index) => sum + Math.log(this.rows[index][atom] ** 2 / this.ridges[atom]),
      this.gram.background.logDeterminant,
    );
  }

  private misfit(energy: number): number {
    return misfitCost(
      Math.max(energy, CANCELLATION * this.whole),
      this.projection.samples,
      this.projection.variance,
    );
  }

  get cost(): number {
    return this.misfit(this.energy) + this.spread;
  }

  private account(row: Float64Array, part: number, direction: number): void {
    const { squares, products } = this;
    for (let atom = 0; atom < row.length; atom++) {
      const value = direction * row[atom];
      squares[atom] += value * row[atom];
      products[atom] += value * part;
    }
  }

  add(atom: number): void {
    const row = this.spare.pop() ?? new Float64Array(this.squares.length);
    row.set(this.gram.column(atom));
    row[atom] += this.ridges[atom];
    for (const before of this.rows) addScaled(row, -before[atom], before);
    const root = Math.sqrt(Math.max(row[atom], this.ridges[atom]));
    for (let other = 0; other < row.length; other++) row[other] /= root;
    row[atom] = root;
    const part = this.products[atom] / root;
    this.account(row, part, -1);
    this.chosen.push(atom);
    this.rows.push(row);
    this.explained.push(part);
  }

  remove(atom: number): void {
    const { chosen, rows, explained } = this;
    const index = chosen.indexOf(atom);
    chosen.splice(index, 1);
    for (let at = index; at < chosen.length; at++) {
      const length = Math.hypot(rows[at][chosen[at]], rows[at + 1][chosen[at]]);
      const [cosine, sine] = [rows[at][chosen[at]] / length, rows[at + 1][chosen[at]] / length];
      rotate(rows[at], rows[at + 1], cosine, sine);
      [explained[at], explained[at + 1]] = [
        cosine * explained[at] + sine * explained[at + 1],
        cosine * explained[at + 1] - sine * explained[at],
      ];
    }
    const last = rows.pop() as Float64Array;
    this.account(last, explained.pop() as number, 1);
    this.spare.push(last);
  }

  /** Makes the set this one. */
  become(atoms: readonly number[]): void {
    for (const atom of this.chosen.filter((own) => !atoms.includes(own)).reverse()) this.remove(atom);
    for (const atom of atoms) if (!this.chosen.includes(atom)) this.add(atom);
  }

  scan(): Scan {
    const { squares, products, ridges, odds, energy, sign } = this;
    const { samples, variance = 0 } = this.projection;
    for (let atom = 0; atom < odds.length; atom++) {
      const product = products[atom];
      odds[atom] = product * sign < 0 ? -1 : (product * product) / Math.max(squares[atom], ridges[atom]);
    }
    for (const atom of this.chosen) odds[atom] = -1;
    let most = 0;
    for (let atom = 0; atom < odds.length; atom++) if (odds[atom] > most) most = odds[atom];
    const left = Math.max(energy - most, CANCELLATION * this.whole);
    const faintest = Math.max(0, most - Math.max(left * Math.expm1(REACH / samples), REACH * variance));
    const floor = this.misfit(left);
    let [best, largest, sum] = [-1, 0, 0];
    for (let atom = 0; atom < odds.length; atom++) {
      const odd =
        odds[atom] < faintest
          ? 0
          : Math.exp((floor - this.misfit(energy - odds[atom])) / 2) *
            Math.sqrt(ridges[atom] / Math.max(squares[atom], ridges[atom]));
      odds[atom] = odd;
      sum += odd;
      if (odd > largest * (1 + 1e-9)) {
        best = atom;
        largest = odd;
      }
    }
    const change = floor - this.misfit(energy);
    return {
      best,
      least: change - 2 * Math.log(largest),
      total: change - 2 * Math.log(sum),
      pick(random) {
        let remaining = sum * random.uniform();
        for (let atom = 0; atom < odds.length; atom++) {
          remaining -= odds[atom];
          if (remaining < 0) return atom;
        }
        return best;
      },
    };
  }

  /** The set as it stands: L, and the posterior mean of its amplitudes. */
  snapshot(): Snapshot {
    const { chosen, rows } = this;
    const factor = chosen.map((atom, index) => rows.slice(0, index + 1).map((row) => row[atom]));
    return {
      atoms: [...chosen],
      factor,
      energy: this.energy,
      amplitudes: solveTransposed(factor, this.explained),
    };
  }
}

export interface Snapshot {
  readonly atoms: readonly number[];
  /** The rows of L. */
  readonly factor: readonly (readonly number[])[];
  readonly amplitudes: readonly number[];
  readonly energy: number;
}

/** L⁻ᵀ·b. */
export function solveTransposed(factor: Snapshot['factor'], right: ArrayLike<number>): number[] {
  const solution = Array.from(right);
  for (let row = factor.length - 1; row >= 0; row--) {
    solution[row] /= factor[row][row];
    for (let column = 0; column < row; column++) solution[column] -= factor[row][column] * solution[row];
  }
  return solution;
}

/** A plane rotation of two vectors, in place. */
function rotate(first: Float64Array, second: Float64Array, cosine: number, sine: number): void {
  for (let entry = 0; entry < first.length; entry++) {
    const upper = first[entry];
    first[entry] = cosine * upper + sine * second[entry];
    second[entry] = cosine * second[entry] - sine * upper;
  }
}
