import { functionOf, sampleFunction } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import { productGrid } from '@wellposed/operators';
import { expect, it } from 'vitest';

const [x, y] = [linspace(-1, 1, 3), linspace(0, 2, 1500)];
const grid = productGrid([
  { name: 'x', values: x },
  { name: 'y', values: y },
]);

it.each([
  '2*pi',
  'y',
  'exp(x) - t',
  '-y^2*sin(3*y)/(2 + x) + 1 - y',
  '(y > 1 ? log(y) : x)*y + max(x, y) % 0.3',
])('samples %s on a large grid to the bit as it does point by point', (formula) => {
  const at = functionOf(formula, ['x', 'y', 't'], 'test');
  const expected = [...x].flatMap((first) => [...y].map((second) => at(first, second, 5)));
  expect([...sampleFunction(formula, grid, 'test', { fixed: { t: 5 } })]).toEqual(expected);
});

it('names the point of a large grid at which a formula is not finite', () => {
  expect(() => sampleFunction('1/(x + y - 3)', grid, 'test')).toThrow(/Infinity at x = 1, y = 2/);
});
