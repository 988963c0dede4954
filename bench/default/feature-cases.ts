// Smooth, jumping, kinked and spiky unknowns. Data are made on a finer grid, so features fall inside cells, and the truth
// is the mean over each cell. `design` and `revision` were consulted while the method was made, and `judged` was not.
import { matrixFrom } from '@wellposed/numerics';
import type { Survey } from './survey-cases.js';

const { PI, abs, cos, exp, max, min, sin, sqrt, tanh } = Math;
const POINTS = 128;
const FINE = 16;

/** The operator whose kernel has the antiderivative `integral` in t, for any number of cells. */
const cells =
  (integral: (s: number, t: number) => number) =>
  (columns = POINTS) =>
    matrixFrom(POINTS, columns, (row, column) => {
      const s = (row + 0.5) / POINTS;
      return integral(s, (column + 1) / columns) - integral(s, column / columns);
    });

/** The operator of a smooth kernel, by the midpoint rule on the fine grid. */
const smooth =
  (kernel: (s: number, t: number) => number) =>
  (columns = POINTS) => {
    const parts = (POINTS * FINE) / columns;
    return matrixFrom(POINTS, columns, (row, column) => {
      let sum = 0;
      for (let part = 0; part < parts; part++)
        sum += kernel((row + 0.5) / POINTS, (column + (part + 0.5) / parts) / columns);
      return sum / (POINTS * FINE);
    });
  };

const within = (t: number, from: number, to: number) => Number(t > from && t < to);
const spike = (t: number, at: number) => within(t, at - 0.002, at + 0.002);

export const FEATURE_SURVEYS = {
  design: {
    refinement: FINE,
    levels: [1e-2, 1e-3, 1e-4],
    operators: {
      abel: cells((s, t) => 2 * sqrt(max(0, t * t - s * s))),
      'gaussian blur': smooth((s, t) => exp(-((s - t) ** 2) / 0.0018)),
      'double integral': cells((s, t) => -(max(0, s - t) ** 2) / 2),
      'lorentzian blur': cells((s, t) => Math.atan((t - s) / 0.04)),
    },
    truths: {
      'smooth, a wave on a slope': (t) => 1 + t + sin(7 * t) / 2,
      'smooth, a shoulder': (t) => 1 / (1 + 25 * (t - 0.35) ** 2) + t * t,
      'jumps, flat pieces': (t) => 0.3 + within(t, 0.213, 0.447) - 0.6 * within(t, 0.681, 0.842),
      'jumps, on a wave': (t) => cos(4 * t) + 0.8 * Number(t > 0.563),
      'kinks, a trapezium': (t) => max(0, min(1, 6 * (t - 0.171), 4 * (0.884 - t))),
      'kinks, on a curve': (t) => abs(t - 0.417) * 2 + sin(3 * t),
      'spikes, alone': (t) => spike(t, 0.271) + 0.6 * spike(t, 0.502) - 0.8 * spike(t, 0.739),
      'spikes, on a slope': (t) => 0.1 * exp(-t) + 2 * spike(t, 0.333) + spike(t, 0.648),
    },
  },
  revision: {
    refinement: FINE,
    levels: [1e-2, 1e-3, 1e-4],
    operators: {
      'half integral': cells((s, t) => -2 * sqrt(max(0, s - t))),
      'exponential lag': cells((s, t) => exp(-max(0, s - t) / 0.08)),
      gravity: smooth((s, t) => (0.01 + (s - t) ** 2) ** -1.5),
      'widening blur': smooth((s, t) => exp(-(((s - t) / (0.02 + 0.04 * s)) ** 2))),
      string: smooth((s, t) => min(s, t) * (1 - max(s, t))),
    },
    truths: {
      'smooth, a damped wave': (t) => exp(-2 * t) * cos(3 * PI * t),
      'smooth, a rise': (t) => 2 + tanh(5 * (t - 0.6)) - t,
      'jumps, stairs': (t) => Number(t > 0.157) + 0.5 * Number(t > 0.389) - 1.2 * Number(t > 0.774),
      'jumps, a notch in an arch': (t) => 4 * t * (1 - t) - 0.5 * within(t, 0.428, 0.609),
      'kinks, a zigzag': (t) => abs(t - 0.236) - 1.5 * abs(t - 0.519) + abs(t - 0.803),
      'kinks, a clipped wave': (t) => max(0.2, sin(4 * t)),
      'spikes, four': (t) => spike(t, 0.184) + spike(t, 0.405) / 2 + spike(t, 0.597) - spike(t, 0.826) / 3,
      'spikes, on a hill': (t) => 0.05 * sin(PI * t) + spike(t, 0.462) - spike(t, 0.713),
    },
  },
  judged: {
    refinement: FINE,
    levels: [1e-2, 1e-3, 1e-4],
    operators: {
      'two-thirds integral': cells((s, t) => -(max(0, s - t) ** (2 / 3))),
      'two-sided exponential': smooth((s, t) => exp(-abs(s - t) / 0.05)),
      'sech blur': smooth((s, t) => 1 / Math.cosh((s - t) / 0.025)),
      'diffusive lag': smooth((s, t) => (s > t ? (s - t) ** -1.5 * exp(-0.04 / (s - t)) : 0)),
      'logarithmic potential': smooth((s, t) => -Math.log(0.0025 + (s - t) ** 2)),
    },
    truths: {
      'smooth, a chirp': (t) => 0.5 + sin(3 * t + 8 * t * t),
      'smooth, a skewed hump': (t) => 12 * t * exp(-5 * t) - 0.3 * t,
      'jumps, three levels': (t) => 1 - 0.7 * Number(t > 0.293) + 1.1 * Number(t > 0.661),
      'jumps, a pulse on a decay': (t) => exp(-2 * t) + 0.6 * within(t, 0.352, 0.578),
      'kinks, a ramp and a shelf': (t) => min(1, max(0.2, 3 * (t - 0.207))) - 2 * max(0, t - 0.762),
      'kinks, a rectified wave': (t) => abs(cos(5.3 * t)),
      'spikes, three': (t) => 0.7 * spike(t, 0.227) - spike(t, 0.541) + spike(t, 0.779) / 2,
      'spikes, on a wave': (t) => 0.04 * cos(5 * t) + spike(t, 0.318) + 0.8 * spike(t, 0.667),
    },
  },
} satisfies Record<string, Survey>;
