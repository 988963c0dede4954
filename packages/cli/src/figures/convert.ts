import { inputError, suggest } from '@wellposed/core';
import { lackingLetters } from './letters.js';
import { sheetOf } from './sheet.js';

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
  const sheet = sheetOf(svg);
  const lacking = await lackingLetters(svg);
  if (lacking) warn(lacking);
  return format === 'png'
    ? (await import('./png.js')).pngOf(svg, sheet)
    : (await import('./pdf.js')).pdfOf(svg, sheet);
}
