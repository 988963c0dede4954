// The fitted model at points other than the data's: on a grid, or at the rows of a file.
import {
  checkGridSize,
  type Files,
  type Grid,
  inputError,
  type LinearModel,
  pathOption,
  pointGrid,
  productGrid,
  rowsWhere,
  type Samples,
  type Space,
  samplesOf,
  type Task,
} from '@wellposed/kit';
import { addScaled, norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { axisOption, quadratureAxis } from './quadrature.js';

export const predictOption = z
  .strictObject({
    grid: z
      .array(z.union([z.number(), axisOption]))
      .min(1)
      .max(3)
      .optional()
      .describe('On a grid: for each coordinate of the data, an axis or one value.'),
    path: pathOption
      .optional()
      .describe("At the rows of this table, whose columns are named as the data's are."),
    where: z.string().optional().describe('Use only the rows of that table where this formula is true.'),
  })
  .refine(({ path, where }) => path || where === undefined, {
    path: ['where'],
    message: 'this goes with "path"',
  })
  .refine(({ grid, path }) => !grid !== !path, 'give either "grid" or "path"')
  .optional()
  .describe('Also predict the data at other points.');

export type PredictionFindings = {
  /** The data that the answer gives at the points asked for. */
  readonly prediction?: Samples;
  /** The root mean square of its error, where the table holds real measured values too. */
  readonly predictionError?: number;
};

/** Where to predict, and what was measured there. */
interface Target {
  readonly grid: Grid;
  readonly measured?: Float64Array;
}

type Options = z.output<typeof predictOption>;

export async function targetOf(given: Options, data: Space, files: Files): Promise<Target | undefined> {
  const { grid, path, where } = given ?? {};
  const names = data.grid.axes.map(({ name }) => name);
  if (path) {
    const table = rowsWhere(await files.table(path), where, 'forward.predict.where');
    const positional = !table.hasHeader;
    const axes = names.map((name, axis) => ({ name, values: table.column(positional ? axis + 1 : name) }));
    const isMeasured = !positional && !data.complex && table.names.includes(data.channels[0]);
    return { grid: pointGrid(axes), measured: isMeasured ? table.column(data.channels[0]) : undefined };
  }
  if (!grid) return undefined;
  if (grid.length !== names.length)
    throw inputError(`give one entry for each coordinate of the data: ${names.join(', ')}.`, {
      place: 'forward.predict.grid',
      code: 'shape-mismatch',
    });
  checkGridSize(
    grid.map((axis) => (typeof axis === 'number' ? 1 : axis.points)),
    'forward.predict.grid',
  );
  const axes = grid.map((axis, index) =>
    typeof axis === 'number'
      ? { name: names[index], values: Float64Array.of(axis) }
      : quadratureAxis(names[index], axis, 'sum'),
  );
  return { grid: productGrid(axes) };
}

/** Predicts from an unknown and the amplitudes of the free columns. `build` makes the model at the target's points. */
export function predictor(
  { measured }: Target,
  space: Space,
  columns: Readonly<Record<string, Float64Array>>,
  build: (task: Task) => Promise<LinearModel<never>>,
) {
  return async (
    unknown: Float64Array,
    amplitudes: Readonly<Record<string, number>>,
    task: Task,
  ): Promise<PredictionFindings> => {
    const values = (await build(task)).apply(unknown);
    for (const [name, column] of Object.entries(columns)) addScaled(values, amplitudes[name], column);
    return {
      prediction: samplesOf({ space, values }),
      ...(measured && { predictionError: norm(subtract(values, measured)) / Math.sqrt(values.length) }),
    };
  };
}
