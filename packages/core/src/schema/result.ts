// The result as JSON holds it. Objects may gain fields within a version, so none of them is strict.
import { z } from 'zod';
import { FORMAT_VERSION } from '../pipeline/definition.js';
import { figureKeys } from '../pipeline/figures.js';
import { reportSchema } from '../pipeline/report.js';

const numbers = z.array(z.number());
const findings = z.record(z.string(), z.unknown());
const texts = z.record(z.string(), z.string()).describe('By the name of an axis or a channel, or `value`.');
const step = z.looseObject({ use: z.string() });

export const warningSchema = z.object({
  code: z.string().describe('A stable name for programs to match on.'),
  message: z.string().describe('The cause and the cure.'),
});

const samples = z.object({
  axes: z
    .record(z.string(), numbers)
    .describe('The nodes of each axis, or for scattered points one coordinate per point.'),
  shape: z.array(z.int().min(1)),
  values: numbers.describe('Flat, last axis fastest.'),
  imag: numbers.optional(),
  channels: z.array(z.string()).optional().describe('Their names. They run along a first axis of `shape`.'),
  scattered: z.literal(true).optional(),
  elements: z
    .object({ corners: z.int().min(1), nodes: numbers })
    .optional()
    .describe('On a mesh, the nodes at the corners of each element in turn, counted from 0.'),
  logarithmic: z.array(z.string()).optional().describe('The axes that are spaced in the logarithm.'),
});

const outlier = z.object({
  place: z.string().describe('Its line in the file, or else its number or its coordinates.'),
  point: z.int().min(0).describe("Its point of the data's grid, counted from 0."),
  at: numbers.describe('The coordinates of that point.'),
  set: z.int().min(0).optional(),
  channel: z.string().optional(),
  imag: z.boolean().optional(),
  value: z.number(),
  fit: z.number(),
});

const band = numbers.optional().describe('An edge of the 95 % band, where the method gives one.');
const banded = samples.extend({ lower: band, upper: band, imagLower: band, imagUpper: band });
const thinned = banded.extend({
  block: numbers.optional().describe('Where points were merged, how many went into one, along each axis.'),
});

const end = z.number().optional().describe('An end of the 95 % interval, where there is one.');
const figure = z.object({ value: z.number(), lower: end, upper: end, unit: z.string().optional() });
const figures = z.record(z.string(), figure).optional();

const sample = z
  .number()
  .nullable()
  .overwrite((value) => value ?? Number.NaN) as z.ZodType<number>;
const holed = z.array(sample).describe('Flat, last axis fastest. A missing sample is null.');

const diagnostics = z.object({
  truth: thinned.optional(),
  data: thinned.extend({ values: holed, imag: holed.optional() }),
  fit: thinned,
  residual: thinned,
  sets: z
    .array(z.object({ data: thinned, fit: thinned, residual: thinned }))
    .optional()
    .describe(
      'Where the data are sets on different grids, which `data` holds end to end: each on its own grid.',
    ),
  reduced: z
    .boolean()
    .describe('Whether the model merged, weighted or mapped the measurements to get `data`.'),
  picard: z
    .array(
      z.object({
        ranks: numbers,
        gains: numbers,
        coefficients: numbers,
        solution: numbers,
        kept: numbers,
        noise: z.number(),
      }),
    )
    .optional(),
  evidence: z
    .record(
      z.string(),
      z.object({ values: numbers, logEvidence: numbers, logarithmic: z.literal(true).optional() }),
    )
    .optional()
    .describe('The evidence against each constant that was fitted.'),
  labels: z.object({ title: z.string(), solution: texts, data: texts }).optional(),
});

/** What a whole result and each of its traces have. */
const outcome = {
  parameter: z.object({
    name: z.string(),
    value: z.union([z.number(), numbers]).describe('A list where each channel has a parameter.'),
    rule: z.string(),
  }),
  noise: z.object({
    sigma: z.number().min(0).describe("The standard deviation of one sample, in the data's units."),
    estimated: z.boolean(),
    likelihood: z.enum(['gaussian', 'poisson', 'relative', 'student']).optional(),
    reason: z.string().optional().describe('Why that likelihood was taken.'),
    sets: numbers.optional().describe('The sigma of each set of stacked data.'),
    outliers: z.array(outlier).optional().describe('The samples that lie far from the fit to the others.'),
    modelError: z
      .number()
      .min(0)
      .optional()
      .describe("The model's own error in the same terms, where it estimates that."),
  }),
  residualNorm: z.number().min(0),
  accuracy: z
    .object({ relativeError: z.number().min(0) })
    .optional()
    .describe('Present when the truth is known.'),
  constants: figures.describe("The model's constants, and the amplitudes of its free columns."),
  quantities: figures,
  peaks: z
    .array(z.object({ position: z.union([figure, z.array(figure)]), area: figure }))
    .optional()
    .describe('The largest area first. On a map, a position has one figure for each axis.'),
};

const STATUSES = ['ok', 'boundary', 'no-solution', 'not-converged', 'diverged'] as const;

const trace = z
  .object(outcome)
  .partial()
  .extend({
    name: z.string(),
    status: z.enum([...STATUSES, 'failed']),
    warnings: z.array(warningSchema),
    error: warningSchema.optional(),
  });

/** The document that `--json` prints, and that `JSON.stringify` makes of a result. */
export const resultSchema = z
  .object({
    version: z.literal(FORMAT_VERSION),
    status: z.enum(STATUSES),
    solution: banded,
    derived: z.record(z.string(), banded).optional().describe('Fields that follow from the solution.'),
    ...outcome,
    traces: z
      .array(trace)
      .optional()
      .describe("Under `each`, the figures of every entry of the solution's first axis."),
    warnings: z.array(warningSchema),
    details: z
      .object({
        data: findings,
        noise: findings,
        forward: findings,
        regularizer: findings,
        rule: z.looseObject({ reason: z.string() }),
        refine: z.array(step.extend({ stop: z.string() })),
      })
      .describe("Each stage's own findings, which depend on its plugin."),
    diagnostics: diagnostics.describe('What the plots show besides the solution. Large grids are thinned.'),
    pipeline: z
      .object({
        version: z.literal(FORMAT_VERSION),
        plugins: z.array(z.string()).optional(),
        data: step,
        noise: step.optional(),
        forward: step,
        regularizer: step,
        rule: step,
        refine: z.array(step),
        ...figureKeys,
        report: reportSchema.optional(),
      })
      .describe('Every default filled in: running it again gives this result.'),
  })
  .meta({ title: `Wellposed result, version ${FORMAT_VERSION}` });
