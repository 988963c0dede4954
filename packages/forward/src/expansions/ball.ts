// Radial fields in a ball. With v = r·u, the operator (r²a·u′)′/r² + c·u becomes [(a·v′)′ + (c − a′/r)·v]/r, so the
// modes are those of an interval divided by r, and they are orthonormal in the weight r².

import {
  type Basis,
  type Grid,
  inputError,
  isTabulated,
  type LinearModel,
  productGrid,
  type Space,
  sampleFunction,
  simulate,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, linspace, multiplyEach, norm, scaled } from '@wellposed/numerics';
import { type Box, type BoxOptions, boxOf } from '../box/box.js';
import { coefficientsOf, isVarying } from '../box/coefficients.js';
import { eigenmodes, type OperatorOptions } from '../box/eigenmodes.js';
import { functionsOf, type ModalEquation, modalModel, type SpatialOperator } from '../box/modal-model.js';

export type BallFindings = {
  /** The answer at the centre of a ball. */
  readonly centerValue: number;
};

/** The radius of a ball as an interval from its centre, with the data's nodes or else `points` of them. */
export function radiusOf(options: BoxOptions, data: Space | undefined): Box {
  const { axes = [], counted } = data?.grid ?? {};
  const outermost = axes.length === 1 && !counted ? axes[0].values[axes[0].values.length - 1] : undefined;
  const domain = options.domain ?? (outermost === undefined ? undefined : [0, outermost]);
  const box = boxOf({ ...options, domain }, data);
  if (box.sides.length > 1) {
    throw inputError(`a ball has one axis, the radius, and here there are ${box.sides.length}. Use "box".`, {
      place: 'forward.geometry',
      code: 'shape-mismatch',
    });
  }
  if (box.sides[0].from !== 0) {
    throw inputError('the radius of a ball starts at its centre. Give [0, radius].', {
      place: 'forward.domain',
    });
  }
  return axes.length > 0 && !counted
    ? box
    : { ...box, grid: productGrid([{ ...box.grid.axes[0], name: 'r' }]) };
}

/** The operator on v = r·u. Its term a′/r is the difference of a across each node's cell. */
function onInterval(options: OperatorOptions, box: Box, givenOn: Grid): OperatorOptions {
  const coefficients = coefficientsOf(box, options, givenOn);
  if (!isVarying(coefficients)) return options;
  const [[a], step] = [coefficients.a, box.sides[0].to / box.sides[0].intervals];
  const c = coefficients.c.map((own, node) => own - (a[node + 1] - a[node]) / ((node + 1) * step ** 2));
  return { ...options, c: ({ x }) => c[Math.round(x / step) - 1] };
}

/** −L in a ball, on the nodes off the centre, since a node of weight zero cannot hold an unknown. */
export function radialOperator(options: OperatorOptions): SpatialOperator {
  return async ({ sides: [side], grid: { axes } }, givenOn, _purpose, task) => {
    const values = axes[0].values.subarray(1 - side.first);
    const radii = linspace(1, values.length, values.length);
    const weights = multiplyEach(radii, radii);
    const box: Box = { sides: [{ ...side, first: 1 }], grid: productGrid([{ ...axes[0], values }], weights) };
    const modes = await eigenmodes(box, onInterval(options, box, givenOn), givenOn, task);
    const roots = scaled(radii, Math.sqrt(radii.length) / norm(radii));
    const inverses = roots.map((root) => 1 / root);
    const basis: Basis = {
      analyze: (field) => modes.basis.analyze(multiplyEach(field, roots)),
      synthesize: (coefficients) => multiplyEach(modes.basis.synthesize(coefficients), inverses),
    };
    return functionsOf({ ...modes, basis }, box.grid);
  };
}

/** The limit at r = 0 of the series through u_1 … u_(M−1): 2·Σ (−1)^(i+1)·θ·cot θ·u_i, with θ = πi/2M. */
function centreOf(field: Float64Array, intervals: number): number {
  let sum = 0;
  for (let node = 1; node < intervals; node++) {
    const angle = (Math.PI * node) / (2 * intervals);
    sum += ((node % 2 === 1 ? 2 : -2) * angle * field[node - 1]) / Math.tan(angle);
  }
  return sum;
}

/** The model of an equation with a `radialOperator`. Its data and its answer hold the centre if the grid does. */
export async function ballModel(
  equation: ModalEquation,
  radius: Box,
  task: Task,
): Promise<LinearModel<BallFindings>> {
  const { grid, sides } = radius;
  const [{ first, intervals, to }] = sides;
  const offCentre = await modalModel(equation, radius, task);
  const space = spaceOn({
    ...grid,
    weights: new Float64Array(grid.size).map((_, index) => (first + index) ** 2),
  });
  const reduce = (field: Float64Array) => field.slice(1 - first);
  const complete = (field: Float64Array) =>
    first === 1 ? field : joinPlanes([Float64Array.of(centreOf(field, intervals)), field]);
  // A formula such as sin(r)/r has a limit at the centre, and no value.
  const nearCentre = productGrid([
    { ...grid.axes[0], values: grid.axes[0].values.map((r) => r || (1e-6 * to) / intervals) },
  ]);
  return {
    ...offCentre,
    refined: undefined,
    measurement: { space, reduce, expand: complete },
    answer: { space, pointwise: true, from: complete },
    findings: (unknown) => ({ centerValue: centreOf(unknown, intervals) }),
    async simulate({ real, imag }, refinement, later) {
      const truth = sampleFunction(real, nearCentre, 'data.truth');
      const inner = { real: isTabulated(real) ? reduce(truth) : real, imag };
      return { truth, data: complete((await simulate(offCentre, inner, refinement, later)).data) };
    },
  };
}
