// p(θ, s) = ∫ f(x, y) along the line x·cos θ + y·sin θ = s: the Radon transform, for parallel rays.

import {
  checkGridSize,
  defineForward,
  type Grid,
  inputError,
  type LinearModel,
  numbersOption,
  productGrid,
  type Space,
  spaceOn,
} from '@wellposed/kit';
import { linspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { shown } from '../common/shown.js';
import { projector, type Scan } from './projector.js';

const DEFAULT_POINTS = 64;

const options = z.object({
  angles: z
    .union([z.int().min(1).max(1e5), numbersOption])
    .optional()
    .describe(
      'The angle of each row of the sinogram, in degrees, or a count of even steps from 0 up to 180, which is left out. By default, the first coordinate of the data.',
    ),
  points: z
    .int()
    .min(2)
    .optional()
    .describe(
      'The pixels along each side of the image. By default, as many as a view has rays, or 64 for synthetic data.',
    ),
  rays: z
    .int()
    .min(2)
    .optional()
    .describe('For synthetic data, the rays in each view. By default, `points`.'),
  step: z
    .number()
    .positive()
    .optional()
    .describe(
      'The distance between rays that have no coordinates. By default 1, and synthetic data span [−1, 1].',
    ),
  center: z
    .number()
    .optional()
    .describe(
      'Where the axis of rotation meets the detector: in its coordinate, or else in rays counted from 0. By default, in the middle.',
    ),
  width: z
    .number()
    .positive()
    .optional()
    .describe('The side of the image. By default, the width of the detector.'),
});

type Options = z.output<typeof options>;

const refuse = (reason: string, option: string) =>
  inputError(reason, { place: `forward.${option}`, code: 'shape-mismatch' });

const anglesOf = (angles: number | ArrayLike<number>) =>
  typeof angles === 'number'
    ? new Float64Array(angles).map((_, view) => (180 * view) / angles)
    : Float64Array.from(angles);

/** The angles of a sinogram, which the options, its own coordinates or both may state. */
function measuredAngles(given: Options['angles'], grid: Grid): Float64Array {
  if (grid.scattered || grid.axes.length !== 2) {
    throw inputError(
      `${grid.irregularity ?? `the data are ${grid.shape.join(' × ')} samples`}, and a sinogram has a row for each angle and a ` +
        'column for each ray. For a file that holds just that, set "layout: matrix".',
      { place: 'data', code: grid.scattered ? 'irregular-grid' : 'shape-mismatch' },
    );
  }
  const own = grid.axes[0].values;
  if (given === undefined) {
    if (grid.counted)
      throw refuse('the data state no angles. Give them in degrees, one for each row.', 'angles');
    return own;
  }
  const angles = anglesOf(given);
  // Rows that have coordinates were sorted by them, so the same angles in the order of the file no longer match.
  const isOwn = !grid.counted && angles.toSorted().every((angle, view) => angle === own[view]);
  if (angles.length === own.length) return isOwn ? own : angles;
  const hint = angles.length === grid.shape[1] ? ' It may be transposed.' : '';
  throw refuse(
    `there are ${angles.length} angles, and the sinogram has ${own.length} rows. It needs one row for each.${hint}`,
    'angles',
  );
}

/** The rays of a view by their distance from the axis. `places` are their coordinates, if they have any. */
function offsetsOf(
  { step, center }: Options,
  count: number,
  usual: number,
  places?: Float64Array,
): Float64Array {
  if (places && step !== undefined) throw refuse('the rays have coordinates. Leave this out.', 'step');
  const at = places ?? linspace(0, count - 1, count);
  const axis = center ?? (at[0] + at[count - 1]) / 2;
  if (axis < at[0] || axis > at[count - 1])
    throw refuse(`the detector runs from ${at[0]} to ${at[count - 1]}. Give a place on it.`, 'center');
  return at.map((place) => (place - axis) * (places ? 1 : (step ?? usual)));
}

function raysOf(given: Options, data: Space | undefined): Pick<Scan, 'angles' | 'offsets'> {
  if (!data) {
    if (given.angles === undefined)
      throw refuse('synthetic data need angles. Give a list in degrees, or a count.', 'angles');
    const count = given.rays ?? given.points ?? DEFAULT_POINTS;
    const angles = anglesOf(given.angles);
    checkGridSize([angles.length, count], 'forward');
    return { angles, offsets: offsetsOf(given, count, 2 / count) };
  }
  const { grid } = data;
  const angles = measuredAngles(given.angles, grid);
  if (given.rays !== undefined && given.rays !== grid.shape[1])
    throw refuse(
      `the sinogram has ${grid.shape[1]} columns, and measured data bring their own rays. Leave this out.`,
      'rays',
    );
  if (grid.shape[1] < 2)
    throw inputError('a view needs at least two rays.', { place: 'data', code: 'shape-mismatch' });
  return {
    angles,
    offsets: offsetsOf(given, grid.shape[1], 1, grid.counted ? undefined : grid.axes[1].values),
  };
}

function sinogramGrid({ angles, offsets }: Pick<Scan, 'angles' | 'offsets'>): Grid {
  const isRising = angles.every((angle, view) => view === 0 || angle > angles[view - 1]);
  const views = isRising
    ? { name: 'angle', values: angles }
    : { name: 'view', values: angles.map((_, view) => view) };
  return productGrid([views, { name: 's', values: offsets }]);
}

function modelOf(scan: Scan, range: Space): LinearModel<never> {
  const { pixels, size } = scan;
  checkGridSize([pixels, pixels], 'forward.points');
  const values = linspace((-size * (pixels - 1)) / 2, (size * (pixels - 1)) / 2, pixels);
  const domain = spaceOn(productGrid(['x', 'y'].map((name) => ({ name, values }))));
  return {
    ...projector(scan, domain, range),
    refined: (factor) => modelOf({ ...scan, pixels: factor * pixels, size: size / factor }, range),
  };
}

/** Computed tomography: an image from its integrals along parallel rays. */
export const tomography = defineForward({
  id: 'tomography',
  summary: 'An image from its sinogram, for parallel rays',
  options,
  create(given, { data, task }) {
    checkOneChannel(data, 'tomography');
    const rays = raysOf(given, data);
    const { angles, offsets } = rays;
    const [least, greatest] = rangeOf(angles);
    const span = greatest - least;
    if (angles.length > 2 && span <= 2 * Math.PI + 1e-3) {
      task.warn(
        'narrow-angles',
        `The angles span only ${shown(span, 3)} degrees, which leaves most of the image unseen. If they are radians, multiply them by 180/π.`,
      );
    }
    const count = offsets.length;
    const pixels = given.points ?? (data ? count : DEFAULT_POINTS);
    const width = given.width ?? ((offsets[count - 1] - offsets[0]) * count) / (count - 1);
    const grid = data && !data.grid.counted ? data.grid : sinogramGrid(rays);
    return modelOf({ ...rays, pixels, size: width / pixels }, spaceOn(grid, { channels: data?.channels }));
  },
});
