import { type FormatFile, inputError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { named, sole } from '../choose.js';
import { quoted } from '../errors.js';
import { complexOf, fill, fromNested, partsOf } from '../json/arrays.js';
import { isList, isRecord, isScalar, membersOf, parseJson } from '../json/parse.js';
import { isValue } from '../sheet/words.js';
import { decode } from '../text/decode.js';

const MOST_DEPTH = 8;

const isHeader = (row: unknown): row is string[] =>
  isList(row) && row.length > 0 && row.every((cell) => typeof cell === 'string' && !isValue(cell));

function fromList(list: unknown[], place: string, as: FormatFile['as']): Block {
  if (isHeader(list[0]) && list.length > 1) return fromNested(list.slice(1), place, list[0]);
  if (!isRecord(list[0]) || (as === 'array' && partsOf(list[0]))) return fromNested(list, place);
  const keys = new Set<string>();
  for (const record of list) for (const { name } of membersOf(record)) keys.add(name);
  const names = [...keys];
  const cell = (index: number) => {
    const [record, name] = [list[Math.floor(index / names.length)], names[index % names.length]];
    return isRecord(record) && Object.hasOwn(record, name) ? record[name] : undefined;
  };
  return fill([list.length, names.length], cell, place, names);
}

/** A column is a flat list, or an object keyed 0, 1, … as pandas writes it. */
function asColumn(value: unknown): unknown[] | undefined {
  if (isList(value)) return value.every(isScalar) ? value : undefined;
  const keyed = isRecord(value) && Object.keys(value).every((key, row) => key === String(row));
  return keyed && Object.values(value).every(isScalar) ? Object.values(value) : undefined;
}

/** Lists of words, such as units or tags, are notes. */
function holdsData(value: unknown, depth = 0): boolean {
  if (isList(value)) return value.some((item) => typeof item !== 'string' || isValue(item));
  if (asColumn(value)?.length) return true;
  return depth < MOST_DEPTH && membersOf(value).some((member) => holdsData(member.value, depth + 1));
}

function fromValue(value: unknown, place: string, as: FormatFile['as']): Block {
  const list = isList(value) ? value : asColumn(value);
  if (list) return fromList(list, place, as);
  const parts = partsOf(value);
  if (parts?.every(isList) && (as === 'array' || isList(parts[0][0])))
    return complexOf(
      parts.map((part) => fromNested(part, place)),
      place,
    );
  if (isRecord(value) && isHeader(value.columns) && isList(value.data) && isList(value.data[0])) {
    return fromNested(value.data, place, value.columns);
  }
  const members = membersOf(value).filter((member) => holdsData(member.value));
  const columns = members.map((member) => asColumn(member.value)).filter((column) => column !== undefined);
  const [rows, width] = [columns[0]?.length, columns.length];
  if (width === 0 || width < members.length) {
    const member = sole(members, 'variable', place);
    return fromValue(member.value, `${place}, variable ${member.name}`, as);
  }
  const names = members.map(({ name }) => name);
  const odd = columns.findIndex((column) => column.length !== rows);
  if (odd >= 0) {
    const found = `${quoted(names[0])} has ${rows} values and ${quoted(names[odd])} has ${columns[odd].length}.`;
    throw inputError(`${found} Make the columns equally long, or set sheet to one of them.`, { place });
  }
  const shape = width === 1 && as === 'array' ? [rows] : [rows, width];
  return fill(shape, (index) => columns[index % width][Math.floor(index / width)], place, names);
}

/** Reads nested arrays, an object of columns or a list of records, at the top or under the key `sheet`. */
export function readJson({ bytes, path, sheet, as }: FormatFile): Block {
  let value = parseJson(decode(bytes, path), path);
  if (sheet === undefined) return fromValue(value, path, as);
  const keys = isRecord(value) && Object.hasOwn(value, sheet) ? [sheet] : sheet.split('.');
  for (const key of keys) value = named(membersOf(value), key, 'variable', path).value;
  return fromValue(value, `${path}, variable ${sheet}`, as);
}
