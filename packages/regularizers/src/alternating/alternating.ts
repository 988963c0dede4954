import {
  computationError,
  defineRegularizer,
  iterationPath,
  type Path,
  planesOf,
  splitBoundary,
} from '@wellposed/kit';
import { cureOf, sweeperOf } from './constants.js';
import type { Constants } from './mixed-problems.js';
import { alternatingOptions, DEFAULT_CORE } from './options.js';
import { divergentRate, type Rates } from './rates.js';
import { misfitUnit, prepareSweeps } from './sweeps.js';

type AlternatingDetails = Constants & {
  /** The least and the greatest eigenvalue s² of a sweep. It converges if both lie from 0 to 2. */
  readonly rates: Rates;
  /** The path's residual is ‖v − f‖ over this. */
  readonly misfitUnit: number;
};

/** The same path, for sweeps that are known to diverge: every solution is the best so far, and says why. */
function diverging(path: Path<AlternatingDetails>, rate: number, cure: string): Path<AlternatingDetails> {
  return {
    ...path,
    async solve(count) {
      const reached = (await path.at(count)).parameter;
      let best = await path.at(0);
      for (let sweep = 1; sweep <= reached; sweep++) {
        const point = await path.at(sweep);
        if (point.residualNorm < best.residualNorm) best = point;
      }
      const message =
        `The sweeps diverge: each multiplies a part of the error by ${Number((1 - rate).toPrecision(5))}. The answer is sweep ` +
        `${best.parameter}, whose residual was least. ${cure}`;
      return { ...(await path.solve(best.parameter)), trouble: { status: 'diverged', message } };
    },
  };
}

/** The alternating iteration of Kozlov and Maz'ya for a Cauchy problem, with its Robin variants, stopped early. */
export const alternating = defineRegularizer({
  id: 'alternating',
  summary: 'Alternates between two mixed boundary value problems: classic, Robin or in a strip',
  options: alternatingOptions,
  create: (given, { task }) => ({
    needs: [splitBoundary],
    async path({ model, measured, noise }): Promise<Path<AlternatingDetails>> {
      const boundary = splitBoundary.of(model);
      if (!boundary) throw computationError(`this method needs ${splitBoundary.description}.`);
      const { variant, core = DEFAULT_CORE, start, maxIterations } = given;
      const samples = measured.space.grid.size;
      const map = await boundary.map(variant === 'strip' ? core : undefined, task);
      const { constants, problems, rates } = await task.run(
        'factoring the mixed problems',
        sweeperOf(map, samples, boundary.scale, given),
      );
      const unit = noise?.norm
        ? await task.run('following the noise', misfitUnit(problems, boundary.noiseShares))
        : 1;
      const channels = planesOf(measured.space, measured.values);
      const steps = await task.run(
        'solving the mixed problems',
        prepareSweeps(map, problems, channels, start, unit),
      );
      const cure = cureOf(given);
      const traces = iterationPath(
        {
          steps,
          maxIterations,
          samples,
          cure,
          findings: () => ({ ...constants, rates, misfitUnit: unit }),
        },
        task,
      );
      const path: Path<AlternatingDetails> = {
        ...traces,
        async solve(count) {
          const solution = await traces.solve(count);
          return { ...solution, unknown: map.unknown(solution.unknown) };
        },
      };
      const rate = divergentRate(rates);
      return rate === undefined ? path : diverging(path, rate, cure);
    },
  }),
});
