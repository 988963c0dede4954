import type { Picard, Result, RuleCurve } from '@wellposed/core';
import { COLORS, extentOf, type Figure, type Guide, type LineChart } from '../draw/chart.js';
import { formatNumber } from '../facts.js';
import { rankAxis } from './picard.js';
import { channelTitle, plottedValues } from './trace.js';

/** Whether values are positive and span enough to be drawn in the logarithm. */
function spansDecades(values: readonly number[]): boolean {
  const [least, greatest] = extentOf([values], true);
  return values.every((value) => value >= 0) && greatest > 30 * least;
}

const mark = (label: string, value: number): Guide => ({ label, axis: 'x', value, color: COLORS.vermilion });

function curveChart(
  { label, parameters, values, target }: RuleCurve,
  name: string,
  chosen: number,
): LineChart {
  const points = { color: COLORS.blue, x: parameters, y: values };
  const guides = [mark(`chosen: ${formatNumber(chosen)}`, chosen)];
  if (target !== undefined)
    guides.push({
      label: `target: ${formatNumber(target)}`,
      axis: 'y',
      value: target,
      color: COLORS.black,
      variant: 1,
    });
  return {
    x: { label: name, log: chosen > 0 && spansDecades(parameters) },
    y: { label: 'criterion', log: spansDecades(values) },
    series: [
      { ...points, label, style: 'line' },
      { ...points, style: 'dots' },
    ],
    guides,
  };
}

/** For a choice that was made from no curve, what it does to each mode. */
function filterChart(picard: Picard, name: string, chosen: number): LineChart {
  const points = { color: COLORS.blue, x: picard.ranks, y: picard.kept };
  const choice = `${name} = ${formatNumber(chosen)}`;
  return {
    x: rankAxis(picard),
    y: { label: 'filter factor', range: extentOf([picard.kept, [0, 1]]) },
    series: [
      { ...points, label: `the filter at ${choice}`, style: 'line' },
      { ...points, style: 'dots' },
    ],
    guides: name === 'degrees-of-freedom' ? [mark(`chosen: ${formatNumber(chosen)}`, chosen)] : [],
  };
}

/** Why the parameter was chosen, channel by channel where each has one. */
function reasonOf(result: Result): string {
  const { reason, channels } = result.details.rule;
  return channels?.map((each, index) => `${channelTitle(result, index)}: ${each.reason}`).join(' ') ?? reason;
}

/** The curve that the rule chose from, with its choice marked. */
export function ruleFigure(result: Result): Figure | undefined {
  const { parameter, details, diagnostics } = result;
  const charts = (details.rule.channels ?? [details.rule]).flatMap(({ curve }, index) => {
    const chosen = plottedValues(result)[index];
    const picard = diagnostics.picard?.[index];
    const chart = curve?.values.length
      ? curveChart(curve, parameter.name, chosen)
      : picard && filterChart(picard, parameter.name, chosen);
    return chart ? [{ ...chart, title: channelTitle(result, index), height: 200 }] : [];
  });
  if (charts.length === 0) return undefined;
  return {
    title: 'Choice of the parameter',
    caption: reasonOf(result),
    rows: charts.map((chart) => [chart]),
  };
}
