// One table of a text file or a worksheet: its numbers, and what the lines around them say.
import { type ColumnRole, type FileNotes, inputError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { type Cells, placeOf, readCells, type Sheet } from './cells.js';
import { type Doubt, doubt, isPlainlyNoData } from './doubts.js';
import { findLayout, type Layout } from './layout.js';
import { filledWidth, leadOf, type Row, takeHead, textOf } from './row.js';
import type { Section } from './sections.js';
import { declaredSentinel, isSetting, numberIn, type Settings, settingsIn } from './settings.js';
import { unitInCell } from './units.js';
import { isDatum, isRuledLine } from './words.js';

/** A table, with the guesses that were made in reading it. */
export interface Tabulated {
  readonly block: Block;
  readonly title?: string;
  readonly doubts: readonly Doubt[];
  /** Its first row of data, and the line of its last. */
  readonly opening: Row;
  readonly last: number;
  /** Why it cannot be read as it stands. */
  readonly error?: Error;
}

/** The nearest line above the header that is a phrase, and no setting. */
function titleOf({ preamble, header, body }: Layout, spaced: boolean): string | undefined {
  const row = preamble.findLast((one) => one.line < (header ?? body[0]).line && !isRuledLine(one.cells));
  if (!row || (isSetting(row) && !/:\W*$/.test(textOf(row)))) return undefined;
  const text = spaced ? row.cells.join(' ') : String(leadOf(row));
  return text.replace(/^[\s"[<>*=~$@-]+|[\s"\]<>*=:-]+$/g, '') || undefined;
}

/** An oscilloscope may count its samples from 0, and state where the axis starts and how it steps. */
function scaleCount({ values, shape: [rows, width], lines }: Cells, settings: Settings): Doubt[] {
  const start = numberIn(settings, /^(?:x ?)?(?:start|origin|zero)$|^[xt]0$/i);
  const step = numberIn(settings, /^(?:x ?)?incr(?:ement)?$|^d(?:elta_?)?[xt]$/i);
  if (start === undefined || !step || (start === 0 && step === 1) || width < 2) return [];
  for (let row = 0; row < rows; row++) if (values[row * width] !== row) return [];
  for (let row = 0; row < rows; row++) values[row * width] = start + row * step;
  const reason = `The first column counts the samples, so the axis was taken from the header as ${start} + count × ${step}.`;
  return [{ line: lines[0], reason, code: 'layout-guessed' }];
}

function dropSentinel({ values, shape }: Cells, sentinel: number | undefined): Set<number> {
  const columns = new Set<number>();
  if (sentinel === undefined) return columns;
  for (let at = values.indexOf(sentinel); at >= 0; at = values.indexOf(sentinel, at)) {
    values[at] = Number.NaN;
    columns.add(at % shape[1]);
  }
  return columns;
}

/** An empty line in a single column may be an empty cell, which would shift the samples below it. */
function gapIn({ shape, lines }: Cells, comments: readonly Row[]): Doubt[] {
  if (shape[1] > 1) return [];
  const noted = new Set(comments.map(({ line }) => line));
  const gaps = lines.filter((line, row) => lines[row + 1] > line + 1 && !noted.has(line + 1));
  if (gaps.length === 0 || 2 * gaps.length >= lines.length - 1) return [];
  return [
    { line: gaps[0] + 1, reason: 'This empty row was skipped. If a sample is missing here, write NaN.' },
  ];
}

/** Runs of lines, with what each was taken for. */
function runsOf(rows: readonly (readonly [line: number, as: string])[]): NonNullable<FileNotes['skipped']> {
  const runs: { from: number; to: number; as: string }[] = [];
  for (const [line, as] of rows.toSorted((a, b) => a[0] - b[0])) {
    const run = runs.at(-1);
    if (run?.as === as && (line === run.to + 1 || as !== 'comments')) run.to = line;
    else runs.push({ from: line, to: line, as });
  }
  return runs;
}

/** Reads one section of a file. */
export async function tabulate({ top, rows, footer }: Section, sheet: Sheet): Promise<Tabulated> {
  const spaced = sheet.delimiter === ' ';
  const layout = findLayout([...top, ...takeHead(rows)], spaced, sheet.header, sheet.place);
  const { header, units, preamble, aside, body, first, labels, count } = layout;
  const cells = await readCells(layout, rows, sheet);
  const { lines, stamps, dates, decimal } = cells;
  if (count && !count.cells.some((cell) => Number(cell) === lines.length)) {
    const reason = `This short row is no count of the ${lines.length} rows below it. Correct it, or start it with #.`;
    throw inputError(reason, { place: placeOf(sheet, count.line) });
  }
  const columns = Array.from({ length: cells.shape[1] }, (_, column) => column);
  const names =
    header && columns.map((column) => String(header.cells[first + column] ?? '') || String(column + 1));
  const last = lines[lines.length - 1];
  const below = footer.filter((row) => row.line > last && !row.comment);
  const settings = settingsIn([...preamble, ...aside, ...below], decimal);
  const sentinel = declaredSentinel(settings);
  const declared = dropSentinel(cells, sentinel);
  const stated = columns.map((column) =>
    stamps.includes(column) ? 's' : unitInCell(units?.cells[first + column]),
  );
  const isCounter = /^(?:sequence|index|sample|point)s?$/i.test(stated[0] ?? names?.[0] ?? '');
  const scaled = scaleCount(cells, isCounter ? settings : settingsIn(aside, decimal));

  function roleOf(column: number): ColumnRole | undefined {
    const isUnused =
      /^(?:comment|note|remark)s?$/i.test(names?.[column] ?? '') &&
      !body.some((row) => isDatum(row.cells[first + column]));
    if (labels.includes(column) || dates.includes(column) || isUnused) return 'label';
    return stamps.includes(column) ? 'axis' : undefined;
  }
  const touching = below.filter((row) => row.line === last + 1 && !isPlainlyNoData(row));
  const remarks = preamble.filter(
    (row) =>
      header &&
      row.line > header.line &&
      !row.comment &&
      !isPlainlyNoData(row) &&
      row.cells[first] !== '' &&
      filledWidth(row) > 1,
  );
  const kindOf = (row: Row, otherwise: string) => [row.line, row.comment ? 'comments' : otherwise] as const;
  return {
    block: {
      ...cells,
      names,
      units: scaled.length > 0 ? [undefined, ...stated.slice(1)] : stated,
      roles: columns.map(roleOf),
      fault: (column, mark) =>
        Number.isNaN(mark) && declared.has(column)
          ? `The sample is missing: the header declares ${sentinel} for that. Fill it in, or remove the row.`
          : cells.fault?.(column, mark),
      notes: {
        settings,
        skipped: runsOf([
          ...preamble.map((row) => kindOf(row, 'titles and settings')),
          ...(header ? [[header.line, 'the header'] as const] : []),
          ...(units ? [[units.line, 'the units'] as const] : []),
          ...footer.map((row) => kindOf(row, row.line > last ? 'a footer' : 'the header again')),
        ]),
      },
    },
    title: titleOf(layout, spaced),
    doubts: [
      ...layout.doubts,
      ...remarks.map((row) => doubt(row, 'remarks on the columns')),
      ...cells.doubts,
      ...scaled,
      ...gapIn(cells, footer),
      ...touching.map((row) => doubt(row, 'a footer')),
    ],
    opening: body[0],
    last,
  };
}
