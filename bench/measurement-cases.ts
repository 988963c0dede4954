// Synthetic measurements of each kind, made from closed forms and by none of the product's models, with their true figures.
import { createRandom, erfc, gaussLegendre, linspace, logspace, type Random } from '@wellposed/numerics';
import {
  abel,
  derivative,
  dipolar,
  holography,
  impedance,
  lifetimes,
  lightScattering,
  type PipelineDefinition,
  pipeline,
  potentialField,
  type Result,
  relaxation,
  samples,
} from 'wellposed';
import { heatedWall } from './wall-cases.js';

export interface Case {
  readonly forward: PipelineDefinition['forward'];
  data(random: Random): Parameters<typeof samples>[0];
  /** The true constants and quantities by name, and the `position` and `area` of the largest peak. */
  readonly figures?: Readonly<Record<string, number>>;
  /** The true answer at a point: each channel's real part, and then each one's imaginary part. */
  field?(x: number, y: number): number[];
  /** The same for each field that is derived from the answer. */
  readonly derived?: Readonly<Record<string, Case['field']>>;
}

export const solveCase = ({ forward, data }: Case, seed: number): Promise<Result> =>
  pipeline({ data: samples(data(createRandom(seed))), forward }).run();

/** A figure of a result by the name that it has in a case. */
export function figureIn({ constants, quantities, peaks = [] }: Result, name: string) {
  if (name === 'area') return peaks[0]?.area;
  return name === 'position' ? [peaks[0]?.position].flat()[0] : (constants?.[name] ?? quantities?.[name]);
}

/** The true answer, laid out as a result's `values` and then its `imag`. */
export function truthOf(
  { field }: Pick<Case, 'field'>,
  { solution }: Pick<Result, 'solution'>,
): Float64Array {
  const [xs, ys = [0]] = Object.values(solution.axes);
  const points = [...xs].flatMap((x) => [...ys].map((y) => field?.(x, y) ?? []));
  return Float64Array.from(points[0].flatMap((_, plane) => points.map((point) => point[plane])));
}

const noisy = (values: Float64Array, sigma: number, random: Random) =>
  values.map((value) => value + sigma * random.normal());

/** The mean of a function over a normal distribution. */
function overNormal(mean: number, width: number, of: (value: number) => number): number {
  const { nodes, weights } = NORMAL;
  return (
    nodes.reduce((sum, u, at) => sum + weights[at] * Math.exp((-u * u) / 2) * of(mean + width * u), 0) /
    Math.sqrt(2 * Math.PI)
  );
}
const NORMAL = gaussLegendre(48, -5, 5);
const overLogNormal = (median: number, width: number, of: (value: number) => number) =>
  overNormal(Math.log(median), width, (log) => of(Math.exp(log)));

/** A function that is computed when first asked for. */
function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function decay(count: number, sigma: number): Case {
  const time = linspace(500 / count, 500, count);
  const signal = lazy(() => time.map((s) => 100 * overLogNormal(30, 0.5, (t) => Math.exp(-s / t))));
  const turned = (share: number, random: Random) =>
    noisy(
      signal().map((value) => share * value),
      sigma,
      random,
    );
  return {
    forward: relaxation(),
    data: (random) => ({ axes: { time }, values: turned(-0.8, random), imag: turned(0.6, random) }),
    figures: { total: 100, logMean: 30, position: 30, area: 100 },
  };
}

function recovery(): Case {
  const time = logspace(1, 3000, 32);
  const signal = time.map((s) => 50 * overLogNormal(200, 0.4, (t) => 1 - 1.8 * Math.exp(-s / t)));
  return {
    forward: relaxation({ kind: 'inversion-recovery' }),
    data: (random) => ({ axes: { time }, values: noisy(signal, 0.1, random) }),
    figures: { total: 50, logMean: 200, inversion: 1.8, position: 200 },
  };
}

