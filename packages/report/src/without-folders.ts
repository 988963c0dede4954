// Reports are passed on, so they name files without saying where those lie.

import { isRecord } from '@wellposed/core';

const ABSOLUTE = /^(?:\/|[A-Za-z]:[\\/]|\\\\)[^\n]*[^\\/\n]$/;
/** Options that name a part of a file, which in HDF5 starts with a slash. */
const INSIDE_FILE = /(?:^|\.)(?:sheet|value|axes)$/;

/** A copy with each text changed. `key` is that of the nearest record. Lists of numbers are shared. */
function mapTexts(value: unknown, change: (text: string, key: string) => string, key = ''): unknown {
  if (typeof value === 'string') return change(value, key);
  if (Array.isArray(value))
    return typeof value[0] === 'number' ? value : value.map((inner) => mapTexts(inner, change, key));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, mapTexts(inner, change, name)]),
  );
}

const tailOf = (path: string, count: number) =>
  path.split(/[\\/]/).slice(-count).join('/').replace(/^\//, '');

/** A file's name, with as many of its folders as tell it from the other files. */
function shortName(path: string, paths: readonly string[]): string {
  const isShared = (count: number) =>
    paths.some((other) => other !== path && tailOf(other, count) === tailOf(path, count));
  let count = 1;
  while (count < path.length && isShared(count)) count++;
  return tailOf(path, count);
}

/** A result in which the files of its pipeline or study, and any beside them, go by short names, in messages too. */
export function withoutFolders<Made>(result: Made, definition: unknown): Made {
  const found = new Set<string>();
  mapTexts(definition, (text, key) => {
    if (ABSOLUTE.test(text) && !INSIDE_FILE.test(key)) found.add(text);
    return text;
  });
  if (found.size === 0) return result;
  const paths = [...found];
  const names = new Map(paths.map((path) => [path, shortName(path, paths)]));
  for (const folder of paths.map((path) => path.replace(/[^\\/]+$/, '')))
    if (folder.length > 1) names.set(folder, '');
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((text) => text.replace(/[^\w/]/g, '\\$&')).join('|'), 'g');
  return mapTexts(result, (text, key) => {
    const short = text.replace(pattern, (path) => names.get(path) ?? '');
    return key === 'plugins' && short !== text ? `./${short}` : short;
  }) as Made;
}
