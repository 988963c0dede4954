import { checkGridSize, type Grid, inputError, productGrid } from '@wellposed/kit';
import { z } from 'zod';

/** One depth, or several in rising order. */
export type Depth = number | readonly number[];

const depthList = z
  .array(z.number().min(0))
  .min(1)
  .refine(
    (depths) => depths.every((depth, index) => index === 0 || depth > depths[index - 1]),
    'list the depths in rising order, each once',
  )
  .refine((depths) => depths.some((depth) => depth > 0), 'at least one depth must be above 0');

/** The option `depth` of the Cauchy models. */
export const depthOption = z
  .union([z.number().positive(), depthList])
  .default(1)
  .describe(
    'How far from the measured side the field is sought. With a rising list, the answer has a first axis `depth`.',
  );

/** The depths as a list. */
export function depthsOf(depth: Depth): readonly number[] {
  return typeof depth === 'number' ? [depth] : depth;
}

/** The depth at which the problem is regularized. */
export function deepestOf(depth: Depth): number {
  return typeof depth === 'number' ? depth : depth[depth.length - 1];
}

/** The grid of the answer: that of one layer, with a first axis `depth` if the depths came as a list. */
export function gridAtDepths(layer: Grid, depth: Depth): Grid {
  if (typeof depth === 'number') return layer;
  if (layer.axes.some(({ name }) => name === 'depth')) {
    throw inputError('the data already have an axis named "depth". Rename it, or give one depth.', {
      place: 'forward.depth',
    });
  }
  checkGridSize([depth.length, ...layer.shape], 'forward.depth');
  const { weights, size } = layer;
  return productGrid(
    [{ name: 'depth', values: Float64Array.from(depth) }, ...layer.axes],
    weights && Float64Array.from({ length: depth.length * size }, (_, index) => weights[index % size]),
  );
}
