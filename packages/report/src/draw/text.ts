import { textElement } from '../markup.js';

export const FONT_SIZE = 13;
export const TICK_SIZE = 11.5;

/** Of the characters from the space to the tilde in Helvetica, Arial and Arimo, in hundredths of the font's size. */
const WIDTHS =
  '28 28 35 56 56 89 67 19 33 33 39 58 28 33 28 28 56 56 56 56 56 56 56 56 56 56 28 28 58 58 58 56 102 67 67 72 72 67 61 78 72 28 50 67 56 83 72 78 67 78 72 67 61 72 67 94 67 67 61 28 28 28 47 56 33 56 56 50 56 56 28 56 56 22 22 50 22 83 56 56 56 56 33 50 28 56 50 72 50 50 50 33 26 33 58'.split(
    ' ',
  );

const widthOf = (character: string) =>
  Number(
    WIDTHS[character.charCodeAt(0) - 32] ??
      (/[²³¹⁰-₎]/.test(character) ? 44 : character > '\u2e7f' || character === '…' ? 100 : 62),
  );

export const textWidth = (text: string, size = FONT_SIZE) =>
  ([...text].reduce((sum, character) => sum + widthOf(character), 0) * size) / 100;

/** The smallest type that is still easy to read, as a share of the usual. */
const LEAST_SCALE = 0.8;

/** Text that is set smaller where it would not fit, and then loses its middle, since names often differ at the end. */
export function label(text: string, room: number, attributes: Parameters<typeof textElement>[2]): string {
  if (textWidth(text) <= room) return textElement('text', text, attributes);
  const size = FONT_SIZE * Math.max(LEAST_SCALE, room / textWidth(text));
  const characters = [...text];
  let fitted = text;
  for (
    let half = Math.min(200, characters.length >> 1);
    half > 0 && textWidth(fitted, size) > room + 0.5;
    half--
  )
    fitted = [...characters.slice(0, half), '…', ...characters.slice(-half)].join('');
  return textElement('text', fitted, { ...attributes, 'font-size': size.toFixed(1) });
}
