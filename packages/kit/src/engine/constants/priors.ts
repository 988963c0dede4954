import type { Constant } from '@wellposed/core';
import { type ConstantPrior, valueAt } from '@wellposed/inference';

/** A number for each constant. */
export type Values = Readonly<Record<string, number>>;
export type Constants = Readonly<Record<string, Constant | number>>;

/** A constant that is known roughly is sought within this many of its sigma. */
const REACH = 5;

/** What is known of a constant beforehand. Undefined if it is known exactly. */
export function priorOf(constant: Constant | number): ConstantPrior | undefined {
  if (typeof constant === 'number') return undefined;
  const { value: mean, sigma, from = -Infinity, to = Infinity, spacing } = constant;
  if (mean === undefined || sigma === undefined)
    return Number.isFinite(from) ? { from, to, logarithmic: spacing === 'log' } : undefined;
  return {
    from: Math.max(from, mean - REACH * sigma),
    to: Math.min(to, mean + REACH * sigma),
    normal: { mean, sigma },
  };
}

export const statedValue = (constant: Constant | number) =>
  typeof constant === 'number' ? constant : constant.value;

export const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, name: string) => To,
) => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));

/** Each constant before it is fitted. The `value` of one with a range is a truth, which the fit must not be told. */
export function nominalValues(constants: Constants): Values {
  return mapValues(constants, (constant) => {
    const prior = priorOf(constant);
    return prior ? (prior.normal?.mean ?? valueAt(prior, 0.5)) : (statedValue(constant) as number);
  });
}

export const shown = (value: number) => Number(value.toPrecision(4));
