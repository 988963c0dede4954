import { checkMatrixSize, defineForward, inputError, matrixMap, productGrid, spaceOn } from '@wellposed/kit';
import { matrixFrom } from '@wellposed/numerics';
import { z } from 'zod';
import { CLASSIC_PROBLEMS } from './classic-problems.js';
import { factorizationOption } from './options.js';

const DEFAULT_POINTS = 64;

/** One of the classic first-kind integral equations, with its own solution for `synthetic` to use. */
export const testProblem = defineForward({
  id: 'test-problem',
  summary: 'One of eight classic test problems, with its known solution',
  options: z.object({
    name: z
      .enum(Object.keys(CLASSIC_PROBLEMS) as (keyof typeof CLASSIC_PROBLEMS)[])
      .describe('Which problem.'),
    points: z
      .int()
      .min(2)
      .optional()
      .describe(`The size of the matrix: that of the data, or ${DEFAULT_POINTS} for synthetic data.`),
    factorization: factorizationOption,
  }),
  create({ name, points: given, factorization }, { data }) {
    const points = given ?? data?.grid.size ?? DEFAULT_POINTS;
    if (data && data.grid.size !== points) {
      throw inputError(`the data have ${data.grid.size} samples, not ${points}. Leave this out.`, {
        place: 'forward.points',
        code: 'shape-mismatch',
      });
    }
    checkMatrixSize(points, points, 'forward.points');
    const problem = CLASSIC_PROBLEMS[name](points);
    const overCells = (value: (cell: number) => number) =>
      new Float64Array(points).map((_, cell) => value(cell));
    const midpoints = (axis: string, [from, to]: readonly [number, number]) =>
      spaceOn(
        productGrid([
          { name: axis, values: overCells((cell) => from + ((cell + 0.5) * (to - from)) / points) },
        ]),
      );
    const map = matrixMap(matrixFrom(points, points, problem.entry));
    return {
      domain: midpoints('t', problem.unknown),
      range: midpoints('s', problem.data),
      ...map,
      factorization,
      example() {
        const truth = overCells(problem.solution);
        return {
          truth,
          data: problem.rightSide ? overCells(problem.rightSide) : map.apply(truth),
        };
      },
    };
  },
});
