// Samples that stand by themselves: data before they are fitted, or the solutions of several runs.
import { type BandedSamples, type Samples, thin } from '@wellposed/operators';
import { inChunks } from '../chunks.js';
import { type Chart, COLORS, type Figure, type Series } from '../draw/chart.js';
import { type Layer, mapRows, seriesOf } from './charts.js';
import { labelled, type Texts, valueLabel } from './labels.js';
import { layoutOf } from './layout.js';
import { omissions, planesOf } from './planes.js';

interface Look {
  readonly texts?: Texts | undefined;
  readonly truth?: Samples | undefined;
  readonly dots?: boolean;
}

const PALETTE = [COLORS.blue, COLORS.vermilion, COLORS.green, COLORS.purple];

/** Named sets of samples on one grid: lines over one another with their bands, or maps on one scale. */
export function samplesFigure(
  sets: readonly { readonly name: string; readonly samples: BandedSamples }[],
  { texts, truth, dots }: Look = {},
): Figure {
  const shown = sets.map(({ samples }) => (samples.elements ? samples : thin(samples)));
  const { line, views } = layoutOf(shown[0]);
  const planes = shown.map(planesOf);
  const truths = truth?.values.length === shown[0].values.length ? planesOf(truth) : [];
  const titles = sets.map(({ name }) => (sets.length > 1 ? name : ''));
  const rows = planes[0].flatMap((first, part): Chart[][] => {
    const label = valueLabel(first, texts);
    if (!line || views.length > 0) {
      const layers = [...planes.map((own) => own[part]), truths[part]].flatMap((plane, at): Layer[] =>
        plane ? [{ title: titles[at] ?? 'Truth', values: plane.values, scale: 'shared', label }] : [],
      );
      return mapRows(views, first.name, layers);
    }
    const series: Series[] = planes.flatMap((own, at) =>
      seriesOf(line, own[part], {
        label: titles[at] || undefined,
        style: dots ? 'dots' : 'line',
        color: PALETTE[at % PALETTE.length],
      }),
    );
    if (truths[part])
      series.push(...seriesOf(line, truths[part], { label: 'truth', style: 'dashed', color: COLORS.black }));
    return [
      [
        {
          x: line,
          y: { label: label ?? (first.name || (dots ? 'data' : 'solution')) },
          series,
          height: dots ? 170 : 230,
        },
      ],
    ];
  });
  return {
    title: sets.map(({ name }) => name).join(' and '),
    caption: omissions(shown[0]).trim(),
    rows: labelled(rows.every((row) => row.length === 1) ? inChunks(rows.flat(), 2) : rows, texts),
  };
}
