// The solutions that a study has kept: over one another with the truth, and as a table.

import { type BandedSamples, type ThinnedSamples, thin } from '@wellposed/operators';
import {
  type KeptSamples,
  methodKeys,
  type StudyResult,
  type StudyRun,
  settingsAt,
} from '@wellposed/studies';
import { inChunks } from '../chunks.js';
import { csvCell } from '../csv.js';
import { type Chart, COLORS, extentOf, type Figure, type LineChart } from '../draw/chart.js';
import { lineRanges } from '../draw/lines.js';
import { type Layer, mapRows, seriesOf } from '../plots/charts.js';
import { labelled, valueLabel } from '../plots/labels.js';
import { layoutOf } from '../plots/layout.js';
import { joinNames, planesOf } from '../plots/planes.js';
import { solutionColumns } from '../solution-csv.js';
import { headingOf, nameOf, settingCell } from './labels.js';

/** Black is the truth's. */
const PALETTE = Object.values(COLORS).filter((color) => color !== COLORS.black);
const MOST_CHARTS = 24;

type Kept = StudyRun & { readonly solution: KeptSamples };

const keptIn = ({ runs }: StudyResult) => runs.filter((run): run is Kept => !!run.solution);

/** Samples from JSON, with typed arrays again. */
function typed({ axes, elements, ...rest }: KeptSamples): ThinnedSamples {
  const lists = (['values', 'imag', 'lower', 'upper', 'imagLower', 'imagUpper'] as const).flatMap((part) =>
    rest[part] ? [[part, Float64Array.from(rest[part])]] : [],
  );
  return {
    ...rest,
    ...Object.fromEntries(lists),
    axes: Object.fromEntries(Object.entries(axes).map(([name, nodes]) => [name, Float64Array.from(nodes)])),
    ...(elements && { elements: { ...elements, nodes: Int32Array.from(elements.nodes) } }),
  };
}

/** As a plot shows it, without its band. A mesh needs all of its nodes. */
function shown({
  lower: _l,
  upper: _u,
  imagLower: _il,
  imagUpper: _iu,
  ...bare
}: KeptSamples): BandedSamples {
  return bare.elements ? typed(bare) : thin(typed(bare));
}

/** Whether two runs answer one problem: with the same axes and the same truth, if perhaps on another grid. */
function agree(first: Kept, second: Kept): boolean {
  const kind = ({ solution: { axes, channels, imag } }: Kept) => `${Object.keys(axes)} ${channels} ${!imag}`;
  const [a, b] = [first.truth?.values ?? [], second.truth?.values ?? []];
  const beside = (at: number) => b[Math.round((at * (b.length - 1)) / Math.max(1, a.length - 1))];
  const [gap, size] = [(at: number) => a[at] - beside(at), (at: number) => a[at]].map((term) =>
    a.reduce((sum, _, at) => sum + term(at) ** 2, 0),
  );
  return kind(first) === kind(second) && gap <= (a.length === b.length ? 1e-6 : 0.1) * size;
}

/** The charts of some runs of one problem. */
function chartsOf(runs: readonly Kept[], title: string, name: (run: Kept) => string): Chart[] {
  const solutions = runs.map(({ solution }) => shown(solution));
  const [layouts, planes] = [solutions.map((each) => layoutOf(each)), solutions.map(planesOf)];
  const finest = runs.reduce((a, b) => (b.solution.values.length > a.solution.values.length ? b : a));
  const known =
    finest.truth && !(finest.solution.elements && finest.truth.block) ? typed(finest.truth) : undefined;
  const [truths, truthLayout] = [known && planesOf(known), layouts[runs.indexOf(finest)]];
  const texts = finest.labels?.solution;
  const charts = planes[0].flatMap((plane, part): Chart[] => {
    const label = valueLabel(plane, texts);
    const { line } = truthLayout;
    if (line) {
      const truth = truths
        ? seriesOf(line, truths[part], { label: 'truth', style: 'thin', color: COLORS.black })
        : [];
      const lines = runs.flatMap((run, at) =>
        seriesOf(layouts[at].line ?? line, planes[at][part], {
          label: name(run),
          style: 'line',
          color: PALETTE[at],
          variant: at,
        }),
      );
      return [
        { title, x: line, y: { label: label ?? (plane.name || 'solution') }, series: [...lines, ...truth] },
      ];
    }
    // Maps cannot lie over one another, so they stand side by side with one colour scale. Of a volume, one slice is shown.
    const mapOf = ({ views }: typeof truthLayout, heading: string, { values }: typeof plane) => {
      const layer: Layer = { title: joinNames(heading, title), values, scale: 'shared', label };
      return mapRows([views[views.length >> 1]], plane.name, [layer])[0][0];
    };
    const maps = [
      ...(truths ? [mapOf(truthLayout, 'Truth', truths[part])] : []),
      ...runs.map((run, at) => mapOf(layouts[at], name(run), planes[at][part])),
    ];
    const range = [
      Math.min(...maps.map((map) => map.range[0])),
      Math.max(...maps.map((map) => map.range[1])),
    ] as const;
    return maps.map((map) => ({ ...map, range }));
  });
  return labelled([charts], texts)[0];
}

