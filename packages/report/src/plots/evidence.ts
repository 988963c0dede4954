import type { EvidenceCurve, Figure as Reported, Result } from '@wellposed/core';
import { COLORS, type Figure, type Guide, type LineChart } from '../draw/chart.js';
import { plottedTrace } from './trace.js';

/** The close view of a curve reaches this far below its summit. */
const DEPTH = 12;

/** A constant's whole curve, and a close view of its summit where that is a small part of it. */
function chartsOf(name: string, curve: EvidenceCurve, { value, lower, upper, unit }: Reported): LineChart[] {
  const { values, logEvidence, logarithmic } = curve;
  const chart = (from: number, to: number, guides: Guide[]): LineChart => {
    const points = { color: COLORS.blue, x: values.slice(from, to), y: logEvidence.slice(from, to) };
    return {
      x: { label: unit ? `${name} (${unit})` : name, log: logarithmic },
      // A flat curve should look flat.
      y: { label: 'log evidence', range: [Math.min(-4, ...points.y), 0.5] },
      series: [
        { ...points, style: 'line' },
        { ...points, style: 'dots' },
      ],
      guides,
      height: 170,
    };
  };
  const chosen: Guide = { label: 'value', axis: 'x', value, color: COLORS.vermilion, variant: 1 };
  const ends = [lower ?? value, upper ?? value].map(
    (end, side): Guide => ({
      label: side ? '95 % interval' : undefined,
      axis: 'x',
      value: end,
      color: COLORS.grey,
    }),
  );
  const isNear = (log: number, at: number) =>
    log > -DEPTH || (values[at + 1] >= ends[0].value && values[at - 1] <= ends[1].value);
  const [from, to] = [logEvidence.findIndex(isNear), logEvidence.findLastIndex(isNear) + 1];
  return to - from < 3 || Math.min(...logEvidence) > -4 * DEPTH
    ? [chart(0, values.length, [chosen, ...ends])]
    : [chart(0, values.length, [chosen]), chart(from, to, [chosen, ...ends])];
}

/** The evidence against each constant that was fitted. */
export function evidenceFigure(result: Result): Figure | undefined {
  const [{ diagnostics }, { constants = {} }] = [result, plottedTrace(result) ?? result];
  const curves = Object.entries(diagnostics.evidence ?? {});
  if (curves.length === 0) return undefined;
  return {
    title: 'Evidence for the constants',
    caption:
      'How probable each value that was tried makes the data, as a natural logarithm from the best' +
      `${curves.length > 1 ? ', with the other constants refitted' : ''}. A flat curve means that the data do not determine it.`,
    rows: curves.map(([name, curve]) => chartsOf(name, curve, constants[name])),
  };
}
