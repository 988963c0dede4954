// The operator of an unknown that drives the field. Tₖ(X)·R is symmetric, so what a sensor reads of every unknown comes
// from one sequence of states, that of a load at the sensor. Those moments depend on neither the order nor the times.
import { checkMatrixSize, type LinearMap, lengthOf, matrixMap } from '@wellposed/kit';
import {
  add,
  addScaled,
  finish,
  type Matrix,
  multiplySparse,
  multiplySparseTransposed,
  multiplyTransposed,
  rowOf,
  type Steps,
  unitVector,
  zeroMatrix,
} from '@wellposed/numerics';
import { placeIn } from './history.js';
import type { Propagator } from './propagator.js';
import type { Readings } from './readings.js';
import { adjointResponse, mapsOf, responseTo, timeWeightsOf } from './response.js';
import type { Solve } from './solve.js';
import { type System, statesOf } from './system.js';
import type { Unknown } from './unknown.js';

/** The sparse solver takes this many loads at once. */
const LANES = 4;
/** Moments of up to this many numbers, 80 MB, are held all at once, and kept for the next order. */
const HELD = 1e7;
/** A matrix whose singular values would take more work than this is not formed. */
const MOST_WORK = 4e10;

/** For one sensor and each unknown in space: in row k what term k reads of it, and what is read directly. */
interface Moments {
  readonly series: Matrix;
  readonly direct: Float64Array;
}

const kept = new WeakMap<Solve, Moments[]>();

/** The rows of the readings of each sensor. */
export function rowsBySensor({ points, sensorOf }: Readings): number[][] {
  const rows = points.map((): number[] => []);
  for (const [row, sensor] of sensorOf.entries()) rows[sensor].push(row);
  return rows;
}

export const groupsOf = (count: number) =>
  Array.from({ length: Math.ceil(count / LANES) }, (_, group) =>
    Array.from({ length: Math.min(LANES, count - group * LANES) }, (_, lane) => group * LANES + lane),
  );

/** The load of a unit source at a sensor. */
export const loadAt = ({ body: { sensors } }: System, sensor: number) =>
  multiplySparseTransposed(sensors, unitVector(sensors.rows, sensor));

/** From a solve for each unknown. */
function* momentsByUnknown(
  system: System,
  { support, shape, course }: Unknown,
  terms: number,
): Steps<Moments[]> {
  const { sensors } = system.body;
  const count = shape ? 1 : support.nodes.length;
  const all = Array.from({ length: sensors.rows }, () => ({
    series: zeroMatrix(terms, count),
    direct: new Float64Array(count),
  }));
  for (const group of groupsOf(count)) {
    const causes = group.map((column) =>
      mapsOf(system, support, course).spread(shape ?? unitVector(count, column)),
    );
    const states = statesOf(
      system,
      causes.map(({ load }) => load),
    );
    for (const [lane, { direct }] of causes.entries())
      for (const [sensor, value] of multiplySparse(sensors, direct).entries())
        all[sensor].direct[group[lane]] = value;
    for (let k = 0; k < terms; k++) {
      for (const [lane, state] of states.next().value.entries())
        for (const [sensor, value] of multiplySparse(sensors, state).entries())
          all[sensor].series.values[k * count + group[lane]] = value;
      yield group[0] / count;
    }
  }
  return all;
}

/** From a solve for each of some sensors. */
function* momentsBySensor(
  system: System,
  { support, course }: Unknown,
  terms: number,
  group: number[],
): Steps<Moments[]> {
  const { gatherLoad, gatherDirect } = mapsOf(system, support, course);
  const loads = group.map((sensor) => loadAt(system, sensor));
  const all = loads.map((load) => ({
    series: zeroMatrix(terms, support.nodes.length),
    direct: gatherDirect(load),
  }));
  const states = statesOf(system, loads);
  for (let k = 0; k < terms; k++) {
    for (const [lane, state] of states.next().value.entries()) gatherLoad(state, rowOf(all[lane].series, k));
    yield group[0] / system.body.sensors.rows;
  }
  return all;
}

