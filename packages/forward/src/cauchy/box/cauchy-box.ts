// Δu + k²u = f in a box, with u and ∂u/∂z given on the face z = 0, by the sines or cosines of that face.
// The problem, and Filon's rule for its coefficients, follow Tran, Nguyen, Nguyen and Dang, "A general filter regularization
// method to solve the three dimensional Cauchy problem for inhomogeneous Helmholtz-type equations".

import {
  defineForward,
  type FunctionOption,
  functionOption,
  type Grid,
  inputError,
  type LinearModel,
  planesOf,
  resample,
  type Simulation,
  type Space,
  sampleFunction,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';
import { z } from 'zod';
import { type Box, boxOf, boxOptions, refineBox } from '../../box/box.js';
import { standsOutAtEdge } from '../../common/edge.js';
import { depthOption, gridAtDepths } from '../depths.js';
import { faceOf } from './face.js';
import { type BoxEquation, boxModel } from './model.js';
import { propagationOf, sourceResponse } from './propagation.js';
import { fieldOption, fromDeepestLayer, fromWholeField, layerOf } from './simulate.js';

const options = z
  .object({
    k2: z
      .number()
      .default(0)
      .describe('The signed k²: above 0 Helmholtz, 0 Poisson, below 0 modified Helmholtz.'),
    depth: depthOption,
    sides: z
      .enum(['dirichlet', 'neumann'])
      .default('dirichlet')
      .describe('What vanishes on the sides: u, or its normal derivative.'),
    source: functionOption
      .optional()
      .describe(
        "f in Δu + k²u = f, in the face's coordinates and the depth `z`. An array holds at every depth.",
      ),
    ...boxOptions,
    withDerivative: z
      .boolean()
      .optional()
      .describe(
        'Whether ∂u/∂z is measured. If not, it is 0. By default as the data have it, and true for synthetic data.',
      ),
    quadrature: z
      .enum(['trapezoid', 'filon'])
      .default('trapezoid')
      .describe("How coefficients are integrated. Filon's rule needs an odd number of nodes on each axis."),
    highestMode: z
      .int()
      .min(1)
      .optional()
      .describe(
        "The highest mode on each axis. By default all that the grid holds, or half of them with Filon's rule.",
      ),
    sourceNodes: z
      .int()
      .min(2)
      .max(2000)
      .optional()
      .describe(
        'Gauss–Legendre nodes for the source, from one depth to the next. By default 32, or more if k·depth is over 16.',
      ),
  })
  .refine(({ source, sourceNodes }) => source !== undefined || sourceNodes === undefined, {
    path: ['sourceNodes'],
    message: 'this goes with "source"',
  });

type Options = z.output<typeof options>;

const CHANNELS = ['u', 'du/dz'];

/** The space of the data. `listed` is the number of channels of synthetic data in closed form. */
function measuredOn(
  { grid }: Box,
  data: Space | undefined,
  withDerivative: boolean | undefined,
  listed: number | undefined,
): Space {
  if (grid.axes.length > 2) {
    throw inputError(
      'the measured face has one or two axes, and the depth is no axis of it. Give that as "depth".',
      {
        place: data ? 'data' : 'forward.domain',
        code: 'shape-mismatch',
      },
    );
  }
  const channels = data?.channels ?? CHANNELS.slice(0, (withDerivative ?? listed !== 1) ? 2 : 1);
  if (channels.length > 2 || (withDerivative !== undefined && withDerivative !== (channels.length === 2))) {
    const wanted =
      withDerivative === undefined
        ? 'u and, if it was measured, ∂u/∂z'
        : withDerivative
          ? 'u and ∂u/∂z'
          : 'u alone';
    throw inputError(
      `the data have the channels ${channels.join(', ')}, and this model takes ${wanted}. Give those.`,
      {
        place: 'data',
        code: 'shape-mismatch',
      },
    );
  }
  return spaceOn(grid, { channels });
}

/** Warns if values that should vanish on the edge of their grid stand clear of their noise there. */
function checkVanishes(values: Float64Array, grid: Grid, task: Task): void {
  if (!standsOutAtEdge(values, grid, 0.05)) return;
  task.warn(
    'sides-mismatch',
    'The data do not vanish on the edge of the face, as "sides: dirichlet" takes them to. Use "sides: neumann" for ' +
      'insulated or rigid sides, give the "domain" if the data lack its ends, or use "cauchy-slab" for an open region.',
  );
}

async function equationOn(box: Box, given: Options, givenOn: Grid, task: Task): Promise<BoxEquation> {
  const { k2, depth, source } = given;
  const face = faceOf(box, given);
  const propagation = propagationOf(face.frequencies, k2, depth);
  if (source === undefined) return { face, propagation };
  const ownsZ = face.grid.axes.some(({ name }) => name === 'z');
  const coefficientsAt = (at: number) => {
    const fixed: Record<string, number> = ownsZ ? { depth: at } : { depth: at, z: at };
    return face.integrate(sampleFunction(source, face.whole, 'forward.source', { givenOn, fixed }));
  };
  const phase = Math.sqrt(Math.max(0, k2)) * propagation.deepest;
  const nodes = given.sourceNodes ?? Math.min(2000, Math.max(32, 16 + Math.ceil(phase)));
  const steps = sourceResponse(propagation, coefficientsAt, nodes);
  return { face, propagation, source: await task.run('integrating the source', steps) };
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
