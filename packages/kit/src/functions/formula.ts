// Formulas in options. jsep parses them, and each node of the tree becomes a closure.

import { suggest } from '@wellposed/core/contracts';
import { inputError, messageOf } from '@wellposed/operators';
import jsep from 'jsep';
import { madeOf } from './runs.js';
import {
  BINARY_FUNCTIONS,
  CONSTANTS,
  type Evaluator,
  OPERATORS,
  UNARY_FUNCTIONS,
  VARIADIC,
} from './vocabulary.js';

const LONGEST = 10_000;
const DEEPEST = 200;
const GROUP = '$';
const EQUALITIES = new Set(['==', '!=']);
const COMPARISONS = new Set(['<', '<=', '>', '>=', ...EQUALITIES]);

type Node = jsep.CoreExpression;
type Fail = (reason: string) => never;

/**
 * jsep drops parentheses and binds a sign tighter than a power. Marking each group as a call keeps `(-x)^2`
 * apart from `-x^2` without changing jsep's settings, which are global. It also lets spaces part the arguments of a
 * call until it has met a comma, so each call is given a first argument that means nothing.
 */
function parse(formula: string, fail: Fail): Node {
  if (formula.length > LONGEST) fail(`it is longer than ${LONGEST} characters. Give an array of values`);
  if (formula.includes(GROUP)) fail(`"${GROUP}" has no meaning`);
  let depth = 0;
  for (const character of formula) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth > DEEPEST) fail(`it is nested more than ${DEEPEST} deep. Simplify it`);
  }
  if (depth !== 0) fail('its parentheses do not match');
  const marked = formula
    .replaceAll('^', '**')
    .replace(/([\w.]?)\s*\((\s*\))?/g, (_, before: string, empty?: string) => {
      return `${before || GROUP}(0${empty ?? ','}`;
    });
  try {
    return jsep(marked) as Node;
  } catch (error) {
    const reason = messageOf(error).replace(/ at character \d+$/, '');
    const cure = reason === 'Expected comma' ? ', and part arguments with commas' : '';
    return fail(`${reason.replaceAll('**', '^')}. Write every product with *, as in 2*x${cure}`);
  }
}

/** The terms of a < b != c and the signs between them, as written, whatever rank jsep gives the signs. */
function chainOf(node: Node, terms: Node[] = [], signs: string[] = []) {
  if (node.type === 'BinaryExpression' && COMPARISONS.has(node.operator)) {
    chainOf(node.left as Node, terms, signs);
    signs.push(node.operator);
    chainOf(node.right as Node, terms, signs);
  } else terms.push(node);
  return { terms, signs };
}

/** Whether a chain compares the outcomes of tests, as in C. On paper `x > 0 == y > 0` and `x > 0 == 1` are never true. */
function comparesTests(terms: readonly Node[], signs: readonly string[]): boolean {
  const orders = (at: number) => at in signs && !EQUALITIES.has(signs[at]);
  const isNumber = (at: number) => terms[at].type === 'Literal';
  return signs.some(
    (_, at) => !orders(at) && ((orders(at - 1) && orders(at + 1)) || (isNumber(at) && isNumber(at + 1))),
  );
}

function compileCall(name: string, operands: Evaluator[], fail: Fail, calls?: Calls): Evaluator {
  const [first] = operands;
  const unary = UNARY_FUNCTIONS.get(name);
  const binary = BINARY_FUNCTIONS.get(name);
  if (name === GROUP) return operands.length === 1 ? first : fail('parentheses must hold one expression');
  if (unary && operands.length !== 1) fail(`${name} takes one argument`);
  if (unary) return madeOf({ unary, operand: first }, (at) => unary(first(at)));
  if (!binary) {
    const known = [...(calls?.keys() ?? []), ...UNARY_FUNCTIONS.keys(), ...BINARY_FUNCTIONS.keys()];
    return fail(`there is no function "${name}". ${suggest(name, known).slice(0, -1)}`);
  }
  if (operands.length < 2 || (operands.length > 2 && !VARIADIC.has(name)))
    fail(`${name} takes two arguments`);
  return operands.reduce((left, right) => (at) => binary(left(at), right(at)));
}

