// Plots are made with the axes' own names. Here they get the labels of the result.

import type { Chart, Figure, MapChart } from '../draw/chart.js';
import type { Plane } from './planes.js';

/** Labels by the name of an axis or a channel. */
export type Texts = Readonly<Record<string, string>>;

export const textIn = (texts: Texts | undefined, name: string) =>
  texts && Object.hasOwn(texts, name) ? texts[name] : undefined;

/** The end of a label that is its unit, with its brackets and the space before them, or nothing. */
export const unitOf = (label = '') => / \([^()]*\)$/.exec(label)?.[0] ?? '';

/** What a plane's values are called, if they have a name: `Im Z (Ω)`. */
export function valueLabel({ channel, part }: Plane, texts: Texts | undefined): string | undefined {
  const label = textIn(texts, channel) ?? textIn(texts, 'value');
  return label && (part ? `${part} ${label}` : label);
}

/** Axes that are no lengths, and so have no proportion to one. */
const NO_LENGTH = /^(?:t|time|angle|theta|view|depth|frequency)(?![a-z\d])/i;

function isIsometric({ x, y }: MapChart, [across, upward]: readonly string[]): boolean {
  if (unitOf(across) !== unitOf(upward)) return false;
  return !!(unitOf(across) || (x.log && y.log)) || NO_LENGTH.test(x.label) === NO_LENGTH.test(y.label);
}

/** The same map as a picture is seen: its rows from the top down. */
function asPicture(chart: MapChart): MapChart {
  const { x, y, nodes, values, rings } = chart;
  const [rows, columns] = nodes.map(({ length }) => length);
  return {
    ...chart,
    x: y,
    y: { ...x, reversed: true },
    nodes: [nodes[1], nodes[0]],
    values: Float64Array.from(values, (_, at) => values[(at % rows) * columns + Math.floor(at / rows)]),
    rings: rings?.map((ring) => ring.toReversed()),
  };
}

/** Whether the axes with these labels count the rows and the columns of an array. */
export const arePixels = (labels: readonly string[]) => ['row,column', 'i,j'].includes(String(labels));

function labelledChart(chart: Chart, texts: Texts | undefined): Chart {
  const labels = [chart.x, chart.y].map(({ label }) => textIn(texts, label) ?? label);
  const x = { ...chart.x, label: labels[0] };
  if ('series' in chart) return { ...chart, x };
  const map = { ...chart, x, y: { ...chart.y, label: labels[1] }, isometric: isIsometric(chart, labels) };
  return arePixels(labels) && !chart.scattered && !chart.triangles ? asPicture(map) : map;
}

/** Rows of charts with their coordinates labelled, and their maps in proportion where they have one. */
export const labelled = (rows: Figure['rows'], texts: Texts | undefined): Chart[][] =>
  rows.map((row) => row.map((chart) => labelledChart(chart, texts)));
