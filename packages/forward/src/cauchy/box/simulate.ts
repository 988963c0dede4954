// Cauchy data from a truth: either a whole field, whose value and slope are read off at z = 0, or the field at the
// greatest depth alone, which with a zero slope at z = 0 makes a well-posed problem.
import {
  type FunctionOption,
  functionOf,
  type Grid,
  inputError,
  isTabulated,
  readPoint,
  type Simulation,
  sampleFunction,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, maxAbs, type Steps, subtract } from '@wellposed/numerics';
import { checkSolves, derivativeAtZero } from '../differences.js';
import { type BoxEquation, fieldOf } from './model.js';
import { stableSymbols } from './propagation.js';

/** Shares of the way across the box, at which no usual mode has a node. */
const PROBES = [0.137, 0.291, 0.419, 0.523, 0.647, 0.787, 0.911];
/** Below this |cos κZ|, the field at the depth Z does not determine its data. */
const RESONANT = 1e-8;

type Field = (...point: number[]) => number;

/** An option as a function of the coordinates of a synthetic face and the depth, which goes by `z` or `depth`. */
export function fieldOption(option: FunctionOption, grid: Grid, place: string): Field {
  const names = grid.axes.map(({ name }) => name);
  const field = functionOf(option, [...names, 'z', 'depth'], place, grid);
  return names.length === 1 ? (x, z) => field(x, z, z) : (x, y, z) => field(x, y, z, z);
}

function* sampled(grid: Grid, value: (...point: number[]) => number): Steps<Float64Array> {
  const values = new Float64Array(grid.size);
  const point = new Float64Array(grid.axes.length);
  for (let index = 0; index < grid.size; index++) {
    readPoint(grid, index, point);
    values[index] = point.length === 1 ? value(point[0]) : value(point[0], point[1]);
    if (index % 512 === 0) yield index / grid.size;
  }
  return values;
}

/** A field's values at one depth. */
export function layerOf(u: Field, grid: Grid, depth: number, task: Task): Promise<Float64Array> {
  return task.run(
    'sampling the truth',
    sampled(grid, grid.axes.length === 1 ? (x) => u(x, depth) : (x, y) => u(x, y, depth)),
  );
}

/** The data and the layers of a whole field, or nothing if the truth does not vary with depth. */
export async function fromWholeField(
  truth: FunctionOption,
  { face: { grid }, propagation: { depths, deepest } }: BoxEquation,
  { k2, source = 0, withDerivative }: { k2: number; source?: FunctionOption; withDerivative: boolean },
  task: Task,
): Promise<Simulation | undefined> {
  if (isTabulated(truth)) return undefined;
  const u = fieldOption(truth, grid, 'data.truth');
  const layers: Float64Array[] = [];
  for (const depth of [0, PROBES[2] * deepest, ...depths]) {
    await task.checkpoint();
    // A formula is far quicker along whole runs of points.
    layers.push(
      typeof truth === 'string'
        ? sampleFunction(truth, grid, 'data.truth', { fixed: { z: depth, depth } })
        : await layerOf(u, grid, depth, task),
    );
  }
  const [phi] = layers;
  if (layers.every((layer) => maxAbs(subtract(layer, phi)) === 0)) return undefined;

  const lengths = [...grid.axes.map(({ values }) => values[values.length - 1] - values[0]), deepest];
  const starts = [...grid.axes.map(({ values }) => values[0]), 0];
  const probes = PROBES.flatMap((_, probe) =>
    PROBES.map((_, shift) =>
      lengths.map((length, axis) => starts[axis] + length * PROBES[(probe + axis * shift) % PROBES.length]),
    ),
  );
  checkSolves(u, { k2, lengths, source: fieldOption(source, grid, 'forward.source') }, probes, task);

  const step = 0.1 * Math.min(...lengths);
  const slope: Field =
    grid.axes.length === 1
      ? (x) => derivativeAtZero((z) => u(x, z), step)
      : (x, y) => derivativeAtZero((z) => u(x, y, z), step);
  const g = await task.run('differentiating the truth', sampled(grid, slope));
  if (!withDerivative && maxAbs(g) * deepest > 1e-8 * Math.max(...layers.map((layer) => maxAbs(layer)))) {
    throw inputError(
      'without this channel ∂u/∂z is taken as 0 at z = 0, and that of the truth is not. Leave this out.',
      {
        place: 'forward.withDerivative',
      },
    );
  }
  return { data: joinPlanes(withDerivative ? [phi, g] : [phi]), truth: joinPlanes(layers.slice(2)) };
}

/** φ and the layers of the field that has no slope at z = 0, and these values at the greatest depth. */
export function fromDeepestLayer(target: Float64Array, equation: BoxEquation): Simulation {
  const { face, propagation, source } = equation;
  const { rates, eigenvalues, deepest, depths } = propagation;
  const growing = face.basis.analyze(target);
  const phi = new Float64Array(growing.length);
  for (let mode = 0; mode < phi.length; mode++) {
    const free = growing[mode] - (source?.layers[depths.length - 1][mode] ?? 0);
    if (rates[mode] > 0) {
      const decay = Math.exp(-rates[mode] * deepest);
      phi[mode] = (2 * (free * decay - (source?.amplitude[mode] ?? 0))) / (1 + decay * decay);
      growing[mode] = free - (decay * phi[mode]) / 2;
      continue;
    }
    const response = stableSymbols(eigenvalues[mode], deepest).value;
    if (!(Math.abs(response) > RESONANT)) {
      throw inputError(
        'a mode of this box has a node at this depth, so the field there does not fix its data. Give the whole field, ' +
          'as a formula in z too.',
        { place: 'data.truth' },
      );
    }
    phi[mode] = free / response;
  }
  const truth = fieldOf(equation, growing, [phi]);
  truth.set(target, truth.length - target.length);
  return { data: face.basis.synthesize(phi), truth };
}
