import {
  type Dataset,
  defineData,
  type Files,
  inputError,
  isWellposedError,
  pathOption,
  type Table,
  type Task,
} from '@wellposed/kit';
import { z } from 'zod';
import { datasetOfArray } from './array-layout.js';
import { fileNoiseOptions, withNoiseOptions } from './likelihood.js';
import { phased } from './phase.js';
import { datasetOfTable } from './table-columns.js';

const column = z.union([z.string(), z.int().min(1)]);
const columns = z.union([column, z.array(column).min(1)]);
const deviation = z.union([z.number().positive(), z.string()]);

const options = z.object({
  path: pathOption.describe('The file of measurements.'),
  axes: z
    .union([column, z.array(column).max(3)])
    .optional()
    .describe('The coordinate columns, by name or position from 1. By default, those before the value.'),
  value: columns
    .optional()
    .describe(
      'The measured column or a formula in the columns, or a list with one per channel. By default, the last column.',
    ),
  each: z
    .union([z.boolean(), z.array(column).min(1)])
    .optional()
    .describe(
      'In place of `value`: columns that are independent measurements, each with an answer of its own. `true` takes all but the axes.',
    ),
  imag: columns.optional().describe('The imaginary part of each value.'),
  sigma: z
    .union([deviation, z.array(deviation).min(1)])
    .optional()
    .describe(
      'The standard deviation of one sample: a number, a column or a formula in the columns, or a list with one per channel.',
    ),
  ...fileNoiseOptions,
  truth: column.optional().describe('A column with the true answer, to measure the error by.'),
  where: z.string().optional().describe('Keep only the rows where this formula in the column names is true.'),
  missing: z
    .union([z.number(), z.array(z.number())])
    .optional()
    .describe(
      'The numbers that mark a missing sample. Given this, even as `[]`, no other number is taken for a mark or a total.',
    ),
  phase: z
    .union([z.number(), z.literal('auto')])
    .optional()
    .describe(
      'Turn complex data by this many degrees and keep the real part. `auto` finds the angle. `sigma` is then that of the part kept.',
    ),
  layout: z
    .enum(['columns', 'matrix', 'grid'])
    .optional()
    .describe(
      '`matrix` is a block of values with no coordinates, and `grid` one with coordinates in its first column and row. By default the file decides.',
    ),
  delimiter: z
    .string()
    .min(1)
    .optional()
    .describe('The character between columns, where the file leaves a doubt.'),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark, where the file leaves a doubt.'),
  dates: z
    .enum(['day-first', 'month-first'])
    .optional()
    .describe('The order in a date such as 01/02/2025, where the file leaves a doubt.'),
  header: z.boolean().optional().describe('Whether a first row of numbers, such as `0,1,2`, is a header.'),
  sheet: z
    .string()
    .optional()
    .describe('Which of several: a sheet, a titled table, a variable, `struct.field` or `group/data-set`.'),
});

type Options = z.output<typeof options>;

const COLUMN_OPTIONS = ['axes', 'value', 'each', 'imag', 'truth', 'where'] as const;

/** How a table is laid out. Names such as R's V1, V2, … are no header. */
function layoutOf(table: Table): Options['layout'] {
  if (table.complex) return 'matrix';
  const names = table.names.filter((_, at) => table.roles?.[at] !== 'label');
  const isNumbered =
    names.length > 4 &&
    names.every((name, at) => /^(?:V|X|Var|Column) ?(\d+)$/.exec(name)?.[1] === String(at + 1));
  if (isNumbered) return 'matrix';
  if (table.hasHeader || table.holdsWords(1) || table.roles?.includes('axis')) return 'columns';
  return names.length > 4 || (names.length === 4 && table.corner !== undefined) ? 'matrix' : 'columns';
}

/** The names that some options give for columns, with the words of any formula. */
function namesIn(...given: unknown[]): string[] {
  const keys = given.flat().filter((key) => typeof key === 'string');
  const wordsOf = (key: string) => (/[-+*/^(]/.test(key) ? (key.match(/[A-Za-z_]\w*/g) ?? []) : []);
  return [...new Set(keys.flatMap((key) => [key, ...wordsOf(key)]))];
}

async function read(chosen: Options, files: Files, task: Task): Promise<Dataset<never>> {
  const given = {
    ...chosen,
    each: chosen.each || undefined,
    missing: chosen.missing === undefined ? undefined : [chosen.missing].flat(),
  };
  const { path, delimiter, decimal, sheet, dates, missing } = given;
  // The first row of a grid is its coordinates, however they run.
  const header = given.header ?? (given.layout === 'grid' ? false : undefined);
  const values = namesIn(given.value, given.each, given.imag, given.sigma, given.truth);
  const reading = { delimiter, decimal, sheet, dates, header, wanted: { axes: namesIn(given.axes), values } };
  const sigma = given.sigma === undefined ? undefined : [given.sigma].flat();
  if (given.each && given.value !== undefined)
    throw inputError('"each" names the measured columns already. Leave one of the two out.', {
      place: 'data.value',
    });
  const named =
    COLUMN_OPTIONS.find((name) => given[name] !== undefined) ??
    (sigma?.some((entry) => typeof entry === 'string') ? 'sigma' : undefined);
  if (given.layout === 'columns' || (named && !given.layout))
    return datasetOfTable(await files.table(path, reading), given, task);
  if (named) {
    throw inputError(
      `a file read as a ${given.layout} has no columns to name. Leave this out, or use "layout: columns".`,
      { place: `data.${named}` },
    );
  }
  const table =
    given.layout === 'matrix'
      ? undefined
      : await files.table(path, reading).catch((error: unknown) => {
          if (!isWellposedError(error) || error.code !== 'not-a-table') throw error;
          return undefined;
        });
  if (table && !given.layout && layoutOf(table) === 'columns') return datasetOfTable(table, given, task);
  if (table?.hasHeader && given.layout === 'grid') {
    throw inputError(
      `the first row holds names, such as "${table.names[1]}". Write its coordinates as plain numbers.`,
      { place: path },
    );
  }
  const corner = table?.roles?.[0] === 'label' ? undefined : table?.corner;
  const array = await files.array(path, {
    ...reading,

    skipCorner: corner !== undefined,
    keepMissing: true,
  });
  const choice = { path, layout: given.layout, corner, sigma: sigma?.map(Number), missing };
  const { unit, notes } = array;
  return {
    ...datasetOfArray(array, choice, task),
    units: unit ? { value: unit } : {},
    settings: notes?.settings,
  };
}

/** Measurements from a file: a grid in long form in any row order, scattered points, or a block of values. */
export const file = defineData({
  id: 'file',
  summary: 'Measurements from a table or array file',
  options,
  services: ['files'],
  async create(given, { files, task }): Promise<Dataset<{ phase?: number }>> {
    const dataset = await read(given, files, task);
    return withNoiseOptions<{ phase?: number }>(
      given.phase === undefined ? dataset : phased(dataset, given.phase),
      given.likelihood,
      given.covariance === undefined ? undefined : await files.array(given.covariance),
    );
  },
});
