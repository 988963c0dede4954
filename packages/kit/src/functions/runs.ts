// A formula along a run of points that differ in one coordinate, one operation at a time. The values are those that
// it gives point by point, several times sooner, because each operation is one plain loop.

import type { Evaluator } from './vocabulary.js';

export const LONGEST_RUN = 1024;

/** How an evaluator was put together. One without a makeup is taken point by point. */
type Makeup =
  | { readonly slot: number | undefined }
  | { readonly unary: (value: number) => number; readonly operand: Evaluator }
  | { readonly operator: string; readonly left: Evaluator; readonly right: Evaluator };

/** The values along a run, in a buffer that is reused, or one number if they are all the same. */
type Along = (point: Float64Array, nodes: Float64Array) => Float64Array | number;
type Loop = (a: Float64Array, b: Float64Array, out: Float64Array, count: number) => void;

const LOOPS: Readonly<Record<string, Loop | undefined>> = {
  '+'(a, b, out, count) {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  '-'(a, b, out, count) {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  '*'(a, b, out, count) {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  '/'(a, b, out, count) {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  '**'(a, b, out, count) {
    for (let i = 0; i < count; i++) out[i] = b[i] === 2 ? a[i] * a[i] : a[i] ** b[i];
  },
};

/** A call through a variable boxes its argument and its value, so the commonest functions have a loop each. */
const UNARY_LOOPS = new Map<unknown, (a: Float64Array, out: Float64Array, count: number) => void>([
  [
    Math.exp,
    (a, out, count) => {
      for (let i = 0; i < count; i++) out[i] = Math.exp(a[i]);
    },
  ],
  [
    Math.cos,
    (a, out, count) => {
      for (let i = 0; i < count; i++) out[i] = Math.cos(a[i]);
    },
  ],
  [
    Math.sin,
    (a, out, count) => {
      for (let i = 0; i < count; i++) out[i] = Math.sin(a[i]);
    },
  ],
]);

const makeups = new WeakMap<Evaluator, Makeup>();

/** Records the makeup of an evaluator. A `slot` is the coordinate that it reads, and a constant has none. */
export function madeOf(makeup: Makeup, evaluate: Evaluator): Evaluator {
  makeups.set(evaluate, makeup);
  return evaluate;
}

/** The evaluator for runs of at most `LONGEST_RUN` nodes in the coordinate `slot`, which it may overwrite in the point. */
export function along(evaluate: Evaluator, slot: number): Along {
  const makeup = makeups.get(evaluate);
  if (makeup && 'slot' in makeup) return makeup.slot === slot ? (_, nodes) => nodes : evaluate;
  const out = new Float64Array(LONGEST_RUN);
  if (makeup && 'unary' in makeup) {
    const [unary, operand] = [makeup.unary, along(makeup.operand, slot)];
    const own = UNARY_LOOPS.get(unary);
    return (point, nodes) => {
      const values = operand(point, nodes);
      if (typeof values === 'number') return unary(values);
      if (own) own(values, out, nodes.length);
      else for (let i = 0; i < nodes.length; i++) out[i] = unary(values[i]);
      return out;
    };
  }
  const loop = makeup && LOOPS[makeup.operator];
  if (makeup && loop) {
    const [left, right] = [along(makeup.left, slot), along(makeup.right, slot)];
    return (point, nodes) => {
      const [a, b] = [left(point, nodes), right(point, nodes)];
      if (typeof a === 'number' && typeof b === 'number') return evaluate(point);
      const spread = (values: Float64Array | number) =>
        typeof values === 'number' ? out.fill(values, 0, nodes.length) : values;
      loop(spread(a), spread(b), out, nodes.length);
      return out;
    };
  }
  return (point, nodes) => {
    for (let i = 0; i < nodes.length; i++) {
      point[slot] = nodes[i];
      out[i] = evaluate(point);
    }
    return out;
  };
}
