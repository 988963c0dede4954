import { inputError, suggest } from '@wellposed/core';
import type { Font } from 'fontkit';
import { loadFonts } from './assets.js';
import { printSizeOf } from './print-size.js';

/** What to tell of a plot whose text has characters that the font of PNG and PDF lacks. */
async function lackingLetters(svg: string): Promise<string | undefined> {
  const texts = svg.match(/<text\b.*?<\/text>/gs) ?? [];
  const letters = new Set(texts.join('').match(/[^\0-\xff\p{Default_Ignorable_Code_Point}]/gu));
  if (letters.size === 0) return undefined;
  const [{ create }, [regular]] = await Promise.all([import('fontkit'), loadFonts()]);
  const font = create(regular) as Font;
  const lacking = [...letters].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
  if (lacking.length === 0) return undefined;
  return `The font of PNG and PDF lacks ${lacking.join(' ')}, so boxes stand in their place. Use the SVG, or set other "labels" under "report".`;
}

export const PLOT_FORMATS = ['png', 'pdf'] as const;

/** A plot from `plotSvg` or `formatStudy` as the bytes of a PNG, or of a PDF with lines and text, at its size in print. */
export async function convertPlot(svg: string, format: 'png' | 'pdf'): Promise<Uint8Array> {
  return convertedPlot(svg, format, (message) => process.emitWarning(message, 'WellposedWarning'));
}

/** The same, with its warning given to `warn`. */
export async function convertedPlot(
  svg: string,
  format: 'png' | 'pdf',
  warn: (message: string) => void,
): Promise<Uint8Array> {
  if (!PLOT_FORMATS.includes(format))
    throw inputError(`there is no format "${format}". ${suggest(String(format), PLOT_FORMATS)}`);
  const size = printSizeOf(svg);
  const lacking = await lackingLetters(svg);
  if (lacking) warn(lacking);
  return format === 'png'
    ? (await import('./png.js')).pngOf(svg, size)
    : (await import('./pdf.js')).pdfOf(svg, size);
}
