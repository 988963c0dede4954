import type { FormatFile } from '@wellposed/kit';
import { type Block, noted } from '../block.js';
import { bestFitting, named, namesOf, sole } from '../choose.js';
import { takeHead } from '../sheet/row.js';
import { readTables } from '../sheet/tables.js';
import { isDatum } from '../sheet/words.js';
import { openArchive } from '../xlsx/archive.js';
import { worksheetRows } from '../xlsx/rows.js';
import { readWorkbook } from '../xlsx/workbook.js';

/** Reads the named worksheet, or the only visible one with two rows of numbers. `Sheet/Title` names a table in it. */
export async function readXlsx(file: FormatFile): Promise<Block> {
  const { bytes, path, wanted } = file;
  const archive = openArchive(bytes, path);
  const workbook = readWorkbook(archive, path);
  const rowsOf = (part: string) => worksheetRows(archive, workbook, part, path);
  const [sheet, title] = file.sheet?.split(/\/(.*)/) ?? [];
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  function withData() {
    const heads = visible.map((one) => ({ ...one, head: takeHead(rowsOf(one.part)) }));
    const filled = heads.filter(({ head }) => head.filter(({ cells }) => cells.some(isDatum)).length > 1);
    return bestFitting(
      filled,
      ({ head }) => head.slice(0, 100).flatMap(({ cells }) => cells.map(String)),
      wanted,
    );
  }
  const { name, part } =
    sheet === undefined
      ? sole<(typeof visible)[number]>(visible.length > 1 ? withData() : visible, 'sheet', path)
      : named(workbook.sheets, sheet, 'sheet', path);
  const reading = { ...file, place: `${path}, sheet ${name}`, sheet: title, delimiter: undefined };
  const block = await readTables(rowsOf(part), reading, `${name}/`);
  return block.notes?.sheets ? block : noted(block, { sheet: name, sheets: namesOf(workbook.sheets) });
}
