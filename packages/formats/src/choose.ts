import { inputError, type ReadOptions, suggest } from '@wellposed/kit';
import { quoted } from './errors.js';

type Kind = 'sheet' | 'variable' | 'table' | 'channel' | 'block' | 'extension';

/** The sheet or variable of that name, in any case. */
export function named<Part extends { name: string }>(
  parts: readonly Part[],
  name: string,
  kind: Kind,
  place: string,
): Part {
  const exact = parts.filter((part) => part.name === name);
  const found =
    exact.length > 0 ? exact : parts.filter((part) => part.name.toLowerCase() === name.toLowerCase());
  if (found.length === 1) return found[0];
  const names = parts.map((part) => part.name);
  throw inputError(`There is no ${kind} ${quoted(name)}. ${suggest(name, names)}`, { place });
}

/** The error for a file with several things to read. Its cause lists them, for `inspect` to open each. */
export function several(reason: string, sheets: readonly string[], place: string, also = ''): Error {
  const names = sheets.slice(0, 40).map((name) => JSON.stringify(name.slice(0, 200)));
  return inputError(`${reason} Set sheet to one of ${names.join(', ')}.${also}`, {
    place,
    code: 'ambiguous-file',
    cause: { sheets },
  });
}

/** The only sheet or variable that holds data. */
export function sole<Part extends { name: string }>(parts: readonly Part[], kind: Kind, place: string): Part {
  if (parts.length === 1) return parts[0];
  if (parts.length === 0) throw inputError(`No ${kind} holds a table or an array of numbers.`, { place });
  throw several(`Several ${kind}s hold data.`, namesOf(parts), place);
}

/** The name of each. */
export const namesOf = (parts: readonly { name: string }[]) => parts.map(({ name }) => name);

const folded = (name: string) => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
const withoutUnit = (name: string) => folded(name).replace(/\s*(\([^()]*\)|\[[^[\]]*\])$/, '');

/** The positions from 0 of the columns that a key names: exactly, else in any case, else without a bracketed unit. */
export function matching(names: readonly string[], key: string): number[] {
  const tests = [
    (name: string) => name === key,
    (name: string) => folded(name) === folded(key),
    (name: string) => withoutUnit(name) === folded(key),
  ];
  const found = tests.map((test) => names.flatMap((name, index) => (test(name) ? [index] : [])));
  return found.find(({ length }) => length > 0) ?? [];
}

/** Those of some tables that have the most of the wanted columns. */
export function bestFitting<Part>(
  parts: readonly Part[],
  columnsOf: (part: Part) => readonly string[],
  { axes = [], values = [] }: ReadOptions['wanted'] = {},
): Part[] {
  const scores = parts.map(
    (part) => [...axes, ...values].filter((key) => matching(columnsOf(part), key).length > 0).length,
  );
  const best = Math.max(...scores);
  return parts.filter((_, at) => scores[at] === best);
}
