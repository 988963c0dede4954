import type { Result } from '@wellposed/core';
import { type BandedSamples, type ThinnedSamples, thin } from '@wellposed/operators';
import { inChunks } from '../chunks.js';
import { type Chart, COLORS, type Figure, type LineChart, type Series } from '../draw/chart.js';
import { type Layer, type Line, mapRows, seriesOf } from './charts.js';
import { meshFindings } from './field.js';
import { labelled, type Texts, textIn, unitOf, valueLabel } from './labels.js';
import { layoutOf } from './layout.js';
import type { Sensors } from './mesh.js';
import { omissions, type Plane, planesOf } from './planes.js';

type Band = readonly [lower: Plane, upper: Plane];

function lineChart(
  line: Line,
  texts: Texts | undefined,
  answer: Plane,
  band: Band | undefined,
  truth: Plane | undefined,
): LineChart {
  const series = seriesOf(line, answer, { label: 'solution', style: 'line', color: COLORS.blue });
  const shaded: Series[] = (band ? [band] : []).map(([lower, upper]) => ({
    label: '95 % band',
    style: line.joined ? 'band' : 'bars',
    color: COLORS.blue,
    x: line.nodes,
    y: lower.lower ?? lower.values,
    upper: upper.upper ?? upper.values,
  }));
  const known = truth ? seriesOf(line, truth, { label: 'truth', style: 'dashed', color: COLORS.black }) : [];
  const label = valueLabel(answer, texts);
  return {
    // Traces share the name of their values, and are told apart above the frame.
    title: label && !textIn(texts, answer.channel) ? answer.channel : undefined,
    x: line,
    y: { label: label ?? (answer.name || 'solution') },
    series: [...shaded, ...series, ...known].map((each) =>
      band || truth ? each : { ...each, label: undefined },
    ),
  };
}

function layersOf(
  texts: Texts | undefined,
  answer: Plane,
  band: Band | undefined,
  truth: Plane | undefined,
): Layer[] {
  const [{ values }, label] = [answer, valueLabel(answer, texts)];
  const layers: Layer[] = [{ title: truth || band ? 'Solution' : '', values, scale: 'shared', label }];
  if (truth) {
    const error = values.map((value, point) => value - truth.values[point]);
    layers.push(
      { title: 'Truth', values: truth.values, scale: 'shared', label },
      { title: 'Error', values: error, scale: 'difference', label: label && `Error${unitOf(label)}` },
    );
  }
  if (band) {
    const half = band[1].values.map((upper, point) => (upper - band[0].values[point]) / 2);
    layers.push({
      title: '95 % band',
      values: half,
      scale: 'own',
      label: `Half-width${unitOf(label)}`,
    });
  }
  return layers;
}

/** Rows of two or three maps, which fill the width and stay legible. */
function arranged(rows: Chart[][]): Chart[][] {
  const all = rows.flat();
  if (rows.length === all.length || (rows.length === 1 && all.length === 4))
    return inChunks(all, all.length % 3 ? 2 : 3);
  return [
    ...rows.map((row) => row.slice(0, 3)),
    ...inChunks(
      rows.flatMap((row) => row.slice(3)),
      3,
    ),
  ];
}

/** The charts of one field, with its band and the truth where there are any. */
function chartsOf(field: BandedSamples, texts: Texts, sensors: Sensors | undefined, truth?: ThinnedSamples) {
  // A mesh needs all of its nodes.
  const thinned: typeof thin = field.elements ? (samples) => samples : thin;
  const { lower, upper, imagLower, imagUpper, ...bare } = field;
  const shown = thinned(bare);
  const { line, views } = layoutOf(shown, sensors);
  const lowers = lower && planesOf(thinned({ ...bare, values: lower, imag: imagLower }));
  const uppers = upper && planesOf(thinned({ ...bare, values: upper, imag: imagUpper }));
  const truths = truth && !(field.elements && truth.block) ? planesOf(truth) : undefined;
  const parts = planesOf(shown).map((plane, index) => {
    const known = [
      texts,
      plane,
      lowers && uppers && ([lowers[index], uppers[index]] as const),
      truths?.[index],
    ] as const;
    return {
      lines: line ? [lineChart(line, ...known)] : [],
      maps: mapRows(views, plane.name, layersOf(...known)),
    };
  });
  const rows = [
    ...inChunks(
      parts.flatMap((part) => part.lines),
      field.imag || parts.length > 2 ? 2 : 1,
    ),
    ...arranged(parts.flatMap((part) => part.maps)),
  ];
  return { rows: labelled(rows, texts), shown, line, views, hasTruth: !!truths };
}

/** The answer, and under it each field that is derived from it. */
export function solutionFigure(result: Result): Figure {
  const { solution, derived = {}, diagnostics, traces } = result;
  const { sensors } = meshFindings(result);
  const isLine = traces && Object.keys(solution.axes).length === 1;
  const texts = { ...(isLine && { value: 'solution' }), ...diagnostics.labels?.solution };
  const { rows, shown, line, views, hasTruth } = chartsOf(solution, texts, sensors, diagnostics.truth);
  const further = Object.entries(derived).flatMap(([name, field]) =>
    chartsOf(field, { ...texts, value: textIn(texts, name) ?? name }, sensors).rows.map((row) =>
      row.map((chart) => ({ ...chart, secondary: true })),
    ),
  );
  const band = line ? ' with its 95 % band' : ' with the half-width of its 95 % band';
  const truth = ` and the truth.${views.length > 0 ? ' The error is the solution minus the truth.' : ''}`;
  const notes = [
    views.some(({ marks }) => marks) ? ' The dots are the sensors.' : '',
    further.length > 0 ? ' Under it stands what follows from it.' : '',
    omissions(shown),
  ];
  return {
    title: 'Solution',
    caption: `The solution${solution.lower ? band : ''}${hasTruth ? truth : '.'}${notes.join('')}`,
    rows: [...rows, ...further],
  };
}
