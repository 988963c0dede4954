import { inputError } from '@wellposed/kit';
import type { Vector } from './vector.js';

/** One statement of a text mesh: a keyword and what follows it. */
export interface Line {
  readonly keyword: string;
  readonly words: readonly string[];
  readonly place: string;
  /** The share of the text that comes before it. */
  readonly progress: number;
}

/** The lines of a text, one at a time, without comments. A backslash continues a line. */
export function* linesOf(text: string, path: string): Generator<Line> {
  let number = 0;
  let begun = '';
  for (const match of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++;
    const content = begun + match[1].replace(/#.*/, '').trim();
    begun = content.endsWith('\\') ? `${content.slice(0, -1)} ` : '';
    if (begun) continue;
    const [keyword, ...words] = content.trim().split(/\s+/);
    yield {
      keyword: keyword.toLowerCase(),
      words,
      place: `${path}, line ${number}`,
      progress: match.index / text.length,
    };
  }
}

/** The three coordinates that begin a line. A weight or a colour may follow them. */
export function pointOn({ words, place }: Line): Vector {
  const [x, y, z] = words.map(Number);
  if ([x, y, z].every(Number.isFinite)) return [x, y, z];
  throw inputError(
    `a vertex needs three finite numbers, not "${words.join(' ').slice(0, 60)}". Correct it.`,
    {
      place,
      code: 'malformed-mesh',
    },
  );
}
