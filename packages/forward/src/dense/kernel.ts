// b(s) = ∫ K(s, t)·x(t) dt as a matrix, or as a Kronecker product where K separates.

import {
  checkMatrixSize,
  defineForward,
  denseOperator,
  functionOption,
  type Grid,
  inputError,
  kronecker,
  type LinearModel,
  type Operator,
  productGrid,
  type Space,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { overAxes } from '@wellposed/numerics';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { complexOption, denseModel, factorizationOption } from './dense-model.js';
import {
  type FreeColumnFindings,
  freeColumnsElsewhere,
  freeOption,
  withFreeColumns,
} from './free-columns.js';
import { type PredictionFindings, predictOption, predictor, targetOf } from './prediction.js';
import {
  type AxisOption,
  axisOption,
  type Quadrature,
  quadratureAxis,
  quadratureOption,
  refineAxis,
} from './quadrature.js';
import { factorsOf } from './separable.js';
import { coordinateNames, type Grids, innerOption, kernelMatrix } from './tabulate.js';

const axes = z.union([axisOption, z.array(axisOption).min(1).max(3)]);

const options = z.object({
  kernel: functionOption.describe(
    'K(s, t), with s the coordinate of the data and t that of the unknown. Several are s1, s2, … and t1, t2, ….',
  ),
  imag: functionOption.optional().describe('The imaginary part of K.'),
  inner: innerOption,
  grid: z
    .union([...axes.options, z.literal('data')])
    .describe("The unknown's grid: an axis, a list of axes, or `data` for the data's own points."),
  quadrature: quadratureOption.describe(
    'With `sum` the unknown is an amplitude at each node. Otherwise it is a density in t. `auto` is `trapezoid`, but integrates a jump or a singularity over the cells.',
  ),
  dataGrid: axes.optional().describe("Where synthetic data lie. By default, on the unknown's grid."),
  complex: complexOption,
  free: freeOption,
  factorization: factorizationOption,
  predict: predictOption,
});

type Options = z.output<typeof options>;

function gridOf(letter: string, given: AxisOption | AxisOption[], rule: Quadrature): Grid {
  const list = [given].flat();
  const built = coordinateNames(letter, list.length).map((name, axis) =>
    quadratureAxis(name, list[axis], rule),
  );
  const grid = productGrid(built.map(({ weights: _weights, ...axis }) => axis));
  if (rule === 'sum') return { ...grid, amplitudes: true };
  checkMatrixSize(1, grid.size, 'forward.grid');
  return { ...grid, weights: overAxes(built.map(({ weights }) => weights)) };
}

function gridsOf(
  { grid, dataGrid, quadrature }: Options,
  data: Space | undefined,
): { data: Grid; unknown: Grid } {
  const refuse = (reason: string, option: string) => inputError(reason, { place: `forward.${option}` });
  if (data && dataGrid) throw refuse('measured data bring their own grid. Leave this out.', 'dataGrid');
  checkOneChannel(data, 'kernel');
  const own = data?.grid ?? (dataGrid && gridOf('s', dataGrid, 'sum'));
  if (grid !== 'data') {
    return {
      data: own ?? { ...gridOf('s', grid, quadrature), weights: undefined },
      unknown: gridOf('t', grid, quadrature),
    };
  }
  if (!own) throw refuse('synthetic data need a grid. Give one here, or in "dataGrid".', 'grid');
  if (quadrature !== 'sum')
    throw refuse('an unknown at the data\'s points is a set of amplitudes. Set this to "sum".', 'quadrature');
  return { data: own, unknown: { ...own, givenOrder: undefined, amplitudes: true } };
}

async function wholeModel(
  given: Options,
  grids: Grids,
  data: Space | undefined,
  task: Task,
): Promise<LinearModel<never>> {
  checkMatrixSize(grids.data.size, grids.unknown.size, 'forward.grid');
  const entries = await kernelMatrix(given, grids, task);
  return { ...denseModel(entries, grids, data, given.complex), factorization: given.factorization };
}

/** The model as a Kronecker product, for a real kernel that is a product of one for each axis. */
async function separableModel(
  given: Options,
  grids: Grids,
  data: Space | undefined,
  task: Task,
): Promise<LinearModel<never> | undefined> {
  const { grid, quadrature } = given;
  if (given.imag !== undefined || given.inner || given.complex || data?.complex || grids.data.weights)
    return undefined;
  const kernels = factorsOf(given.kernel, grids, quadrature === 'auto');
  if (!kernels) return undefined;
  const factors: Operator[] = [];
  for (const [axis, kernel] of kernels.entries()) {
    const own = {
      data: productGrid([grids.data.axes[axis]]),
      unknown:
        grid === 'data'
          ? productGrid([grids.unknown.axes[axis]])
          : gridOf('t', [grid].flat()[axis], quadrature),
    };
    checkMatrixSize(own.data.size, own.unknown.size, 'forward.grid');
    const { real } = await kernelMatrix({ kernel, quadrature }, own, task);
    factors.push(denseOperator(real, spaceOn(own.unknown), spaceOn(own.data)));
  }
  const range = spaceOn(grids.data, { channels: data?.channels });
  return { ...kronecker(...factors), domain: spaceOn(grids.unknown), range };
}

async function build(
  given: Options,
  grids: { data: Grid; unknown: Grid },
  data: Space | undefined,
  task: Task,
): Promise<LinearModel<never>> {
  const model =
    (await separableModel(given, grids, data, task)) ?? (await wholeModel(given, grids, data, task));
  const { grid, quadrature } = given;
  if (quadrature === 'sum' || grid === 'data') return model;
  return {
    ...model,
    refined(factor, later) {
      const finer = [grid].flat().map((axis) => refineAxis(axis, quadrature, factor));
      return build(
        { ...given, grid: finer },
        { ...grids, unknown: gridOf('t', finer, quadrature) },
        data,
        later,
      );
    },
  };
}

/** b(s) = ∫ K(s, t)·x(t) dt, a Fredholm equation of the first kind, on data at any spacing. */
export const kernel = defineForward({
  id: 'kernel',
  summary: 'An integral equation of the first kind, from a formula for its kernel',
  options,
  services: ['files'],
  async create(given, { data, files, task }): Promise<LinearModel<FreeColumnFindings & PredictionFindings>> {
    const grids = gridsOf(given, data);
    const target = await targetOf(given.predict, data ?? spaceOn(grids.data), files);
    const model = withFreeColumns(await build(given, grids, data, task), given.free);
    if (!target) return model;
    const space = { ...model.range, grid: target.grid };
    const columns = freeColumnsElsewhere(given.free, space);
    const predict = predictor(target, space, columns, async (later) => {
      const elsewhere = { ...grids, data: target.grid };
      return build({ ...given, complex: model.domain.complex }, elsewhere, space, later);
    });
    return {
      ...model,
      async findings(unknown, measured, later, problem) {
        const found = await model.findings?.(unknown, measured, later, problem);
        return { ...found, ...(await predict(unknown, found?.free ?? {}, later)) };
      },
    };
  },
});
