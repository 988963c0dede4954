import { besselJ, erf, erfc, reciprocalGamma } from '@wellposed/numerics';

// Maps, not objects: a name such as `constructor` must find nothing.

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

export const UNARY_FUNCTIONS: ReadonlyMap<string, (value: number) => number> = new Map(
  Object.entries({
    abs: Math.abs,
    sign: Math.sign,
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
    exp: Math.exp,
    expm1: Math.expm1,
    log: Math.log,
    ln: Math.log,
    log1p: Math.log1p,
    log2: Math.log2,
    log10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
    asinh: Math.asinh,
    acosh: Math.acosh,
    atanh: Math.atanh,
    sinc: (value: number) => (value === 0 ? 1 : Math.sin(value) / value),
    erf: (value: number) => erf(value),
    erfc: (value: number) => erfc(value),
    gamma: (value: number) => 1 / reciprocalGamma(value),
  }),
);

export const BINARY_FUNCTIONS: ReadonlyMap<string, (left: number, right: number) => number> = new Map(
  Object.entries({
    min: Math.min,
    max: Math.max,
    hypot: Math.hypot,
    pow: Math.pow,
    atan2: Math.atan2,
    mod: (left: number, right: number) => left - right * Math.floor(left / right),
    besselj: (order: number, value: number) =>
      Number.isInteger(order) && Number.isFinite(value) ? besselJ(order, value) : Number.NaN,
  }),
);

/** The binary functions that also take more than two arguments. */
export const VARIADIC: ReadonlySet<string> = new Set(['min', 'max', 'hypot']);

/** A compiled formula: the value at a point whose coordinates are in the order of the variables. */
export type Evaluator = (point: Float64Array) => number;

/** Comparisons give 1 or 0, so that `(x > 0.2) * (x < 0.4)` is a box. */
export const OPERATORS: ReadonlyMap<string, (a: Evaluator, b: Evaluator) => Evaluator> = new Map(
  Object.entries<(a: Evaluator, b: Evaluator) => Evaluator>({
    '+': (a, b) => (at) => a(at) + b(at),
    '-': (a, b) => (at) => a(at) - b(at),
    '*': (a, b) => (at) => a(at) * b(at),
    '/': (a, b) => (at) => a(at) / b(at),
    '%': (a, b) => (at) => a(at) % b(at),
    '**': (a, b) => (at) => a(at) ** b(at),
    '<': (a, b) => (at) => Number(a(at) < b(at)),
    '<=': (a, b) => (at) => Number(a(at) <= b(at)),
    '>': (a, b) => (at) => Number(a(at) > b(at)),
    '>=': (a, b) => (at) => Number(a(at) >= b(at)),
    '==': (a, b) => (at) => Number(a(at) === b(at)),
    '!=': (a, b) => (at) => Number(a(at) !== b(at)),
    '&&': (a, b) => (at) => Number(a(at) !== 0 && b(at) !== 0),
    '||': (a, b) => (at) => Number(a(at) !== 0 || b(at) !== 0),
  }),
);
