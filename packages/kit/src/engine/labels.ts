// What the plots call the problem and its axes: a measurement's own words, or else the file's headers, with units.
import { answerSpace, type Dataset, type Labels, type Model, measuredSpace } from '@wellposed/core';
import type { Axis, Grid, Space } from '@wellposed/operators';
import type { Recipe } from '../define-measurement.js';

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\bu(?=[smgAVWLlFHT]\b)/g, 'µ'],
  [/(?<=\b[mkM]?)[Oo]hms?\b/g, 'Ω'],
  [/\bdeg ?(?=[CF]\b)/, '°'],
  [/^Sec$/, 's'],
  [/_(?=-?\D)/, '/'],
  [/_/g, '/'],
  [/(?<=\p{L})\^?2\b/gu, '²'],
  [/(?<=\p{L})\^?3\b/gu, '³'],
];

/** Names that a reader gave to columns that had none, and those of a complex value's real part. */
const UNTOLD = /^(?:value|data|(?:column|col|var|v) ?\d+|re|real|real part)$/i;

/** A name with its unit as a paper prints them: `heat flux (W/m²)`. A name that ends in brackets is whole. */
function labelled(name: string, unit: string | undefined): string {
  if (!unit || / \(.*\)$/.test(name)) return name;
  const signs = SIGNS.reduce((text, [written, sign]) => text.replace(written, sign), unit);
  return `${name} (${/^[CF]$/.test(signs) && /temp|ambient|^T\d*$/i.test(name) ? '°' : ''}${signs})`;
}

/** A header without the unit at its end, and with spaces between its words. */
function wordsOf(header: string, unit: string | undefined): string {
  const at = unit ? header.lastIndexOf(unit) : -1;
  const opening = header.slice(0, Math.max(0, at)).replace(/(?:\s*[([/]\s*|_| in )$/, '');
  const isTrailing =
    opening && opening.length < at && /^[)\]]?$/.test(header.slice(at + (unit?.length ?? 0)));
  return (isTrailing ? opening : header).replace(/(?<=\p{L}{2})_(?=[\p{L}\d])/gu, ' ');
}

/** A file's header as a label, with its unit at the end. */
export const headerLabel = (header: string, unit: string | undefined) =>
  labelled(wordsOf(header, unit), unit);

const unitIn = (units: Dataset['units'], name: string) =>
  units && Object.hasOwn(units, name) ? units[name] : undefined;

/** The keys of a space's values, as a result has them. */
const channelsOf = ({ channels }: Space) => (channels.length > 1 ? channels : ['value']);

/** Whether two axes are one coordinate: they have the same nodes, or the same name and nearly the same ends. */
function isSame({ name, values }: Axis, other: Axis): boolean {
  const [first, last] = [other.values[0], other.values[other.values.length - 1]];
  const isNear = (a: number, b: number, share: number) => Math.abs(a - b) <= share * Math.abs(last - first);
  if (name === other.name && isNear(values[0], first, 0.25) && isNear(values[values.length - 1], last, 0.25))
    return true;
  return (
    values.length === other.values.length && values.every((node, at) => isNear(node, other.values[at], 1e-6))
  );
}

/** The label of each axis of a grid that is one of `source`, whose own are `labels`. */
function inherited(grid: Grid, source: Grid, labels: readonly (string | undefined)[]) {
  const isCopy =
    labels.some(Boolean) &&
    grid.axes.length === source.axes.length &&
    grid.axes.every((axis, at) => isSame(axis, source.axes[at]));
  return grid.axes.map((axis, index) => {
    if (grid.counted) return grid.axes.length === 2 ? ['row', 'column'][index] : undefined;
    const named = source.axes.findIndex(({ name }) => name === axis.name);
    const at = named >= 0 ? named : isCopy ? index : -1;
    return labels[at] && isSame(axis, source.axes[at]) ? labels[at] : undefined;
  });
}

const known = (keys: readonly string[], labels: readonly (string | undefined)[]) =>
  Object.fromEntries(keys.flatMap((key, at) => (labels[at] ? [[key, labels[at]]] : [])));

const namesOf = ({ axes }: Grid) => axes.map(({ name }) => name);

/** A summary that opens with "The" names the unknown. Any other describes a family of problems, and is no title of one. */
function titleOf(summary: string, unknown: string | undefined): string {
  if (summary.startsWith('The ')) return summary.replace(/(?:, (?:from|by|for|such|with|one)\b|:).*/, '');
  return unknown ? `The recovered ${unknown}` : 'The solution of an inverse problem';
}

/** `summary` is the model's, and `dataset` is what was fitted, before the model put it in its own space. */
export function labelsOf(
  summary: string,
  recipe: Pick<Recipe, 'labels' | 'units'>,
  dataset: Dataset,
  model: Model,
): Labels {
  const { title, solution: own = {}, data: told = [] } = recipe.labels ?? {};
  const { grid, channels } = dataset.space;
  const fromHeader = (header: string, word: string | undefined) => {
    const unit = unitIn(dataset.units, header);
    const words = wordsOf(header, unit);
    return word || unit || !UNTOLD.test(words)
      ? labelled(word ?? (UNTOLD.test(words) ? 'data' : words), unit)
      : undefined;
  };
  const headers = grid.counted
    ? inherited(grid, grid, [])
    : grid.axes.map(({ name }, axis) => fromHeader(name, told[axis]));
  const values = channels.map((name) =>
    fromHeader(name, channels.length > 1 ? undefined : told[grid.axes.length]),
  );

  const [measured, answer] = [measuredSpace(model), answerSpace(model)];
  const shown = model.measurement?.view?.space ?? model.range;
  const axes = inherited(measured.grid, grid, headers);
  const ofData =
    shown === measured ? axes : namesOf(shown.grid).map((name) => axes[namesOf(measured.grid).indexOf(name)]);
  const stated = (name: string, otherwise?: string) => {
    const [word, unit] = [unitIn(own, name), unitIn(recipe.units, name)];
    return word || (unit && !otherwise)
      ? labelled(word ?? (name === 'value' ? 'solution' : name), unit)
      : otherwise;
  };
  const ofAnswer = inherited(answer.grid, measured.grid, axes);
  const ofModel = Object.entries(model.labels?.(dataset.units ?? {}) ?? {});
  return {
    title: title ?? titleOf(summary, ofModel.find(([name]) => name === 'value')?.[1][0]),
    solution: {
      ...Object.fromEntries(ofModel.map(([name, [words, unit]]) => [name, labelled(words, unit)])),
      ...known(
        namesOf(answer.grid),
        namesOf(answer.grid).map((name, axis) => stated(name, ofAnswer[axis])),
      ),
      ...known(
        channelsOf(answer),
        channelsOf(answer).map((name) => stated(name)),
      ),
    },
    data: {
      ...known(namesOf(shown.grid), ofData),
      ...(shown.channels.length === channels.length && known(channelsOf(shown), values)),
    },
  };
}
