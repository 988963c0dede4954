// The data against the fit, with the outliers ringed.

import type { Outlier, Result } from '@wellposed/core';
import type { ThinnedSamples } from '@wellposed/operators';
import { type Chart, COLORS, type Figure, type Series } from '../draw/chart.js';
import { type Line, mapRows, seriesOf } from './charts.js';
import { labelled, type Texts, textIn, unitOf, valueLabel } from './labels.js';
import { layoutOf } from './layout.js';
import { omissions, planesOf, type View } from './planes.js';
import { plottedTrace } from './trace.js';

/** The outliers in one part of one channel. */
function outliersIn(
  { channels, imag }: ThinnedSamples,
  all: readonly Outlier[] | undefined,
  plane: number,
): Outlier[] {
  const planeOf = (outlier: Outlier) =>
    Math.max(0, channels?.indexOf(outlier.channel ?? '') ?? 0) * (imag ? 2 : 1) + Number(!!outlier.imag);
  return all?.filter((outlier) => planeOf(outlier) === plane) ?? [];
}

const coordinateOf = ({ axes }: ThinnedSamples, { at }: Outlier, label: string): number | undefined =>
  at[Object.keys(axes).indexOf(label)];

/** Rings along a line, at a height that is still to be given. */
function seriesOfOutliers(data: ThinnedSamples, line: Line, outliers: readonly Outlier[]) {
  const x = outliers.map(
    (outlier) =>
      coordinateOf(data, outlier, line.label) ??
      line.nodes[Math.floor(outlier.point / (data.block?.[0] ?? 1))],
  );
  return (height: (outlier: Outlier) => number): Series[] =>
    outliers.length > 0
      ? [{ label: 'outlier', style: 'marks', color: COLORS.black, x, y: outliers.map(height) }]
      : [];
}

/** Their places in a map. Of a volume, it shows only those in its slice. */
function ringsOf(data: ThinnedSamples, { x, y, name, pick }: View, outliers: readonly Outlier[]): number[][] {
  const shown = pick(Array.from(data.values, (_, point) => point));
  return outliers
    .filter(({ point }) => !name || (!data.block && shown.includes(point)))
    .map((outlier) => [x, y].map(({ label }) => coordinateOf(data, outlier, label) ?? Number.NaN));
}

const REDUCED =
  ' This model transforms the measurements before fitting them, and the data are shown in that form.';

/** Whether much of some positive data would be lost at the foot of a linear axis, as the tail of photon counts is. */
function hasLowTail(values: Float64Array): boolean {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  return sorted[0] > 0 && sorted[sorted.length >> 2] < sorted[sorted.length - 1] / 100;
}

/** The charts of one set of data. `label` goes before the name of each of its planes. */
function rowsOf(
  diagnostics: Pick<Result['diagnostics'], 'data' | 'fit' | 'residual'>,
  all: readonly Outlier[],
  texts: Texts | undefined,
  label = '',
): Chart[][] {
  const { line, views } = layoutOf(diagnostics.data);
  const [fits, residuals] = [diagnostics.fit, diagnostics.residual].map(planesOf);
  return planesOf(diagnostics.data).flatMap((data, index): Chart[][] => {
    const [fit, residual] = [fits[index], residuals[index]];
    const name = valueLabel(data, texts);
    const difference = `${/^\p{Lu}/u.test(name ?? '') ? 'R' : 'r'}esidual${unitOf(name)}`;
    const title = [label, line && name && (textIn(texts, data.channel) || !data.channel) ? '' : data.name]
      .filter(Boolean)
      .join(': ');
    const outliers = outliersIn(diagnostics.data, all, index);
    if (!line) {
      return mapRows(views, title, [
        { title: 'Data', values: data.values, scale: 'shared', label: name },
        { title: 'Fit', values: fit.values, scale: 'shared', label: name },
        { title: 'Residual', values: residual.values, scale: 'difference', label: name && difference },
      ]).map((row, view) =>
        row.map((chart) => ({ ...chart, rings: ringsOf(diagnostics.data, views[view], outliers) })),
      );
    }
    const framed = { title, x: line, height: 200 };
    const measured = seriesOf(line, data, { label: 'data', style: 'dots', color: COLORS.grey });
    const fitted = seriesOf(line, fit, {
      label: 'fit',
      style: line.joined ? 'line' : 'dashed',
      color: COLORS.vermilion,
    });
    const marks = seriesOfOutliers(diagnostics.data, line, outliers);
    return [
      [
        {
          ...framed,
          y: { label: name ?? 'data', log: hasLowTail(data.values) },
          series: [...measured, ...fitted, ...marks(({ value }) => value)],
        },
        {
          ...framed,
          y: { label: difference },
          secondary: true,
          series: [
            ...seriesOf(line, residual, { style: 'dots', color: COLORS.blue }),
            ...marks(({ value, fit }) => value - fit),
          ],
          guides: [{ axis: 'y', value: 0, color: COLORS.black }],
        },
      ],
    ];
  });
}

/** The data beside what the solution predicts of them, and the difference. */
export function fitFigure(result: Result): Figure {
  const { diagnostics, noise } = result;
  const { sets, reduced, labels } = diagnostics;
  const outliers = (!reduced && noise.outliers) || [];
  const own = (set: number) => outliers.filter((outlier) => outlier.set === set);
  const rows =
    sets?.flatMap((set, index) => rowsOf(set, own(index), undefined, `Set ${index + 1}`)) ??
    rowsOf(diagnostics, outliers, reduced ? undefined : labels?.data, plottedTrace(result)?.name);
  return {
    title: 'Fit and residual',
    caption:
      'The data, the fit that the solution gives, and their difference. A residual with a pattern holds signal that ' +
      `the solution does not explain.${outliers.length > 0 ? ' Outliers are ringed.' : ''}${reduced ? REDUCED : ''}${omissions(diagnostics.data)}`,
    rows: labelled(rows, labels?.data),
  };
}
