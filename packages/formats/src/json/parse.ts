import { inputError } from '@wellposed/kit';

/** Whether a parsed value is a list. */
export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

/** Whether a parsed value holds no others. */
export const isScalar = (value: unknown) => !isList(value) && !isRecord(value);

/** The members of an object, and none of anything else. */
export const membersOf = (value: unknown) =>
  isRecord(value) ? Object.entries(value).map(([name, member]) => ({ name, value: member })) : [];

const LINE_END = /\r\n?|\n/;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/;
/** Python's bare `NaN` and `Infinity`; then comments, Markdown fences and trailing commas. */
const LAPSE = new RegExp(
  `${STRING.source}|(NaN|-?Infinity)|((?://|\`{3}).*|(?<![[{,]\\s{0,80}),(?=\\s*[\\]}]))`,
  'g',
);

function parseAt(text: string, place: (line?: number) => string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const detail = (cause as SyntaxError).message.replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(detail)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split(LINE_END).length;
    throw inputError(`This is not valid JSON: ${detail}. Correct it.`, { place: place(line), cause });
  }
}

/** Parses JSON, one document or one per line. `NaN` and `Infinity` come back as text. */
export function parseJson(source: string, path: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    const text = source.replace(LAPSE, (all, word, noise) => (word ? `"${word}"` : noise ? '' : all));
    const lines = text.split(LINE_END).map((line) => line.trim());
    const filled = lines.filter((line) => line !== '');
    if (filled.length > 1 && filled.every((line) => /^(?:\{.*\}|\[.*\])$/.test(line))) {
      return lines.flatMap((line, at) => (line ? [parseAt(line, () => `${path}, line ${at + 1}`)] : []));
    }
    return parseAt(text, (line) => (line ? `${path}, line ${line}` : path));
  }
}
