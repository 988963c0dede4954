import { counted, readAs, type TableReport } from '@wellposed/report';
import { alignColumns } from './columns.js';

/** How a file is read. */
export interface Inspection {
  readonly path: string;
  readonly format?: string;
  /** What `sheet` can be, and whether it must be given. */
  readonly sheets: readonly string[];
  readonly needsSheet: boolean;
  readonly tables: readonly TableReport[];
}

const MOST_SHOWN = 30;
const shown = (value: number) => String(Number(value.toPrecision(6)));

/** A file's own text, on one line, and without what would drive a terminal. */
function plain(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return line.length > 70 ? `${line.slice(0, 70)}…` : line;
}

function listing(rows: readonly (readonly string[])[], heading: readonly string[][] = []): string {
  const more = rows.length > MOST_SHOWN ? `  and ${rows.length - MOST_SHOWN} more; --json gives all\n` : '';
  return (
    alignColumns(
      [...heading, ...rows.slice(0, MOST_SHOWN)].map((row) => row.map(plain)),
      '  ',
    ) + more
  );
}

function tablePart({
  sheet,
  rows = 0,
  columns,
  shape,
  unit,
  samples,
  refusal,
  warnings,
  skipped,
}: TableReport): string {
  const size = shape
    ? `an array of ${shape.join(' × ')}${unit ? `, in ${plain(unit)}` : ''}`
    : columns
      ? counted(rows, 'row')
      : 'not read';
  const lines = columns?.map(({ name, role, unit = '', range, missing, fault }, at) => [
    ...[String(at + 1), name, role, unit],
    fault ? 'unreadable' : (range?.map(shown).join(' to ') ?? ''),
    missing ? String(missing) : '',
  ]);
  const faults =
    columns?.flatMap(({ fault }) => (fault && fault !== refusal ? [`Unreadable: ${fault}\n`] : [])) ?? [];
  const runs = skipped.map(({ from, to, as }) => [
    from === to ? `line ${from}` : `lines ${from} to ${to}`,
    as,
  ]);
  return [
    `${sheet ? `Sheet "${plain(sheet)}"` : 'Data'}: ${size}\n`,
    lines ? listing(lines, [['#', 'name', 'role', 'unit', 'range', 'missing']]) : '',
    samples ? `${readAs({ ...samples, axes: [plain(samples.axes.join(', '))] })}\n` : '',
    refusal ? `Refused: ${refusal}\n` : '',
    ...faults.slice(0, 3),
    ...warnings.map(({ code, message }) => `Warning (${code}): ${message}\n`),
    runs.length > 0 ? `Skipped\n${listing(runs)}` : '',
  ].join('');
}

/** The inspection for people. Settings that the tables share are shown once. */
export function inspectionPage({ path, format, sheets, needsSheet, tables }: Inspection): string {
  const names = sheets
    .slice(0, MOST_SHOWN)
    .map((name) => `"${plain(name)}"`)
    .join(', ');
  const choice = needsSheet
    ? `Set "sheet" to one of ${names}.\n`
    : sheets.length > 1
      ? `"sheet" may be ${names}.\n`
      : '';
  const settings = new Map(tables.flatMap((table) => Object.entries(table.settings)));
  return [
    `${path}${format ? ` is ${format}` : ''}.\n${choice}`,
    ...tables.map(tablePart),
    ...(settings.size > 0
      ? [`Settings\n${listing(Array.from(settings, ([name, value]) => [name, String(value)]))}`]
      : []),
  ].join('\n');
}
