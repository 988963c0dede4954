// Between the text in a field and the value of an option.
import type { Takes } from './shapes.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const ANY: Takes = { number: true, boolean: true, string: true, list: true };

/** The parts of a text between its commas, but for those within brackets or quotes. */
function partsOf(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|./gs)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (token === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function unquoted(text: string): string {
  try {
    return /^".*"$/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

const entryOf = (text: string) => (text.trim() === 'null' ? null : (typedValue(text, ANY) ?? ''));

/**
 * What a text stands for. One that is of no form that the option takes stays text, for the pipeline to refuse. A list
 * needs brackets or a space after a comma, so that `0,5` is never taken for two numbers.
 */
export function typedValue(typed: string, takes: Takes): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  if (takes.list) {
    const parts = partsOf(text);
    if (parts.length > 1 && parts.slice(1).every((part) => /^\s/.test(part))) return parts.map(entryOf);
    if (parts.length === 1 && /^\[.*\]$/s.test(text))
      return /^\[\s*\]$/.test(text) ? [] : partsOf(text.slice(1, -1)).map(entryOf);
    if (!takes.number && !takes.string && !(takes.boolean && /^(true|false)$/.test(text)))
      return [entryOf(text)];
  }
  const signed = text.replace('−', '-');
  if (takes.number && NUMBER.test(signed)) return Number(signed);
  if (takes.boolean && /^(true|false)$/.test(text)) return text === 'true';
  return unquoted(text);
}

/** The text that stands for a value. */
export function textOf(value: unknown, takes: Takes): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) {
    const entry = (inner: unknown): string => {
      if (Array.isArray(inner)) return `[${inner.map(entry).join(', ')}]`;
      const isPlain = typeof inner === 'string' && /^[^,()[\]"]+$/.test(inner) && entryOf(inner) === inner;
      return isPlain ? inner : JSON.stringify(inner);
    };
    return value.length > 1 ? entry(value).slice(1, -1) : entry(value);
  }
  return typeof value === 'string' && typedValue(value, takes) === value ? value : JSON.stringify(value);
}
