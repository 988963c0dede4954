import { dot, finish, joinPlanes, multiplyVector, norm, svd } from '@wellposed/numerics';
import { describe, expect, test } from 'vitest';
import {
  cauchySurface,
  discrepancy,
  fixed,
  loadPipeline,
  neumannRecompute,
  pipeline,
  samples,
  tikhonov,
} from 'wellposed';
import { dirichletToNeumann, samplesOf } from 'wellposed/plugin';
import { boundaryOf } from '../../packages/forward/src/cauchy/surface/boundary.js';
import { applyBlocks } from '../../packages/forward/src/cauchy/surface/calderon.js';
import { loadMesh } from '../../packages/forward/src/cauchy/surface/mesh/load.js';
import { applyMass } from '../../packages/forward/src/cauchy/surface/panel.js';
import { sampleSlope } from '../../packages/forward/src/cauchy/surface/simulate.js';
import { scatteredWave } from '../../reproduce/scattering.js';
import { CUBOID, completionStudy, INNER_SPHERE, massError } from '../../reproduce/surface-study.js';
import {
  create,
  expectRelative,
  expectWithin,
  fittedRate,
  maxDifference,
  quietTask,
  registry,
  relativeError,
  warningCodes,
} from '../support.js';
import reference from './fixtures/helmholtz-data-completion-3d.json';

/** The operators for k = 1. The cache hands the same ones to the pipelines below. */
const boundaryFor = async (options) =>
  boundaryOf(
    await loadMesh(options, registry.service('files'), quietTask()),
    1,
    registry.service('cache'),
    quietTask(),
  );

const wave = scatteredWave(1);
function exactData(boundary) {
  const fields = [wave.truth, wave.truthImag].map(
    (part) =>
      ([x, y, z]) =>
        part({ x, y, z }),
  );
  return [
    fields.map((field) => Float64Array.from(boundary.mesh.vertices, field)),
    fields.map((field) => finish(sampleSlope(field, boundary))),
  ];
}

test('spherical harmonics give the symbols of S, K and T', async () => {
  const { symbols } = reference;
  const firstDegree = ['S', 'K', 'T'].flatMap((name) => [symbols[name].re[1], symbols[name].im[1]]);
  const printed = [0.4161468365, 0.0907025732, -0.1695715414, 0.0720195585, -0.5316524671, 0.0571848915];
  expect(maxDifference(firstDegree, printed)).toBeLessThan(1e-10);

  const { mesh, panels, equations } = await boundaryFor({});
  expect(mesh.vertices).toHaveLength(362);
  for (const [degree, legendre] of [() => 1, (z) => z, (z) => 1.5 * z * z - 0.5].entries()) {
    const v = Float64Array.from(mesh.vertices, ([, , z]) => legendre(z));
    const quotient = (block) =>
      block.map((part) => dot(v, multiplyVector(part, v)) / dot(v, applyMass(panels, v)));
    const [[shifted, negated], [T]] = equations.map((blocks) => blocks.map(quotient));
    const found = { S: [-negated[0], -negated[1]], K: [shifted[0] - 0.5, shifted[1]], T };
    for (const [name, [re, im]] of Object.entries(found)) {
      expect(
        Math.hypot(re - symbols[name].re[degree], im - symbols[name].im[degree]),
        `${name}${degree}`,
      ).toBeLessThan(0.015);
    }
  }
});

test('the scattered wave matches its reference values', () => {
  expectWithin(wave.truth({ x: 0, y: 0, z: 1 }), 0.53005852, 1e-7);
  expectWithin(wave.truthImag({ x: 0, y: 0, z: 1 }), -0.84601196, 1e-7);
  for (const { k, points, u, gradient } of reference.scattering) {
    const { truth, truthImag } = scatteredWave(k);
    for (const [part, field] of Object.entries({ re: truth, im: truthImag })) {
      const at = points.map(([x, y, z]) => ({ x, y, z }));
      const slope = (point, axis) => {
        const across = (step) =>
          field({ ...point, [axis]: point[axis] + step }) - field({ ...point, [axis]: point[axis] - step });
        return (8 * across(1e-3) - across(2e-3)) / 12e-3;
      };
      expect(maxDifference(at.map(field), u[part])).toBeLessThan(1e-10);
      expect(
        maxDifference(
          at.flatMap((point) => ['x', 'y', 'z'].map((axis) => slope(point, axis))),
          gradient[part],
        ),
      ).toBeLessThan(1e-10);
    }
  }
});

test('exact data satisfy the discrete equations to second order', async () => {
  const residuals = [];
  for (const divisions of [3, 4, 6]) {
    const boundary = await boundaryFor({ divisions });
    const data = exactData(boundary);
    const left = boundary.equations.flatMap((blocks) => applyBlocks(blocks, data));
    residuals.push(
      norm(joinPlanes(left)) /
        norm(joinPlanes(data.flat().map((plane) => applyMass(boundary.panels, plane)))),
    );
  }
  expect(residuals[2]).toBeLessThan(0.006);
  expect(residuals[0] / residuals[2]).toBeGreaterThan(3);
  expectWithin(fittedRate([3, 4, 6], residuals), -2, 0.15);
});

test('the derivative is recomputed from exact values within 2 %', async () => {
  const boundary = await boundaryFor({});
  const model = await create(cauchySurface({ k2: 1 }));
  const { data, truth } = await model.simulate({ real: wave.truth, imag: wave.truthImag }, 1, quietTask());
  const map = await dirichletToNeumann.of(model)(quietTask());
  const { derivative } = map.solve(joinPlanes([truth, new Float64Array(truth.length)]), data);
  expect(massError(boundary, samplesOf(derivative), exactData(boundary)[1])).toBeLessThan(0.02);
});

