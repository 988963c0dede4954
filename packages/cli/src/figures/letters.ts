import type { Font } from 'fontkit';
import { loadFonts } from './assets.js';

/** What to tell of a plot whose text has characters that the font of PNG and PDF lacks. */
export async function lackingLetters(svg: string): Promise<string | undefined> {
  const texts = svg.match(/<text\b.*?<\/text>/gs) ?? [];
  const letters = new Set(texts.join('').match(/[^\0-\xff\p{Default_Ignorable_Code_Point}]/gu));
  if (letters.size === 0) return undefined;
  const [{ create }, [regular]] = await Promise.all([import('fontkit'), loadFonts()]);
  const font = create(regular) as Font;
  const lacking = [...letters].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
  if (lacking.length === 0) return undefined;
  return `The font of PNG and PDF lacks ${lacking.join(' ')}, so boxes stand in their place. Use the SVG, or set other "labels" under "report".`;
}
