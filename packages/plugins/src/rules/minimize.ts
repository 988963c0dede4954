// The least value of a rule's criterion, which may have many local minima.

import type { Choice, Parameter, RuleCurve } from '@wellposed/kit';
import { findMinimumAsync, quantile } from '@wellposed/numerics';
import { fromLine, scanValues, shown, toLine, wholeRange } from './scale.js';

/** This many of a scan's lowest dips are refined, because the lowest sample need not lie in the lowest dip. */
const DIPS_REFINED = 3;
/** Values this close count as equal, so that rounding makes no dip in a flat stretch. */
const FLAT = 1e-9;

export interface Criterion {
  /** Completes "… minimizes …". */
  readonly label: string;
  /** Infinity where it has no meaning. */
  at(parameter: number): Promise<number>;
  /** It falls to zero at the ends of the range for no good reason, so any dip inside is preferred to an end. */
  readonly interior?: boolean;
  /** If it levels off for good, its dips are chance, and the smoothest value within this share of that level is taken. */
  readonly chance?: number;
}

/** A curve with only its finite points, in the order of the parameter. */
export function curveOf(label: string, points: ReadonlyMap<number, number>): RuleCurve {
  const sorted = [...points].filter(([, value]) => Number.isFinite(value)).sort(([a], [b]) => a - b);
  return {
    label,
    parameters: sorted.map(([parameter]) => parameter),
    values: sorted.map(([, value]) => value),
  };
}

/** The first of the values that are lowest, up to rounding. */
function lowestOf(values: readonly number[]): number {
  const least = Math.min(...values);
  return Math.max(
    0,
    values.findIndex((value) => value <= least + FLAT * Math.abs(least)),
  );
}

/** The samples that lie lower than the nearest different one on each side, lowest first. */
function dipsOf(values: readonly number[]): number[] {
  const differs = (index: number) => (value: number) =>
    Math.abs(value - values[index]) > FLAT * Math.abs(values[index]);
  const isDip = (index: number) => {
    const [before, after] = [values[index - 1], values.slice(index + 1).find(differs(index))];
    return (
      [before, after].every((side) => Number.isFinite(side) && (side as number) > values[index]) &&
      differs(index)(before)
    );
  };
  return [...values.keys()].filter(isDip).sort((a, b) => values[a] - values[b]);
}

/** The message for an optimum at an end of the range. */
export function boundaryTrouble(
  parameter: Parameter,
  value: number,
  end: 'smooth' | 'rough',
): Choice['trouble'] {
  const meaning =
    end === 'smooth'
      ? 'where the method regularizes most. The data may hold little but noise'
      : 'where the method regularizes least. The data may be nearly exact, or the answer may be mostly noise';
  return {
    status: 'boundary',
    message:
      `The rule has no optimum inside its range: ${parameter.name} = ${shown(value)} is at the end ${meaning}. ` +
      'Look at the answer, and compare with another rule, such as "discrepancy" with a known sigma.',
  };
}

/**
 * Scans a criterion in the logarithm of the parameter, refines its lowest dips, and flags an optimum at an end. The
 * scan covers the active range, and goes beyond it only if the criterion is still falling there.
 */
export async function minimize(
  parameter: Parameter,
  criterion: Criterion,
): Promise<Choice<never> & { curve: RuleCurve }> {
  const known = new Map<number, number>();
  const at = async (value: number) => {
    const found = known.get(value) ?? (await criterion.at(value));
    known.set(value, Number.isNaN(found) ? Number.POSITIVE_INFINITY : found);
    return known.get(value) as number;
  };

  const search = async (range: readonly [number, number]) => {
    const scanned = scanValues(parameter, range);
    const values: number[] = [];
    for (const value of scanned) values.push(await at(value));
    const dips = dipsOf(values);
    const lowest = lowestOf(values);
    const { chance = 0 } = criterion;
    const tied = values.filter((value) => value <= (1 + 2 * chance) * values[lowest]);
    const usual = quantile(tied.length > 0 ? tied : [0], 0.5);
    // Past the first dip the answer is a few spikes, whose count depends on the grid.
    const first = values.find((value, index) => tied.includes(value) && dips.includes(index));
    const plateau = (1 + chance) * (first ?? usual);
    const reached = values.findIndex((value) => value <= plateau);
    if (chance > 0 && reached > 0 && values[values.length - 1] <= (1 + chance) * usual) {
      let [above, below] = [reached - 1, reached].map((index) => toLine(parameter, scanned[index]));
      while (Math.abs(above - below) > 0.01) {
        const middle = (above + below) / 2;
        [above, below] =
          (await at(fromLine(parameter, middle))) > plateau ? [middle, below] : [above, middle];
      }
      return { value: fromLine(parameter, below) };
    }
    let best = { value: scanned[lowest], level: Number.POSITIVE_INFINITY };
    for (const dip of dips.slice(0, DIPS_REFINED)) {
      const [low, high] = [dip - 1, dip + 1]
        .map((index) => toLine(parameter, scanned[index]))
        .sort((a, b) => a - b);
      const tolerance = parameter.costly ? 0.02 : parameter.integer || parameter.stepwise ? 1e-3 : 1e-8;
      const found = await findMinimumAsync((position) => at(fromLine(parameter, position)), low, high, {
        tolerance,
      });
      const [value, level] =
        found.value < values[dip]
          ? [fromLine(parameter, found.at), found.value]
          : [scanned[dip], values[dip]];
      if (level < best.level) best = { value, level };
    }
    const inside =
      dips.length > 0 &&
      (criterion.interior || best.level <= values[lowest] + FLAT * Math.abs(values[lowest]));
    if (inside) return { value: best.value };
    const isSmoothEnd = lowest === values.findIndex(Number.isFinite);
    return { value: scanned[lowest], end: isSmoothEnd ? ('smooth' as const) : ('rough' as const) };
  };

  let found = await search(parameter.active ?? wholeRange(parameter));
  if (found.end && parameter.active) {
    const beyond = await search(wholeRange(parameter));
    if (!beyond.end || !criterion.interior) found = beyond;
  }
  return {
    parameter: found.value,
    reason: `${parameter.name} = ${shown(found.value)} minimizes ${criterion.label}.`,
    curve: curveOf(criterion.label, known),
    trouble: found.end && boundaryTrouble(parameter, found.value, found.end),
  };
}
