// JCAMP-DX's `(X++(Y..Y))`: each line has an abscissa, then ordinates. A letter may stand for a number's sign and first
// digit (@, A–I, a–i), open a difference from the last ordinate (%, J–R, j–r), or count how often the last item stands
// (S–Z, s). After a line that ends in a difference, the next repeats that ordinate as a check.
import { damaged, quoted } from '../errors.js';

/** A line of a block's data. */
export interface DataLine {
  readonly text: string;
  readonly place: string;
}

const ITEM = /[@A-Ia-i%J-Rj-rS-Zs][\d.]*|[+-]?(?:\d+\.?\d*|\.\d+)|\?|[^\s,;]/g;
/** An exponent is told from the letter E only by its sign, and only in a line with no other letters. */
const PLAIN_ITEM = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]\d+)?|\?|[^\s,;]/g;
const LETTERS = { value: 'ihgfedcba@ABCDEFGHI', difference: 'rqponmlkj%JKLMNOPQR', count: ' STUVWXYZs' };

function signed(letters: string, item: string): number {
  const digit = letters.indexOf(item[0]) - 9;
  return (digit < 0 ? -1 : 1) * Number(Math.abs(digit) + item.slice(1));
}

/** The `count` ordinates of some lines, and for each line its abscissa with the index of the ordinate there. */
export function readOrdinates(lines: readonly DataLine[], count: number, place: string) {
  const values = new Float64Array(count);
  const anchors: { x: number; index: number; place: string }[] = [];
  const isPlain = lines.every(({ text }) => !/[@%A-Za-z]/.test(text.replace(/(?<=\.\d*)[eE][+-]\d/g, '')));
  let filled = 0;
  let difference: number | undefined;
  for (const line of lines) {
    const put = (value: number) => {
      if (filled === count)
        throw damaged(line.place, `it has more than the ${count} points that NPOINTS promises`);
      values[filled++] = value;
    };
    const [abscissa, ...items] = line.text.match(isPlain ? PLAIN_ITEM : ITEM) ?? [];
    const checks = difference !== undefined;
    anchors.push({ x: Number(abscissa), index: filled - Number(checks), place: line.place });
    for (const [at, item] of items.entries()) {
      const kind = (['value', 'difference', 'count'] as const).find((key) => LETTERS[key].includes(item[0]));
      const number =
        kind === 'count'
          ? Number(LETTERS.count.indexOf(item[0]) + item.slice(1))
          : kind
            ? signed(LETTERS[kind], item)
            : Number(item);
      if ((Number.isNaN(number) && item !== '?') || (at === 0 && kind && kind !== 'value'))
        throw damaged(line.place, `${quoted(item)} is no ordinate`);
      if (kind === 'count')
        for (let time = 1; time < number; time++) put(values[filled - 1] + (difference ?? 0));
      else if (kind === 'difference') put(values[filled - 1] + number);
      else if (at > 0 || !checks) put(number);
      else if (Math.abs(number - values[filled - 1]) > 1e-9 * Math.abs(number))
        throw damaged(line.place, 'its first ordinate does not repeat the last of the line before');
      if (kind !== 'count') difference = kind === 'difference' ? number : undefined;
    }
  }
  if (filled < count) throw damaged(place, `NPOINTS promises ${count} points, and it has ${filled}`);
  return { values, anchors };
}
