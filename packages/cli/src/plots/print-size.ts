import { inputError } from '@wellposed/core';

/** A plot's size in print, which its SVG states. */
export interface PrintSize {
  /** In the units of the drawing. */
  readonly width: number;
  readonly height: number;
  /** Of one such unit. */
  readonly inches: number;
  readonly dpi: number;
}

const SIZE = /^<svg [^>]*viewBox="0 0 ([\d.]+) ([\d.]+)" data-width="([\d.]+)mm" data-dpi="([\d.]+)"/;

export function printSizeOf(svg: string): PrintSize {
  const [width, height, mm, dpi] = (SIZE.exec(svg) ?? []).slice(1).map(Number);
  if (dpi) return { width, height, inches: mm / 25.4 / width, dpi };
  throw inputError('this is no plot that Wellposed drew. Give the text that "await plotSvg(…)" returns.', {
    place: 'svg',
  });
}
