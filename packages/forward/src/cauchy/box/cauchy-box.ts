import {
  defineForward,
  type FunctionOption,
  type Grid,
  inputError,
  type LinearModel,
  planesOf,
  resample,
  type Simulation,
  sampleFunction,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { type Box, boxOf, refineBox } from '../../box/box.js';
import { gridAtDepths } from '../depths.js';
import { columnOf } from './column.js';
import { faceOf } from './face.js';
import { measuredOn } from './measured.js';
import { type BoxEquation, boxModel } from './model.js';
import { type Options, options } from './options.js';
import { checkVanishes } from './side-check.js';
import { fieldOption, fromDeepestLayer, fromWholeField, layerOf } from './simulate.js';
import { sourceResponse } from './source.js';

async function equationOn(box: Box, given: Options, givenOn: Grid, task: Task): Promise<BoxEquation> {
  const { k2, depth, source } = given;
  const face = faceOf(box, given);
  const column = columnOf(face.frequencies, k2, depth);
  if (source === undefined) return { face, column };
  const ownsZ = face.grid.axes.some(({ name }) => name === 'z');
  const coefficientsAt = (at: number) => {
    const fixed: Record<string, number> = ownsZ ? { depth: at } : { depth: at, z: at };
    return face.integrate(sampleFunction(source, face.whole, 'forward.source', { givenOn, fixed }));
  };
  const phase = Math.sqrt(Math.max(0, k2)) * column.deepest;
  const nodes = given.sourceNodes ?? Math.min(2000, Math.max(32, 16 + Math.ceil(phase)));
  const steps = sourceResponse(column, coefficientsAt, nodes);
  return { face, column, source: await task.run('integrating the source', steps) };
}

async function solveForward(
  truth: FunctionOption,
  box: Box,
  given: Options,
  refinement: number,
  task: Task,
): Promise<Simulation> {
  const exact = { ...given, quadrature: 'trapezoid', highestMode: undefined } as const;
  const fine = await equationOn(
    refineBox(box, typeof truth === 'object' ? 1 : refinement),
    exact,
    box.grid,
    task,
  );
  const { grid } = fine.face;
  const target = await layerOf(fieldOption(truth, box.grid, 'data.truth'), grid, 0, task);
  const made = fromDeepestLayer(target, fine);
  const coarse = (values: Float64Array) => resample({ space: spaceOn(grid), values }, box.grid);
  const phi = coarse(made.data);
  const data = given.withDerivative ? joinPlanes([phi, new Float64Array(phi.length)]) : phi;
  return { data, truth: coarse(made.truth) };
}

/**
 * The field inside a box with Δu + k²u = f, from u and ∂u/∂z on the face z = 0. Methods act on the part of each mode
 * that grows with depth, and the rest is kept as it was measured.
 */
export const cauchyBox = defineForward({
  id: 'cauchy-box',
  summary: 'A Helmholtz or Poisson field inside a rectangle or a box, from Cauchy data on one face',
  options,
  async create(given, { data, channels, task }) {
    const box = boxOf(given, data);
    const measured = measuredOn(box, data, given.withDerivative, channels);
    const spaces = { measured, answer: spaceOn(gridAtDepths(box.grid, given.depth)) };
    const equation = await equationOn(box, given, box.grid, task);
    const { face } = equation;
    const build = (sigma: readonly number[]): LinearModel<Record<never, never>> => ({
      ...boxModel(equation, spaces, sigma),
      balanced: build,
      async simulate({ real, imag }, refinement, later) {
        if (imag !== undefined)
          throw inputError('the field of this model is real. Leave this out.', { place: 'data.truthImag' });
        const known = { ...given, withDerivative: measured.channels.length === 2 };
        return (
          (await fromWholeField(real, equation, known, later)) ??
          solveForward(real, box, known, refinement, later)
        );
      },
      findings(_unknown, values, later) {
        if (given.sides === 'dirichlet')
          for (const plane of planesOf(measured, values))
            checkVanishes(face.complete(plane), face.whole, later);
        return {};
      },
    });
    return build(measured.channels.map(() => 1));
  },
});
