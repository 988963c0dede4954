/** A message as a sentence of its own. A first word that is a name or a symbol keeps its case. */
export const sentence = (text: string) => text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());

const LABELS = new Map(
  Object.entries({
    path: 'File',
    psf: 'Point-spread function',
    min: 'Minimum',
    max: 'Maximum',
    imag: 'Imaginary part',
    sigma: 'Uncertainty (sigma)',
    to: 'To',
    by: 'By',
  }),
);

/** An option's name as a label: `Heat capacity`. A symbol, such as `T` or `k2`, stays as it is. */
export function labelOf(name: string): string {
  if (LABELS.has(name) || name.length <= 2) return LABELS.get(name) ?? name;
  return name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** A number to some digits, with an exponent where it is very small or very large. */
export function shortNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}
