import { chebyshevSeries, linspace } from '@wellposed/numerics';
import { expect, it } from 'vitest';

it('finds the Chebyshev series of a polynomial, its first and last terms included', () => {
  // 8x⁴ + 4x³ = 3T₀ + 3T₁ + 4T₂ + T₃ + T₄.
  const values = linspace(0, Math.PI, 5).map((angle) => 8 * Math.cos(angle) ** 4 + 4 * Math.cos(angle) ** 3);
  expect([...chebyshevSeries(values)]).toEqual([3, 3, 4, 1, 1].map((term) => expect.closeTo(term, 13)));
});
