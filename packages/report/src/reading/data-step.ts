// The data stage for a file: read as the model needs it, with its columns written out.

import type { Registry } from '@wellposed/core';
import { type Headers, KINDS, kindOf, type Options } from './measurement-kinds.js';
import { type Reading, readingOf } from './reading.js';

export interface DataStep {
  readonly options: Options;
  readonly headers: Headers;
  /** The file's tables, where it has several. */
  readonly sheets: readonly string[];
  /** The model that was asked for, or else the one that the headers show. */
  readonly model: string | undefined;
  /** What was doubtful in the reading, before its columns were written out. */
  readonly doubts: readonly string[];
}

function headersOf(path: string, reading: Reading, sheets: readonly string[]): Headers {
  const { notes, report, table } = reading;
  return {
    columns: table?.hasHeader ? table.names : [],
    notes: [
      path.replace(/^.*[\\/]/, ''),
      notes.format,
      ...sheets,
      ...Object.entries(report.settings).flat(),
    ].join('\n'),
    reading,
  };
}

/** The columns that were taken for the axes and the values, by name where that is clear. */
function rolesIn(
  { table, report: { columns = [] } }: Reading,
  roles: Readonly<Record<string, string>>,
): Options {
  const keyOf = (name: string, at: number) =>
    table?.hasHeader && columns.filter((column) => column.name === name).length === 1 ? name : at + 1;
  return Object.fromEntries(
    Object.entries(roles).flatMap(([option, wanted]) => {
      const keys = columns.flatMap(({ name, role }, at) => (role === wanted ? [keyOf(name, at)] : []));
      return keys.length > 0 ? [[option, keys.length > 1 ? keys : keys[0]]] : [];
    }),
  );
}

const isAlike = ({ dataset: first, report }: Reading, { dataset: second, report: other }: Reading) =>
  JSON.stringify(report.samples) === JSON.stringify(other.samples) &&
  first?.values.every((value, at) => value === second?.values[at]);

/** `given` are the user's own options, with `path`. */
export async function dataStepFor(
  given: Options,
  asked: string | undefined,
  registry: Registry,
  signal: AbortSignal,
): Promise<DataStep> {
  const path = String(given.path);
  const read = (options: Options) => readingOf(options, 'data', registry, signal);
  let [options, reading] = [given, await read(given)];
  if (reading.failure) throw reading.failure;
  const sheets = reading.needsSheet ? reading.sheets : [];
  if (sheets.length > 0) {
    const wanted = (asked ? [kindOf(asked)] : Object.values(KINDS)).map((kind) => kind?.sheet);
    options = {
      ...options,
      sheet: sheets.find((name) => wanted.some((words) => words?.test(name))) ?? sheets[0],
    };
    reading = await read(options);
  }
  const first = headersOf(path, reading, sheets);
  const model = asked ?? Object.keys(KINDS).find((id) => KINDS[id].shows(first));
  const isChosen = ['axes', 'value', 'each', 'layout'].some((name) => name in given);
  const columns = isChosen ? undefined : kindOf(model)?.data?.(first);
  if (columns) {
    options = { ...options, ...columns };
    reading = await read(options);
  }
  const doubts = reading.report.warnings.map(({ message }) =>
    message.replace(/ Set "value" and "axes".*/, ''),
  );
  // A column that is named may be read otherwise than one that was found, as when it holds −Z″.
  const ways = [
    { axes: 'axis', value: 'value', imag: 'imaginary part' },
    { axes: 'axis', value: 'value' },
    { axes: 'axis' },
  ] as const;
  for (const roles of reading.dataset && !isChosen && !columns ? ways : []) {
    const written = { ...options, ...rolesIn(reading, roles) };
    if (!isAlike(reading, await read(written))) continue;
    options = written;
    break;
  }
  return { options, headers: headersOf(path, reading, sheets), sheets, model, doubts };
}
