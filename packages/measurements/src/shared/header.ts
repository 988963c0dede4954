// What a file says of itself.
import type { Dataset } from '@wellposed/kit';

const PREFIXES: Readonly<Record<string, number>> = {
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  k: 1e3,
  M: 1e6,
};

function unitNamed({ units }: Dataset, name: string): string | undefined {
  return units?.[name] ?? /_([pnuµμmkM]?(?:s|Hz|m|T|V|[Oo]hm|Gal|Pa))$/.exec(name)?.[1];
}

/** The unit of an axis: as the file states it, or as the end of a name such as `time_ms`. */
export const axisUnit = (dataset: Dataset | undefined, axis = 0) =>
  dataset && unitNamed(dataset, dataset.space.grid.axes[axis]?.name ?? '');

/** The unit of the values. */
export const valueUnit = (dataset: Dataset | undefined) =>
  dataset && unitNamed(dataset, dataset.space.channels[0]);

/** How many of `base` a unit is, or `usual` if it is no multiple of that. */
export function multipleOf(base: string, unit: string | undefined, usual: number): number {
  const prefix = unit?.replace(/sec$/, 's').match(new RegExp(`^(.?)${base}$`, 'i'))?.[1];
  return prefix === '' ? 1 : (PREFIXES[prefix ?? ''] ?? usual);
}

/** The units that are known, from pairs of a unit and the names that have it. */
export const unitsOf = (...pairs: readonly (readonly [string | undefined, ...string[]])[]) =>
  Object.fromEntries(pairs.flatMap(([unit, ...names]) => (unit ? names.map((name) => [name, unit]) : [])));

/** The first setting with such a name that opens with a number: that number, and the text after it. */
export function settingIn(
  dataset: Dataset | undefined,
  name: RegExp,
): { value: number; unit: string } | undefined {
  for (const [key, text] of Object.entries(dataset?.settings ?? {})) {
    const [, number, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)\s*(.*)$/i.exec(String(text)) ?? [];
    if (name.test(key) && Number.isFinite(Number(number))) return { value: Number(number), unit };
  }
  return undefined;
}
