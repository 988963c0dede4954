// What a file says of itself.
import type { Dataset } from '@wellposed/kit';

/** The unit of a column: as the file states it, or as the end of a name such as `time_ms`. */
export function unitNamed({ units }: Pick<Dataset, 'units'>, name: string): string | undefined {
  return units?.[name] ?? /_([pnuµμmkM]?(?:s|Hz|m|T|V|[Oo]hm|Gal|Pa))$/.exec(name)?.[1];
}

/** The unit of an axis. */
export const axisUnit = (dataset: Dataset | undefined, axis = 0) =>
  dataset && unitNamed(dataset, dataset.space.grid.axes[axis]?.name ?? '');

/** The unit of the values. */
export const valueUnit = (dataset: Dataset | undefined) =>
  dataset && unitNamed(dataset, dataset.space.channels[0]);

/** The units that are known, from pairs of a unit and the names that have it. */
export const unitsOf = (...pairs: readonly (readonly [string | undefined, ...string[]])[]) =>
  Object.fromEntries(pairs.flatMap(([unit, ...names]) => (unit ? names.map((name) => [name, unit]) : [])));

/** The first setting with such a name that opens with a number: that number, and the unit after it or at the end of its name. */
export function settingIn(
  dataset: Pick<Dataset, 'settings'> | undefined,
  name: RegExp,
): { value: number; unit: string } | undefined {
  for (const [key, text] of Object.entries(dataset?.settings ?? {})) {
    const [, number, after] = /^([-+]?[\d.,]*\d\.?(?:e[-+]?\d+)?)\s*(.*)$/i.exec(String(text)) ?? [];
    const value = Number(number?.replace(',', '.'));
    if (!name.test(key) || !Number.isFinite(value)) continue;
    const named = /[([]([^\d()[\]][^()[\]]*)[)\]]$|(?: in |\/ ?)([^\s/]+)$/.exec(key);
    return { value, unit: (after.replace(/^[([]|[)\]]$/g, '') || named?.[1] || named?.[2] || '').trim() };
  }
  return undefined;
}
