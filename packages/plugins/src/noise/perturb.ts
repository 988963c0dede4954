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
  const values = dataset.values.slice();
  const realizedSigma: number[] = [];
  const sigma = space.channels.map((_, index) => {
    const exact = channelOf(space, dataset.values, index);
    const rootMeanSquare = norm(exact) / Math.sqrt(grid.size);
    const noisy =
      (channels?.includes(index + 1) ?? true)
        ? disturb({ values: exact, points: grid.size, complex, rootMeanSquare })
        : { values: exact, sigma: 0 };
    channelOf(space, values, index).set(noisy.values);
    realizedSigma.push(norm(subtract(noisy.values, exact)) / Math.sqrt(grid.size));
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