/** Hands over the moments of each sensor in turn. */
function* eachSensor(
  system: System,
  unknown: Unknown,
  use: (sensor: number, moments: Moments) => Steps<void>,
): Steps<void> {
  const { terms } = system.series;
  const [sensors, count] = [system.body.sensors.rows, unknown.shape ? 1 : unknown.support.nodes.length];
  const isHeld = sensors * terms * count <= HELD;
  let all = unknown.shape ? undefined : kept.get(system.solve);
  // A few terms to spare serve the next order too.
  const length =
    isHeld && terms > 1 ? Math.max(8 * Math.ceil(terms / 7), all ? Math.ceil(1.5 * terms) : 0) : terms;
  if (all && all[0].series.rows < terms) all = undefined;
  if (!all && (unknown.shape || (isHeld && count < sensors)))
    all = yield* momentsByUnknown(system, unknown, length);
  const held: Moments[] = [];
  for (const group of groupsOf(sensors)) {
    const some =
      all?.slice(group[0], group[0] + LANES) ?? (yield* momentsBySensor(system, unknown, length, group));
    if (isHeld) held.push(...some);
    for (const [lane, { series, direct }] of some.entries())
      yield* use(group[lane], {
        series: { rows: terms, columns: count, values: series.values.subarray(0, terms * count) },
        direct,
      });
  }
  if (isHeld && !unknown.shape) kept.set(system.solve, held);
}

function* matrixOf(system: System, unknown: Unknown, readings: Readings): Steps<Matrix> {
  const { times, timeOf } = readings;
  const { knots, course, space } = unknown;
  checkMatrixSize(timeOf.length, lengthOf(space), 'forward', 'Use fewer readings, or larger elements.');
  const matrix = zeroMatrix(timeOf.length, lengthOf(space));
  const { weights, factors } = yield* timeWeightsOf(system, course, times);
  const rows = rowsBySensor(readings);
  yield* eachSensor(system, unknown, function* (sensor, { series, direct }) {
    const hats = knots && (system.series as Propagator).hats(knots, series);
    for (const row of rows[sensor]) {
      const [entries, time] = [rowOf(matrix, row), timeOf[row]];
      if (hats) {
        const [before, share] = placeIn(knots, times[time]);
        for (const [knot, hat] of hats(time).entries()) {
          addScaled(hat, knot === before ? 1 - share : knot === before + 1 ? share : 0, direct);
          for (let at = 0; at < hat.length; at++) entries[at * knots.length + knot] = hat[at];
        }
      } else {
        entries.set(multiplyTransposed(series, rowOf(weights, time)));
        if (factors[time] !== 0) addScaled(entries, factors[time], direct);
      }
      yield sensor / rows.length;
    }
  });
  return matrix;
}

/** The operator by its action alone, at the price of one solve for each term of the series. */
function* actionOf(system: System, { support, course }: Unknown, readings: Readings): Steps<LinearMap> {
  const timeWeights = yield* timeWeightsOf(system, course, readings.times);
  const { spread, gatherLoad, gatherDirect } = mapsOf(system, support, course);
  return {
    apply: (amounts) => finish(responseTo(system, [{ ...spread(amounts), ...timeWeights }], readings)).values,
    adjoint(values) {
      const { state, direct } = adjointResponse(system, timeWeights, readings, values);
      return add(gatherLoad(state), gatherDirect(direct));
    },
  };
}

export function* operatorOf(system: System, unknown: Unknown, readings: Readings): Steps<LinearMap> {
  const [rows, columns] = [readings.timeOf.length, lengthOf(unknown.space)];
  const isLarge = rows * columns > 5 * HELD || rows * columns * Math.min(rows, columns) > MOST_WORK;
  return isLarge && !unknown.knots
    ? yield* actionOf(system, unknown, readings)
    : matrixMap(yield* matrixOf(system, unknown, readings));
}
