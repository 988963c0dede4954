// Small scenes, and crops of their blurred images whose border is unknown.
import { createRandom } from '@wellposed/numerics';

const REACH = 4;
const line = Array.from({ length: 2 * REACH + 1 }, (_, tap) => Math.exp(-((tap - REACH) ** 2) / 3));
const total = line.reduce((a, b) => a + b) ** 2;
export const PSF = line.map((row) => line.map((column) => (row * column) / total));

const STARS = [
  [0.2, 0.3, 900],
  [0.7, 0.25, 400],
  [0.45, 0.75, 1500],
  [0.8, 0.8, 250],
];
const SCENES = {
  edges: (x, y) =>
    0.2 + 0.7 * Number(Math.hypot(x - 0.35, y - 0.4) < 0.22) + 0.4 * Number(x > 0.7 && y > 0.3),
  smooth: (x, y) => 1 + Math.sin(19 * x + 7 * y * y) * Math.cos(23 * y - 5 * x),
  stars: (x, y, size) =>
    STARS.reduce(
      (sum, [a, b, height]) => sum + height * Math.exp(-((size * Math.hypot(x - a, y - b)) ** 2) / 1.5),
      3,
    ),
};

export function scene(kind, size) {
  const at = (row, column) => SCENES[kind](column / size, row / size, size);
  return {
    at,
    size,
    values: Float64Array.from({ length: size * size }, (_, node) => at(Math.floor(node / size), node % size)),
  };
}

export const blurred = ({ at, size, values }) =>
  values.map((_, node) =>
    PSF.reduce(
      (sum, weights, i) =>
        weights.reduce(
          (own, weight, j) =>
            own + weight * at(Math.floor(node / size) + i - REACH, (node % size) + j - REACH),
          sum,
        ),
      0,
    ),
  );

export function noisy(values, sigma, seed = 1) {
  const random = createRandom(seed);
  return values.map((value) => value + sigma * random.normal());
}

export function counts(means, seed = 1) {
  const random = createRandom(seed);
  return means.map((mean) => random.poisson(mean));
}
