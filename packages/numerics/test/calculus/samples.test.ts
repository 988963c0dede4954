import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cubicSpline, fitLine, linspace, logspace, quantile } from '../../src/calculus/index.js';

describe('spacing', () => {
  it('has exact ends and even steps', () => {
    expect([...linspace(1, 0, 5)]).toEqual([1, 0.75, 0.5, 0.25, 0]);
    expect([...linspace(2, 3, 1)]).toEqual([2]);
    expect([...logspace(0.3, 30, 3)]).toEqual([0.3, expect.closeTo(3, 14), 30]);
    expect(() => logspace(-3, 0, 4)).toThrow(/positive/);
  });
});

describe('statistics', () => {
  it('fits a line with its standard error', () => {
    const { slope, intercept, slopeError } = fitLine([0, 1, 2, 3], [1, 3, 2, 6]);
    expect(slope).toBeCloseTo(1.4, 14);
    expect(intercept).toBeCloseTo(0.9, 14);
    expect(slopeError).toBeCloseTo(Math.sqrt(0.42), 14);
    expect(() => fitLine([0.1, 0.1, 0.1], [1, 2, 3])).toThrow(/different/);
    expect(() => fitLine([1, 2], [1])).toThrow(RangeError);
  });

  it('selects the quantile that sorting gives', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, size: 'large' }),
      fc.nat(),
      (values, pick) => {
        const [sorted, rank] = [values.toSorted((a, b) => a - b), pick % (values.length - 1)];
        expect(quantile(values, (rank + 0.5) / (values.length - 1))).toBeCloseTo(
          (sorted[rank] + sorted[rank + 1]) / 2,
          9,
        );
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('interpolates quantiles', () => {
    expect([0, 0.25, 0.5, 1].map((fraction) => quantile([10, 1, 4, 2], fraction))).toEqual([1, 1.75, 3, 10]);
    expect(quantile([1, Infinity, Infinity], 0.75)).toBe(Infinity);
    expect(() => quantile([Number.NaN, 1], 0)).toThrow(RangeError);
    expect(() => quantile([1], 50)).toThrow(RangeError);
  });
});

describe('cubicSpline', () => {
  const widths = fc.array(fc.double({ min: 0.1, max: 1, noNaN: true }), { minLength: 1, maxLength: 8 });
  const nodesOf = (steps) => steps.reduce((nodes, step) => nodes.concat(nodes.at(-1) + step), [0]);

  it('reproduces the polynomial its nodes determine, up to a cubic', () => {
    const property = fc.property(widths, fc.double({ min: -1, max: 3, noNaN: true }), (steps, at) => {
      const n = Math.min(3, steps.length);
      const x = nodesOf(steps);
      const spline = cubicSpline(
        x,
        x.map((node) => (node + 2) ** n),
      );
      expect(spline(at)).toBeCloseTo((at + 2) ** n, 8);
      expect(spline(at, 1)).toBeCloseTo(n * (at + 2) ** (n - 1), 8);
      expect(spline(at, 2)).toBeCloseTo(n * (n - 1) * (at + 2) ** (n - 2), 8);
    });
    fc.assert(property, { seed: 1 });
  });

  it('is twice differentiable at every node of a period, and repeats', () => {
    const property = fc.property(widths, (steps) => {
      const x = nodesOf(steps);
      const y = x.map((_, i) => Math.cos(i % steps.length));
      const spline = cubicSpline(x, y, { periodic: true });
      x.forEach((node, i) => {
        expect(spline(node - 2 * x.at(-1))).toBeCloseTo(y[i], 11);
        for (const order of [1, 2])
          expect(spline(node - 1e-12, order)).toBeCloseTo(spline(node + 1e-12, order), 6);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it('refuses repeated nodes and an open period', () => {
    expect(() => cubicSpline([0, 1, 1], [0, 1, 2])).toThrow(/increasing/);
    expect(() => cubicSpline([0, 1, 2], [0, 1, 2], { periodic: true })).toThrow(/first value/);
  });
});
