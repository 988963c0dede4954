// Cauchy data from a truth: a field in x and y, or its values on the missing part.
import {
  type FunctionOption,
  functionOf,
  inputError,
  isTabulated,
  type Simulation,
  sampleFunction,
  type Task,
  type Truth,
} from '@wellposed/kit';
import {
  joinPlanes,
  type Matrix,
  multiplyVector,
  norm,
  type Steps,
  subtract,
  svdSteps,
} from '@wellposed/numerics';
import { checkSolves, derivativeAtZero } from '../differences.js';
import type { Arc } from './arcs.js';
import type { Region } from './region.js';

/** The two arcs, with the real basis on each. */
export interface Setting {
  readonly k2: number;
  readonly complex: boolean;
  readonly region: Region;
  readonly measured: Arc;
  readonly missing: Arc;
  readonly matrices: { readonly value: Matrix; readonly slope: Matrix; readonly answer: Matrix };
}

/** One real part of a field: u and ∂u/∂n on the measured arc, and u on the rest, with ∂u/∂n if that is known. */
type Traces = Record<keyof Setting['matrices'], Float64Array> & { readonly answerSlope?: Float64Array };

/** A fit to given values uses singular values down to this share of the largest. */
const FIT_CUT = 1e-10;

function* tracesOfField(option: FunctionOption, setting: Setting, place: string, task: Task): Steps<Traces> {
  const { k2, region, measured, missing } = setting;
  const u = functionOf(option, ['x', 'y'], place);
  checkSolves(u, { k2, lengths: [region.size, region.size] }, missing.points.slice(0, 200), task);
  const step = 0.1 * Math.min(region.size, 4 / Math.sqrt(Math.abs(k2)));
  function* slopeOn({ points, normals }: Arc): Steps<Float64Array> {
    const slope = new Float64Array(points.length);
    for (const [index, [x, y]] of points.entries()) {
      const [nx, ny] = normals[index];
      slope[index] = derivativeAtZero((offset) => u(x + offset * nx, y + offset * ny), step);
      if (index % 64 === 0) yield index / slope.length;
    }
    return slope;
  }
  const on = ({ points }: Arc) => Float64Array.from(points, ([x, y]) => u(x, y));
  return {
    value: on(measured),
    slope: yield* slopeOn(measured),
    answer: on(missing),
    answerSlope: yield* slopeOn(missing),
  };
}

/** Values on an arc fix a field only up to rounding, so this is the expansion of least norm that takes them. */
function* tracesOfValues(
  option: FunctionOption,
  { missing, matrices }: Setting,
  place: string,
  task: Task,
): Steps<Traces> {
  const answer = sampleFunction(option, missing.grid, place);
  const factors = yield* svdSteps(matrices.answer);
  const { values: gains } = factors;
  const coefficients = factors.expandRight(
    factors
      .projectLeft(answer)
      .map((value, mode) => (gains[mode] > FIT_CUT * gains[0] ? value / gains[mode] : 0)),
  );
  const on = (matrix: Matrix) => multiplyVector(matrix, coefficients);
  if (norm(subtract(on(matrices.answer), answer)) > 1e-3 * norm(answer)) {
    task.warn(
      'not-a-solution',
      'No expansion of this order takes the true values, so the data belong to the nearest that does. Give the field ' +
        'as a formula in x and y.',
    );
  }
  return { value: on(matrices.value), slope: on(matrices.slope), answer };
}

export async function simulateOnCurve(
  { real, imag }: Truth,
  setting: Setting,
  task: Task,
): Promise<Simulation> {
  if (imag !== undefined && !setting.complex)
    throw inputError('the field is real. Set "complex: true" in the model, or leave this out.', {
      place: 'data.truthImag',
    });
  const tracesOf = (option: FunctionOption, place: string) =>
    task.run(
      'sampling the truth',
      (isTabulated(option) ? tracesOfValues : tracesOfField)(option, setting, place, task),
    );
  const parts = [await tracesOf(real, 'data.truth')];
  if (setting.complex) parts.push(await tracesOf(imag ?? 0, 'data.truthImag'));
  const slopes = parts.flatMap(({ answerSlope }) => (answerSlope ? [answerSlope] : []));
  return {
    data: joinPlanes([...parts.map(({ value }) => value), ...parts.map(({ slope }) => slope)]),
    truth: joinPlanes(parts.map(({ answer }) => answer)),
    ...(slopes.length === parts.length && { trueFindings: { normalDerivative: joinPlanes(slopes) } }),
  };
}