// The reference states its figures to the percent level of its quadrature.
describe('the reference case of 92 vertices', () => {
  const { small } = reference;
  const inThrees = (list) =>
    Array.from({ length: list.length / 3 }, (_, at) => list.slice(3 * at, 3 * at + 3));
  const halves = (list) => [list.slice(0, list.length / 2), list.slice(list.length / 2)];
  const mesh = { vertices: inThrees(small.vertices), triangles: inThrees(small.triangles) };
  const known = mesh.vertices.filter((_, vertex) => !small.missing.includes(vertex));
  const [values, imag] = [halves(small.known_noisy.re), halves(small.known_noisy.im)];
  const data = samples({
    axes: Object.fromEntries(['x', 'y', 'z'].map((name, axis) => [name, known.map((point) => point[axis])])),
    values,
    imag,
    sigma: [0, 1].map(
      (channel) =>
        small.delta * Math.sqrt(2 / 3 / known.length) * Math.hypot(...values[channel], ...imag[channel]),
    ),
  });
  const solve = (rule, refine = [], quadrature = 'sum') =>
    pipeline({
      data,
      forward: cauchySurface({ k2: 1, ...mesh, quadrature }),
      regularizer: tikhonov(),
      rule,
      refine,
    }).run();

  test('has its singular values', async () => {
    const model = await create(cauchySurface({ k2: 1, ...mesh, missing: 'x < -0.5' }));
    const gains = svd(model.matrix()).values.filter((_, index) => index % 2 === 0);
    expectRelative(gains[0], 0.2286, 0.03);
    expect(maxDifference(gains, small.singular_values)).toBeLessThan(0.01 * gains[0]);
    // From fixtures/surface-quadrature.py, which takes the inner integrals by Gauss rules and no closed form.
    const converged = {
      0: 0.22756893,
      1: 0.22342637,
      24: 0.1007258,
      25: 0.0346655,
      40: 0.00113262,
      47: 0.00034221,
    };
    for (const [index, gain] of Object.entries(converged))
      expectWithin(gains[index], gain, Math.min(1e-3 * gains[0], 0.02 * gain));
  });

  test('has its solution and errors at α = 1e-5', async () => {
    const rule = fixed({ value: Math.sqrt(1e-5) });
    const [{ solution, details }, refined] = [await solve(rule), await solve(rule, [neumannRecompute()])];
    const { normalDerivative } = details.forward;
    const { re, im } = small.solution_fixed_alpha;
    const found = [
      ...solution.values,
      ...normalDerivative.values,
      ...solution.imag,
      ...normalDerivative.imag,
    ];
    expect(relativeError(found, [...re, ...im])).toBeLessThan(0.01);

    const boundary = await boundaryFor(mesh);
    const exact = (channel) =>
      ['re', 'im'].map((part) => Float64Array.from(halves(small.cauchy_exact[part])[channel]));
    expectRelative(massError(boundary, solution, exact(0)), 0.048, 0.2);
    expectRelative(massError(boundary, normalDerivative, exact(1)), 0.6, 0.2);
    expectRelative(
      massError(boundary, refined.details.forward.normalDerivative, exact(1)),
      small.errors_fixed_alpha[2],
      0.03,
    );
    expect(refined.solution).toEqual(solution);

    const byArea = await solve(rule, [], 'area');
    expectRelative(massError(boundary, byArea.solution, exact(0)), 0.048, 0.2);
    expectRelative(massError(boundary, byArea.details.forward.normalDerivative, exact(1)), 0.6, 0.2);
  });

  test("meets Morozov's target", async () => {
    const { residualNorm, parameter, details } = await solve(discrepancy({ tau: 1, unreachable: 'allow' }));
    expectRelative(residualNorm, details.rule.target, 1e-6);
    expectRelative(details.rule.target, 1.05 * small.least_squares_residual, 0.01);
    expectRelative(parameter.value ** 2, small.morozov_alpha, 0.1);
    expectRelative((await solve(discrepancy({ tau: 1 }))).details.rule.target, small.noise_residual, 0.02);
  });
});

describe('median errors of 20 draws at δ = 0.01, k = 1', () => {
  test('on the cap of the ball', async () => {
    const { value, derivative } = await completionStudy({ missing: 'x < -0.75' }, 1)(0.01, 20);
    expect(value).toBeLessThan(0.06);
    expect(derivative).toBeLessThan(0.6);
  });

  test('inside the ball', async () => {
    const { interior } = await completionStudy({ missing: 'x < -0.5', interior: INNER_SPHERE }, 1)(0.01, 20);
    expect(interior).toBeLessThan(0.02);
  });

  test('on the bottom of the cuboid', async () => {
    const { value, derivative } = await completionStudy(CUBOID, 1)(0.01, 20);
    expect(value).toBeLessThan(0.02);
    expect(derivative).toBeLessThan(0.15);
  });
});

test('the example is solved, and is warned of the mesh once the noise is a tenth', async () => {
  const result = await (await loadPipeline('examples/papers/helmholtz-data-completion-3d.yaml')).run();
  expect(result.accuracy.relativeError).toBeLessThan(0.06);
  expect(result.warnings).toEqual([]);
  expectRelative(result.details.forward.meshError, 0.0036, 0.25);

  const { regularizer: _, rule: __, ...plain } = result.pipeline;
  expect((await pipeline(plain).run()).accuracy.relativeError).toBeLessThan(0.06);
  const quiet = await pipeline({ ...result.pipeline, noise: { ...plain.noise, amplitude: 0.001 } }).run();
  expect(warningCodes(quiet)).toEqual(['mesh-error']);
});