function arc(): Case {
  const frequency = logspace(0.1, 1e5, 49);
  const part = (of: (x: number) => number) =>
    frequency.map((f) => 40 * overLogNormal(2e-3, 0.6, (t) => of(2 * Math.PI * f * t)));
  const real = part((x) => 1 / (1 + x * x)).map((value) => value + 10);
  const imag = part((x) => -x / (1 + x * x)).map((value, at) => value + 2 * Math.PI * frequency[at] * 2e-6);
  return {
    forward: impedance(),
    data: (random) => ({
      axes: { frequency },
      values: noisy(real, 0.05, random),
      imag: noisy(imag, 0.05, random),
    }),
    figures: { R0: 10, L: 2e-6, polarization: 40, position: 2e-3, area: 40 },
  };
}

function deer(): Case {
  const time = linspace(0, 2.4, 101);
  const { nodes, weights } = gaussLegendre(120, 0, 1);
  const powder = (phase: number) =>
    nodes.reduce((sum, c, at) => sum + weights[at] * Math.cos(phase * (1 - 3 * c * c)), 0);
  const signal = lazy(() =>
    time.map((s) => {
      const form = overNormal(3.5, 0.2, (r) => powder((2 * Math.PI * 52.04 * (s - 0.31)) / r ** 3));
      return Math.exp(-0.1 * Math.abs(s - 0.31)) * (0.7 + 0.3 * form);
    }),
  );
  return {
    forward: dipolar({ grid: { points: 50 } }),
    data: (random) => ({ axes: { time }, values: noisy(signal(), 0.003, random) }),
    figures: { zeroTime: 0.31, background: 0.1, depth: 0.3, meanDistance: 3.5, position: 3.5 },
  };
}

function particles(): Case {
  const lag = logspace(1e-3, 1e3, 121);
  // Spheres of 50 nm in water at 25 °C diffuse at 4.9075e-12 m²/s, and q is 1.8676e7 /m.
  const rate = 4.9075e-12 * 1.8676e7 ** 2 * 1e-3 * 50;
  const signal = lag.map((s) => 0.8 * overLogNormal(50, 0.25, (r) => Math.exp((-rate * s) / r)) ** 2);
  return {
    forward: lightScattering({
      wavelength: 632.8,
      angle: 90,
      temperature: 298.15,
      viscosity: 0.89,
      refractiveIndex: 1.33,
    }),
    data: (random) => ({ axes: { lag }, values: noisy(signal, 0.001, random) }),
    figures: { logMean: 50, position: 50 },
  };
}

function photons(): Case {
  const time = linspace(0, 25.5, 256);
  const [width, start, shift] = [0.2, 2, 0.07];
  const response = Array.from(time, (s) => Math.exp(-(((s - start) / width) ** 2) / 2));
  const blurred = (s: number, t: number) =>
    (Math.exp((width / t) ** 2 / 2 - s / t) * erfc((width / t - s / width) / Math.SQRT2)) / 2;
  const means = time.map((s) => 20 + 5000 * overLogNormal(3, 0.25, (t) => blurred(s - start - shift, t)));
  return {
    forward: lifetimes({ responseCounts: response, grid: { points: 40 } }),
    data: (random) => ({ axes: { time }, values: means.map((mean) => random.poisson(mean)) }),
    figures: { shift, background: 20, intensityMean: 3 * Math.exp(1.5 * 0.25 ** 2), position: 3 },
  };
}

function flame(): Case {
  const y = linspace(0, 4, 61);
  const signal = y.map((s) => Math.sqrt(Math.PI) * (s * s + 0.5) * Math.exp(-s * s));
  return {
    forward: abel(),
    data: (random) => ({ axes: { y }, values: noisy(signal, 0.005, random) }),
    figures: { total: Math.PI, position: 1 },
    field: (r) => [r * r * Math.exp(-r * r)],
  };
}

/** The body z⁴·exp(−r²), in units of 8 pixels, whose radial distribution is (4π/5)·r⁶·exp(−r²). */
function rings(): Case {
  const [side, unit, middle] = [71, 8, [34.3, 35.6]];
  const means = new Float64Array(side * side).map((_, at) => {
    const [z, x] = [(Math.floor(at / side) - middle[0]) / unit, ((at % side) - middle[1]) / unit];
    return 100 * unit * Math.sqrt(Math.PI) * z ** 4 * Math.exp(-x * x - z * z);
  });
  return {
    forward: abel(),
    data: (random) => ({ shape: [side, side], values: means.map((mean) => random.poisson(mean)) }),
    figures: { total: 75 * Math.PI ** 1.5 * unit ** 3, position: Math.sqrt(3) * unit },
    field: (r) => [80 * Math.PI * r * r * (r / unit) ** 4 * Math.exp(-((r / unit) ** 2))],
  };
}

