import { channelOf, type Dataset, inputError } from '@wellposed/kit';
import { norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';

/** The options that every noise model has. */
export const commonOptions = {
  level: z
    .number()
    .min(0)
    .optional()
    .describe("The noise's root mean square over that of the exact data, in each channel."),
  seed: z.int().default(0).describe('The same seed gives the same noise.'),
  channels: z
    .array(z.int().min(1))
    .min(1)
    .optional()
    .describe('The channels to disturb, counted from 1. By default, all.'),
  reveal: z
    .enum(['nominal', 'realized', 'nothing'])
    .default('nominal')
    .describe(
      'What the later stages are told: the size asked for, the size of the noise that was drawn, or nothing.',
    ),
};

type CommonOptions = z.output<z.ZodObject<typeof commonOptions>>;

/** Arguments for `.refine` that ask for exactly one of some options. */
export function oneSizeOf(...names: string[]) {
  const list = names.map((name) => `"${name}"`).join(' or ');
  const check = (options: Record<string, unknown>) =>
    names.filter((name) => options[name] !== undefined).length === 1;
  return [
    check,
    { path: ['level'] as string[], message: `give the size of the noise in exactly one way: ${list}` },
  ] as const;
}

/** One channel of exact data. */
export interface Channel {
  /** Real parts, then imaginary parts if it is complex. */
  readonly values: Float64Array;
  readonly points: number;
  readonly complex: boolean;
  readonly rootMeanSquare: number;
}

/** Disturbs each channel in turn, and works out what is known of the noise afterwards. */
export function perturb(
  dataset: Dataset,
  { channels, reveal }: CommonOptions,
  disturb: (channel: Channel) => { values: Float64Array; sigma: number },
): Dataset<{ realizedSigma: number[] }> {
  const { space } = dataset;
  const { complex, grid } = space;
  if (channels?.some((channel) => channel > space.channels.length)) {
    throw inputError(`the data have ${space.channels.length} channels. Count them from 1.`, {
      place: 'noise.channels',
    });
  }
  if (dataset.correlation)
    throw inputError(
      'these data have a covariance, which more noise would change. Give them a "sigma" instead.',
      {
        place: 'noise',
        code: 'incompatible',
      },
    );
  const values = dataset.values.slice();
  const realizedSigma: number[] = [];
  const sigma = space.channels.map((_, index) => {
    const exact = channelOf(space, dataset.values, index);
    const gaps = dataset.missing?.subarray(index * exact.length, (index + 1) * exact.length);
    const present = grid.size * (1 - (gaps?.reduce((sum, gap) => sum + gap, 0) ?? 0) / exact.length) || 1;
    const rootMeanSquare = norm(exact) / Math.sqrt(present);
    const noisy =
      (channels?.includes(index + 1) ?? true)
        ? disturb({ values: exact, points: grid.size, complex, rootMeanSquare })
        : { values: exact, sigma: 0 };
    const kept = gaps ? noisy.values.map((value, entry) => (gaps[entry] ? 0 : value)) : noisy.values;
    channelOf(space, values, index).set(kept);
    realizedSigma.push(norm(subtract(kept, exact)) / Math.sqrt(present));
    const added = reveal === 'realized' ? realizedSigma[index] : noisy.sigma;
    const before = dataset.sigma?.[index] ?? 0;
    return typeof before === 'number'
      ? Math.hypot(before, added)
      : before.map((value) => Math.hypot(value, added));
  });
  return {
    ...dataset,
    values,
    sigma: reveal === 'nothing' ? undefined : sigma,
    exact: reveal === 'realized' && !dataset.sigma ? dataset.values : undefined,
    details: { realizedSigma },
  };
}
