// Shows how a file is read. It runs the `file` plugin itself, so what it shows is what a pipeline gets.
import {
  createMonitor,
  type Dataset,
  type FileNotes,
  type Files,
  instantiate,
  isRecord,
  isWellposedError,
  type NumericArray,
  type Registry,
  type Table,
  validate,
} from '@wellposed/core';
import { registryFor } from '../load-pipeline.js';
import {
  type ColumnReport,
  type Inspection,
  inspectionPage,
  type TableReport,
} from '../output/inspection.js';
import { jsonLine } from '../output/json.js';
import { EXIT, type Terminal } from '../output/terminal.js';
import { parseSettings, withSettings } from '../settings.js';

export interface InspectFlags {
  readonly set?: readonly string[];
  readonly json?: boolean;
  readonly file?: string;
}

const MOST_TABLES = 12;
const MOST_COLUMNS = 1000;

function columnsOf(table: Table, roles: Readonly<Record<number, string>>): ColumnReport[] {
  return table.names.slice(0, MOST_COLUMNS).map((name, at) => {
    const role =
      roles[at + 1] ??
      (table.roles?.[at] === 'label' ? 'labels' : table.holdsWords(at + 1) ? 'words' : 'unused');
    const column = { name, role, unit: table.units?.[at] };
    try {
      const known = (table.samples ?? table.column)(at + 1).filter((value) => !Number.isNaN(value));
      const range =
        known.length > 0
          ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))]
          : undefined;
      return { ...column, range, missing: table.rows - known.length };
    } catch (error) {
      if (!isWellposedError(error)) throw error;
      return role === 'words' || role === 'labels' ? column : { ...column, fault: error.message };
    }
  });
}

/** One reading, with the sheets that it could not choose between, or the error that kept the file from opening. */
async function attempt(options: unknown, registry: Registry, signal: AbortSignal) {
  const source = registry.service('files');
  const seen: { table?: Table; array?: NumericArray } = {};
  const files: Files = {
    bytes: (path) => source.bytes(path),
    text: (path) => source.text(path),
    table: async (path, reading) => Object.assign(seen, { table: await source.table(path, reading) }).table,
    array: async (path, reading) => Object.assign(seen, { array: await source.array(path, reading) }).array,
  };
  const plugin = registry.plugin('data', 'file');
  const step = { plugin, options: validate(plugin.options, options, '--set', 'the plugin "file"') };
  const { task, warnings } = createMonitor(signal, () => {});
  let dataset: (Dataset & { roles?: Record<number, string> }) | undefined;
  let refusal: Error | undefined;
  try {
    dataset = (await instantiate(step, registry.extend({ services: { files } }), task)) as Dataset;
  } catch (error) {
    if (!isWellposedError(error)) throw error;
    refusal = error;
  }
  const { table, array } = seen;
  const notes: FileNotes = (array ?? table)?.notes ?? {};
  const { grid, complex, channels } = dataset?.space ?? {};
  const report: TableReport = {
    sheet: notes.sheet || undefined,
    ...(array
      ? { shape: array.shape, unit: array.unit }
      : table && { rows: table.rows, columns: columnsOf(table, dataset?.roles ?? {}) }),
    samples: grid && {
      shape: grid.shape,
      axes: grid.axes.map(({ name }) => name),
      scattered: !!grid.scattered,
      complex: !!complex,
      channels: channels ?? [],
    },
    skipped: notes.skipped ?? [],
    settings: notes.settings ?? {},
    warnings: warnings.map(({ code, message }) => ({ code, message })),
    refusal: refusal?.message,
  };
  const choices =
    isRecord(refusal?.cause) && Array.isArray(refusal.cause.sheets) ? refusal.cause.sheets.map(String) : [];
  return { report, notes, choices, failure: table || array || choices.length > 0 ? undefined : refusal };
}

/** Prints the tables of a file, with their columns, roles and units and the lines skipped. Returns the exit status. */
export async function inspect(
  path: string,
  flags: InspectFlags,
  builtIns: Registry,
  { stdout, signal }: Terminal,
): Promise<number> {
  const registry = await registryFor(flags.file, builtIns);
  const settings = (await parseSettings(flags.set)).map(
    ([place, value]) => [place.replace(/^data\./, ''), value] as const,
  );
  const read = (sheet?: string) =>
    attempt(
      withSettings({ path }, sheet === undefined ? settings : [...settings, ['sheet', sheet]]),
      registry,
      signal,
    );
  const first = await read();
  if (first.failure) throw first.failure;
  const readings = first.choices.length > 0 ? [] : [first];
  for (const sheet of first.choices.slice(0, MOST_TABLES)) {
    const reading = await read(sheet);
    readings.push({ ...reading, report: { ...reading.report, sheet } });
  }
  const inspection: Inspection = {
    path,
    format: readings.find(({ notes }) => notes.format)?.notes.format,
    sheets: first.choices.length > 0 ? first.choices : (first.notes.sheets ?? []),
    needsSheet: first.choices.length > 0,
    tables: readings.map(({ report }) => report),
  };
  stdout.write(flags.json ? jsonLine(inspection) : inspectionPage(inspection));
  return readings.every(({ failure }) => failure) ? EXIT.input : 0;
}
