import { inputError } from '@wellposed/kit';
import { damaged, quoted } from '../errors.js';
import { checkLimit } from '../limits.js';
import { isMissing } from '../sheet/words.js';
import { PLAIN_POINT, parseNumber } from './number.js';

/** Gathers records of `width` numbers. Each starts a line, and with `wraps` may go on over several. */
export function recordGatherer(width: number, wraps: boolean, path: string) {
  const columns = Array.from({ length: width }, (): number[] => []);
  const lines: number[] = [];
  let filled = 0;
  return {
    add(words: readonly string[], line: number): void {
      const place = `${path}, line ${line}`;
      if (filled + words.length > width || (!wraps && words.length < width))
        throw inputError(
          `Expected ${width} numbers for a sample, and found ${filled + words.length}. Correct the line.`,
          { place },
        );
      if (filled === 0) checkLimit('values', lines.push(line) * width, 'The table has at least', path);
      for (const word of words) {
        const value = parseNumber(word, PLAIN_POINT);
        if (!Number.isFinite(value) && !isMissing(word))
          throw inputError(`${quoted(word)} is not a finite number. Correct it.`, {
            place,
            code: 'bad-value',
          });
        columns[filled++].push(value);
      }
      filled %= width;
    },
    finish() {
      if (filled > 0 || lines.length === 0) throw damaged(path, 'it ends before its last sample does');
      return { columns, locate: (row: number) => `${path}, line ${lines[row]}` };
    },
  };
}
