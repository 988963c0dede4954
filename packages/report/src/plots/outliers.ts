// Where the outliers of a result lie in the plots of its fit.

import type { Outlier } from '@wellposed/core';
import type { ThinnedSamples } from '@wellposed/operators';
import { COLORS, type Series } from '../draw/chart.js';
import type { Line } from './fields.js';
import type { View } from './view.js';

/** The outliers in one part of one channel. */
export function outliersIn(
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
export function seriesOfOutliers(data: ThinnedSamples, line: Line, outliers: readonly Outlier[]) {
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
export function ringsOf(
  data: ThinnedSamples,
  { x, y, name, pick }: View,
  outliers: readonly Outlier[],
): number[][] {
  const shown = pick(Array.from(data.values, (_, point) => point));
  return outliers
    .filter(({ point }) => !name || (!data.block && shown.includes(point)))
    .map((outlier) => [x, y].map(({ label }) => coordinateOf(data, outlier, label) ?? Number.NaN));
}