export function slope(order: number, count = 80): Case {
  const t = linspace(0, 1, count).map((u) => 3 * u + u * u);
  return {
    forward: derivative({ order }),
    data: (random) => ({
      axes: { t },
      values: noisy(
        t.map((s) => 5 + Math.sin(2 * s)),
        0.002,
        random,
      ),
    }),
    figures: { start: 5 },
    field: (s) => [2 ** order * Math.sin(2 * s + (order * Math.PI) / 2)],
  };
}

/** Points of a square lattice over ±1, each moved at random by up to a third of a step. */
function jittered(side: number): Float64Array[] {
  const random = createRandom(7);
  return [side, 1].map((stride) =>
    new Float64Array(side * side).map(
      (_, at) => (2 * ((Math.floor(at / stride) % side) + (random.uniform() - 0.5) / 1.5)) / (side - 1) - 1,
    ),
  );
}

export function buriedMass(level: number, side = 11): Case {
  const [east, north] = jittered(side);
  const height = east.map((x) => 0.2 + 0.05 * x);
  const pull = (x: number, y: number, z: number) => (z + 0.6) / Math.hypot(x - 0.1, y + 0.05, z + 0.6) ** 3;
  return {
    forward: potentialField({ height: level }),
    data: (random) => ({
      axes: { east, north, height },
      values: noisy(
        east.map((x, at) => pull(x, north[at], height[at])),
        0.005,
        random,
      ),
    }),
    field: (x, y) => [pull(x, y, level)],
  };
}

/** Microphones over ±0.2 m at 0.04 m, for 1 kHz in air. Each source is x, y, z and its pressure at 1 m. */
export function monopoles(sources: readonly (readonly number[])[], side = 9, sigma = 0.02): Case {
  const [x, y] = jittered(side).map((axis) => axis.map((at) => 0.2 * at));
  const omega = 2 * Math.PI * 1000;
  const pressure = (at: readonly number[]) =>
    [Math.cos, Math.sin].map((wave) =>
      sources.reduce((sum, [a, b, c, size]) => {
        const distance = Math.hypot(at[0] - a, at[1] - b, at[2] - c);
        return sum + (size * wave((-omega / 343) * distance)) / distance;
      }, 0),
    );
  const part = (plane: number, random: Random) =>
    noisy(
      x.map((_, at) => pressure([x[at], y[at], 0.04])[plane]),
      sigma,
      random,
    );
  return {
    forward: holography({ frequency: 1000, distance: 0.04 }),
    data: (random) => ({ axes: { x, y }, values: part(0, random), imag: part(1, random) }),
    field: (a, b) => pressure([a, b, 0]),
    derived: {
      velocity(a, b) {
        // Euler's equation, iωρ·v = −∂p/∂z, by a difference.
        const [above, below] = [1e-6, -1e-6].map((z) => pressure([a, b, z]));
        const [re, im] = [0, 1].map((plane) => (above[plane] - below[plane]) / (2e-6 * omega * 1.204));
        return [-im, re];
      },
    },
  };
}

export const CASES = {
  'relaxation, decay': () => decay(200, 0.2),
  'relaxation, recovery': recovery,
  impedance: arc,
  dipolar: deer,
  'light-scattering': particles,
  lifetimes: photons,
  'abel, profile': flame,
  'abel, image': rings,
  derivative: () => slope(1),
  'potential-field': () => buriedMass(0.1),
  holography: () =>
    monopoles([
      [0.05, 0, -0.09, 1],
      [-0.07, 0.04, -0.1, -0.7],
    ]),
  'heat-flux': () => heatedWall(),
  'heat-flux, two sensors and k(T)': () =>
    heatedWall({ count: 61, depths: [0.003, 0.012], beta: 0.003, sigma: 0.2 }),
} satisfies Record<string, () => Case>;
