import { textElement } from '../markup.js';
import type { Interval } from './chart.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const powerOfTen = (exponent: number) =>
  `10${String(exponent).replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? '⁻')}`;

/** Ticks' markup with each exponent in raised digits, since a font's own superscripts are too small to print. */
export const withExponents = (markup: string) =>
  markup.replace(/(?<=10)[⁻⁰¹²³⁴-⁹]+(?=<\/text>)/g, (exponent) =>
    textElement('tspan', exponent.normalize('NFKD'), { dy: -4.5, 'font-size': 9 }),
  );

const multiples = (step: number, from: number, to: number) => {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from(
    { length: Math.floor(to / step + 1e-9) - first + 1 },
    (_, index) => (first + index) * step,
  );
};

function linearTicks([from, to]: Interval, count: number): Map<number, string> {
  const rough = to / count - from / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => 1.3 * factor * decade >= rough) ?? 10);
  const exponent = Math.floor(Math.log10(Math.max(-from, to)));
  const shift = exponent < -3 || exponent > 4 ? exponent : 0;
  const label = (value: number) => {
    const digits = String(Number((value / 10 ** shift).toPrecision(14))).replace('-', '−');
    return shift && value ? `${digits}×${powerOfTen(shift)}` : digits;
  };
  return new Map(multiples(step, from, to).map((value) => [value, label(value)]));
}

/** About `count` round values in a range, each with its label. */
export function ticksOf(range: Interval, count: number, log = false): Map<number, string> {
  if (!log) {
    const ticks = linearTicks(range, count);
    return ticks.size >= Math.min(3, count) ? ticks : linearTicks(range, 2 * count);
  }
  const [from, to] = range.map(Math.log10);
  if (to - from < 1) return ticksOf(range, count - 1);
  if (multiples(1, from, to).length > 2) {
    const exponents = multiples(Math.ceil((to - from) / (count + 1)), from, to);
    return new Map(exponents.map((exponent) => [10 ** exponent, powerOfTen(exponent)]));
  }
  const ticks = multiples(1, Math.floor(from), to).flatMap((exponent) =>
    [1, 2, 5].map((digit): [number, string] => {
      const value = Number(`${digit}e${exponent}`);
      return [value, from > -4 && to < 5 ? String(value) : `${digit}×${powerOfTen(exponent)}`];
    }),
  );
  return new Map(ticks.filter(([value]) => value >= range[0] && value <= range[1]));
}

/** Every digit of every decade of a logarithmic range, or where those would crowd, the decades alone. */
export function minorTicks([from, to]: Interval): number[] {
  const exponents = multiples(1, Math.floor(Math.log10(from)), Math.log10(to));
  const digits = exponents.length > 40 ? [] : exponents.length > 9 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9];
  return exponents
    .flatMap((exponent) => digits.map((digit) => digit * 10 ** exponent))
    .filter((value) => value >= from && value <= to);
}
