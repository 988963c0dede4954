// The logarithmic scale on which rules search for a parameter.

import type { Curve, Parameter } from '@wellposed/kit';

const USUAL_SCAN = { perDecade: 8, fewest: 40 };
const COSTLY_SCAN = { perDecade: 3, fewest: 8 };
/** An integer parameter takes every value up to this one in a scan. */
const DENSE_INTEGERS = 64;

/** A parameter's place on the logarithmic line along which rules search. */
export function toLine({ integer, dyadic }: Parameter, value: number): number {
  if (dyadic) return value * Math.LN2;
  return integer ? Math.log1p(value) : Math.log(value);
}

export function fromLine({ integer, dyadic }: Parameter, position: number): number {
  if (dyadic) return Math.round(position / Math.LN2) || 0;
  return integer ? Math.round(Math.expm1(position)) : Math.exp(position);
}

/** Values that cover a range evenly in the logarithm, ends included, from the first end to the second. */
export function scanValues(parameter: Parameter, [first, last]: readonly [number, number]): number[] {
  if (first === last) return [first];
  const [from, to] = [toLine(parameter, first), toLine(parameter, last)];
  const { perDecade, fewest } = parameter.costly ? COSTLY_SCAN : USUAL_SCAN;
  const steps = Math.max(fewest, Math.ceil((Math.abs(to - from) / Math.LN10) * perDecade));
  const inner = Array.from({ length: steps - 1 }, (_, step) =>
    fromLine(parameter, from + ((step + 1) * (to - from)) / steps),
  );
  if (parameter.integer) {
    const top = Math.min(DENSE_INTEGERS, Math.max(first, last));
    for (let value = Math.min(first, last); value <= top; value++) inner.push(value);
  }
  return [...new Set([first, ...inner, last])].sort((a, b) => (first < last ? a - b : b - a));
}

/** The whole range, smooth end first. */
export function wholeRange({ smoothest, roughest }: Parameter): readonly [number, number] {
  return [smoothest, roughest];
}

/** tr H − tr H² = Σ f·(1 − f) over the filter factors, which is ¼ while the cut passes through one mode. */
const LEAST_IN_PASSING = 0.1;

/**
 * A path's parameter, without the rough end at which bounds alone hold the solution. It stands still there but for
 * rounding, in which a rule that differentiates the path would find minima and corners.
 */
export async function whileMoving(path: Curve): Promise<Parameter> {
  const { parameter } = path;
  if (!parameter.saturates || !parameter.active) return parameter;
  const values = scanValues(parameter, parameter.active);
  const moves: boolean[] = [];
  for (const value of values) {
    const { degreesOfFreedom = 0, influenceSquared } = await path.at(value);
    moves.push(influenceSquared === undefined || degreesOfFreedom - influenceSquared > LEAST_IN_PASSING);
  }
  const last = moves.lastIndexOf(true);
  const roughest = values[last + 1];
  return last < 0 || !roughest ? parameter : { ...parameter, roughest, active: [values[0], roughest] };
}

/** A figure as a message shows it. */
export function shown(value: number): string {
  return Number.isInteger(value) && Math.abs(value) < 1e15
    ? String(value)
    : String(Number(value.toPrecision(3)));
}