/** The places in a point of the coordinates that go by each name. A name should have one. */
export type Variables = ReadonlyMap<string, readonly number[]>;

/** Further functions that one kind of formula has. Each is given its arguments as functions of the point. */
export type Calls = ReadonlyMap<string, (operands: Evaluator[], fail: Fail) => Evaluator>;

/** A name in a formula that is not a function's. */
export const NAME = /(?<![\w.])[A-Za-z_]\w*\b(?!\s*\()/g;

export const namesIn = (formula: string): string[] => formula.match(NAME) ?? [];

/** Turns a formula into a function of the named variables. Nothing is passed to `eval`. */
export function compileFormula(
  formula: string,
  variables: Variables,
  place: string,
  calls?: Calls,
): Evaluator {
  const fail: Fail = (reason) => {
    const shown = formula.length > 80 ? `${formula.slice(0, 77)}…` : formula;
    throw inputError(`cannot read the formula "${shown}": ${reason}.`, { place, code: 'invalid-formula' });
  };

  const operation = (operator: string, left: Evaluator, right: Evaluator) => {
    const join = OPERATORS.get(operator) ?? fail(`there is no operator ${operator}`);
    return madeOf({ operator, left, right }, join(left, right));
  };

  const compile = (expression: jsep.Expression, depth: number): Evaluator => {
    if (depth > 5 * DEEPEST) fail(`it chains more than ${5 * DEEPEST} operations. Simplify it`);
    const node = expression as Node;
    const inner = (child: jsep.Expression) => compile(child, depth + 1);
    if (node.type === 'Literal' && typeof node.value === 'number') {
      const { value } = node;
      return madeOf({ slot: undefined }, () => value);
    }
    if (node.type === 'Identifier') {
      const [slot, ...namesakes] = variables.get(node.name) ?? [];
      if (namesakes.length > 0) {
        const clash = `"${node.name}" names two different coordinates here. Rename the axis or the column`;
        return (at) => (namesakes.every((other) => Object.is(at[other], at[slot])) ? at[slot] : fail(clash));
      }
      if (slot !== undefined) return madeOf({ slot }, (at) => at[slot]);
      const constant = CONSTANTS.get(node.name);
      if (constant !== undefined) return madeOf({ slot: undefined }, () => constant);
      const known = [...variables.keys(), ...CONSTANTS.keys()];
      const mayBeAxis = node.name === 'y' && variables.has('x');
      const cure = mayBeAxis ? '. For a second axis, give the model a "domain" such as [[0, 1], [0, 1]]' : '';
      fail(`"${node.name}" is unknown here. ${suggest(node.name, known).slice(0, -1)}${cure}`);
    }
    if (node.type === 'UnaryExpression' && node.operator !== '~') {
      const operand = inner(node.argument);
      if (node.operator === '!') return (at) => Number(operand(at) === 0);
      return node.operator === '-'
        ? madeOf({ unary: (value) => -value, operand }, (at) => -operand(at))
        : operand;
    }
    if (node.type === 'BinaryExpression') {
      const left = node.left as Node;
      if (node.operator === '**' && left.type === 'UnaryExpression') {
        return inner({ ...left, argument: { ...node, left: left.argument } });
      }
      const { terms, signs } = chainOf(node);
      if (signs.length < 2 || comparesTests(terms, signs))
        return operation(node.operator, inner(left), inner(node.right));
      // a < x < b means what it does on paper.
      const values = terms.map(inner);
      const tests = signs.map((sign, at) => operation(sign, values[at], values[at + 1]));
      return (at) => Number(tests.every((test) => test(at) !== 0));
    }
    if (node.type === 'ConditionalExpression') {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map(inner);
      return (at) => (test(at) !== 0 ? yes(at) : no(at));
    }
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
      const [name, operands] = [String(node.callee.name), node.arguments.slice(1).map(inner)];
      return calls?.get(name)?.(operands, fail) ?? compileCall(name, operands, fail, calls);
    }
    return fail('only numbers, variables, operators and functions may appear. Write every product with *');
  };

  return compile(parse(formula, fail), 0);
}
