// Morozov's discrepancy principle: ‖Ax − b‖ = τ·δ, where δ is the norm of the noise.

import { defineRule, inputError } from '@wellposed/kit';
import { z } from 'zod';
import { meetTarget, safeTau } from './meet-target.js';
import { noiseOf } from './noise-estimate.js';
import { shown } from './scale.js';

const positive = z.number().positive();

const options = z
  .object({
    tau: z
      .union([positive, z.literal('auto')])
      .default('auto')
      .describe('The safety factor τ. `auto` is 1 + 3/√(2m), which the noise drawn seldom exceeds.'),
    variant: z
      .enum(['plain', 'logarithmic', 'shifted-logarithmic'])
      .default('plain')
      .describe('The target: τ·δ, or τ·L, or δ + τ·L, where L = ln(scale/δ)^(−power).'),
    power: positive.optional().describe('The power in L, 1 by default.'),
    scale: positive.optional().describe('The scale in L, 1 by default.'),
    measure: positive
      .optional()
      .describe(
        'For the logarithmic variants, the size of the domain: norms are root mean squares times its root. 1 by default.',
      ),
    unreachable: z
      .enum(['count', 'ignore', 'allow'])
      .default('count')
      .describe(
        'The residual that no solution can remove: `count` it, `ignore` it, or `allow` for it by keeping the target 5 % above it.',
      ),
  })
  .refine(
    ({ variant, power, scale, measure }) => variant !== 'plain' || (power ?? scale ?? measure) === undefined,
    {
      path: ['variant'],
      message: '"power", "scale" and "measure" belong to the logarithmic variants',
    },
  );

/** The target of the variant asked for, as a multiple of the noise δ. */
function multipleOfNoise(given: z.output<typeof options>, sigma: number, samples: number): number {
  const { variant, power = 1, scale = 1, measure = 1 } = given;
  const tau = given.tau === 'auto' ? safeTau(samples) : given.tau;
  if (variant === 'plain' || sigma === 0) return tau;
  const delta = sigma * Math.sqrt(measure);
  if (delta >= scale) {
    throw inputError(
      `the logarithm needs a scale above the noise δ = ${shown(delta)}. Raise it, or use the plain variant.`,
      {
        place: 'rule.scale',
      },
    );
  }
  return (tau * Math.log(scale / delta) ** -power) / delta + Number(variant === 'shifted-logarithmic');
}

/** Morozov's discrepancy principle: the smoothest solution with ‖Ax − b‖ ≤ τ·δ, where δ = sigma·√m. */
export const discrepancy = defineRule({
  id: 'discrepancy',
  summary: 'Fits the data as closely as the noise allows, and no closer',
  options,
  create: (given, { task }) => ({
    needs: ['noise'],
    reads: given.unreachable === 'count' ? 'norms' : 'whole-spectrum',
    async choose(input) {
      const { path } = input;
      const { residualFloor: floor } = path;
      if (given.unreachable !== 'count' && floor === undefined) {
        throw inputError('this method does not know its least residual. Leave this out.', {
          place: 'rule.unreachable',
          code: 'incompatible',
        });
      }
      if (path.qualification !== undefined && path.qualification <= 1) {
        task.warn(
          'outside-theory',
          'With this method the discrepancy principle does not converge as the noise falls, and tends to leave the ' +
            'answer noisy. Raise the order of the method, or use "a-priori".',
        );
      }
      const noise = await noiseOf(input, task);
      const samples = Math.min(path.samples, noise.samples ?? path.samples);
      const plain = multipleOfNoise(given, noise.sigma, samples) * noise.norm;
      const target = {
        count: plain,
        ignore: Math.hypot(plain, floor ?? 0),
        allow: Math.max(plain, 1.05 * (floor ?? 0)),
      };
      return { ...(await meetTarget(path, target[given.unreachable])), noiseNorm: noise.norm };
    },
  }),
});
