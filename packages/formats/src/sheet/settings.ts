// The settings in an instrument's header: `key: value`, `key = value`, or a key and its value in cells of their own.
import type { FileNotes } from '@wellposed/kit';
import { isNumber, parseNumber } from '../text/number.js';
import { leadOf, type Row, textOf } from './row.js';
import { type Cell, isDatum, isNumeric } from './words.js';

/** Settings by name. */
export type Settings = NonNullable<FileNotes['settings']>;

const STATED = /^[\s;*"]*([\p{L}_][^:=\t,;]{0,80}?)\s*(?:=|:(?!\d\d\b(?![.,]\d))|(?<!\d):)[\s",;]*(.*)$/u;

/** Whether a row has the form `key: value` or `key = value`. */
export const isSetting = (row: Row) => !isDatum(leadOf(row)) && STATED.test(textOf(row).slice(0, 500));

/** A number, in either notation, or text without its quotes. */
export function settingOf(value: Cell, decimal: '.' | ',' = '.'): string | number {
  if (typeof value === 'number') return value;
  const text = value.replace(/^[\s"]+|[\s",;]+$/g, '');
  if (!isNumber(text)) return text;
  const number = parseNumber(text, { decimal, grouped: false });
  const other = parseNumber(text, { decimal: decimal === '.' ? ',' : '.', grouped: false });
  return [number, other].find(Number.isFinite) ?? text;
}

function pairOf(row: Row): readonly [Cell, Cell] | undefined {
  const text = textOf(row).slice(0, 500);
  const stated = isSetting(row) && STATED.exec(text);
  if (stated) return [stated[1].replace(/"$/, ''), stated[2]];
  const filled = row.cells.filter((cell) => cell !== '');
  const parts = filled.length > 1 && !row.phrases ? filled : text.trim().split(/\s{2,}|\t| (?=\S*\d\S*$)/);
  const [key, ...rest] = parts;
  if (rest.length === 0 || !/^\p{L}/u.test(String(key))) return undefined;
  return [String(key).replace(/\s*[:=]$/, ''), rest.find(isNumeric) ?? rest[rest.length > 2 ? 1 : 0]];
}

/** The settings that some rows state. A name that comes again has that of its `[section]` and a dot before it. */
export function settingsIn(rows: readonly Row[], decimal?: '.' | ','): Settings {
  const found = new Map<string, string | number>();
  let section = '';
  for (const row of rows) {
    section = /^\[(.+)\]$/.exec(textOf(row).trim())?.[1] ?? section;
    const [key, value = ''] = pairOf(row) ?? [];
    const name = found.has(String(key)) && section ? `${section}.${key}` : String(key);
    const setting = settingOf(value, decimal);
    if (setting !== '' && !found.has(name)) found.set(name, setting);
  }
  return Object.fromEntries(found);
}

/** The settings in lines of text, such as a file of parameters. */
export const settingsInText = (whole: string): Settings =>
  settingsIn(whole.split(/\r\n?|\n/).map((text, line) => ({ line, text, cells: [text] })));

/** The value of the first setting with such a name, if it is a number. */
export function numberIn(settings: Settings, name: RegExp): number | undefined {
  const value = Object.entries(settings).find(([key]) => name.test(key))?.[1];
  return typeof value === 'number' ? value : undefined;
}

/** The number that the header declares for a missing sample. A bare `missing: 3` may be a count of them. */
export function declaredSentinel(settings: Settings): number | undefined {
  const named = numberIn(
    settings,
    /^(?:null|no[ _-]?data|missing|fill|bad|invalid)[ _-]?(?:data[ _-]?)?(?:value|flag|code)s?$/i,
  );
  const bare = numberIn(settings, /^(?:null|no[ _-]?data|missing(?: data)?)$/i);
  return named ?? (bare !== undefined && (bare < 0 || bare >= 999) ? bare : undefined);
}
