// p(s) = 2∫ f(r)·r/√(r² − s²) dr over r > |s|: the projection of a body of revolution. For an image the unknown is the radial
// distribution 4πr²·f, with f the body's mean over the sphere, and p is the projection of that mean.

import { type Dataset, defineMeasurement, inputError, resample, type Space } from '@wellposed/kit';
import { dot, linspace, maxAbs, norm, rangeOf, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { centerOf, isotropicProfile } from './abel-image.js';
import { compressed } from './shared/compress.js';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { kernelModel } from './shared/models.js';
import { seriesIn, spaceAlong, uncounted, unsuited } from './shared/samples.js';

/** A whole profile falls under this share of its height at both ends, and differs from its mirror image by less. */
const SLIGHT = 0.2;

/** The centroid of a whole profile. There is none for half a profile, or where the coordinates straddle 0 and so state it. */
function axisOf({ space, values, missing }: Dataset): number | undefined {
  const [nodes, heights] = [space.grid.axes[0].values, values].map((all) =>
    all.filter((_, at) => !missing?.[at]),
  );
  const [last, low] = [nodes.length - 1, SLIGHT * maxAbs(heights)];
  if (space.grid.scattered || nodes[0] * nodes[last] < 0) return undefined;
  if (!(Math.abs(heights[0]) < low && Math.abs(heights[last]) < low)) return undefined;
  const widths = nodes.map((at, node) => (nodes[node + 1] ?? at) - (nodes[node - 1] ?? at));
  const excess = heights.map((height) => Math.max(0, Math.abs(height) - low));
  const axis =
    dot(
      widths,
      nodes.map((at, node) => at * excess[node]),
    ) / dot(widths, excess);
  const { grid } = spaceAlong({ mirrored: nodes.map((at) => 2 * axis - at) });
  const mirrored = resample({ space: spaceAlong({ nodes }), values: heights }, grid);
  return norm(subtract(mirrored, heights)) < SLIGHT * norm(heights) ? axis : undefined;
}

const MOST_POINTS = 600;

/** A body of revolution, from its projection: half a profile, or an image. */
export const abel = defineMeasurement({
  id: 'abel',
  summary: 'A body of revolution, from a profile or an image of its projection',
  options: z.object({
    center: z
      .union([z.number(), z.array(z.number()).length(2)])
      .optional()
      .describe(
        "Where the axis crosses a profile, or an image's two coordinates there: its row and column from 0, if it has none. By default 0, or else found by symmetry.",
      ),
    order: z
      .int()
      .min(0)
      .max(12)
      .multipleOf(2)
      .default(4)
      .describe(
        "The highest power of cos θ in an image's rings, with θ from the axis, which runs down the columns.",
      ),
    points: z
      .int()
      .min(2)
      .max(1e4)
      .optional()
      .describe(`The number of radii: by default one a sample, up to ${MOST_POINTS}.`),
  }),
  create({ center, order, points }, { dataset }) {
    const example = spaceAlong({ y: linspace(0, 1, 51) });
    const space = dataset?.space ?? example;
    const isImage = space.grid.axes.length === 2;
    if (space.complex || (isImage && (space.grid.scattered || space.channels.length > 1)))
      throw unsuited(
        space,
        'a real profile, or one image on a grid. Name the columns with "axes" and "value".',
      );
    if (center !== undefined && Array.isArray(center) !== isImage)
      throw inputError('give one number for a profile, and a row and a column for an image.', {
        place: 'forward.center',
      });
    if (!isImage) seriesIn(uncounted(space), 'the distance');
    const found = center ?? (dataset && (isImage ? centerOf(dataset) : axisOf(dataset))) ?? 0;
    const axis = typeof found === 'number' ? found : 0;
    const [length, signal] = [
      space.grid.counted ? 'px' : axisUnit(dataset),
      isImage ? undefined : valueUnit(dataset),
    ];
    const radiiIn = (data: Space) =>
      seriesIn(uncounted(data), 'the distance').map((at) => Math.abs(at - axis));
    const data =
      dataset &&
      (Array.isArray(found)
        ? isotropicProfile(dataset, found, order)
        : compressed(dataset, () => rangeOf(radiiIn(space))[1] / (3 * (points ?? MOST_POINTS))));
    return {
      data,
      quantities: { total: isImage ? 'total(1)' : 'total(2*pi*r)' },
      labels: isImage
        ? {
            title: 'Radial distribution',
            solution: { r: 'Radius', value: 'Intensity' },
            data: [space.grid.counted ? 'Radius (px)' : 'Radius', 'Mean over a ring'],
          }
        : { title: 'Radial profile', solution: { r: 'Radius', value: 'f(r)' } },
      units: unitsOf(
        [length, 'r', 'position'],
        [signal && length && `${signal}/${length}`, 'value'],
        [signal && length && `${signal}·${length}`, 'total'],
        [signal, 'area'],
      ),
      peaks: true,
      min: isImage ? 0 : undefined,
      async model(_, context) {
        const radii = radiiIn(context.data ?? example);
        const [[inner, outer], count] = [rangeOf(radii), new Set(radii).size];
        // The body ends a step past the last sample, which would otherwise see nothing.
        const step = (outer - inner) / (count - 1);
        const grid = {
          from: isImage || inner > step ? inner : 0,
          to: outer + step,
          points: points ?? Math.min(MOST_POINTS, count + 1),
        };
        const offset = `abs(s - (${axis}))`;
        const kernel = `t > ${offset} ? ${isImage ? '1/(2*pi*t)' : '2*t'}/sqrt(t^2 - ${offset}^2) : 0`;
        const model = {
          ...(await kernelModel(context, context.data ?? example, { kernel, grid }, 'r')),
          findings: () => ({ center: found }),
        };
        if (!isImage) return model;
        // An image's noise in 4πr²·f grows as r, and the size of an answer is measured against that.
        const { domain } = model;
        const weights = domain.grid.axes[0].values.map((radius) => radius ** -2);
        return { ...model, domain: { ...domain, grid: { ...domain.grid, weights } } };
      },
    };
  },
});
