import { type Grid, inputError, productGrid, type Task } from '@wellposed/kit';
import { cubicSpline } from '@wellposed/numerics';
import { shown } from '../../common/shown.js';
import { type Circle, circleOf } from './circle.js';
import type { Layout } from './layout.js';
import { besselRadial, checkResonance, type Disc, differenceRadial, type Radial } from './radial.js';

export type Scheme = 'bessel' | 'differences';

/** A disc with its nodes and its solver. */
export interface Geometry {
  readonly disc: Disc;
  readonly scheme: Scheme;
  readonly layout: Layout;
  readonly circle: Circle;
  readonly radial: Radial;
}

/** I₀(|k|R) overflows a little above this. */
const LARGEST_PHASE = 700;
/** Differences misplace a wave by 1 % of its length once |k|Δr reaches this. */
const COARSE_STEP = 0.5;

export function radialOf(disc: Disc, scheme: Scheme): Radial {
  const radial = scheme === 'bessel' ? besselRadial(disc) : differenceRadial(disc);
  checkResonance(disc, radial);
  return radial;
}

export async function geometryOf(disc: Disc, scheme: Scheme, layout: Layout, task: Task): Promise<Geometry> {
  const phase = Math.sqrt(Math.abs(disc.k2)) * disc.radius;
  if (phase > LARGEST_PHASE || (disc.k2 > 0 && 2 * phase > disc.nodes)) {
    throw inputError(
      `|k|·radius is ${shown(phase, 3)}. It must be below ${LARGEST_PHASE}, and for waves below half of the ${disc.nodes} nodes round ` +
        'the circle. Check the units of "k2" and "radius", or sample more finely.',
      { place: 'forward.k2' },
    );
  }
  if (scheme === 'differences' && phase > COARSE_STEP * disc.rings) {
    task.warn(
      'under-resolved',
      `${disc.rings} rings are too few for |k|·radius = ${shown(phase, 3)}. Raise "rings", or use "scheme: bessel".`,
    );
  }
  const radial = radialOf(disc, scheme);
  return {
    disc,
    scheme,
    layout,
    radial,
    circle: await task.run('fitting waves to the nodes', circleOf(layout)),
  };
}

/** Some nodes of the circle. Formulas on them may use x, y, r, and theta in the user's unit. */
export function arcGrid({ name, turn }: Layout, radius: number, angles: Float64Array): Grid {
  const along = (wave: (phase: number) => number) =>
    angles.map((angle) => radius * wave((2 * Math.PI * angle) / turn));
  const coordinates = { x: along(Math.cos), y: along(Math.sin), r: along(() => 1), theta: angles };
  return {
    ...productGrid([{ name, values: angles }]),
    embedding: Object.entries(coordinates).map(([key, values]) => ({ name: key, values })),
  };
}

/** Carries values on one arc across the other, along the periodic cubic spline through them all. */
export function continueAcross(
  known: Float64Array,
  values: Float64Array,
  sought: Float64Array,
  turn: number,
) {
  const spline = cubicSpline([...known, known[0] + turn], [...values, values[0]], { periodic: true });
  return sought.map((angle) => spline(angle < known[0] ? angle + turn : angle));
}
