// min ‖G·Vᵀ(y − m)‖² + λ²‖y − m‖² in a box, for singular vectors V and values G: the point that is nearest to m in the
// metric of a Tikhonov posterior. Where few singular values reach λ, Newton's method solves the dual, and otherwise ADMM is used.
import {
  add,
  matrixByRows,
  multiplyEach,
  multiplyVector,
  scaled,
  subtract,
  transpose,
  unitVector,
} from '@wellposed/numerics';
import type { Basis, Space, Task } from '@wellposed/operators';
import { Admm } from '../admm/admm.js';
import { converge } from '../admm/converge.js';
import { type Box, project } from '../bounds.js';
import { DualNewton } from './dual.js';

/** Gains above the first share of λ must count, and those above the second are taken in where they can be. */
const SEEN = [0.05, 0.02];
/** The dual has at most this many unknowns, and its matrix takes at most this many multiplications. */
const MOST = { modes: 300, work: 4e8 };
/** ADMM's tolerance for an exact point and for a rough one, and the most steps that it takes for each. */
const EFFORT = {
  exact: { tolerance: 1e-5, maxIterations: 5000 },
  rough: { tolerance: 1e-3, maxIterations: 50 },
};
/** ADMM starts with its bounds coupled by this multiple of λ². */
const COUPLING = 30;

interface SingularSystem extends Pick<Basis, 'analyze' | 'synthesize'> {
  readonly domain: Space;
  readonly gains: Float64Array;
}

/** The objective may miss its minimum by the square of `tolerance`. The search for a draw is rough, and leaves no trace on the next. */
type Search = (
  centre: Float64Array,
  lambda: number,
  tolerance: number,
  isDraw?: boolean,
) => Promise<{ solution: Float64Array; converged: boolean }>;

async function byNewton(
  { gains, synthesize }: SingularSystem,
  kept: readonly number[],
  box: Box,
  task: Task,
): Promise<Search> {
  const row = (at: number) => scaled(synthesize(unitVector(gains.length, kept[at])), gains[kept[at]]);
  const B = await task.run('enforcing the bounds', matrixByRows(kept.length, box.lower.length, row));
  const newton = new DualNewton(transpose(B), box);
  return (centre, lambda, tolerance, isDraw) =>
    task.run(
      'enforcing the bounds',
      (isDraw ? newton.fork() : newton).solve(multiplyVector(B, centre), lambda, { centre, tolerance }),
    );
}

function byAdmm({ domain, gains, analyze, synthesize }: SingularSystem, box: Box, task: Task): Search {
  const layout = {
    domain,
    apply: (y: Float64Array) => multiplyEach(gains, analyze(y)),
    adjoint: (values: Float64Array) => synthesize(multiplyEach(gains, values)),
    gain: gains.reduce((a, b) => Math.max(a, b)),
    misfit: { data: new Float64Array(gains.length) },
    modes: { squares: multiplyEach(gains, gains), analyze, synthesize },
    toUnknown: (y: Float64Array) => y,
    fromUnknown: (y: Float64Array) => y,
  };
  let last: Admm | undefined;
  return async (centre, lambda, _, isDraw) => {
    const about = { lower: subtract(box.lower, centre), upper: subtract(box.upper, centre) };
    const boxed = { ...layout, box: about };
    const run =
      last?.fork(boxed) ?? (await Admm.start(boxed, { stiffness: 1 }, new Float64Array(centre.length), task));
    if (!last) run.ratio = COUPLING * lambda;
    const { converged } = await converge([run], lambda, isDraw ? EFFORT.rough : EFFORT.exact, task);
    if (!isDraw) last = run;
    return { solution: project(add(centre, run.solution), box), converged };
  };
}

/** The nearest points of one box. `isExact` tells whether they are found to rounding, and quickly, at some λ. */
export function nearestInModes(modes: SingularSystem, box: Box, task: Task) {
  const { gains } = modes;
  const countAbove = (least: number) => gains.reduce((count, gain) => count + Number(gain > least), 0);
  const most = Math.min(MOST.modes, Math.floor(Math.sqrt(MOST.work / box.lower.length)));
  const isExact = (lambda: number) => countAbove(SEEN[0] * lambda) <= most;
  let [search, held]: [Search | undefined, number] = [undefined, 0];
  const nearest: Search = async (centre, lambda, ...rest) => {
    if (!search || countAbove(SEEN[0] * lambda) > held) {
      const kept =
        isExact(lambda) &&
        [...gains.keys()]
          .sort((a, b) => gains[b] - gains[a])
          .slice(0, Math.max(1, Math.min(most, countAbove(SEEN[1] * lambda))));
      search = kept ? await byNewton(modes, kept, box, task) : byAdmm(modes, box, task);
      held = kept ? kept.length : Infinity;
    }
    return search(centre, lambda, ...rest);
  };
  return { nearest, isExact };
}
