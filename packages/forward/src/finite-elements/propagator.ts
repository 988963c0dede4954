// M·∂ₜ^α u + K·u = b with no time steps. A mode of eigenvalue λ answers with f(λ) = t^(β−1)·E_{α,β}(−λt^α), where β is 1
// for an initial value, 2 for an initial velocity, α + 1 for a load that is switched on, and α + 2 for one that grows
// as t. With R = (K + sM)⁻¹, the spectrum of X = scale·R·M − centre lies in [−1, 1], and the Chebyshev series of
// (λ + s)·f(λ) in X gives   u(t) = Σₖ cₖ(t)·Tₖ(X)·R·b.   Only the cₖ depend on α and t.

import { inputError } from '@wellposed/kit';
import {
  addScaled,
  allFinite,
  chebyshevSeries,
  logspace,
  type Matrix,
  maxAbs,
  mittagLeffler,
  multiplyTransposed,
  rowOf,
  type Steps,
  scaled,
  subtract,
  zeroMatrix,
} from '@wellposed/numerics';
import { shown } from '../common/shown.js';
import type { History } from './history.js';

/** How a cause acts in time: as a load from t = 0 on, as the initial value or velocity, or as a load that varies. */
export type Course = 'step' | 'value' | 'velocity' | History;

export interface Series {
  readonly terms: number;
  readonly shift: number;
  readonly scale: number;
  readonly centre: number;
  /** The share by which the series misses, where no length was enough. */
  readonly truncationError?: number;
  /** The cₖ, in a row for each time. */
  weights(course: Course): Steps<Matrix>;
}

export interface Propagator extends Series {
  /**
   * What each of some loads gives at a time when it follows the hat function of each knot. Row k of `moments` has what
   * term k makes of those loads.
   */
  hats(knots: Float64Array, moments: Matrix): (time: number) => Float64Array[];
}

export interface Timing {
  readonly alpha: number;
  readonly times: Float64Array;
  /** The shortest time in which anything has to be followed. */
  readonly shortest: number;
  readonly courses: readonly ('step' | 'value' | 'velocity')[];
  /** The size of the last term, as a share of the response. */
  readonly tolerance: number;
}

const MOST_TERMS = 4096;
/** The lags at which the length of the series is tried. */
const PROBES = 7;
/** A response has its asymptotic form from this λ·t^α on. */
const SETTLED = 30;
/** The response to a ramp is interpolated in ln(lag), from this many points in each panel, over this many octaves. */
const [POINTS, OCTAVES] = [12, 36];
const NODES = Float64Array.from(
  { length: POINTS },
  (_, at) => (1 - Math.cos((Math.PI * at) / (POINTS - 1))) / 2,
);

/** The lags of a table, and the weights on them that interpolate at any other. */
function lagTable(longest: number, alpha: number) {
  // Above order 1 a mode swings through about 14·|tan(π/α)| radians before it has died away.
  const panels = alpha > 1 ? Math.min(64, Math.ceil(2 * Math.abs(Math.tan(Math.PI / alpha)))) : 1;
  const weights = new Float64Array(POINTS);
  return {
    size: POINTS * panels * OCTAVES,
    lag: (index: number) => longest * 2 ** (-(Math.floor(index / POINTS) + NODES[index % POINTS]) / panels),
    spread(lag: number, add: (index: number, weight: number) => void): void {
      const place = Math.max(0, panels * Math.log2(longest / lag));
      if (!(lag > 0 && place < panels * OCTAVES)) return;
      const panel = Math.floor(place);
      let sum = 0;
      for (let at = 0; at < POINTS; at++) {
        weights[at] =
          ((at % 2 ? -1 : 1) * (at % (POINTS - 1) ? 1 : 0.5)) / (place - panel - NODES[at] || 1e-100);
        sum += weights[at];
      }
      for (let at = 0; at < POINTS; at++) add(panel * POINTS + at, weights[at] / sum);
    },
  };
}

function remembering(make: (index: number) => Float64Array): (index: number) => Float64Array {
  const known: Float64Array[] = [];
  return (index) => (known[index] ??= make(index));
}

