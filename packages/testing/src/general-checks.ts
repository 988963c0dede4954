// The checks that apply to every stage.

import { isWellposedError, toPlain } from '@wellposed/core';
import { describePlugin, type JsonSchema, optionsJsonSchema } from '@wellposed/kit/engine';
import { type Check, demand, type Subject } from './check.js';
import { EXERCISES, isSame } from './exercise.js';
import { runPlan } from './inputs.js';

/** A slow stretch is measured again up to this many times, since a busy machine can cause one. */
const ATTEMPTS = 3;

const prepare = (subject: Subject) => EXERCISES[subject.step.plugin.stage](subject);

/** Whether a `pathOption` stands where it is not resolved: only one that is reached through objects and lists alone is. */
function hasStrayPath({ properties, items, format, default: fallback, ...rest }: JsonSchema): boolean {
  const holdsPath = (value: unknown) => JSON.stringify(value).includes('"format":"path"');
  if (holdsPath(rest) || (fallback !== undefined && holdsPath({ properties, items, format }))) return true;
  if (Array.isArray(items)) return holdsPath(items);
  return [items, ...Object.values(properties ?? {})].some(
    (inner) => typeof inner === 'object' && hasStrayPath(inner),
  );
}

export const schema: Check = async ({ step: { plugin, options } }) => {
  demand(plugin.summary?.trim() && !plugin.summary.includes('\n'), 'the summary must be one line of text.');
  // The parts of an option may be described with the whole.
  const described = describePlugin(plugin).options.filter(({ name }) => !name.includes('.'));
  const bare = described.filter(({ description }) => !description).map(({ name }) => `"${name}"`);
  demand(bare.length === 0, `there is no description of ${bare.join(', ')}. Add .describe('…').`);
  demand(
    !hasStrayPath(optionsJsonSchema(plugin.options)),
    'a pathOption in a tuple or a union, or with a default, is neither resolved nor sent to workers. Make it an option ' +
      'of its own, required or optional.',
  );
  const again = plugin.options.safeParse(options);
  demand(
    again.success && JSON.stringify(toPlain(again.data)) === JSON.stringify(toPlain(options)),
    'the options change or are refused when they are read a second time, so a result could not be run again. Move ' +
      'any transform from the schema to the factory, and give an object its default with .prefault(), since .default() skips the defaults within.',
  );
  return 'every option is described, and reads back';
};

export const output: Check = async (subject) => {
  await (await prepare(subject))();
  return 'finite, of the right size, and the inputs are left alone';
};

export const determinism: Check = async (subject) => {
  const once = async () => (await (await prepare(subject))()).map((vector) => Float64Array.from(vector));
  const [first, second] = [await once(), await once()];
  demand(
    first.every((vector, index) => isSame(vector, second[index])),
    'two runs with the same options differ. Keep no state between runs, and draw random numbers from a "seed" option ' +
      'through the "random" service.',
  );
  return 'two runs give the same bits';
};

export const cancellation: Check = async (subject) => {
  const { probe, patience } = subject;
  const observe = async (cancelAt?: number) => probe.observe(await prepare(subject), cancelAt);
  let { checkpoints, longestStretch } = await observe();
  for (let attempt = 1; attempt < ATTEMPTS && longestStretch > patience; attempt++)
    longestStretch = Math.min(longestStretch, (await observe()).longestStretch);
  demand(
    longestStretch <= patience,
    `it worked for ${Math.round(longestStretch)} ms with no chance to cancel. Await task.checkpoint() in long loops.`,
  );
  if (checkpoints === 0) return 'it ends too soon to need a checkpoint';
  for (const cancelAt of new Set([1, Math.ceil(checkpoints / 2), checkpoints])) {
    const seen = await observe(cancelAt);
    demand(
      !seen.finished || seen.checkpoints < cancelAt,
      `it returned an answer although it was cancelled at checkpoint ${cancelAt}. Let that error pass through any catch.`,
    );
  }
  return `it stops when cancelled (checkpoints: ${checkpoints})`;
};

function placeOfNaN(value: unknown, place: string): string | undefined {
  if (typeof value !== 'object' || value === null) return Number.isNaN(value) ? place : undefined;
  return Object.entries(value)
    .map(([key, inner]) => placeOfNaN(inner, `${place}.${key}`))
    .find(Boolean);
}

export const pipeline: Check = async (subject) => {
  const { plan, step } = subject;
  try {
    const { status, details } = await runPlan(subject, plan);
    const { stage } = step.plugin;
    const place = placeOfNaN(details[stage], `details.${stage}`);
    demand(!place, `${place} is NaN. Leave out a figure that has no value.`);
    const ids = [plan.forward, plan.regularizer, plan.rule].map(({ plugin }) => plugin.id);
    return `${ids.join(', ')}: status ${status}`;
  } catch (error) {
    // Data and models are of any shape, so the stand-ins for the other stages may not fit them.
    const canMisfit = ['data', 'forward'].includes(step.plugin.stage);
    if (!canMisfit || !isWellposedError(error) || error.kind !== 'input') throw error;
    return { skipped: `the other stages do not fit it, so give your own (${error.message})` };
  }
};
