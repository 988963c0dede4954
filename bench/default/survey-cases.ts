import { createMonitor, instantiate, type LinearModel } from '@wellposed/core';
import { type Matrix, matrixFrom, multiply, transpose } from '@wellposed/numerics';
import { testProblem } from 'wellposed';
import { builtIns } from '../../src/catalogue.js';

const POINTS = 128;
const { PI, abs, exp, max, sin, sqrt } = Math;
export const midpoints = new Float64Array(POINTS).map((_, node) => (node + 0.5) / POINTS);

function classic(name: Parameters<typeof testProblem>[0]['name']): Matrix {
  const { task } = createMonitor(new AbortController().signal, () => {});
  const model = instantiate(
    { plugin: testProblem, options: { name, points: POINTS } },
    builtIns,
    task,
  ) as LinearModel;
  return model.matrix?.(task) as Matrix;
}

/** The matrix that multiplies sin(kπt) by a gain. */
function diagonal(gain: (frequency: number) => number): Matrix {
  const sines = matrixFrom(
    POINTS,
    POINTS,
    (k, node) => sin((k + 1) * PI * midpoints[node]) * sqrt((k === POINTS - 1 ? 1 : 2) / POINTS),
  );
  return multiply(
    transpose(sines),
    matrixFrom(POINTS, POINTS, (k, node) => gain((k + 1) * PI) * sines.values[k * POINTS + node]),
  );
}

const square = (entry: (row: number, column: number) => number) => matrixFrom(POINTS, POINTS, entry);

export interface Survey {
  readonly operators: Readonly<Record<string, (columns?: number) => Matrix>>;
  /** The data are made from this many cells for each of the unknown's. */
  readonly refinement?: number;
  readonly levels?: readonly number[];
  readonly truths: Readonly<Record<string, (t: number) => number>>;
}

export const SURVEYS = {
  main: {
    operators: {
      shaw: () => classic('shaw'),
      gravity: () => classic('gravity'),
      deriv2: () => classic('deriv2'),
      foxgood: () => classic('foxgood'),
      heat: () => classic('heat'),
      source: () => diagonal((w) => 1 / (1 + w * w)),
      backward: () => diagonal((w) => exp(-0.003 * w * w)),
      cauchy: () => diagonal((w) => exp(-0.15 * w)),
    },
    truths: {
      sines: (t) => sin(PI * t) + sin(2 * PI * t) / 2,
      bumps: (t) => 2 * exp(-60 * (t - 0.7) ** 2) + exp(-30 * (t - 0.3) ** 2),
      hat: (t) => max(0, 1 - abs(4 * t - 2)),
      box: (t) => Number(t > 0.3 && t < 0.6),
    },
  },
  // Harder on purpose: mildly ill-posed operators, gains with zeros, and truths that are not smooth or do not vanish.
  other: {
    operators: {
      phillips: () => classic('phillips'),
      baart: () => classic('baart'),
      wing: () => classic('wing'),
      integral: () => square((i, j) => Number(j <= i)),
      abel: () => square((i, j) => (j <= i ? sqrt(i - j + 1) - sqrt(i - j) : 0)),
      'gaussian blur': () => square((i, j) => exp(-((i - j) ** 2) / 18)),
      'motion blur': () => square((i, j) => Number(abs(i - j) < 5)),
      laplace: () => square((i, j) => exp(-10 * midpoints[i] * midpoints[j])),
    },
    truths: {
      exponential: exp,
      wave: (t) => t * sin(9 * PI * t),
      spikes: (t) => exp(-2000 * (t - 0.4) ** 2) + exp(-800 * (t - 0.6) ** 2) / 2,
      sawtooth: (t) => (t < 0.5 ? t : t - 1),
    },
  },
} satisfies Record<string, Survey>;