/** The series for a spectrum from `lowest` to `highest`. */
export function* propagatorOf(lowest: number, highest: number, timing: Timing): Steps<Propagator> {
  const { alpha, times, shortest, courses, tolerance } = timing;
  const longest = times[times.length - 1];
  const damping = alpha > 1 ? Math.abs(Math.cos(Math.PI / alpha)) : 1;
  const slow = Math.max(lowest, 3 / longest ** alpha);
  const fast = Math.max(slow, Math.min(highest - lowest, SETTLED / (damping * shortest) ** alpha));
  // The pole lies midway between the rates that matter. As a power of 4, it serves nearby orders too.
  const pole = 4 ** Math.round(Math.log2(slow * fast) / 4);
  const least = pole / (Math.max(highest - lowest, pole) + pole);

  const betas = { value: 1, velocity: 2, step: alpha + 1, ramp: alpha + 2 };
  const kernels = new Map(Object.entries(betas).map(([name, beta]) => [name, mittagLeffler(alpha, beta)]));
  const seriesOf = (kind: keyof typeof betas, lag: number, count: number) => {
    const kernel = kernels.get(kind) as (x: number) => number;
    const [rate, size] = [lag ** alpha, lag ** (betas[kind] - 1)];

    const values = new Float64Array(count + 1).map((_, at) => {
      const moved = pole / (least + ((1 - least) * (1 + Math.cos((Math.PI * at) / count))) / 2);
      return moved * size * kernel(-(moved - pole + lowest) * rate);
    });
    if (!allFinite(values))
      throw inputError(
        `the solution grows past every number by t = ${shown(lag)}. Check its units and its sign, which is negative for decay.`,
        { place: 'forward.c', code: 'not-finite' },
      );
    return { values, series: chebyshevSeries(values) };
  };

  const lags = shortest < longest ? [...logspace(shortest, longest, PROBES)] : [longest];
  let [count, terms, truncationError] = [16, Infinity, 0];
  while (terms > 0.8 * count && count < MOST_TERMS) {
    [count, terms, truncationError] = [2 * count, 1, 0];
    for (const course of courses) {
      const probes = lags.map((lag) => seriesOf(course, lag, count));
      const floor = 1e-3 * Math.max(...probes.map(({ values }) => maxAbs(values)));
      for (const { values, series } of probes) {
        const size = Math.max(Math.abs(values[0]), floor);
        terms = Math.max(terms, 1 + series.findLastIndex((term) => Math.abs(term) > tolerance * size));
        truncationError = Math.max(truncationError, maxAbs(series.subarray(0.75 * count)) / (size || 1));
      }
      yield count / MOST_TERMS;
    }
  }

  const at = (kind: keyof typeof betas, lag: number) =>
    lag > 0 ? seriesOf(kind, lag, count).series.subarray(0, terms) : new Float64Array(terms);
  const table = lagTable(longest, alpha);
  const ramp = remembering((index) => at('ramp', table.lag(index)));
  const step = remembering((time) => at('step', times[time]));

  /** A piecewise linear function is its first value from t = 0 on, plus a ramp from each knot at which its slope changes. */
  const follow = ({ knots, values }: History, time: number) => {
    const shares = new Float64Array(table.size);
    for (let [knot, before] = [0, 0]; knots[knot] < times[time]; knot++) {
      const slope =
        knot + 1 < knots.length ? (values[knot + 1] - values[knot]) / (knots[knot + 1] - knots[knot]) : 0;
      const change = slope - before;
      if (change !== 0)
        table.spread(times[time] - knots[knot], (index, weight) => (shares[index] += weight * change));
      before = slope;
    }
    const sum = scaled(step(time), values[0]);
    for (const [index, share] of shares.entries()) if (share !== 0) addScaled(sum, share, ramp(index));
    return sum;
  };

  return {
    terms,
    shift: pole - lowest,
    scale: (2 * pole) / (1 - least),
    centre: (1 + least) / (1 - least),
    truncationError: terms > 0.8 * count ? truncationError : undefined,
    *weights(course) {
      const weights = zeroMatrix(times.length, terms);
      for (const [index, time] of times.entries()) {
        rowOf(weights, index).set(
          typeof course === 'object'
            ? follow(course, index)
            : course === 'step'
              ? step(index)
              : at(course, time),
        );
        yield index / times.length;
      }
      return weights;
    },
    hats(knots, moments) {
      const ramps = remembering((index) => multiplyTransposed(moments, ramp(index)));
      return (time) => {
        const rises = Array.from(knots, (knot) => {
          const sum = new Float64Array(moments.columns);
          table.spread(times[time] - knot, (index, weight) => addScaled(sum, weight, ramps(index)));
          return sum;
        });
        let before = multiplyTransposed(moments, step(time));
        return rises.map((rise, knot) => {
          const mean =
            knot + 1 < knots.length
              ? scaled(subtract(rise, rises[knot + 1]), 1 / (knots[knot + 1] - knots[knot]))
              : scaled(rise, 0);
          const hat = subtract(before, mean);
          before = mean;
          return hat;
        });
      };
    },
  };
}
