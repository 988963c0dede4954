// The options of a report, and a figure as they set it.

import { isRecord, type PlotOptions, type ReportOptions, reportSchema, validate } from '@wellposed/core';
import type { Chart, ChartAxis, Figure } from './draw/chart.js';

function merged(stored: unknown, given: unknown): unknown {
  if (!isRecord(stored) || !isRecord(given)) return given ?? stored;
  const keys = Object.keys({ ...stored, ...given });
  return Object.fromEntries(keys.map((key) => [key, merged(stored[key], given[key])]));
}

/** The `report` section that a result has kept, with options from code in the place of its own. */
export const reportOptions = (stored: ReportOptions = {}, given: ReportOptions = {}): ReportOptions =>
  validate(reportSchema, merged(stored, given), 'report', 'a report');

/** What a `report` section sets for one plot. The solution's height is its own, since other plots have other panels. */
export function optionsFor({ plots, ...own }: ReportOptions, name: string): PlotOptions {
  if (name === 'solution') return own;
  const given = plots?.[name] ?? {};
  return { ...given, size: { ...own.size, height: undefined, ...given.size } };
}

/** A figure as the user has set it. Where it has maps, the axes meant are theirs. */
export function styled(figure: Figure, { labels = {}, limits = {}, log = {}, size }: PlotOptions): Figure {
  const set = (axis: ChartAxis, name: keyof typeof labels): ChartAxis => {
    const ends = limits[name];
    const isLog = log[name] ?? (axis.log && !ends?.some((end) => end !== null && end <= 0));
    const range = isLog && axis.range && axis.range[0] <= 0 ? undefined : axis.range;
    return { ...axis, label: labels[name] ?? axis.label, log: isLog, range, limits: ends };
  };
  const hasMaps = figure.rows.some(([first]) => 'nodes' in first);
  const styledChart = (chart: Chart): Chart => {
    const [x, y] = [set(chart.x, 'x'), set(chart.y, 'y')];
    if ('nodes' in chart)
      return {
        ...chart,
        x,
        y,
        color: chart.secondary ? chart.color : set(chart.color ?? { label: '' }, 'color'),
      };
    if (hasMaps) return chart.secondary ? chart : { ...chart, y: set(chart.y, 'color') };
    return { ...chart, x, y: chart.secondary ? chart.y : y };
  };
  return { ...figure, size, rows: figure.rows.map((row) => row.map(styledChart)) };
}
