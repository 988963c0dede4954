import { isNumber, parseComplex } from '../text/number.js';
import { isStamp } from './time-stamps.js';

/** Trimmed text, or a worksheet's number. */
export type Cell = string | number;

/** Text in brackets, as the unit beside a name is. */
export const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;

/** What a worksheet's reader puts in place of a formula that has no result. */
export const UNCALCULATED = '#UNCALCULATED!';

const MISSING =
  /^(?:[+-]?nan|nat|n\/a|n\.a\.|<?NA>?|null|none|missing|[([]error[)\]]|[+-]?1\.#(?:QNAN|IND)0*|#\S+|\?+|\*{2,}|[-–—]+|\.)$/i;

/** Whether a cell is empty, or holds the mark of a sample that was not taken: `NaN`, `n/a`, `#DIV/0!`. */
export const isMissing = (cell: Cell) =>
  cell === '' || (MISSING.test(String(cell)) && cell !== 'Na' && cell !== 'nA' && cell !== UNCALCULATED);

/** Whether a cell holds a number, real or complex, in any notation. */
export const isNumeric = (cell: Cell = '') =>
  typeof cell === 'number' || isNumber(cell) || (/\d/.test(cell) && parseComplex(cell) !== undefined);

/** Whether a cell holds what a column of data may: a number, a time stamp or a formula. */
export const isDatum = (cell: Cell = '') => isNumeric(cell) || isStamp(cell) || cell === UNCALCULATED;

/** Whether a cell holds a datum, a mistyped one (`1.2.3`, `O.5`) or the mark of a missing one. */
export function isValue(cell: Cell = ''): boolean {
  if (typeof cell === 'number' || /^[-+]?\d[\d.,:+-]*(?:[eET][\d.:+-]+Z?)?$/.test(cell)) return true;
  if (isDatum(cell) || /^[+-]?(?:inf|infinity|∞)$/i.test(cell)) return true;
  if (cell !== '' && isMissing(cell)) return true;
  if (/^[-+−]?\p{L}?[.,]\d|^[-+−]?\d+[.,]\d/u.test(cell)) return true;
  return /^[^\p{L}([=]*\d/u.test(cell) && !/^1\/\D|\p{sc=Greek}|\p{L}{3}/u.test(cell);
}

/** Whether a cell is a word or a remark, and no attempt at a number. */
export const isWord = (cell: Cell) => !isValue(cell) && /^\p{L}/u.test(String(cell));

/** Whether a cell reads like part of a sentence or a `key: value` note, not like a name. */
export function isProse(cell: Cell): boolean {
  const text = String(cell).replace(BRACKETED, '');
  return /:|\d{4}|\p{L} \d/u.test(text) || text.trim().split(/\s+/).length > 2;
}

/** Whether a row is a line drawn under the header. */
export const isRuledLine = (cells: readonly Cell[]) =>
  cells.every((cell) => /^(?:[-=_+:]{3,})?$/.test(String(cell)));

/** Whether a row has a dash in each of several columns and nothing else, as for quantities without a unit. */
export function isDashes(cells: readonly Cell[]): boolean {
  const stated = cells.filter((cell) => cell !== '');
  return stated.length > 1 && stated.every((cell) => cell === '-');
}

const DECORATED = /^(?:\[[^\]]*\]|"[^"]*"|<.*>|[*>=~$@&+-]{2,}.*|[~$@&:*_][\p{L}\d_]+)[,;\s]*$/u;
const BOUNDARY =
  /^(?:(?:begin|end|start|eof)(?:[ _-]?(?:of|the|data|file|header|comments?|table|block|section|scan|list|measurements?|values))*|(?:xy|raw )?data)\W*$/i;

/** Whether a line only marks where data begin or end: `[Data]`, `"Count Rate"`, `End Comments`, `>>>Begin<<<`. */
export const isMarker = (text: string) => DECORATED.test(text.trim()) || BOUNDARY.test(text.trim());
