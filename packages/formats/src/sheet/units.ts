import { type Cell, isValue } from './words.js';

const SYMBOL = new RegExp(
  '^(?:[fpnuµμmcdhkMGT]?(?:m|s|g|A|K|V|W|J|N|C|F|H|T|S|G|L|l|Hz|Pa|eV|Ω|[Oo]hms?|mol|rad|bar|Bq|Gy|Sv|M|sec|Torr|Gal|Oe)|' +
    '[°º][CF]?|%|Å|dB[mV]?|h|hr|min|d|yr|in|ft|psi|atm|ppm|ppb|rpm|cps|px|au|a\\.u\\.|arb\\.?|c[pP]|arcsec|RN)$',
);
const WORD =
  /^(?:deg[CF]?|celsius|(?:milli|centi|kilo|micro|nano)?(?:unit|count|bit|second|minute|hour|day|year|degree|volt|amp|ampere|watt|kelvin|met(?:er|re))s?)$/i;

function isSymbols(text: string): boolean {
  const factors = text
    .replace(/^1\//, '')
    .split(/[\s/*·()]+/)
    .filter(Boolean);
  const bare = factors.map((factor) => factor.replace(/(?<=\p{L})\^?[-⁻]?[\d¹²³]$/u, ''));
  return bare.length > 0 && bare.every((factor) => SYMBOL.test(factor) || WORD.test(factor));
}

function isUnit(cell: Cell): boolean {
  if (typeof cell === 'number') return false;
  if (!/^(?:\(.*\)|\[.*\])$/.test(cell)) return isSymbols(cell);
  return /^.(?:-|1|none).$/i.test(cell) || !(isValue(cell) || isValue(cell.slice(1, -1)));
}

const stated = (cells: readonly Cell[]) =>
  cells.filter((cell) => cell !== '' && cell !== '-' && cell !== '#');

/** Whether a row holds units and nothing else, bar blanks and dashes. */
export const isUnitsRow = (cells: readonly Cell[]) => stated(cells).length > 0 && stated(cells).every(isUnit);

/** Whether a row holds no values, and enough known units to vouch for its other words. */
export function isMostlyUnits(cells: readonly Cell[]): boolean {
  const words = stated(cells);
  const units = words.filter(isUnit).length;
  const opensWithAxis = /^(?:[xyzt]|time)$/i.test(String(words[0])) && units < words.length;
  if (opensWithAxis || words.some((cell) => !isUnit(cell) && isValue(cell))) return false;
  return units > 0 && 2 * units >= Math.min(words.length, 4);
}

/** A cell of a row of units, without its brackets. */
export function unitInCell(cell: Cell = ''): string | undefined {
  return stated([String(cell).replace(/^\((.*)\)$|^\[(.*)\]$/, '$1$2')])[0]?.toString();
}

/** The unit in a name such as `Depth (mm)`, `freq/Hz`, `time in s` or `flux_W_m2`. */
export function unitInName(name: string): string | undefined {
  const [, gap, round, square] = /(\s?)(?:\(([^()]+)\)|\[([^[\]]+)\])(?:\s*@.*)?$/.exec(name) ?? [];
  const bracketed = round ?? square;
  if (bracketed)
    return isSymbols(bracketed.replace(/^Sec$/, 'sec')) || (gap && !isValue(bracketed))
      ? bracketed
      : undefined;
  for (const { index, 0: mark } of name.matchAll(/(?<=.)(?:\/|_| in )/g)) {
    const rest = name.slice(index + mark.length).trim();
    if (isSymbols(rest.replaceAll('_', ' '))) return rest;
  }
  return undefined;
}
