// Planes of samples as series along a line, or as rows of maps.

import { extentOf, type Interval, type MapChart, type Series } from '../draw/chart.js';
import type { Layout } from './layout.js';
import type { View } from './planes.js';
import { joinNames, type Plane } from './planes.js';

export type Line = NonNullable<Layout['line']>;

/** One column of maps. Those that are `shared` have one colour scale, and a `difference` is centred on zero. */
export interface Layer {
  readonly title: string;
  readonly values: Float64Array;
  readonly scale: 'shared' | 'own' | 'difference';
  /** What stands beside the colour scale. */
  readonly label?: string | undefined;
}

/** A plane along a line, over the shaded range of its samples where it was thinned. */
export function seriesOf(
  line: Line,
  plane: Plane,
  look: Pick<Series, 'label' | 'style' | 'color' | 'variant'>,
): Series[] {
  const apart = look.style === 'dashed' ? 'rings' : 'dots';
  const main: Series = { ...look, style: line.joined ? look.style : apart, x: line.nodes, y: plane.values };
  if (!plane.lower || !line.joined) return [main];
  return [{ style: 'band', color: look.color, x: line.nodes, y: plane.lower, upper: plane.upper }, main];
}

/** A row of maps for each view. */
export function mapRows(views: readonly View[], name: string, layers: readonly Layer[]): MapChart[][] {
  return views.map(({ pick, name: where, ...view }) => {
    const picked = layers.map(({ values }) => pick(values));
    const shared = extentOf(picked.filter((_, column) => layers[column].scale === 'shared'));
    return layers.map(({ title, scale, label = '' }, column) => {
      const own = extentOf([picked[column]]);
      const reach = Math.max(-own[0], own[1]);
      const ranges: Record<Layer['scale'], Interval> = { shared, own, difference: [-reach, reach] };
      return {
        ...view,
        title: joinNames(title, name.replace(/real part$/, 'Re').replace(/imaginary part$/, 'Im'), where),
        values: picked[column],
        range: ranges[scale],
        color: { label },
        secondary: column > 0 && scale !== 'shared',
        diverging: scale === 'difference',
      };
    });
  });
}
