import { expect, it } from 'vitest';
import { dot, fresnel, gaussLegendre } from '../../src/index.js';

it.each([0, 0.3, 1.7, 2.449, 2.45, 4, 12])('fresnel(%d) agrees with quadrature', (x) => {
  const { nodes, weights } = gaussLegendre(200, 0, 1);
  const integral = (wave) =>
    x *
    dot(
      weights,
      nodes.map((node) => wave((x * node) ** 2)),
    );
  expect(fresnel(x).re).toBeCloseTo(integral(Math.cos), 12);
  expect(fresnel(x).im).toBeCloseTo(integral(Math.sin), 12);
});
