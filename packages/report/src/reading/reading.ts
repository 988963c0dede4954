// How a file is read. This runs the `file` plugin itself, so what it shows is what a pipeline gets.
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
  type WellposedError,
} from '@wellposed/core';

export interface ColumnReport {
  readonly name: string;
  readonly role: string;
  readonly unit?: string;
  readonly range?: readonly number[];
  readonly missing?: number;
  /** Why it could not be used. */
  readonly fault?: string;
}

/** A table has `rows` and `columns`, and an array a `shape`. */
export interface TableReport extends Required<Pick<FileNotes, 'skipped' | 'settings'>> {
  readonly sheet?: string;
  readonly rows?: number;
  readonly columns?: readonly ColumnReport[];
  readonly shape?: readonly number[];
  readonly unit?: string;
  /** What the data stage makes of it, or else why it does not. */
  readonly samples?: {
    readonly shape: readonly number[];
    readonly axes: readonly string[];
    readonly scattered: boolean;
    readonly complex: boolean;
    readonly channels: readonly string[];
  };
  readonly refusal?: string;
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
}

/** One reading of a file. */
export interface Reading {
  readonly report: TableReport;
  readonly notes: FileNotes;
  /** What `sheet` can be, and whether the file cannot be read without it. */
  readonly sheets: readonly string[];
  readonly needsSheet: boolean;
  readonly table: Table | undefined;
  readonly dataset: Dataset | undefined;
  /** Why there is no dataset. */
  readonly refusal: WellposedError | undefined;
  /** The refusal, if it kept the file from opening. */
  readonly failure: WellposedError | undefined;
}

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

/** What the `file` plugin makes of some options. Errors in the options themselves are thrown, at `place`. */
export async function readingOf(
  options: unknown,
  place: string,
  registry: Registry,
  signal: AbortSignal,
): Promise<Reading> {
  const source = registry.service('files');
  const seen: { table?: Table; array?: NumericArray } = {};
  const files: Files = {
    bytes: (path) => source.bytes(path),
    text: (path) => source.text(path),
    table: async (path, reading) => Object.assign(seen, { table: await source.table(path, reading) }).table,
    array: async (path, reading) => Object.assign(seen, { array: await source.array(path, reading) }).array,
  };
  const plugin = registry.plugin('data', 'file');
  const step = { plugin, options: validate(plugin.options, options, place, 'the plugin "file"') };
  const { task, warnings } = createMonitor(signal, () => {});
  let dataset: (Dataset & { roles?: Record<number, string> }) | undefined;
  let refusal: WellposedError | undefined;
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
  const needsSheet = choices.length > 0;
  const sheets = needsSheet ? choices : (notes.sheets ?? []);
  const failure = table || array || needsSheet ? undefined : refusal;
  return { report, notes, sheets, needsSheet, table, dataset, refusal, failure };
}

/** What the data stage made of a file, in a sentence. */
export function readAs({
  shape,
  axes,
  scattered,
  complex,
  channels,
}: NonNullable<TableReport['samples']>): string {
  const where = `${scattered ? 'scattered in' : 'along'} ${axes.join(', ')}`;
  return `Read as ${shape.join(' × ')} ${complex ? 'complex ' : ''}samples, ${where}${channels.length > 1 ? `, in ${channels.length} channels` : ''}.`;
}
