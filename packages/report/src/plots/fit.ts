import type { Result } from '@wellposed/core';
import { type Chart, COLORS, type Figure } from '../draw/chart.js';
import { mapRows, seriesOf } from './fields.js';
import { layoutOf } from './layout.js';
import { omissions, planesOf } from './planes.js';

const REDUCED =
  ' This model transforms the measurements before fitting them, and the data are shown in that form.';

/** The charts of one set of data. `label` goes before the name of each of its planes. */
function rowsOf(
  diagnostics: Pick<Result['diagnostics'], 'data' | 'fit' | 'residual'>,
  label = '',
): Chart[][] {
  const { line, views } = layoutOf(diagnostics.data);
  const [fits, residuals] = [diagnostics.fit, diagnostics.residual].map(planesOf);
  return planesOf(diagnostics.data).flatMap((data, index): Chart[][] => {
    const [fit, residual] = [fits[index], residuals[index]];
    const title = [label, data.name].filter(Boolean).join(': ');
    if (!line) {
      return mapRows(views, title, [
        { title: 'Data', values: data.values, scale: 'shared' },
        { title: 'Fit', values: fit.values, scale: 'shared' },
        { title: 'Residual', values: residual.values, scale: 'difference' },
      ]);
    }
    const framed = { title, x: line, height: 200 };
    const measured = seriesOf(line, data, { label: 'data', style: 'dots', color: COLORS.grey });
    const fitted = seriesOf(line, fit, {
      label: 'fit',
      style: line.joined ? 'line' : 'dashed',
      color: COLORS.vermilion,
    });
    return [
      [
        { ...framed, y: { label: 'data' }, series: [...measured, ...fitted] },
        {
          ...framed,
          y: { label: 'residual' },
          series: seriesOf(line, residual, { label: 'data − fit', style: 'dots', color: COLORS.blue }),
          guides: [{ axis: 'y', value: 0, color: COLORS.black }],
        },
      ],
    ];
  });
}

/** The data beside what the solution predicts of them, and the difference. */
export function fitFigure({ diagnostics }: Result): Figure {
  const rows =
    diagnostics.sets?.flatMap((set, index) => rowsOf(set, `Set ${index + 1}`)) ?? rowsOf(diagnostics);
  return {
    title: 'Fit and residual',
    caption:
      'The data, the fit that the solution gives, and their difference. A residual with a pattern holds signal that ' +
      `the solution does not explain.${diagnostics.reduced ? REDUCED : ''}${omissions(diagnostics.data)}`,
    rows,
  };
}
