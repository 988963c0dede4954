// Medians with their quartile bands against a swept number: a colour, a symbol and dashes for each method, a chart for each problem.
import type { ReportOptions } from '@wellposed/core';
import {
  type CellSummary,
  groupCells,
  hasRate,
  methodKeys,
  type Quartiles,
  type StudyResult,
  settingsAt,
} from '@wellposed/studies';
import { inChunks } from '../chunks.js';
import { COLORS, type Figure, type LineChart, type Series } from '../draw/chart.js';
import { optionsFor, styled } from '../options.js';
import { headingOf, nameOf } from './labels.js';
import { solutionsFigure } from './solutions.js';
import { rateText } from './tables.js';

const PALETTE = Object.values(COLORS);
const MOST_CHARTS = 12;

type Quantity = 'error' | 'residualNorm' | 'parameter';
const LABELS = { error: 'Relative error', residualNorm: 'Residual norm', parameter: 'Parameter' };

/** The places that have a rate, or else the one with the most numbers. */
function axesOf({ study: { sweep } }: StudyResult): string[] {
  const numeric = Object.keys(sweep).filter(
    (place) => sweep[place].length > 1 && sweep[place].every((value) => typeof value === 'number'),
  );
  const rated = numeric.filter(hasRate);
  return rated.length > 0 ? rated : numeric.sort((a, b) => sweep[b].length - sweep[a].length).slice(0, 1);
}

function figureOf(
  { summary: { cells, rates }, study }: StudyResult,
  against: string,
  quantity: Quantity,
): Figure | undefined {
  const levels = study.sweep[against].map(Number);
  const log =
    hasRate(against) || (Math.min(...levels) > 0 && Math.max(...levels) >= 10 * Math.min(...levels));
  const xOf = ({ settings }: CellSummary) => Number(settings[against]);
  const lines = groupCells(study.sweep, (place) => place === against).filter((line) =>
    line.some((cell) => cells[cell][quantity]),
  );
  const methods = methodKeys(study.sweep).filter((key) => key !== against);
  const inLegend = (key: string) =>
    key !== against && (lines.length <= PALETTE.length || methods.length === 0 || methods.includes(key));
  const heading = (key: string) => headingOf(key, Object.keys(study.sweep));
  const fitted = quantity === 'error' ? rates.filter((rate) => rate.against === against) : [];

  function seriesOf(line: readonly number[], position: number): Series[] {
    const points = line
      .map((cell) => cells[cell])
      .filter((cell) => cell[quantity])
      .sort((a, b) => xOf(a) - xOf(b));
    const at = (key: keyof Quartiles) =>
      points.map((cell) => [cell[quantity]?.[key] ?? Number.NaN].flat()[0]);
    const [x, y, color] = [points.map(xOf), at('median'), PALETTE[position]];
    const law = fitted.find((rate) => line.includes(rate.cells[0]));
    const name = nameOf(settingsAt(points[0].settings, inLegend), heading);
    const detail = law
      ? `slope ${rateText(law.rate)}`
      : quantity === 'parameter' && points[0].parameter?.name;
    const series: Series[] = [
      { style: 'band', color, x, y: at('q1'), upper: at('q3') },
      { style: 'joined', color, variant: position, x, y, label: [name, detail].filter(Boolean).join(': ') },
    ];
    if (!law) return series;
    const range = law.cells.map((cell) => xOf(cells[cell])).sort((a, b) => a - b);
    return [
      ...series,
      { style: 'thin', color, x: range, y: range.map((level) => law.constant * level ** law.rate) },
    ];
  }

  const problems = new Map<string, number[][]>();
  for (const line of lines) {
    const title = nameOf(
      settingsAt(cells[line[0]].settings, (place) => place !== against && !inLegend(place)),
      heading,
    );
    if (!problems.get(title)?.push(line)) problems.set(title, [line]);
  }
  const panels = [...problems].flatMap(([title, own]) =>
    inChunks(own, PALETTE.length).map((some) => ({ title, some })),
  );
  if (panels.length === 0) return undefined;
  const charts = panels.slice(0, MOST_CHARTS).map(
    ({ title, some }): LineChart => ({
      title,
      x: { label: heading(against).replace(/^noise/, 'Noise'), log },
      y: { label: LABELS[quantity], log: true },
      // Bands lie under every line.
      series: some.flatMap(seriesOf).sort((a, b) => Number(b.style === 'band') - Number(a.style === 'band')),
      height: panels.length > 1 ? 240 : 360,
    }),
  );
  const caption = [
    study.repeats > 1
      ? `Symbols are medians of ${study.repeats} draws, and bands run between the quartiles.`
      : 'Each symbol is one run.',
    fitted.length > 0 && 'Thin lines are the fitted power laws.',
    quantity === 'parameter' &&
      cells.some(({ parameter }) => Array.isArray(parameter?.median)) &&
      "Of a parameter per channel, the first channel's is shown.",
    panels.length > MOST_CHARTS && `These are the first ${MOST_CHARTS} of ${panels.length} charts.`,
  ];
  return {
    title: `${LABELS[quantity]} against ${heading(against)}`,
    caption: caption.filter(Boolean).join(' '),
    rows: inChunks(charts, 2),
  };
}

/** The plots of the error, or with no truth of the residual, and those of the parameter, which need a swept number; and any of the solutions. */
export function studyFigures(
  result: StudyResult,
  report: ReportOptions,
): Record<'fits' | 'parameters' | 'solutions', Figure[]> {
  const of = (quantity: Quantity) =>
    axesOf(result).flatMap((against) => figureOf(result, against, quantity) ?? []);
  const solutions = solutionsFigure(result, report.overlay);
  return {
    // Only the first is a file of its own, and has the axes that the options are meant for.
    fits: of(result.summary.cells.some(({ error }) => error) ? 'error' : 'residualNorm').map(
      (figure, index) => styled(figure, optionsFor(report, index > 0 ? '' : 'convergence')),
    ),
    parameters: of('parameter').map((figure) => styled(figure, optionsFor(report, ''))),
    solutions: solutions ? [styled(solutions, optionsFor(report, 'solution'))] : [],
  };
}
