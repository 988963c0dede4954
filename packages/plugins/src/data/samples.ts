import {
  type Axis,
  checkGridSize,
  countingGrid,
  defineData,
  type Grid,
  inputError,
  numbersOption,
  productGrid,
  readPoint,
} from '@wellposed/kit';
import { allFinite } from '@wellposed/numerics';
import { z } from 'zod';
import { gridOfRows } from './arrange.js';
import { assemble } from './assemble.js';
import { arrayNoiseOptions, withNoiseOptions } from './likelihood.js';

type Samples = ArrayLike<number | null>;

const isList = (value: unknown) =>
  (Array.isArray(value) || ArrayBuffer.isView(value)) && (value as Samples).length > 0;

/** As `numbersOption`, with NaN for a missing sample, or the null that JSON has in its place. */
const samplesOption = z
  .custom<ArrayLike<number | null>>(isList, 'expected a list of numbers')
  .superRefine((values, context) => {
    if (values instanceof Float64Array && allFinite(values)) return;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (Number.isFinite(value) || Number.isNaN(value) || value === null) continue;
      const message = `${String(value)} is not a finite number. Correct it, or leave the sample out`;
      return context.addIssue({ code: 'custom', path: [index], message });
    }
  })
  .meta({ type: 'array', items: { type: ['number', 'null'] } });

const channels = z.union([z.array(samplesOption).min(1), samplesOption]);
const positive = z.number().positive();

const isFlat = (given: ArrayLike<unknown>) => typeof given[0] === 'number' || given[0] === null;
const withNaN = (given: Samples) =>
  given instanceof Float64Array ? given : Float64Array.from(given, (value) => value ?? Number.NaN);

function channelsOf(given: Samples | Samples[]): Float64Array[] {
  return (isFlat(given) ? [given as Samples] : (given as Samples[])).map(withNaN);
}

const locate = (row: number) => `sample ${row}`;

/** The axes either span a product grid, or hold one coordinate per sample. */
function gridOf(axes: readonly Axis[], count: number): Grid {
  if (axes.every((axis) => axis.values.length === count)) return gridOfRows(axes, locate);
  const product = productGrid(axes);
  if (product.size !== count) {
    throw inputError(
      `there are ${count} values, and the axes have ${product.shape.join(' × ')} points. Give one value per point, ` +
        'last axis fastest.',
      { place: 'data.values', code: 'shape-mismatch' },
    );
  }
  if (axes.every(({ values }) => values.every((value, node) => node === 0 || value > values[node - 1])))
    return product;
  const point = new Float64Array(axes.length);
  const columns = axes.map(({ name }, axis) => ({
    name,
    values: new Float64Array(count).map((_, row) => readPoint(product, row, point)[axis]),
  }));
  return gridOfRows(columns, locate);
}

/** Measurements from arrays. */
export const samples = defineData({
  id: 'samples',
  summary: 'Measurements from arrays',
  options: z
    .object({
      axes: z
        .record(z.string(), numbersOption)
        .refine((axes) => Object.keys(axes).length <= 3, 'data have at most 3 axes')
        .optional()
        .describe(
          'Named coordinates, such as { x: [...] }: the axes of a grid, or one coordinate per sample.',
        ),
      shape: z
        .array(z.int().min(1))
        .min(1)
        .max(3)
        .optional()
        .describe('The shape of a grid that has no `axes`.'),
      values: channels.describe(
        'The samples, last axis fastest, or a list of such arrays with one per channel. NaN marks a missing one.',
      ),
      each: z
        .boolean()
        .optional()
        .describe('Whether the channels are independent measurements, each with an answer of its own.'),
      imag: channels.optional().describe('Their imaginary parts.'),
      sigma: z
        .union([positive, z.array(z.union([positive, samplesOption])).min(1), samplesOption])
        .optional()
        .describe(
          'The standard deviation of one sample: a number, one per sample, or either of these per channel.',
        ),
      ...arrayNoiseOptions,
      truth: numbersOption.optional().describe('The true answer, to measure the error by.'),
    })
    .refine(({ axes, shape }) => !axes || !shape, {
      path: ['shape'],
      message: 'the axes fix the shape. Leave it out',
    }),
  create({ axes = {}, shape, sigma, truth, each, ...given }, { task }) {
    const values = channelsOf(given.values);
    const count = values[0].length;
    const named = Object.entries(axes).map(([name, nodes]) => ({ name, values: new Float64Array(nodes) }));
    checkGridSize(shape ?? [count], 'data.shape');
    const entries = typeof sigma === 'number' ? [sigma] : sigma;
    const perChannel =
      entries && (entries.length === 1 || entries.length === values.length || !isFlat(entries));
    const dataset = assemble(
      named.length > 0 ? gridOf(named, count) : countingGrid(shape ?? [count]),
      {
        names: values.length === 1 ? ['value'] : values.map((_, channel) => `value${channel + 1}`),
        values,
        imag: given.imag && channelsOf(given.imag),
        sigma:
          entries &&
          (perChannel ? Array.from<number | Samples | null>(entries) : [entries as Samples]).map((entry) =>
            typeof entry === 'number' ? entry : withNaN(entry ?? []),
          ),
        truth,
        locate,
      },
      task,
    );
    return withNoiseOptions(each ? { ...dataset, each } : dataset, given.likelihood, given.covariance);
  },
});
