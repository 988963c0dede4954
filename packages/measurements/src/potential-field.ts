// u(x) = Σ cⱼ/|x − xⱼ|: equivalent sources on a level below the samples. Their sum is harmonic above that level, so what
// fits the samples also gives the field at any other height.
import { defineMeasurement, inputError, type Space } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { gapBetween, layerUnder } from './shared/layer.js';
import { kernelModel } from './shared/models.js';
import { coordinatesOf, extentOf, spaceAlong, unsuited } from './shared/samples.js';

/** The sources lie this many of their steps below the samples and the answer. Nearer, each would show by itself. */
const DEPTH = 2;

function positionsIn(space: Space): Float64Array[] {
  const positions = coordinatesOf(space);
  const isSpread = positions.slice(0, 2).every((axis) => axis.some((value) => value !== axis[0]));
  if (positions.length === 3 && isSpread && !space.complex && !space.grid.counted) return positions;
  throw unsuited(
    space,
    'real values over an area, against east, north and height. Name those three with "axes".',
  );
}

/** A gravity or magnetic anomaly on a level grid at any height, from scattered samples. */
export const potentialField = defineMeasurement({
  id: 'potential-field',
  summary: 'A gravity or magnetic anomaly on a level grid at any height, from scattered samples',
  options: z.object({
    height: z
      .number()
      .optional()
      .describe("The height to continue to, in the data's units. By default their mean height."),
    depth: z
      .number()
      .positive()
      .optional()
      .describe(
        'Of the sources, under the lowest sample. By default two of their steps under that or under `height`.',
      ),
    sources: z.int().min(36).max(1e5).default(1200).describe('The most sources to use.'),
  }),
  create({ height, depth, sources }, { dataset, task }) {
    const side = linspace(0, 1, 8);
    const example = spaceAlong({ east: side, north: side, height: Float64Array.of(0) });
    return {
      labels: {
        title: 'Anomaly on a level grid',
        solution: { east: 'East', north: 'North', value: 'Anomaly' },
      },
      units: unitsOf(
        [valueUnit(dataset), 'value'],
        [axisUnit(dataset, 0), 'east'],
        [axisUnit(dataset, 1), 'north'],
      ),
      async model(_, context) {
        const data = context.data ?? example;
        const [east, north, up] = positionsIn(data);
        const [[lowest], level] = [extentOf(up), height ?? up.reduce((a, b) => a + b) / up.length];
        const { grid, map, spacing } = layerUnder(
          [east, north],
          0.7 * gapBetween(east, north),
          sources,
          task,
        );
        const layer = depth === undefined ? Math.min(lowest, level) - DEPTH * spacing : lowest - depth;
        if (level <= layer)
          throw inputError(`the sources would lie at ${layer}, and not under "height". Raise it.`, {
            place: 'forward.depth',
          });
        const fieldAt = (space: Space, z: string) =>
          kernelModel(context, space, {
            kernel: `1/sqrt((s1 - t1)^2 + (s2 - t2)^2 + (${z} - (${layer}))^2)`,
            grid,
            quadrature: 'sum',
          });
        const space = { ...spaceAlong({ east: map[0], north: map[1] }), channels: data.channels };
        const continued = await fieldAt(space, String(level));
        return {
          ...(await fieldAt(data, 's3')),
          answer: { space, from: (unknown) => continued.apply(unknown) },
          findings: () => ({ height: level, sourceHeight: layer }),
        };
      },
    };
  },
});
