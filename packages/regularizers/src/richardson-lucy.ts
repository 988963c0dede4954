// The Richardson–Lucy iteration x ← x·Aᵀ(b/(Ax + offset))/Aᵀ1 from a constant, stopped early. It is the EM algorithm
// for counts b, and keeps x positive.
import {
  defineRegularizer,
  type Iterate,
  inputError,
  iterationPath,
  lengthOf,
  type Model,
  type Problem,
} from '@wellposed/kit';
import {
  add,
  createRandom,
  dot,
  maxAbs,
  mismatch,
  multiplyEach,
  norm,
  randomVector,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { z } from 'zod';
import { pointwiseObjection } from './shared/options.js';

/** A node that the samples see less than this share of what they see of the best is left as it is. */
const UNSEEN = 1e-6;
/** The trace of the influence matrix is a Monte Carlo estimate, from a second iteration on data that are changed by this share. */
const NUDGE = 1e-4;
/** A discretization may leave negative ripples of this share in a positive response. */
const RIPPLE = 0.01;
const PROBE_SEED = 0x7a11e5;

function objection(model: Model): string | undefined {
  const cure = 'Use "l1" or "total-variation", with "min: 0".';
  if (model.domain.complex || model.range.complex)
    return 'it needs real counts and a real unknown. Use "tikhonov".';
  if (!model.nonlinear && model.freeColumns) return `it cannot fit "free" columns. ${cure}`;
  if (model.measurement && !model.measurement.sampling)
    return `this model does not fit the samples as they were counted. ${cure}`;
  const coefficients = pointwiseObjection(model, 'its steps');
  if (coefficients || model.nonlinear) return coefficients;
  const size = lengthOf(model.domain);
  const images = [new Float64Array(size).fill(1), unitVector(size, size >> 1)].map((unknown) =>
    model.apply(unknown),
  );
  const isPositive = images.every(
    (image) => image.reduce((a, b) => Math.min(a, b)) >= -RIPPLE * maxAbs(image),
  );
  return isPositive ? undefined : `it needs a model that takes a positive unknown to positive data. ${cure}`;
}

/** All is in the problem's system, where a sample and its fit carry the same weight. Padding has the share 0. */
async function countsOf({ model, data, weigh, system: systemOf }: Problem) {
  const system = await systemOf();
  const sampling = model.measurement?.sampling;
  const ones = data.map(() => 1);
  // Weights w that act sample by sample give (w·1)(w·v²) = (w·v)² for any v. A covariance mixes the samples.
  const ramp = data.map((_, entry) => 1 + (entry % 7));
  const [once, twice] = [weigh(ramp), weigh(multiplyEach(ramp, ramp))];
  if (mismatch(multiplyEach(weigh(ones), twice), multiplyEach(once, once)) > 1e-9)
    throw inputError(
      '"richardson-lucy" needs independent counts. Leave this out, or use "tikhonov" with "min: 0".',
      {
        place: 'data.covariance',
        code: 'incompatible',
      },
    );
  const isSample = sampling
    ? weigh(sampling.operator.adjoint(sampling.operator.apply(ones))).map(Math.sign)
    : weigh(ones).map(Math.sign);
  let offset = (!model.nonlinear && model.offset) || data.map(() => 0);
  if (sampling?.offset) offset = add(offset, sampling.operator.adjoint(sampling.offset));
  const base = weigh(offset);
  const shares = weigh(ones).map((weight, entry) => isSample[entry] / weight);
  return { system, isSample, base, shares, counts: add(system.data, base) };
}

/** The Richardson–Lucy iteration, for counts through an operator with no negative entries. */
export const richardsonLucy = defineRegularizer({
  id: 'richardson-lucy',
  summary: 'For photon counts: multiplicative steps that keep the answer positive, stopped early',
  options: z.object({ maxIterations: z.int().min(1).max(1e6).default(300).describe('The most steps.') }),
  create: ({ maxIterations }, { task }) => ({
    needs: ['linear'],
    objection,
    offers: () => ['degrees-of-freedom'],
    async path(problem) {
      const { system, isSample, base, shares, counts } = await countsOf(problem);
      const sensitivity = system.adjoint(shares);
      const least = UNSEEN * maxAbs(sensitivity);
      const constant = system.fromUnknown(sensitivity.map(() => 1));
      const total = system.data.reduce((sum, value, entry) => sum + shares[entry] * Math.max(0, value), 0);
      const level = total / dot(sensitivity, constant) || 0;
      if (counts.some((count, entry) => isSample[entry] && count < 0))
        task.warn(
          'outside-theory',
          'This method needs counts, so negative samples were taken as zero. Use "l1" or "tikhonov", with "min: 0".',
        );
      const signs = multiplyEach(
        randomVector(counts.length, createRandom(PROBE_SEED)).map(Math.sign),
        isSample,
      );
      const sides = [0, NUDGE].map((nudge) =>
        counts.map((count, entry) => Math.max(0, count) * (1 + nudge * signs[entry])),
      );

      function* steps(): Generator<Iterate> {
        const points = sides.map(() => constant.map((value) => level * value));
        for (;;) {
          const means = points.map((y) => add(system.apply(y), base));
          // A count of zero cannot be nudged, and the fit hardly depends on it.
          const slopes = subtract(means[1], means[0]).map(
            (change, entry) => sides[0][entry] && change / (NUDGE * sides[0][entry]),
          );
          yield {
            unknown: system.toUnknown(points[0]),
            residualNorm: norm(multiplyEach(subtract(counts, means[0]), isSample)),
            solutionNorm: norm(points[0]),
            degreesOfFreedom: Math.max(0, dot(slopes, signs)),
          };
          points.forEach((y, side) => {
            const ratios = means[side].map((mean, entry) =>
              mean > 0 ? (shares[entry] * sides[side][entry]) / mean : 0,
            );
            const back = system.adjoint(ratios);
            for (let node = 0; node < y.length; node++)
              if (sensitivity[node] > least) y[node] *= Math.max(0, back[node]) / sensitivity[node];
          });
        }
      }
      const path = iterationPath({ steps, maxIterations, samples: dot(isSample, isSample) }, task);
      return { ...path, solve: async (count) => ({ ...(await path.solve(count)), sampled: true }) };
    },
  }),
});
