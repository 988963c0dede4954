import { describe, expect, it } from 'vitest';
import { auto, convolution, operator, pipeline, samples, totalVariation } from 'wellposed';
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

  it('shares its band with total variation', async () => {
    const { solution } = await run(data, totalVariation({ tolerance: 0.02 }));
    expect(coverage(solution, edges.values)).toBeGreaterThan(0.93);
  });
});
