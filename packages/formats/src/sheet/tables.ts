// Finds the table that is meant, among those of a text file or a worksheet.
import { inputError, isWellposedError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { bestFitting, named, namesOf, several } from '../choose.js';
import { checkLimit } from '../limits.js';
import { placeOf, type Sheet } from './cells.js';
import { doubt } from './doubts.js';
import type { Row } from './row.js';
import { sections } from './sections.js';
import { type Tabulated, tabulate } from './tabulate.js';

/** A doubtful decimal mark in a stray row or two is an error only if those turn out to be the table. */
async function readAll(rows: Iterator<Row>, sheet: Sheet): Promise<Tabulated[]> {
  const tables: Tabulated[] = [];
  for (const section of sections(rows, sheet.place)) {
    checkLimit('parts', tables.length, 'The file has at least', sheet.place);
    const few = takeFew(section.rows);
    try {
      tables.push(await tabulate({ ...section, rows: few.rows }, sheet));
    } catch (error) {
      if (!(isWellposedError(error) && error.code === 'ambiguous-file' && few.isAll)) throw error;
      tables.push({
        ...(await tabulate({ ...section, rows: few.held.values() }, { ...sheet, decimal: '.' })),
        error,
      });
    }
  }
  return tables;
}

/** The same rows, with a note of whether they are only one or two. */
function takeFew(source: Iterator<Row>) {
  const held: Row[] = [];
  for (let next = source.next(); !next.done; next = source.next()) if (held.push(next.value) > 2) break;
  let at = 0;
  const rows: IterableIterator<Row> = {
    next: () => (at < held.length ? { value: held[at++] } : source.next()),
    [Symbol.iterator]: () => rows,
  };
  return { held, rows, isAll: held.length < 3 };
}

/** Whether a run of numbers is only a part of the preamble or the footer of a larger table. */
function isStray({ block: { shape, names } }: Tabulated, { block: { shape: largest } }: Tabulated): boolean {
  if (shape[0] >= largest[0]) return false;
  return shape[0] < 3 || (!names && shape[1] < largest[1] && 5 * shape[0] < largest[0]);
}

/** The table that `sheet` names by its title or number, the one with the wanted columns, or the only one. */
export async function readTables(rows: Iterator<Row>, sheet: Sheet, prefix = ''): Promise<Block> {
  const { place, wanted, warn } = sheet;
  const all = await readAll(rows, sheet);
  const largest = all.reduce((best, one) => (one.block.shape[0] >= best.block.shape[0] ? one : best));
  const kept = all.filter((one) => !isStray(one, largest));
  const tables = kept.map((table, at) => {
    const isOwn = table.title && kept.filter(({ title }) => title === table.title).length === 1;
    return { table, name: (isOwn && table.title) || String(at + 1) };
  });
  const sheets = namesOf(tables).map((name) => prefix + name);
  let fitting = bestFitting(tables, ({ table }) => table.block.names ?? [], wanted);
  if (sheet.sheet !== undefined) {
    if (tables.length === 1 && !kept[0].title)
      throw inputError('The option "sheet" has no effect on a file of one table with no title. Remove it.', {
        place,
      });
    const numbered = tables.some(({ name }) => name === sheet.sheet)
      ? undefined
      : tables[Number(sheet.sheet) - 1];
    fitting = [numbered ?? named(tables, sheet.sheet, 'table', place)];
  }
  if (fitting.length > 1) {
    const starts = fitting.slice(0, 8).map(({ table }) => table.opening.line);
    throw several(
      `There are several tables, from ${sheet.delimiter ? 'lines' : 'rows'} ${starts.join(', ')}.`,
      namesOf(fitting).map((name) => prefix + name),
      place,
      ' If they are one, start each line between them with #.',
    );
  }
  const [{ table, name }] = fitting;
  if (table.error) throw table.error;
  const { block } = table;
  const others = all.filter((one) => one !== table);
  const strays = others.filter((one) => !kept.includes(one));
  const alike = strays.filter((one) => one.block.shape[1] === block.shape[1]);
  for (const { line, reason, code } of [
    ...table.doubts,
    ...alike
      .slice(0, 3)
      .map(({ opening }) =>
        doubt(opening, 'a note', 'If it is a sample, start the lines between it and the table with #.'),
      ),
  ])
    warn?.(code ?? 'skipped-row', `${placeOf(sheet, line)}: ${reason}`);
  const skipped = all.flatMap((one) => [
    ...(one.block.notes?.skipped ?? []),
    ...(one === table
      ? []
      : [{ from: one.opening.line, to: one.last, as: strays.includes(one) ? 'notes' : 'another table' }]),
  ]);
  return {
    ...block,
    notes: {
      ...(tables.length > 1 && { sheet: prefix + name, sheets }),
      settings: Object.fromEntries(
        [...others, table].flatMap((one) => Object.entries(one.block.notes?.settings ?? {})),
      ),
      skipped: skipped.sort((a, b) => a.from - b.from),
    },
  };
}
