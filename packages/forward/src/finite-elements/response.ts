// From forcing terms to readings, and back. Each gives   u(t) = Σₖ cₖ(t)·Tₖ(X)·R·load + factor(t)·direct,   where the direct
// part is a boundary value on its own nodes, or the initial value at t = 0. A boundary value g has the load −K·g.
import {
  addScaled,
  type Matrix,
  multiplySparse,
  multiplySparseTransposed,
  type Steps,
} from '@wellposed/numerics';
import type { Forcing, Support } from './forcing.js';
import { valueAt } from './history.js';
import type { Course } from './propagator.js';
import type { Readings } from './readings.js';
import { type System, statesOf, sumOf } from './system.js';

/** A time course as the numbers that it comes to at the times of the readings. */
export interface TimeWeights {
  readonly weights: Matrix;
  readonly factors: Float64Array;
}

export interface Term extends TimeWeights {
  readonly load: Float64Array;
  readonly direct: Float64Array;
}

export function* timeWeightsOf({ series }: System, course: Course, times: Float64Array): Steps<TimeWeights> {
  const factors = times.map((time) =>
    typeof course === 'object'
      ? valueAt(course, time)
      : Number(course === 'step' || (course === 'value' && time === 0)),
  );
  return { weights: yield* series.weights(course), factors };
}

/** The two linear maps from a support's amounts, and their transposes. */
export function mapsOf({ body, stiffness }: System, { nodes, measures, isValue }: Support, course: Course) {
  const { starts, indices, values } = stiffness;
  const isDirect = (node: number) => isValue || (course === 'value' && body.fixedBy[node] < 0);
  return {
    spread(amounts: Float64Array): Pick<Term, 'load' | 'direct'> {
      const [load, direct] = [new Float64Array(body.mass.length), new Float64Array(body.mass.length)];
      for (const [at, node] of nodes.entries()) {
        if (isDirect(node)) direct[node] = amounts[at];
        if (!isValue) load[node] = measures[at] * amounts[at];
        else
          for (let k = starts[node]; k < starts[node + 1]; k++) load[indices[k]] -= values[k] * amounts[at];
      }
      return { load, direct };
    },
    gatherLoad(state: Float64Array, amounts: Float64Array = new Float64Array(nodes.length)): Float64Array {
      for (let at = 0; at < nodes.length; at++) {
        const node = nodes[at];
        if (!isValue) amounts[at] = measures[at] * state[node];
        else
          for (let k = starts[node]; k < starts[node + 1]; k++) amounts[at] -= values[k] * state[indices[k]];
      }
      return amounts;
    },
    gatherDirect: (field: Float64Array) =>
      measures.map((_, at) => (isDirect(nodes[at]) ? field[nodes[at]] : 0)),
  };
}

export function* termsOf(system: System, forcings: readonly Forcing[], times: Float64Array): Steps<Term[]> {
  const terms: Term[] = [];
  for (const { support, amounts, course } of forcings)
    terms.push({
      ...mapsOf(system, support, course).spread(amounts),
      ...(yield* timeWeightsOf(system, course, times)),
    });
  return terms;
}

/** What the sensors read, and the field at the last time. */
export function* responseTo(system: System, terms: readonly Term[], { sensorOf, timeOf, times }: Readings) {
  const { body, series } = system;
  const [values, field] = [new Float64Array(sensorOf.length), new Float64Array(body.mass.length)];
  const take = (state: Float64Array, weight: (time: number) => number) => {
    const read = multiplySparse(body.sensors, state);
    for (let row = 0; row < values.length; row++) values[row] += weight(timeOf[row]) * read[sensorOf[row]];
    addScaled(field, weight(times.length - 1), state);
  };
  for (const { direct, factors } of terms) take(direct, (time) => factors[time]);
  const states = statesOf(
    system,
    terms.map(({ load }) => load),
  );
  for (let k = 0; k < series.terms && terms.length > 0; k++) {
    for (const [index, state] of states.next().value.entries())
      take(state, (time) => terms[index].weights.values[time * series.terms + k]);
    yield k / series.terms;
  }
  return { values, field };
}

/** The transpose of the map from a load and a direct part to the readings. */
export function adjointResponse(
  system: System,
  { weights, factors }: TimeWeights,
  { sensorOf, timeOf }: Readings,
  values: Float64Array,
) {
  const { sensors } = system.body;
  const atNodes = (weight: (time: number) => number) => {
    const sums = new Float64Array(sensors.rows);
    for (let row = 0; row < values.length; row++) sums[sensorOf[row]] += weight(timeOf[row]) * values[row];
    return multiplySparseTransposed(sensors, sums);
  };
  return {
    state: sumOf(system, (k) => atNodes((time) => weights.values[time * weights.columns + k])),
    direct: atNodes((time) => factors[time]),
  };
}
