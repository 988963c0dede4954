// A study's document and events as JSON holds them.

import { event, FORMAT_VERSION, failureEvent, resultSchema, warningSchema } from '@wellposed/core';
import { z } from 'zod';

const version = z.literal(FORMAT_VERSION);
const count = z.int().min(0);
const settings = z.record(z.string(), z.unknown()).describe('The value at each swept place.');
const quartilesOf = <Value extends z.ZodType>(value: Value) =>
  z.object({ q1: value, median: value, q3: value });
const quartiles = quartilesOf(z.number()).optional();
const named = z.record(z.string(), quartilesOf(z.number())).optional();

const { fit: samples, labels } = resultSchema.shape.diagnostics.shape;

/** What is kept of one run, and so a line of a checkpoint. */
export const outcomeSchema = resultSchema
  .pick({
    parameter: true,
    noise: true,
    residualNorm: true,
    accuracy: true,
    constants: true,
    quantities: true,
    peaks: true,
  })
  .partial()
  .extend({
    index: count.describe("The run's place in the study's fixed order."),
    status: z.enum([...resultSchema.shape.status.options, 'failed']),
    warnings: z.array(z.string()).describe('Their codes.'),
    error: warningSchema.optional().describe('Why it failed.'),
    solution: samples.optional().describe('Where the study keeps its solutions.'),
    truth: samples.optional().describe('With the solution of the first draw, where it is known.'),
    labels,
  });

const run = outcomeSchema.extend({
  settings,
  repeat: count,
  seed: z.int().optional().describe('With this as noise.seed, the pipeline gives this run.'),
});

const cell = z.object({
  settings,
  runs: count,
  failed: count,
  warned: count,
  error: quartiles,
  parameter: quartilesOf(resultSchema.shape.parameter.shape.value).extend({ name: z.string() }).optional(),
  residualNorm: quartiles,
  sigma: quartiles,
  constants: named,
  quantities: named,
  peaks: z
    .array(
      z.object({
        position: quartilesOf(resultSchema.shape.parameter.shape.value),
        area: quartilesOf(z.number()),
      }),
    )
    .optional()
    .describe('The largest peaks, as many as every run has.'),
});

const rate = z
  .object({
    against: z.string(),
    settings,
    rate: z.number(),
    interval: z.array(z.number()).length(2).optional().describe('The 95 % interval of the rate.'),
    constant: z.number(),
    straight: z.boolean().describe('False where no single rate fits the medians.'),
    cells: z.array(count).describe('The cells that were fitted.'),
  })
  .describe('The median error is about constant·x^rate, where x is the value at the place "against".');

const standing = z.object({
  settings,
  meanRank: z.number().min(1),
  wins: count,
  problems: count,
  errorRatio: z.number().optional().describe('The geometric mean of its median error over the best one.'),
});

/** The document that `study --json` prints. */
export const studyResultSchema = z
  .object({
    version,
    runs: z.array(run).describe('The last swept place varies fastest, and the repeats faster still.'),
    summary: z.object({
      failed: count,
      warned: count,
      cells: z.array(cell),
      rates: z.array(rate),
      ranking: z.array(standing).describe('The methods, best first.'),
    }),
    study: z
      .looseObject({ version, sweep: z.record(z.string(), z.array(z.unknown())), repeats: z.int().min(1) })
      .describe('Running it again gives this result.'),
  })
  .meta({ title: `Wellposed study result, version ${FORMAT_VERSION}` });

/** A line of `study --events`, or a message of `study --serve`. */
export const studyEventSchema = z
  .discriminatedUnion('type', [
    event('study-start', 'The first event of a study.', {
      version,
      total: count,
      resumed: count.describe('The runs found in the checkpoint, which get no event.'),
    }),
    event('run', 'A run has finished or failed. Runs come in any order.', { run, done: count, total: count }),
    event('result', 'The last event of a study that was completed.', { result: studyResultSchema }),
    failureEvent,
  ])
  .meta({ title: `Wellposed study event, version ${FORMAT_VERSION}` });
