// A result as the named arrays and texts of a .npz or a .mat file.

import type { Figure, Result } from '@wellposed/core';

/** Last axis fastest. One number has no axes. */
export interface NumericVariable {
  readonly shape: readonly number[];
  readonly values: Float64Array;
  readonly imag?: Float64Array | undefined;
}

export type Variables = ReadonlyMap<string, NumericVariable | string>;

/** MATLAB's limit, less room for a count. */
const LONGEST_NAME = 60;

const listOf = (values: ArrayLike<number>): NumericVariable => ({
  shape: [values.length],
  values: Float64Array.from(values),
});
const numberOf = (value: number): NumericVariable => ({ shape: [], values: Float64Array.of(value) });
/** A figure with no interval has its value alone. */
const entriesOf = ({ value, lower, upper }: Figure) =>
  lower === undefined || upper === undefined ? [value] : [value, lower, upper];

/** Rows of figures. Where only some have an interval, the others have NaN for its ends. */
function tableOf(rows: readonly (readonly Figure[])[]): NumericVariable {
  const entries = rows.flat().map(entriesOf);
  const width = entries.some(({ length }) => length > 1) ? 3 : 1;
  return {
    shape: [rows.length, rows[0].length * width],
    values: Float64Array.from(entries.flatMap((own) => [...own, Number.NaN, Number.NaN].slice(0, width))),
  };
}

export function variablesOf({ solution, parameter, noise, ...result }: Result): Variables {
  const variables = new Map<string, NumericVariable | string>();
  const add = (wanted: string, variable: NumericVariable | string) => {
    const stem = wanted.replace(/\W+/g, '_').replace(/_$/, '').slice(0, LONGEST_NAME);
    let name = stem;
    for (let count = 2; variables.has(name); count++) name = `${stem}_${count}`;
    variables.set(name, variable);
  };
  const addField = (name: string, prefix: string, field: Result['solution']) => {
    const { shape, values, imag, lower, upper, imagLower, imagUpper } = field;
    add(name, { shape, values, imag });
    if (lower) add(`${prefix}lower`, { shape, values: lower, imag: imagLower });
    if (upper) add(`${prefix}upper`, { shape, values: upper, imag: imagUpper });
  };
  const { channels, elements } = solution;
  addField('solution', '', solution);
  for (const [name, field] of Object.entries(result.derived ?? {}))
    addField(`derived_${name}`, `derived_${name}_`, field);
  for (const [name, nodes] of Object.entries(solution.axes)) add(`axis_${name}`, listOf(nodes));
  if (channels) add('channels', channels.join('\n'));
  if (elements)
    add('elements', {
      shape: [elements.nodes.length / elements.corners, elements.corners],
      values: Float64Array.from(elements.nodes),
    });
  add('status', result.status);
  add('warnings', result.warnings.map(({ code, message }) => `${code}: ${message}`).join('\n'));
  add('parameter', typeof parameter.value === 'number' ? numberOf(parameter.value) : listOf(parameter.value));
  add('sigma', numberOf(noise.sigma));
  add('residual_norm', numberOf(result.residualNorm));
  for (const [name, figure] of Object.entries(result.constants ?? {}))
    add(`constant_${name}`, listOf(entriesOf(figure)));
  for (const [name, figure] of Object.entries(result.quantities ?? {}))
    add(`quantity_${name}`, listOf(entriesOf(figure)));
  if (result.peaks?.length) {
    add('peak_positions', tableOf(result.peaks.map(({ position }) => [position].flat())));
    add('peak_areas', tableOf(result.peaks.map(({ area }) => [area])));
  }
  return variables;
}

export const bytesOf = (array: ArrayBufferView): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