/** Charts with one upright range, so that they can be compared, unless that would flatten one of them. */
function onOneScale(charts: readonly LineChart[]): readonly LineChart[] {
  const ranges = charts.map((chart) => lineRanges(chart)[1]);
  const range = extentOf(ranges);
  const isAlike = ranges.every(([from, to]) => 2 * (to - from) > range[1] - range[0]);
  return isAlike ? charts.map((chart) => ({ ...chart, y: { ...chart.y, range } })) : charts;
}

/** The first draw of each cell. Those that differ only at `overlay` share a panel: by default the methods, or else the last key. */
export function solutionsFigure(result: StudyResult, overlay: string | undefined): Figure | undefined {
  const { sweep, repeats } = result.study;
  const varied = Object.keys(sweep).filter((key) => sweep[key].length > 1);
  const across = overlay ?? methodKeys(sweep).findLast((key) => varied.includes(key)) ?? varied.at(-1);
  const named = (run: Kept, wanted: (key: string) => boolean) =>
    nameOf(settingsAt(run.settings, wanted), (key) => headingOf(key, Object.keys(sweep)));
  const [name, others] = [
    (run: Kept) => named(run, (key) => key === across) || 'solution',
    (run: Kept) => named(run, (key) => key !== across && varied.includes(key)),
  ];
  const panels = new Map<string, Kept[][]>();
  for (const run of keptIn(result).filter(({ repeat }) => repeat === 0)) {
    const problems = panels.get(others(run)) ?? [];
    panels.set(others(run), problems);
    if (!problems.find(([first]) => agree(first, run))?.push(run)) problems.push([run]);
  }
  const groups = [...panels].flatMap(([title, problems]) =>
    problems.flatMap((runs) => inChunks(runs, PALETTE.length)).map((runs) => ({ title, runs })),
  );
  if (groups.length === 0) return undefined;
  const drawn: Chart[][] = [];
  for (const { title, runs } of groups)
    if (drawn.flat().length < MOST_CHARTS) drawn.push(chartsOf(runs, title, name));
  const lines = drawn.flat().filter((chart) => 'series' in chart);
  const maps = drawn.map((charts) => charts.filter((chart) => 'nodes' in chart));
  return {
    title: 'Solutions',
    caption:
      `The solutions${repeats > 1 ? ' from the first draw of the noise' : ''}${groups[0].runs[0].truth ? ', with the truth' : ''}.` +
      (drawn.length < groups.length
        ? ` These are the first ${drawn.length} of ${groups.length} groups.`
        : ''),
    rows: [
      ...inChunks(onOneScale(lines), 2),
      ...maps.flatMap((row) => inChunks(row, row.length === 4 ? 2 : 3)),
    ],
  };
}

/** Every kept solution in long form, a row for each point of each run, in chunks of text. Undefined if there is none. */
export function solutionsCsv(result: StudyResult): Iterable<string> | undefined {
  const runs = keptIn(result);
  if (runs.length === 0) return undefined;
  const columnsOf = ({ solution }: Kept) => solutionColumns(typed(solution));
  const names = [...new Set(runs.flatMap((run) => columnsOf(run).columns.map(({ name }) => name)))];
  function* chunks() {
    yield `${[...Object.keys(runs[0].settings), 'repeat', ...names].map(csvCell).join(',')}\n`;
    for (const run of runs) {
      const { points, columns } = columnsOf(run);
      const lead = [...Object.values(run.settings).map(settingCell), run.repeat].map(csvCell).join(',');
      const own = names.map((name) => columns.find((column) => column.name === name));
      yield Array.from(
        { length: points },
        (_, row) => `${lead},${own.map((column) => column?.at(row)).join(',')}\n`,
      ).join('');
    }
  }
  return chunks();
}
