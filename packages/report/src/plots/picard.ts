import type { Picard, Result } from '@wellposed/core';
import { type ChartAxis, COLORS, extentOf, type Figure, type LineChart } from '../draw/chart.js';
import { channelTitle } from './trace.js';

/** How far the axis reaches beyond the data's coefficients and the solution's, as a factor. */
const REACH = 1e3;

/** The axis of the modes, in the logarithm where a linear one would crowd the few that matter. */
export function rankAxis({ ranks, kept }: Picard): ChartAxis {
  const [last, lastKept] = [ranks[ranks.length - 1], ranks[kept.findLastIndex((share) => share > 0.5)] ?? 0];
  return { label: 'mode, by falling singular value', log: last > 64 && last > 6 * lastKept };
}

function picardChart(picard: Picard, title: string | undefined): LineChart {
  const { ranks: x, gains, coefficients, solution, noise } = picard;
  const naive = coefficients.map((size, mode) => size / gains[mode]);
  const [least, greatest] = extentOf([gains, coefficients, naive, solution, [noise]], true);
  const [, top] = extentOf([gains, coefficients, solution], true);
  const [floor] = extentOf([noise > 0 ? [noise] : coefficients, [gains[0]]], true);
  return {
    title,
    x: rankAxis(picard),
    y: { label: 'size', log: true, range: [Math.max(least, floor / REACH), Math.min(greatest, top * REACH)] },
    series: [
      { label: 'singular value', style: 'line', color: COLORS.black, x, y: gains },
      { label: 'data', style: 'dots', variant: 1, color: COLORS.vermilion, x, y: coefficients },
      { label: 'data / singular value', style: 'rings', color: COLORS.grey, x, y: naive },
      { label: 'solution', style: 'dots', variant: 2, color: COLORS.blue, x, y: solution },
    ],
    guides: [{ label: 'noise level', axis: 'y', value: noise, color: COLORS.vermilion }],
  };
}

/** The coefficients of the data and of the solution, against the singular values and the noise. */
export function picardFigure(result: Result): Figure | undefined {
  const { picard } = result.diagnostics;
  if (!picard) return undefined;
  const isGrouped = picard.some(({ ranks }) => ranks.at(-1) !== ranks.length);
  return {
    title: 'Picard plot',
    caption:
      'The singular value of each mode, and the sizes of the coefficients of the data and of the solution. Where the data have ' +
      `fallen to the noise level, dividing by the singular value only amplifies noise.${isGrouped ? ' Each point is the root mean square of a group of modes.' : ''}`,
    rows: picard.map((each, index) => [picardChart(each, channelTitle(result, index))]),
  };
}
