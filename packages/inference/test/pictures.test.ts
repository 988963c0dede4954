import { describe, expect, it } from 'vitest';
import { auto, convolution, matrix, operator, pipeline, samples, totalVariation } from 'wellposed';
import { blurred, counts, noisy, PSF, scene } from '../../../test/pictures.js';
import { relativeError } from '../../../test/support.js';

const SIZE = 48;
const shape = [SIZE, SIZE];
const run = (values, regularizer = auto({ min: 0 }), forward = convolution({ psf: PSF })) =>
  pipeline({ data: samples({ values, shape }), forward, regularizer }).run();
const coverage = ({ lower, upper }, truth) =>
  truth.filter((value, node) => lower[node] <= value && value <= upper[node]).length / truth.length;

describe('the default on a picture', () => {
  const edges = scene('edges', SIZE);
  const data = noisy(blurred(edges), 0.005);

  it('finds edges, with a band and the noise, and leaves them out if they are not assumed', async () => {
    const [found, smooth] = [await run(data), await run(data, auto({ assume: ['smooth'] }))];
    expect([found.details.regularizer.prior, smooth.details.regularizer.prior]).toEqual(['edges', undefined]);
    const error = ({ solution }) => relativeError(solution.values, edges.values);
    expect(error(found)).toBeLessThan(0.6 * error(smooth));
    expect(coverage(found.solution, edges.values)).toBeGreaterThan(0.93);
    expect(found.noise.sigma / 0.005).toBeCloseTo(1, 0.7);
  });

  it('covers holes', async () => {
    const { solution, details } = await run(data.map((value, node) => (node % 5 === 0 ? Number.NaN : value)));
    expect(details.regularizer.prior).toBe('edges');
    expect(relativeError(solution.values, edges.values)).toBeLessThan(0.06);
  });

  it('keeps a smooth scene smooth', async () => {
    const { details } = await run(noisy(blurred(scene('smooth', SIZE)), 0.005), auto());
    expect(details.regularizer.prior).toBeUndefined();
  });

  it('finds stars in photon counts', async () => {
    const stars = scene('stars', SIZE);
    const { solution, details, noise } = await run(counts(blurred(stars)));
    expect([details.regularizer.prior, noise.likelihood]).toEqual(['sparse', 'poisson']);
    expect(relativeError(solution.values, stars.values)).toBeLessThan(0.2);
  });

  it("works through a user's operator", async () => {
    const mix = (step) => (x) =>
      x.map((value, node) => 0.6 * value + 0.4 * x[(node + x.length + step) % x.length]);
    const seen = noisy(mix(1)(edges.values), 0.03);
    const forward = operator({ shape, apply: mix(1), adjoint: mix(-1) });
    const { solution, details } = await run(seen, auto(), forward);
    expect(details.regularizer.prior).toBe('edges');
    expect(relativeError(solution.values, edges.values)).toBeLessThan(relativeError(seen, edges.values) / 2);
  });

  it("does not take a sinogram's model error for detail", async () => {
    const [side, fine, views, rays] = [24, 96, 24, 37];
    const level = (node) => {
      const [x, y] = [node % fine, Math.floor(node / fine)].map((at) => (2 * at + 1) / fine - 1);
      const radius = Math.hypot(x / 0.7, y / 0.8);
      return Math.hypot(x - 0.2, y + 0.1) < 0.2 ? 0.9 : radius < 0.88 ? 0.25 : radius < 1 ? 0.6 : 0;
    };
    /** Each pixel is shared between the two nearest rays of each view. */
    const project = (count, visit) => {
      for (let view = 0; view < views; view++)
        for (let node = 0; node < count * count; node++) {
          const [x, y] = [node % count, Math.floor(node / count)].map(
            (at) => ((at + 0.5) / count - 0.5) * side,
          );
          const place =
            x * Math.cos((Math.PI * view) / views) + y * Math.sin((Math.PI * view) / views) + (rays - 1) / 2;
          const ray = view * rays + Math.floor(place);
          visit(ray, node, (1 - (place % 1)) * (side / count) ** 2);
          visit(ray + 1, node, (place % 1) * (side / count) ** 2);
        }
    };
    const [seen, truth] = [new Float64Array(views * rays), new Float64Array(side * side)];
    const sparse = { shape: [seen.length, truth.length], rows: [], columns: [], values: [] };
    project(fine, (ray, node, share) => {
      seen[ray] += share * level(node);
    });
    project(side, (ray, node, share) => [
      sparse.rows.push(ray),
      sparse.columns.push(node),
      sparse.values.push(share),
    ]);
    for (let node = 0; node < fine * fine; node++)
      truth[Math.floor(node / fine / 4) * side + ((node % fine) >> 2)] += level(node) / 16;
    const { solution, details } = await pipeline({
      data: samples({ values: noisy(seen, 0.01) }),
      forward: matrix({ sparse, shape: [side, side] }),
      regularizer: auto({ min: 0 }),
    }).run();
    expect(details.regularizer.explanation).toMatch(/model errs/);
    expect(relativeError(solution.values, truth)).toBeLessThan(0.18);
  });

  it('shares its band with total variation', async () => {
    const { solution } = await run(data, totalVariation({ tolerance: 0.02 }));
    expect(coverage(solution, edges.values)).toBeGreaterThan(0.93);
  });
});
