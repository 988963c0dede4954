// The units that instruments write, as multiples of those that the models compute in.
import type { Task } from '@wellposed/kit';

/** Case tells milli from mega alone, since files also write `KHz`, `MS` and `NM`. */
const PREFIXES: readonly (readonly [RegExp, number])[] = [
  [/^$/, 1],
  [/^(?:f|femto)$/i, 1e-15],
  [/^(?:p|pico)$/i, 1e-12],
  [/^(?:n|nano)$/i, 1e-9],
  [/^(?:[uµμ]|micro)$/i, 1e-6],
  [/^(?:m|milli)$/i, 1e-3],
  [/^(?:c|centi)$/i, 1e-2],
  [/^(?:k|kilo)$/i, 1e3],
  [/^mega$/i, 1e6],
  [/^(?:g|giga)$/i, 1e9],
];

/** For each base, the units that may follow a prefix. */
const UNITS = {
  s: [
    [/s(?:ec(?:ond)?s?)?$/i, 1],
    [/^min(?:ute)?s?$/i, 60],
    [/^h(?:(?:ou)?rs?)?$/i, 3600],
  ],
  Hz: [
    [/(?:hz|hertz)$/i, 1],
    [/rad ?(?:\/s(?:ec)?|[·. ]s(?:\^?-1|⁻¹))$/i, 1 / (2 * Math.PI)],
  ],
  m: [
    [/m(?:et(?:er|re)s?)?$/i, 1],
    [/^(?:[\u00c5\u212b]|angstroms?)$/i, 1e-10],
    [/^in(?:ch(?:es)?)?$/i, 0.0254],
    [/^(?:ft|feet)$/i, 0.3048],
  ],
  Pa·s: [
    [/pa[ ·⋅.*-]?s$/i, 1],
    [/p(?:oise)?$/i, 0.1],
  ],
  '°': [
    [/^(?:[°º]|deg(?:rees?)?\.?)$/i, 1],
    [/^rad(?:ians?)?$/i, 180 / Math.PI],
  ],
} as const;

type Base = keyof typeof UNITS;

/** How many of `base` a unit is, if it is known as a multiple of that. */
export function multipleOf(base: Base, unit = ''): number | undefined {
  for (const [name, size] of UNITS[base]) {
    if (!name.test(unit)) continue;
    const prefix = unit.replace(name, '');
    const factor = base === 'Hz' && prefix === 'M' ? 1e6 : PREFIXES.find(([sign]) => sign.test(prefix))?.[1];
    if (factor) return factor * size;
  }
  return undefined;
}

/** How many of `usual` a unit is. One that is not stated is taken for that, and so with a warning is one that is not known. */
export function conversionOf(base: Base, unit: string | undefined, usual: string, task: Task): number {
  const size = multipleOf(base, unit);
  if (size) return size / (multipleOf(base, usual) ?? 1);
  if (unit)
    task.warn(
      'doubtful-unit',
      `The file's unit "${unit}" is not known as a multiple of ${base}, and was taken for ${usual}. If it is not, correct it in the file.`,
    );
  return 1;
}

/** A temperature in K. No solvent is liquid at 150 K, so a lower figure with no unit is in °C. */
export function kelvinOf(value: number, unit: string): number {
  const scale = /^(?:[°º]|deg(?:rees?)?\.?)? ?([CFK])/i.exec(unit)?.[1].toUpperCase();
  if (scale === 'F') return (value + 459.67) / 1.8;
  return scale === 'C' || (!scale && value < 150) ? value + 273.15 : value;
}
