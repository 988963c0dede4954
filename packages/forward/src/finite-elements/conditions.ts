// Which boundary condition holds on each facet.

import { inputError, suggest } from '@wellposed/kit';
import { rangeOf } from '@wellposed/numerics';
import { shown } from '../common/shown.js';
import { type Formula, formulaOn, type Scope } from './formulas.js';
import { AXES, centroidOf, cornersOf, countOf, extentOf, type Mesh, onCircle } from './mesh/mesh.js';
import type { Condition } from './options.js';

/** Coordinates that differ by less than this share of the region's extent are equal. */
const ROUNDING = 1e-9;

/** The length of the operand that starts a text. Going backwards, it is a closing parenthesis that opens a group. */
function operandLength(text: readonly string[], opening: string, closing: string): number {
  let depth = 0;
  const end = text.findIndex((character) => {
    depth += Number(character === opening) - Number(character === closing);
    return depth < 0 || (depth === 0 && '&|?:,<>='.includes(character));
  });
  return end < 0 ? text.length : end;
}

/** The same formula with comparisons that forgive rounding, so that `x + y == 1` holds all along a slanted side. */
function withSlack(formula: string, slack: number): string {
  let count = 0;
  // The slack grows from one comparison to the next, or it would cancel in a ≤ x ≤ b.
  let text = formula.replace(
    /[<>]=?/g,
    (sign) => `${sign} ${(sign === '<=' || sign === '>' ? slack : -slack) * ++count} + `,
  );
  for (let at = text.search(/[=!]=/); at >= 0; at = text.search(/[=!]=/)) {
    const start = at - operandLength(text.slice(0, at).split('').reverse(), ')', '(');
    const end = at + 2 + operandLength(text.slice(at + 2).split(''), '(', ')');
    const test = `abs((${text.slice(start, at)}) - (${text.slice(at + 2, end)})) ${text[at] === '=' ? '<' : '>'} ${slack}`;
    text = `${text.slice(0, start)} (${test}) ${text.slice(end)}`;
  }
  return text;
}

function testOf(scope: Scope, { where }: Condition, extent: number, place: string): Formula {
  if (where === undefined) return () => 1;
  const group = scope.groups.find(({ name }) => name === String(where));
  if (group) return (_, facet) => group.facets?.[facet] ?? 0;
  const names = scope.groups.filter(({ facets }) => facets).map(({ name }) => name);
  if (typeof where === 'number' || (typeof where === 'string' && /^[\w\s-]+$/.test(where))) {
    const cure = names.length > 0 ? suggest(String(where), names) : 'Give a condition, such as "x == 0".';
    throw inputError(`the boundary has no physical group "${where}". ${cure}`, {
      place,
      code: 'empty-selection',
    });
  }
  // The formula as it was given is read first, so that an error quotes that one.
  const given = formulaOn(scope, where, place, 'facets');
  return typeof where === 'string'
    ? formulaOn(scope, withSlack(where, ROUNDING * extent), place, 'facets')
    : given;
}

const placeOf = (index: number) => `forward.boundary[${index}].where`;

/** The index of the first condition that holds at a point of a facet, or −1. */
export function labellingOf(scope: Scope, conditions: readonly Condition[], extent: number) {
  const tests = conditions.map((condition, index) => testOf(scope, condition, extent, placeOf(index)));
  return (point: readonly number[], facet = 0) => tests.findIndex((test) => test(point, facet) !== 0);
}

/** The condition of each facet, judged at its centre. */
export function partsOf(mesh: Mesh, conditions: readonly Condition[]): Int32Array {
  const label = labellingOf(mesh, conditions, extentOf(mesh.coordinates));
  const parts = new Int32Array(countOf(mesh.facets)).map((_, facet) =>
    label(onCircle(centroidOf(mesh, cornersOf(mesh.facets, facet)), mesh.circles?.[facet]), facet),
  );
  // A last condition for the rest may find nothing left, unless it is the one sought.
  const idle = conditions.findIndex(
    ({ where, value, flux }, index) =>
      (where !== undefined || (value ?? flux) === 'unknown') && !parts.includes(index),
  );
  if (idle < 0) return parts;
  const spans = mesh.coordinates.map(
    (along, axis) =>
      `${AXES[axis]} from ${rangeOf(along)
        .map((end) => shown(end, 7))
        .join(' to ')}`,
  );
  throw inputError(
    `this matches no part of the boundary${idle > 0 ? ' that the conditions before it leave' : ''}. It is tried at the centre of each ` +
      `facet, and the region has ${spans.join(', ')}. Correct it, or leave the condition out.`,
    { place: placeOf(idle), code: 'empty-selection' },
  );
}
