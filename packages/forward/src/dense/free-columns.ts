// b = A·x + Σ c_k·f_k(s), with real amplitudes c that are neither penalized nor bounded.
import {
  type FunctionOption,
  functionOf,
  functionOption,
  inputError,
  isTabulated,
  type LinearModel,
  readPoint,
  type Space,
} from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { z } from 'zod';
import { coordinateNames } from './tabulate.js';

const parts = z.strictObject({ real: functionOption.optional(), imag: functionOption.optional() });

export const freeOption = z
  .record(z.string(), z.union([functionOption, parts]))
  .optional()
  .describe(
    'Named terms of the data with unpenalized amplitudes: each a function of s, or `{ real, imag }`.',
  );

type Free = z.output<typeof freeOption>;
type Reorder = (values: Float64Array) => Float64Array;

export type FreeColumnFindings = {
  /** The fitted amplitude of each free column. */
  readonly free?: Readonly<Record<string, number>>;
};

const hasParts = (column: FunctionOption | z.output<typeof parts>): column is z.output<typeof parts> =>
  typeof column === 'object' && !('length' in column);

function sampled(option: FunctionOption, { grid, channels }: Space, place: string, reorder?: Reorder) {
  const values = new Float64Array(grid.size * channels.length);
  if (!isTabulated(option)) {
    const at = functionOf(option, coordinateNames('s', grid.axes.length), place);
    const point = new Float64Array(grid.axes.length);
    return values.map((_, row) => at(...readPoint(grid, row % grid.size, point)));
  }
  if (option.length !== values.length) {
    throw inputError(
      `there are ${option.length} values for ${values.length} samples. Give one each, or a formula.`,
      {
        place,
        code: 'shape-mismatch',
      },
    );
  }
  values.set(option);
  return reorder?.(values) ?? values;
}

/** The free columns as vectors of a space. `reorder` brings a list of values to the order of its grid. */
export function freeColumnsOf(free: Free, space: Space, reorder?: Reorder): Record<string, Float64Array> {
  const entries = Object.entries(free ?? {}).map(([name, column]) => {
    const place = `forward.free.${name}`;
    const { real = 0, imag } = hasParts(column) ? column : { real: column, imag: undefined };
    if (imag !== undefined && !space.complex)
      throw inputError('the data are real. Leave this out, or name their "imag" column.', {
        place: `${place}.imag`,
      });
    const planes = (space.complex ? [real, imag ?? 0] : [real]).map((part) =>
      sampled(part, space, place, reorder),
    );
    return [name, joinPlanes(planes)] as const;
  });
  return Object.fromEntries(entries);
}

/** The free columns at other points than the data's, where only a formula has values. */
export function freeColumnsElsewhere(free: Free, space: Space): Record<string, Float64Array> {
  for (const [name, column] of Object.entries(free ?? {})) {
    if (!(hasParts(column) ? [column.real, column.imag] : [column]).some(isTabulated)) continue;
    throw inputError('a list has values at the data alone. To predict at other points, give a formula.', {
      place: `forward.free.${name}`,
    });
  }
  return freeColumnsOf(free, space);
}

/** A model with free columns, whose fitted amplitudes it reports. */
export function withFreeColumns(
  model: LinearModel<never>,
  free: Free,
  reorder?: Reorder,
): LinearModel<FreeColumnFindings> {
  if (!free) return model;
  return {
    ...model,
    freeColumns: freeColumnsOf(free, model.range, reorder),
    findings: async (unknown, _measured, _task, problem) => ({ free: await problem.freeAmplitudes(unknown) }),
  };
}
