// Columns that are named as the two parts of one complex value.
import type { Table } from '@wellposed/kit';

/** The column of imaginary parts that goes with one of real parts. */
export interface Partner {
  readonly position: number;
  /** −1 under a name such as `-Im(Z)`. */
  readonly sign: 1 | -1;
}

/** A part's word may stand alone or beside a symbol: `real_ohm`, `Re(Z)`, `ImZ`, `Zimag`. */
const PART =
  /(?<!\p{L})(?:[Rr]e(?:al)?|[Ii]m(?:ag(?:inary)?)?|RE(?:AL)?|IM(?:AG(?:INARY)?)?)(?!\p{Ll})|(?<=^-?\p{L})(?:real|imag)(?!\p{L})|(?<=^-?[ZY])(?:re|im)(?!\p{L})/u;
/** Primes mark the parts only on the symbols of impedance, modulus, permittivity and susceptibility. */
const PRIMED = /^-?\s*([ZYMGEεχ]|eps|chi)(''|"|″|'|′)/u;

/** What a name shares with that of its other part, and which part it is. */
function partOf(name: string): { stem: string; isReal: boolean } | undefined {
  const [, symbol, primes] = PRIMED.exec(name) ?? [];
  if (symbol) return { stem: `'${symbol}`, isReal: primes === "'" || primes === '′' };
  const [word] = PART.exec(name) ?? [];
  if (!word) return undefined;
  return { stem: name.replace(PART, '').replace(/[^\p{L}\d]/gu, ''), isReal: /^r/i.test(word) };
}

/**
 * The partner of each column of real parts, by position from 1: `imag(u)` for `u`, and `im` for `re`. Other spellings
 * count only if `loosely`, since a user who names `real_ohm` as the value may mean just that.
 */
export function imaginaryPartners({ names }: Table, loosely: boolean): Map<number, Partner> {
  const lower = names.map((name) => name.toLowerCase());
  const parts = loosely ? names.map(partOf) : [];
  const partners = new Map<number, Partner>();
  for (const [index, name] of lower.entries()) {
    let at = /^re(al)?$/.test(name) ? lower.findIndex((other) => /^im(ag(inary)?)?$/.test(other)) : -1;
    if (at < 0) at = names.indexOf(`imag(${names[index]})`);
    // Of the variables `t` and `T`, only one is the real part of `imag(T)`.
    if (at < 0 && lower.indexOf(name) === lower.lastIndexOf(name)) at = lower.indexOf(`imag(${name})`);
    if (at < 0 && parts[index]?.isReal)
      at = parts.findIndex((part) => part?.isReal === false && part.stem === parts[index]?.stem);
    if (at >= 0) partners.set(index + 1, { position: at + 1, sign: /^[-−]/.test(names[at]) ? -1 : 1 });
  }
  return partners;
}
