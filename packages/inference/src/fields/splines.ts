// Priors for an unknown in several dimensions that rests on its bounds over wide regions, which no field of low rank can.
// It is a sum of cubic B-splines, x = G·w·u, whose coefficients u are independent and keep the bounds, so that x does. The
// envelope w follows the size of the last answer. Each strength is a Tikhonov problem in a box, with a dual of few unknowns.
import {
  addScaled,
  clip,
  createRandom,
  dot,
  finish,
  type Matrix,
  matrixFrom,
  maxAbs,
  multiplyEach,
  multiplySparse,
  multiplySparseTransposed,
  norm,
  randomVector,
  rowOf,
  type SparseMatrix,
  scaled,
  sparseMatrix,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { type Box, DualNewton } from '@wellposed/solvers';
import { misfitCost, workingVariance } from '../evidence/likelihood.js';
import { STRENGTHS } from '../evidence/search.js';
import { cheapest, type Hypothesis, pick, totalCost } from './hypothesis.js';
import type { Projection } from './projection.js';

/** Knots for each degree of freedom: in the lattice that finds the envelope, and in the coarsest. Each next has `growth` times as many. */
const KNOTS = { first: 5, coarsest: 1.5, growth: 1.45, fewest: 16, most: 4096 };
/**
 * A finer lattice always fits a little better, and sharpens what the data do not resolve. So the answer is the mean over
 * the first few in a row whose costs differ by less than this for each degree of freedom.
 */
const ALIKE = { lattices: 3, cost: 0.5 };
/** The envelope is this power of the last answer, blurred over this share of the grid, and nowhere under this share of its top. */
const ENVELOPE = { power: 0.75, blur: 0.05, floor: 1e-3 };
/** The cost, for each degree of freedom, of taking the envelope and the lattice from the data. It was set on blurred bumps and a cone. */
const CHARGE = 3;
/** The step between strengths, in ln λ², and the cost above the best at which they are left. */
const SCAN = { step: 1, reach: 4, most: 60 };
/** The objective may miss its minimum by the square of this many standard deviations: in an answer, and in a draw. */
const SLACK = { answer: 0.1, draw: 1 };
/** The draws take about this many multiplications, and are no fewer than it takes for their extremes to hold 95 %. */
const POOL = { work: 1.5e9, min: 39, max: 319 };
/** The bounds hold widely if they hold this share of the coefficients. */
const WIDELY = 0.25;

/** The values at some points of the cubic B-splines on a lattice of this step, with a column for each that is not zero at all. */
function splinesOn(axes: readonly Float64Array[], step: number): SparseMatrix {
  const side = Math.ceil(1 / step) + 4;
  const numbers = new Map<number, number>();
  const [rows, columns, values]: number[][] = [[], [], []];
  const visit = (point: number, axis: number, knot: number, value: number) => {
    if (axis < axes.length) {
      const place = axes[axis][point] / step;
      const [first, t] = [Math.floor(place), place % 1];
      const sixths = [(1 - t) ** 3, 4 - t * t * (6 - 3 * t), 1 + 3 * t * (1 + t - t * t), t ** 3];
      for (let at = 0; at < 4; at++)
        visit(point, axis + 1, knot * side + first + at, (value * sixths[at]) / 6);
    } else if (value > 0) {
      if (!numbers.has(knot)) numbers.set(knot, numbers.size);
      rows.push(point);
      columns.push(numbers.get(knot) ?? 0);
      values.push(value);
    }
  };
  for (let point = 0; point < axes[0].length; point++) visit(point, 0, 0, 1);
  return sparseMatrix(axes[0].length, numbers.size, { rows, columns, values });
}

/** A basis with what the data see of it, a row for each of its functions. */
interface Lattice {
  readonly basis: SparseMatrix;
  readonly seen: Matrix;
}

/** About so many splines, or the points themselves if those are no more. */
function latticeOf({ points, design, columns }: Projection, count: number): Lattice {
  const all = Array.from({ length: design.columns }, (_, point) => point);
  const sides = points.scaled.map(maxAbs);
  const basis =
    count < all.length
      ? splinesOn(points.scaled, (sides.reduce((a, b) => a * b) / count) ** (1 / sides.length))
      : sparseMatrix(all.length, all.length, { rows: all, columns: all, values: all.map(() => 1) });
  const seen = zeroMatrix(basis.columns, design.rows);
  const responses = all.map((point) => rowOf(columns(), point));
  const sums = Array.from({ length: basis.columns }, (_, knot) => rowOf(seen, knot));
  for (const point of all)
    for (let at = basis.starts[point]; at < basis.starts[point + 1]; at++)
      addScaled(sums[basis.indices[at]], basis.values[at], responses[point]);
  return { basis, seen };
}

/** The mean of some values under each function of a basis. */
function meansUnder(basis: SparseMatrix, values: Float64Array): Float64Array {
  const masses = multiplySparseTransposed(basis, new Float64Array(values.length).fill(1));
  return multiplySparseTransposed(basis, values).map((sum, knot) => sum / masses[knot]);
}

/** The tightest bounds under each function. */
function boxUnder({ rows, columns, starts, indices }: SparseMatrix, box: Box, scales: Float64Array): Box {
  const [lower, upper] = [-Infinity, Infinity].map((end) => new Float64Array(columns).fill(end));
  for (let point = 0; point < rows; point++)
    for (let at = starts[point]; at < starts[point + 1]; at++) {
      const knot = indices[at];
      lower[knot] = Math.max(lower[knot], box.lower[point] / scales[knot]);
      upper[knot] = Math.min(upper[knot], box.upper[point] / scales[knot]);
    }
  return { lower, upper };
}

interface Member extends Pick<Hypothesis, 'cost' | 'energy' | 'draw'> {
  readonly point: Float64Array;
  readonly lambda: number;
  /** The share of the coefficients that lie on a bound. */
  readonly held: number;
}

/** One prior at the strengths that matter, which are sought from `guess`, a λ at which the prior's top is 1. */
async function membersOf(
  projection: Projection,
  box: Box,
  { basis, seen }: Lattice,
  envelope: Float64Array,
  guess: number,
  task: Task,
) {
  const { data, rest, samples, variance, pilot } = projection;
  const scales = meansUnder(basis, envelope);
  const columns = matrixFrom(
    seen.rows,
    seen.columns,
    (knot, mode) => scales[knot] * seen.values[knot * seen.columns + mode],
  );
  const own = boxUnder(basis, box, scales);
  const pointOf = (u: Float64Array) => multiplySparse(basis, multiplyEach(u, scales));
  const first = new DualNewton(columns, own);
  const members: Member[] = [];
  for (const direction of [-1, 1]) {
    let newton = first;
    for (let index = Math.max(0, direction); Math.abs(index) < SCAN.most; index += direction) {
      const lambda = guess * Math.exp((index * SCAN.step) / 2);
      const solver = index === 0 ? first : newton.fork();
      newton = solver;
      const tolerance = SLACK.answer * Math.sqrt(pilot.variance);
      const { solution, residual } = await task.run(
        'weighing the priors',
        solver.solve(data, lambda, { tolerance }),
      );
      const energy = rest + dot(residual, residual) + (lambda * norm(solution)) ** 2;
      const cost =
        misfitCost(energy, samples, variance) +
        solver.logDeterminant(lambda) -
        2 * Math.log(SCAN.step / STRENGTHS.step);
      const held =
        solution.filter((value, knot) => value === own.lower[knot] || value === own.upper[knot]).length /
        solution.length;
      const sigma = Math.sqrt(workingVariance(energy, samples, variance));
      const before = members.length > 0 ? cheapest(members).cost : Infinity;
      members.push({
        ...{ cost, energy, lambda, held, point: pointOf(solution) },
        draw(random) {
          const noisy = data.map((value) => value + sigma * random.normal());
          const centre = scaled(randomVector(seen.rows, random), sigma / lambda);
          return pointOf(
            finish(solver.fork().solve(noisy, lambda, { centre, tolerance: SLACK.draw * sigma })).solution,
          );
        },
      });
      if (!(cost < before + SCAN.reach)) break;
    }
  }
  return members;
}

function meanOf(members: readonly Member[]): Float64Array {
  const [total, mean] = [totalCost(members), new Float64Array(members[0].point.length)];
  for (const { cost, point } of members) addScaled(mean, Math.exp((total - cost) / 2), point);
  return mean;
}

/** The average over these priors as one hypothesis, if the unknown has several axes and its bounds hold widely. */
export async function weighSplines(projection: Projection, task: Task): Promise<Hypothesis | undefined> {
  const { box, points, planes, pilot, design } = projection;
  if (!box || planes > 1 || points.scaled.length < 2) return undefined;
  let lambda = Math.sqrt(pilot.variance) / pilot.height;
  const fit = async (lattice: Lattice, envelope: Float64Array) => {
    const members = await membersOf(projection, box, lattice, envelope, lambda, task);
    lambda = cheapest(members).lambda;
    return members;
  };
  const first = latticeOf(projection, Math.max(KNOTS.fewest, KNOTS.first * pilot.degrees));
  const even = await fit(first, new Float64Array(design.columns).fill(1));
  if (cheapest(even).held < WIDELY) return undefined;
  const blur = splinesOn(points.scaled, ENVELOPE.blur);
  const envelopeOf = (members: readonly Member[]) => {
    const sizes = multiplySparse(blur, meansUnder(blur, meanOf(members).map(Math.abs)));
    const top = maxAbs(sizes) || 1;
    return sizes.map((size) => (size / top + ENVELOPE.floor) ** ENVELOPE.power);
  };
  const envelope = envelopeOf(await fit(first, envelopeOf(even)));

  let alike: Member[][] = [];
  let count = Math.max(KNOTS.fewest, KNOTS.coarsest * pilot.degrees);
  for (let isLast = false; !isLast && alike.length < ALIKE.lattices; count *= KNOTS.growth) {
    alike.push(await fit(latticeOf(projection, count), envelope));
    const limit = Math.min(...alike.map(totalCost)) + ALIKE.cost * Math.max(pilot.degrees, KNOTS.fewest);
    alike = alike.filter((members) => !(totalCost(members) > limit));
    isLast = count >= Math.min(design.columns, KNOTS.most);
  }
  const members = alike.flatMap((own) =>
    own.map((member) => ({ ...member, cost: member.cost - totalCost(own) })),
  );
  const shares = members.map(({ cost }) => Math.exp(-cost / 2) / alike.length);
  const size = clip(Math.floor(POOL.work / (count * design.rows ** 2)), POOL);
  const pool: Float64Array[] = [];
  return {
    cost: Math.min(...alike.map(totalCost)) + CHARGE * pilot.degrees,
    energy: members.reduce((sum, { energy }, index) => sum + shares[index] * energy, 0),
    summary: 'at its bound over wide regions, and varies most where it is large',
    estimate: () => meanOf(members),
    draw(random) {
      const index = Math.floor(random.uniform() * size);
      const own = createRandom(index);
      pool[index] ??= pick(members, shares, own).draw(own);
      return pool[index];
    },
  };
}
