// Data completion of the scattered wave, with errors in the norm of the mass matrix restricted to the missing vertices.
import { dot, finish } from '@wellposed/numerics';
import {
  cauchySurface,
  discrepancy,
  multiplicative,
  pipeline,
  type Samples,
  synthetic,
  tikhonov,
} from 'wellposed';
import { defineForward } from 'wellposed/plugin';
import { type Boundary, boundaryOf } from '../packages/forward/src/cauchy/surface/boundary.js';
import { loadMesh } from '../packages/forward/src/cauchy/surface/mesh/load.js';
import { applyMass } from '../packages/forward/src/cauchy/surface/panel.js';
import { type Field, sampleSlope } from '../packages/forward/src/cauchy/surface/simulate.js';
import { builtOnce, mediansOf } from './draws.js';
import { scatteredWave } from './scattering.js';

type Options = NonNullable<Parameters<typeof cauchySurface>[0]>;
type Point = [number, number, number];

/** The cuboid whose bottom face is missing, all but its rim. */
export const CUBOID: Options = {
  geometry: 'cuboid',
  size: [1, 1, 0.5],
  missing: 'z < -0.24 && max(abs(x), abs(y)) < 0.49',
};

/** 60 points spread evenly on the sphere of radius ½. */
const SPHERE = Array.from({ length: 60 }, (_, at): Point => {
  const [z, angle] = [(at + 0.5) / 60 - 0.5, at * Math.PI * (3 - Math.sqrt(5))];
  return [Math.sqrt(0.25 - z * z) * Math.cos(angle), Math.sqrt(0.25 - z * z) * Math.sin(angle), z];
});

/** Those points, and the same a little inside and outside, which give the radial derivative. */
export const INNER_SPHERE = [1, 0.99, 1.01].flatMap((scale) =>
  SPHERE.map(([x, y, z]): Point => [scale * x, scale * y, scale * z]),
);

const pointsOf = ({ axes: { x, y, z } }: Samples) => Array.from(x, (_, at): Point => [x[at], y[at], z[at]]);

/** The relative error of complex samples at some vertices, against the real and imaginary parts at all. */
export function massError(
  { mesh, panels }: Boundary,
  found: Samples,
  exact: readonly Float64Array[],
): number {
  const keys = mesh.vertices.map(String);
  const vertices = pointsOf(found).map((point) => keys.indexOf(String(point)));
  const squaredError = (parts: (Float64Array | undefined)[]) =>
    exact.reduce((sum, plane, part) => {
      const error = new Float64Array(plane.length);
      for (const [at, vertex] of vertices.entries()) error[vertex] = plane[vertex] - (parts[part]?.[at] ?? 0);
      return sum + dot(error, applyMass(panels, error));
    }, 0);
  return Math.sqrt(squaredError([found.values, found.imag]) / squaredError([]));
}

/** The relative errors of u and of its radial derivative on the inner sphere. */
function innerErrors(found: Samples, fields: readonly Field[]): number[] {
  const exact = fields.map((field) => pointsOf(found).map(field));
  const count = SPHERE.length;
  const readings = [
    (values: ArrayLike<number>, at: number) => values[at],
    (values: ArrayLike<number>, at: number) => values[2 * count + at] - values[count + at],
  ];
  return readings.map((read) => {
    const [own, wanted] = [[found.values, found.imag ?? []], exact].map((parts) =>
      parts.flatMap((values) => SPHERE.map((_, at) => read(values, at))),
    );
    return Math.hypot(...wanted.map((value, at) => value - own[at])) / Math.hypot(...wanted);
  });
}

/** The share of a field's squared norm that lies on the vertices of some samples. */
function shareOn({ mesh, panels }: Boundary, part: Samples, exact: readonly Float64Array[]): number {
  const keys = new Set(pointsOf(part).map(String));
  const squared = (planes: readonly Float64Array[]) =>
    planes.reduce((sum, plane) => sum + dot(plane, applyMass(panels, plane)), 0);
  const within = exact.map((plane) =>
    plane.map((value, at) => (keys.has(String(mesh.vertices[at])) ? value : 0)),
  );
  return squared(within) / squared(exact);
}

/**
 * The median errors of Tikhonov's method with Morozov's rule, for each amplitude of multiplicative noise. One model
 * serves them all. `whole` is over all the surface, with the noise on the measured part at its expected size.
 */
export function completionStudy(options: Options, k: number) {
  const wave = scatteredWave(k);
  const fields = [wave.truth, wave.truthImag].map(
    (part): Field =>
      ([x, y, z]) =>
        part({ x, y, z }),
  );
  let surface: Boundary;
  let exact: Float64Array[][];
  const forward = builtOnce(
    defineForward({
      ...cauchySurface,
      services: ['files', 'cache'],
      async create(given, context) {
        const { files, cache, task } = context;
        surface = await boundaryOf(await loadMesh(options, files, task), k * k, cache, task);
        exact = [
          fields.map((field) => Float64Array.from(surface.mesh.vertices, field)),
          fields.map((field) => finish(sampleSlope(field, surface)).map((slope) => slope / surface.radius)),
        ];
        return cauchySurface.create(given as never, context as never);
      },
    }),
  ) as typeof cauchySurface;
  return async (amplitude: number, draws: number) => {
    const [value, derivative, wholeValue, wholeDerivative, interior, interiorDerivative] = await mediansOf(
      draws,
      async (seed) => {
        const { solution, details } = await pipeline({
          data: synthetic(wave),
          noise: multiplicative({ amplitude, complex: true, seed }),
          forward: forward({ ...options, k2: k * k, quadrature: 'sum' }),
          regularizer: tikhonov(),
          rule: discrepancy({ tau: 1, unreachable: 'allow' }),
        }).run();
        const { normalDerivative, interior: inside } = details.forward;
        const errors = [solution, normalDerivative].map((found, at) => massError(surface, found, exact[at]));
        const whole = errors.map((error, at) => {
          const share = shareOn(surface, solution, exact[at]);
          return Math.sqrt(share * error ** 2 + ((1 - share) * 2 * amplitude ** 2) / 3);
        });
        return [...errors, ...whole, ...(inside ? innerErrors(inside, fields) : [])];
      },
    );
    return { value, derivative, whole: [wholeValue, wholeDerivative], interior, interiorDerivative };
  };
}
