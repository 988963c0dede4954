import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  functionOf,
  isWellposedError,
  productGrid,
  sampleFunction,
  samplesOf,
  spaceOn,
} from 'wellposed/plugin';
import { refusal } from '../../../test/support.js';

const at = (formula, x = 3) => functionOf(formula, ['x'], 'here')(x);

describe('formulas', () => {
  it.each([
    ['-x^2', -9],
    ['(-x)^2', 9],
    ['2^x^2', 512],
    ['2^-x', 0.125],
    ['-2^-x^0', -0.5],
    ['1 + 2*x^2/3 - 1e-1', 6.9],
    ['cos (pi) + ln(e)', 0],
    ['max(0, 1 - x, 2)', 2],
    ['(x > 2)*(x <= 3)', 1],
    ['0 < x < 2', 0],
    ['1 < 2 < x < 4', 1],
    ['x == 3 && !(x < 0) ? gamma(x + 1) : 0', 6],
    ['4 < x != 0.5', 0],
    ['0 < x != 0.5', 1],
    ['3 == x < 4', 1],
    ['x == 3 == x', 1],
    ['(x > 4) == (x > 5)', 1],
    ['x > 4 == x > 5', 1],
    ['x > 0 == 1', 1],
    ['x**2', 9],
    ['mod(-1, x)', 2],
  ])('%s is %d at x = 3', (formula, value) => {
    expect(at(formula)).toBeCloseTo(value, 12);
  });

  it.each([
    ['2x', /product with \*/],
    ['2(x + 1)', /product with \*/],
    ['x y', /product with \*/],
    ['max(2 x)', /commas/],
    ['max(2 (x))', /commas/],
    ['atan2((1)(x))', /product with \*/],
    ['min(1 !x)', /commas/],
    ['sin()', /one argument/],
    ['sqr(x)', /Did you mean "sqrt"/],
    ['y + 1', /"y" is unknown/],
    ['sin(x', /parentheses/],
    ['sin(x, x)', /one argument/],
    ['', /only numbers/],
    ['1/(x - 3)', /Infinity at x = 3/],
    [`${'('.repeat(300)}x${')'.repeat(300)}`, /nested/],
    [`${'-'.repeat(9000)}x`, /Simplify|product/],
  ])('refuses the faulty formula %#', async (formula, message) => {
    const error = await refusal(() => at(formula));
    expect(error.message).toMatch(message);
    expect(error.place).toBe('here');
  });

  it.each([
    'constructor',
    '__proto__',
    'x.constructor',
    'constructor("return 1")()',
    'x["a"]',
    'this',
    'toString(x)',
    '"a"',
    '[x]',
  ])('cannot reach JavaScript through %s', async (formula) => {
    expect((await refusal(() => at(formula))).code).toBe('invalid-formula');
  });

  it('agrees with direct evaluation of random expression trees', () => {
    const operators = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.constant(['x', 3]),
        fc.integer({ min: 0, max: 9 }).map((value) => [String(value), value]),
        fc
          .tuple(tie('tree'), fc.constantFrom('+', '-', '*'), tie('tree'))
          .map(([a, sign, b]) => [`(${a[0]} ${sign} ${b[0]})`, operators[sign](a[1], b[1])]),
        tie('tree').map(([text, value]) => [`(-sin(${text})^2)`, -(Math.sin(value) ** 2)]),
      ),
    }));
    fc.assert(
      fc.property(tree, ([text, value]) => at(text) === value),
      { seed: 1 },
    );
  });

  it('reads a chain of comparisons as each of its neighbouring pairs', () => {
    const holds = {
      '<': (a, b) => a < b,
      '>=': (a, b) => a >= b,
      '==': (a, b) => a === b,
      '!=': (a, b) => a !== b,
    };
    const [sign, digit] = [fc.constantFrom(...Object.keys(holds)), fc.integer({ min: 2, max: 4 })];
    const agrees = (a, first, second, b) =>
      at(`${a} ${first} x ${second} ${b}`) === Number(holds[first](a, 3) && holds[second](3, b));
    fc.assert(fc.property(digit, sign, sign, digit, agrees), { seed: 1 });
  });

  it('refuses a name that stands for two coordinates, where they differ', async () => {
    const twice = (formula) => functionOf(formula, ['z', 'x', 'z'], 'here');
    expect([twice('x')(1, 2, 3), twice('z')(1, 2, 1)]).toEqual([2, 1]);
    expect((await refusal(() => twice('z')(1, 2, 3))).message).toMatch(/"z" names two/);
  });

  it('gives a finite number or an input error for any text', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'x12.e+-*/^(),?:<=! []', 'sin', 'max', 'pi'),
      maxLength: 12,
    });
    const isHandled = (formula) => {
      try {
        return Number.isFinite(at(formula));
      } catch (error) {
        return isWellposedError(error) && error.kind === 'input';
      }
    };
    fc.assert(fc.property(text, isHandled), { seed: 1, numRuns: 2000 });
  });
});

describe('functions on a grid', () => {
  const grid = productGrid([
    { name: 'east', values: Float64Array.of(0, 1) },
    { name: 'north', values: Float64Array.of(0, 2, 4) },
  ]);

  it.each([['10*east + north'], ['10*x + y'], [({ x, north }) => 10 * x + north], [[0, 2, 4, 10, 12, 14]]])(
    'samples %s last axis fastest',
    (option) => {
      expect([...sampleFunction(option, grid, 'here')]).toEqual([0, 2, 4, 10, 12, 14]);
    },
  );

  it('interpolates an array between its nodes', () => {
    expect(functionOf([0, 2, 4, 10, 12, 14], ['x', 'y'], 'here', grid)(0.25, 3)).toBeCloseTo(5.5, 14);
  });

  it('refuses two axes of one name, in a formula and in a result', async () => {
    const twice = productGrid(grid.axes.map((axis) => ({ ...axis, name: 'x' })));
    expect((await refusal(() => sampleFunction('x', twice, 'here'))).message).toMatch(/"x" names two/);
    const field = { space: spaceOn(twice), values: new Float64Array(6) };
    expect((await refusal(() => samplesOf(field))).message).toMatch(/two axes are called "x"/);
  });

  it('refuses an array of the wrong length', async () => {
    expect((await refusal(() => sampleFunction([1, 2], grid, 'here'))).message).toMatch(
      /2 values.*2 × 3 points/,
    );
  });
});
