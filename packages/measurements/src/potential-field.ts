// u(x) = Σ cⱼ/|x − xⱼ|: equivalent sources on a level below the samples. Their sum is harmonic above that level, so what
// fits the samples also gives the field at any other height.
import { type Dataset, defineMeasurement, inputError, type Space } from '@wellposed/kit';
import { linspace, quantile, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { gapBetween, layerUnder } from './shared/layer.js';
import { coordinatesOf, spaceAlong, unsuited } from './shared/samples.js';
import { layerField } from './shared/sources.js';
import { multipleOf } from './shared/units.js';

/** The sources lie this many of their steps below the samples and the answer. Nearer, each would show by itself, and deeper they miss shallow bodies. */
const DEPTH = 2.5;

/** Bodies outside the survey matter the more the higher the answer lies, so the layer reaches half its width beyond it. */
const outerRings = (count: number) => [0, 0.5, 1].map((power) => Math.max(4, count / 2) ** power);

function positionsIn(space: Space): Float64Array[] {
  const [first, second, up = first.map(() => 0)] = coordinatesOf(space);
  const [east, north] = /^(north|y(?![a-z]))/i.test(space.grid.axes[0].name)
    ? [second, first]
    : [first, second];
  const isSpread = [east, north].every((axis) => axis?.some((value) => value !== axis[0]));
  if (/^(lon|lat)/i.test(space.grid.axes[0].name))
    throw unsuited(space, 'positions in a unit of length. Project the longitudes and latitudes first.');
  if (isSpread && !space.complex && !space.grid.counted && space.channels.length === 1)
    return [east, north, up];
  throw unsuited(
    space,
    'one real value over an area, against east, north and height. Name those with "axes" and "value".',
  );
}

function baseLevelOf(dataset: Dataset | undefined): number {
  const values = dataset?.values.filter((_, at) => !dataset.missing?.[at]);
  if (!values?.length) return 0;
  const [[least, most], median] = [rangeOf(values), quantile(values, 0.5)];
  return Math.abs(median) > 3 * (most - least) ? median : 0;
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
        'Of the sources, under the lowest sample. By default 2.5 of their steps under that or under `height`.',
      ),
    baseLevel: z
      .number()
      .optional()
      .describe(
        'What the field tends to far away: 0, or the median of data that lie over three times their range from 0.',
      ),
    sources: z.int().min(64).max(1e5).default(1200).describe('The most sources to use.'),
  }),
  create({ height, depth, sources, ...given }, { dataset }) {
    const [across, upward] = [0, 2].map((axis) => multipleOf('m', axisUnit(dataset, axis)) ?? Number.NaN);
    const scale = upward / across || 1;
    const baseLevel = given.baseLevel ?? baseLevelOf(dataset);
    const { likelihood = 'auto' } = dataset ?? {};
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
      // A sharp anomaly is no outlier, though the layer may be too deep to follow it.
      data: dataset && { ...dataset, likelihood: likelihood === 'auto' ? 'gaussian' : likelihood },
      async model(_, { data = example, task }) {
        const [east, north, up] = positionsIn(data);
        const [[lowest], level] = [rangeOf(up), height ?? up.reduce((a, b) => a + b) / up.length];
        const layer = layerUnder([east, north], 0.7 * gapBetween(east, north), sources, outerRings);
        const sourceHeight =
          depth === undefined ? Math.min(lowest, level) - (DEPTH * layer.spacing) / scale : lowest - depth;
        if (level <= sourceHeight)
          throw inputError(`the sources would lie at ${sourceHeight}, and not under "height". Raise it.`, {
            place: 'forward.depth',
          });
        const fieldAt = (space: Space, z: Float64Array) =>
          layerField(
            layer,
            space,
            z.map((at) => scale * (at - sourceHeight)),
            [(distance) => 1 / distance],
            task,
          );
        const space = spaceAlong({ east: layer.map[0], north: layer.map[1] });
        const continued = await fieldAt(space, new Float64Array(space.grid.size).fill(level));
        return {
          ...(await fieldAt(data, up)),
          offset: up.map(() => baseLevel),
          answer: {
            space,
            extrapolated: layer.extrapolated(continued),
            from: (unknown) => continued.apply(unknown).map((value) => value + baseLevel),
          },
          async findings(unknown, _measured, later, problem) {
            await layer.check(problem, unknown, later);
            return { height: level, sourceHeight, baseLevel };
          },
        };
      },
    };
  },
});
