import { isRecord } from '@wellposed/core';
import type { Settings } from '@wellposed/studies';

/** A list of more values than this, such as a function on a grid, is cut short. */
const MOST_LISTED = 6;

/** A swept value in words: `0.01`, `landweber`, `tikhonov (order 2)`. */
export function labelOf(value: unknown): string {
  if (value === null || value === undefined) return 'none';
  if (Array.isArray(value))
    return `[${value.slice(0, MOST_LISTED).map(labelOf).join(', ')}${value.length > MOST_LISTED ? ', …' : ''}]`;
  if (!isRecord(value)) return String(value).replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  const { use, ...options } = value;
  const listed = Object.entries(options).map(([name, option]) => `${labelOf(name)} ${labelOf(option)}`);
  return [use === undefined ? '' : labelOf(use), listed.length > 0 ? `(${listed.join(', ')})` : '']
    .join(' ')
    .trim();
}

/** The names of the letters from α on. */
export const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

/** A name as a paper prints it: `λ` for `lambda`. */
export function symbolOf(name: string): string {
  if (GREEK.includes(name)) return String.fromCharCode('α'.charCodeAt(0) + GREEK.indexOf(name));
  return name === 'degrees-of-freedom' ? 'd.o.f.' : labelOf(name);
}

/** A key of a sweep for a reader of the paper: `α`, `noise level`. It keeps its stage where another key ends alike. */
export function headingOf(key: string, keys: readonly string[]): string {
  const words = key.split('.');
  const end = words[words.length - 1];
  const isClear =
    words[0] !== 'noise' && !keys.some((other) => other !== key && other.split('.').at(-1) === end);
  return (isClear ? [end] : words).map(symbolOf).join(' ');
}

/** Some settings in words. The name of a plugin or a case speaks for itself, and an option is named. */
export function nameOf(settings: Settings, heading: (key: string) => string = labelOf): string {
  return Object.entries(settings)
    .map(([key, value]) =>
      key.includes('.') || value === null ? `${heading(key)} = ${labelOf(value)}` : labelOf(value),
    )
    .join(', ');
}

/** A swept value for a cell of a CSV file. */
export const settingCell = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? value : JSON.stringify(value);
