// The eight classic problems, discretized as in P. C. Hansen's Regularization Tools (Numer. Algorithms 46 (2007)
// 189-194). The Galerkin ones use orthonormal box functions, so their x and b carry the root of the cell width.

import { checkMatrixSize, defineForward, inputError, matrixMap, productGrid, spaceOn } from '@wellposed/kit';
import { matrixFrom } from '@wellposed/numerics';
import { z } from 'zod';
import { factorizationOption } from './dense-model.js';

const { PI, abs, cos, exp, expm1, sin, sinh, sqrt } = Math;

/** A problem on n cells. Entries are addressed by cell, counted from 0. */
interface ClassicProblem {
  readonly data: readonly [from: number, to: number];
  readonly unknown: readonly [from: number, to: number];
  entry(row: number, column: number): number;
  solution(cell: number): number;
  /** The right-hand side in closed form. Without it, it is A·x. */
  rightSide?(cell: number): number;
}

const UNIT = { data: [0, 1], unknown: [0, 1] } as const;
const sinc = (u: number) => (u === 0 ? 1 : sin(u) / u);
/** Simpson's mean of a function over a cell of width h. */
const simpson = (f: (at: number) => number, cell: number, h: number) =>
  (f(cell * h) + 4 * f((cell + 0.5) * h) + f((cell + 1) * h)) / 6;

/** K = ((cos s + cos t)·sinc(π(sin s + sin t)))², by the midpoint rule. */
function shaw(n: number): ClassicProblem {
  const h = PI / n;
  const at = (cell: number) => (cell + 0.5) * h - PI / 2;
  return {
    data: [-PI / 2, PI / 2],
    unknown: [-PI / 2, PI / 2],
    entry: (i, j) => h * ((cos(at(i)) + cos(at(j))) * sinc(PI * (sin(at(i)) + sin(at(j))))) ** 2,
    solution: (j) => 2 * exp(-6 * (at(j) - 0.8) ** 2) + exp(-2 * (at(j) + 0.5) ** 2),
  };
}

/** K = φ(s − t) and x = φ, with φ = 1 + cos(πt/3) for |t| < 3. Galerkin, exact through antiderivatives. */
function phillips(n: number): ClassicProblem {
  const [h, w] = [12 / n, PI / 3];
  const once = (t: number) => (abs(t) < 3 ? t + sin(w * t) / w : 3 * Math.sign(t));
  const twice = (t: number) =>
    abs(t) < 3 ? (t * t) / 2 + (1 - cos(w * t)) / w ** 2 : 3 * abs(t) - 4.5 + 2 / w ** 2;
  // The antiderivative of (6 − |s|)(1 + ½cos ws) + (9/2π)·sin w|s|.
  const data = (s: number) =>
    6 * s -
    (s * abs(s)) / 2 +
    ((6 - abs(s)) * sin(w * s)) / (2 * w) +
    (2 * Math.sign(s) * (1 - cos(w * s))) / w ** 2;
  const overCell = (antiderivative: (t: number) => number) => (cell: number) =>
    (antiderivative((cell + 1) * h - 6) - antiderivative(cell * h - 6)) / sqrt(h);
  return {
    data: [-6, 6],
    unknown: [-6, 6],
    entry(i, j) {
      const gap = abs(i - j) * h;
      return gap - h >= 3 ? 0 : (twice(gap + h) - 2 * twice(gap) + twice(gap - h)) / h;
    },
    solution: overCell(once),
    rightSide: overCell(data),
  };
}

/** K = exp(s·cos t), x = sin t, b = 2·sinh(s)/s. Galerkin, exact in s and by Simpson's rule in t. */
function baart(n: number): ClassicProblem {
  const [hs, ht] = [PI / (2 * n), PI / n];
  const meanOverS = (i: number) => (t: number) => (exp(i * hs * cos(t)) * expm1(hs * cos(t))) / (hs * cos(t));
  return {
    data: [0, PI / 2],
    unknown: [0, PI],
    entry: (i, j) => sqrt(hs * ht) * simpson(meanOverS(i), j, ht),
    solution: (j) => (cos(j * ht) - cos((j + 1) * ht)) / sqrt(ht),
    rightSide: (i) => sqrt(hs) * simpson((s) => (s === 0 ? 2 : (2 * sinh(s)) / s), i, hs),
  };
}

/** K = min(s, t)·(max(s, t) − 1), Green's function of the second derivative, and x = t. Galerkin, exact. */
function deriv2(n: number): ClassicProblem {
  const at = (cell: number) => (cell + 0.5) / n;
  return {
    ...UNIT,
    entry: (i, j) => (at(Math.min(i, j)) * (at(Math.max(i, j)) - 1) + (i === j ? 1 / (6 * n) : 0)) / n,
    solution: (j) => at(j) / sqrt(n),
  };
}

/** K = √(s² + t²) and x = t, by the midpoint rule. */
function foxgood(n: number): ClassicProblem {
  const at = (cell: number) => (cell + 0.5) / n;
  return {
    ...UNIT,
    entry: (i, j) => sqrt(at(i) ** 2 + at(j) ** 2) / n,
    solution: at,
    rightSide: (i) => ((1 + at(i) ** 2) ** 1.5 - at(i) ** 3) / 3,
  };
}

/** K = d/(d² + (s − t)²)^(3/2), the pull of a mass at the depth d = ¼, by the midpoint rule. */
function gravity(n: number): ClassicProblem {
  const depth = 0.25;
  return {
    ...UNIT,
    entry: (i, j) => depth / (depth ** 2 + ((i - j) / n) ** 2) ** 1.5 / n,
    solution: (j) => sin((PI * (j + 0.5)) / n) + sin((2 * PI * (j + 0.5)) / n) / 2,
  };
}

/** K = exp(−1/(4u))/(2√π·u^(3/2)) for u = s − t > 0, the inverse heat equation, by the midpoint rule. */
function heat(n: number): ClassicProblem {
  const pulse = (t: number) =>
    t < 2 ? (3 * t * t) / 16 : t < 3 ? 0.75 + (t - 2) * (3 - t) : 0.75 * exp(6 - 2 * t);
  return {
    ...UNIT,
    entry(i, j) {
      const lag = (i - j + 0.5) / n;
      return lag < 0 ? 0 : exp(-1 / (4 * lag)) / (2 * sqrt(PI) * lag ** 1.5 * n);
    },
    solution: (j) => (j + 1 <= n / 2 ? pulse((20 * (j + 1)) / n) : 0),
  };
}

/** K = t·exp(−s·t²), and x = 1 between ⅓ and ⅔. Galerkin, with each integral by its midpoint. */
function wing(n: number): ClassicProblem {
  const at = (cell: number) => (cell + 0.5) / n;
  return {
    ...UNIT,
    entry: (i, j) => (at(j) * exp(-at(i) * at(j) ** 2)) / n,
    solution: (j) => Number(at(j) > 1 / 3 && at(j) < 2 / 3) / sqrt(n),
    rightSide: (i) => (exp(-at(i) / 9) - exp((-4 * at(i)) / 9)) / (2 * at(i) * sqrt(n)),
  };
}

export const CLASSIC_PROBLEMS = { shaw, phillips, baart, deriv2, foxgood, gravity, heat, wing };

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
