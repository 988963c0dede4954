import { isRecord } from '@wellposed/core';

export type Options = Readonly<Record<string, unknown>>;

export const optionsOf = (value: unknown): Options => (isRecord(value) ? value : {});

/** A step in its long form. */
export const stepOf = (value: unknown): Options =>
  typeof value === 'string' ? { use: value } : optionsOf(value);

/** A copy with one value replaced, or for `undefined` removed. */
export function withKey(options: Options, key: string, value: unknown): Options {
  return Object.fromEntries(
    Object.entries({ ...options, [key]: value }).filter(([, inner]) => inner !== undefined),
  );
}
