// A wall whose properties depend on its temperature. It is solved twice, the second time with half the cells and steps, and
// Richardson's (4·fine − coarse)/3 cancels the leading error. The derivative in the flux is that of the coarse solve.

import {
  type Block,
  blockOperator,
  isTabulated,
  type NonlinearModel,
  productGrid,
  resample,
  sampleTruth,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import {
  addScaled,
  dot,
  extendBasis,
  finish,
  linspace,
  type Matrix,
  multiplyVector,
  rangeOf,
  rowOf,
  scaled,
  subtract,
  zeroMatrix,
} from '@wellposed/numerics';
import { shown } from '../common/shown.js';
import { type Conduction, conduct } from './conduction.js';
import { materialOf, PROPERTIES, rowsOf, wallAt } from './material.js';
import type { Options } from './options.js';
import { ACTIVITY, entriesFrom, finerGrid, freeColumnsOf, type HeatRecord, shortestStep } from './record.js';
import { crossingTime } from './wall.js';

/** Nodes lie evenly in ln(1 + x/reach), at most this far apart and with at least this many cells. */
const MESH = { step: 0.12, cells: 12 };
/** A record has at least this many pairs of time steps. */
const PAIRS = 200;
/** A flux that begins with a jump gives √t at the face, so the first pair is halved this many times towards the start. */
const GRADING = 8;

/** A mesh with a node at each of some depths, which is finest within `reach` of the face. `parts` refines every cell. */
function meshThrough(depths: readonly number[], thickness: number, reach: number, parts: number) {
  const stretched = (x: number) => Math.log1p(x / reach);
  const step = Math.min(MESH.step, stretched(thickness) / MESH.cells);
  const ends = [...new Set([0, ...depths, thickness])].sort((a, b) => a - b);
  const nodes = ends.flatMap((end, index) => {
    const [from, to] = [stretched(ends[index - 1] ?? 0), stretched(end)];
    const count = parts * Math.ceil((to - from) / step);
    const inner = Array.from(
      { length: count },
      (_, at) => reach * Math.expm1(from + ((to - from) * at) / count),
    );
    return [...inner.slice(1), end];
  });
  return { mesh: Float64Array.from(nodes), probes: depths.map((depth) => nodes.indexOf(depth)) };
}

/** Instants that make pairs of equal steps, with a whole number of pairs between two knots. `parts` refines every step. */
function instantsThrough(knots: Float64Array, parts: number): Float64Array {
  const cut = (ends: readonly number[], count: number) => [
    ends[0],
    ...ends.slice(1).flatMap((end, at) => [...linspace(ends[at], end, count + 1).subarray(1, -1), end]),
  ];
  const [start, next, ...rest] = cut([...knots], Math.ceil(PAIRS / (knots.length - 1)));
  const graded = Array.from({ length: GRADING }, (_, at) => start + (next - start) / 2 ** (GRADING - at));
  return Float64Array.from(cut([start, ...graded, next, ...rest], 2 * parts));
}

/** Interpolation from the instants to some times, by the parabola through each pair of steps. */
function parabolas(instants: Float64Array, times: Float64Array) {
  const pairs: { instant: number; start: number; shapes: Float64Array[] }[] = [];
  for (let instant = 0, end = 0; instant + 2 < instants.length; instant += 2) {
    const [start, from, to] = [end, instants[instant], instants[instant + 2]];
    while (times[end] <= to) end++;
    const places = times.slice(start, end).map((time) => (time - from) / (to - from));
    const shapes = [
      places.map((u) => (1 - u) * (1 - 2 * u)),
      places.map((u) => 4 * u * (1 - u)),
      places.map((u) => u * (2 * u - 1)),
    ];
    if (end > start) pairs.push({ instant, start, shapes });
  }
  return {
    /** One series, or several in turn, at the times. */
    sample(series: Float64Array): Float64Array {
      const count = series.length / instants.length;
      const values = new Float64Array(count * times.length);
      for (let probe = 0; probe < count; probe++) {
        for (const { instant, start, shapes } of pairs) {
          const own = values.subarray(probe * times.length + start).subarray(0, shapes[0].length);
          for (const [at, shape] of shapes.entries())
            addScaled(own, series[probe * instants.length + instant + at], shape);
        }
      }
      return values;
    },
    /** The same for the rows of a matrix, for its first `count` series. */
    blocks: (matrix: Matrix, count: number): Block[] =>
      Array.from({ length: count }).flatMap((_, probe) =>
        pairs.map(({ instant, start, shapes }) => {
          const basis = extendBasis(
            [],
            shapes.map((shape) => shape.slice()),
          );
          const coefficients = zeroMatrix(basis.length, matrix.columns);
          for (const [row, unit] of basis.entries()) {
            for (const [at, shape] of shapes.entries())
              addScaled(
                rowOf(coefficients, row),
                dot(unit, shape),
                rowOf(matrix, probe * instants.length + instant + at),
              );
          }
          return {
            entries: entriesFrom(probe * times.length + start, shapes[0].length),
            basis,
            coefficients,
          };
        }),
      ),
  };
}

/** A table may be overrun by this share of its span before that is told. */
const OVERRUN = 0.02;

/** Solves the wall under a flux on some knots. Each history is at the sensors and then the face, at the coarse instants. */
function solverOn(
  { given, depths, samples }: HeatRecord,
  knots: Float64Array,
  start: number,
  air?: Float64Array,
) {
  const { thickness, density, transfer } = given;
  const material = materialOf(given);
  const instants = instantsThrough(knots, 1);
  function wallOf(parts: number): Conduction {
    const reach =
      thickness * Math.min(1, Math.sqrt(shortestStep(knots) / crossingTime(wallAt(given, start))));
    const values = instantsThrough(knots, parts);
    return {
      ...{ material, density, transfer, start, instants: values },
      ...meshThrough([...depths, 0], thickness, reach, parts),
      ambient: air
        ? resample({ space: samples, values: air }, productGrid([{ name: 't', values }]))
        : values.map(() => start),
    };
  }
  const solve = (parts: number, flux: Float64Array, task: Task, withJacobian = false) =>
    task.run(ACTIVITY, conduct(wallOf(parts), knots, flux, withJacobian));
  return {
    instants,
    jacobian: async (flux: Float64Array, task: Task) => (await solve(1, flux, task, true)).jacobian,
    async history(flux: Float64Array, task: Task) {
      const [coarse, fine] = [(await solve(1, flux, task)).values, (await solve(2, flux, task)).values];
      return coarse.map((value, at) => (4 * fine[2 * at - Math.floor(at / instants.length)] - value) / 3);
    },
    /** The response to the start temperature, with the properties as they are there. It fades only under an ambient. */
    fading() {
      if (!air) return new Float64Array((depths.length + 1) * instants.length).fill(1);
      const held = materialOf({ ...given, ...wallAt(given, start) });
      const wall = { ...wallOf(1), material: held, start: 1, ambient: new Float64Array(instants.length) };
      return finish(conduct(wall, knots, new Float64Array(knots.length))).values;
    },
  };
}

function warnOfOverrun(given: Options, temperatures: Float64Array, task: Task): void {
  const [least, most] = rangeOf(temperatures);
  for (const name of PROPERTIES) {
    const rows = rowsOf(given[name]) ?? [];
    const [from, to] = [rows.at(0)?.[0] ?? least, rows.at(-1)?.[0] ?? most];
    if (Math.max(from - least, most - to) <= OVERRUN * (to - from)) continue;
    task.warn(
      'extrapolated',
      `The wall goes from ${shown(least, 4)} to ${shown(most, 4)}, and the table of "${name}" from ${from} to ${to}. Beyond ` +
        'its ends it was held constant. Add rows, or check the unit of its temperatures.',
    );
  }
}

/** The model about a start temperature. Where that was read off the data, its error is a free column, as in a linear wall. */
export function nonlinearWall(
  record: HeatRecord,
  start: number,
  air?: Float64Array,
  readings: readonly Float64Array[] = [],
): NonlinearModel<never> {
  const { given, depths, grid, times, domain, samples, range, withAmbient } = record;
  const knots = domain.grid.axes[0].values;
  const solver = solverOn(record, knots, start, air);
  const { instants } = solver;
  const [atSamples, atKnots] = [times, knots].map((at) => parabolas(instants, at));
  const face = depths.length * instants.length;
  const sensed = (history: Float64Array) => atSamples.sample(history.subarray(0, face));

  const fading = solver.fading();
  // The heat of a warmer start stays in the wall, where it is worth less the more the capacity has grown.
  const guides = given.initialValue === undefined ? [...readings, ...readings.slice(0, 1)] : [];
  for (const [probe, values] of guides.entries()) {
    const near = resample({ space: samples, values }, productGrid([{ name: 't', values: instants }]));
    const { heatCapacity } = materialOf(given);
    for (const [at, temperature] of near.entries())
      fading[probe * instants.length + at] *= heatCapacity(start) / heatCapacity(temperature);
  }
  const columns = freeColumnsOf(record, sensed(fading));
  const lessStart = (values: Float64Array) =>
    columns ? subtract(values, scaled(columns.initialValue, start)) : values;
  let latest: { flux: Float64Array; jacobian: Matrix } | undefined;
  async function jacobianAt(flux: Float64Array, task: Task): Promise<Matrix> {
    if (!latest?.flux.every((value, knot) => value === flux[knot]))
      latest = { flux: flux.slice(), jacobian: await solver.jacobian(flux, task) };
    return latest.jacobian;
  }

  return {
    ...{ nonlinear: true, domain, range, freeColumns: columns },
    measurement: withAmbient && {
      space: withAmbient,
      reduce: (values) => values.slice(0, depths.length * grid.size),
    },
    apply: async (flux, task) => lessStart(sensed(await solver.history(flux, task))),
    linearize: async (flux, task) =>
      blockOperator(domain, range, atSamples.blocks(await jacobianAt(flux, task), depths.length)),
    async simulate(truth, refinement, task) {
      const parts = isTabulated(truth.real) ? 1 : refinement;
      const fine = finerGrid(grid, parts);
      const [flux, own] = [
        sampleTruth(truth, spaceOn(fine)),
        solverOn(record, fine.axes[0].values, start, air),
      ];
      const made = parabolas(own.instants, times).sample(await own.history(flux, task));
      return { data: made.slice(0, -grid.size), truth: flux.filter((_, at) => at % parts === 0) };
    },
    async derived(flux, task, problem) {
      const history = await solver.history(flux, task);
      addScaled(history, ((await problem.freeAmplitudes(flux)).initialValue ?? start) - start, fading);
      warnOfOverrun(given, history, task);
      const change = (step: Float64Array, { initialValue: shift = 0 }: Readonly<Record<string, number>>) => {
        const rise = multiplyVector(atFace, step);
        addScaled(rise, shift, fading.subarray(face));
        return { space: domain, values: atKnots.sample(rise) };
      };
      const { values: all, columns } = await jacobianAt(flux, task);
      const atFace = { rows: instants.length, columns, values: all.subarray(face * columns) };
      return {
        faceTemperature: { space: samples, values: atSamples.sample(history.subarray(face)), change },
      };
    },
  };
}
