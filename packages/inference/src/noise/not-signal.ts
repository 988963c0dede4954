// A smooth fit misses a narrow peak or a jump of the unknown as it misses a bad sample. To tell them apart, both are offered
// to it as free columns φ, each of which lowers the misfit bᵀPb by (φᵀPb)²/φᵀPφ. Sample i is the column eᵢ. The signals
// most like it are the response to the cell that best matches both it and b, and A·Aᵀ·eᵢ. They go first, and eᵢ must still be needed.
import { dot, maxAbs, multiplyEach, unitVector } from '@wellposed/numerics';
import type { Grid, Operator } from '@wellposed/operators';
import { type Pilot, type Smoother, scoreOf } from './pilot.js';

/** So many neighbouring suspects are weighed together, and so many times the samples are worth weighing at all. */
const GROUP = 16;
const BUDGET = 2e6;
/**
 * Beside the signals, an outlier must lower χ² by this much. It must also do so by this share of what it does alone, or
 * by this many times what its signals do beside it.
 */
const NEEDED = { squares: 9, share: 0.05, lead: 3 };

/** Signals that cancel could mimic anything, so each must keep the sign that it has alone, and differ from those before it by this share. */
const DISTINCT = 0.1;

/** A sample that is far from the fit to the others. */
export interface Suspect {
  readonly entry: number;
  readonly deviation: number;
  readonly sigma: number;
}

/** `score` is P·eᵢ, and `wanted` is AᵀP·b. */
function signalsLike(
  response: Operator,
  wanted: Float64Array,
  score: Float64Array,
  unit: Float64Array,
): Float64Array[] {
  const seen = multiplyEach(response.adjoint(score), wanted);
  const most = maxAbs(seen);
  const cell = Math.max(
    0,
    seen.findIndex((value) => Math.abs(value) === most),
  );
  return [response.apply(unitVector(seen.length, cell)), response.apply(response.adjoint(unit))];
}

/** Of a group of suspects, those that are needed. `filled` has the fit in the place of every suspect. */
async function neededOf(
  pilot: Pilot,
  smoother: Smoother,
  filled: Float64Array,
  group: readonly Suspect[],
  limit: number,
) {
  const data = filled.slice();
  for (const { entry, deviation } of group) data[entry] += deviation;
  const units = group.map(({ entry }) => unitVector(data.length, entry));
  const scores = units.map((unit) => scoreOf(smoother, unit));
  const signals: Float64Array[] = [];
  for (const response of pilot.responses) {
    const wanted = response.adjoint(scoreOf(smoother, data));
    for (const [at, unit] of units.entries()) {
      signals.push(...signalsLike(response, wanted, scores[at], unit));
      await pilot.task.checkpoint();
    }
  }
  const columns = [...units, ...signals];
  // Each row holds φᵀP times every column, and last times the data.
  const rows: number[][] = [];
  for (const [at, column] of columns.entries()) {
    const score = scores[at] ?? scoreOf(smoother, column);
    rows.push([
      ...group.map(({ entry }) => score[entry]),
      ...[...signals, data].map((other) => dot(score, other)),
    ]);
    await pilot.task.checkpoint();
  }
  const own = rows.map((row, at) => row[at]);
  const gainOf = (at: number, least: number) =>
    rows[at][at] > least * own[at] ? rows[at][columns.length] ** 2 / rows[at][at] : 0;
  const admit = (at: number) => {
    const pivot = [...rows[at]];
    for (const [index, row] of rows.entries())
      rows[index] = row.map((value, other) => value - (row[at] * pivot[other]) / pivot[at]);
  };
  const variances = group.map(({ entry, sigma }) => sigma ** 2 * smoother.precisions[entry]);
  const alone = group.map(({ deviation }, at) => deviation ** 2 * own[at]);
  const isFar = (at: number) => alone[at] > limit ** 2 * variances[at];
  const untouched = [...rows];
  const needs = group.map((_, at) => {
    if (!isFar(at)) return Infinity;
    // What is left to its signals, once it and the suspects that do not adjoin it are taken for outliers.
    for (const [other, { entry }] of group.entries())
      if (other === at || (Math.abs(entry - group[at].entry) > 2 && gainOf(other, 1e-8))) admit(other);
    const left = Math.max(
      ...signals.map((__, signal) =>
        (signal >> 1) % group.length === at ? gainOf(group.length + signal, 1e-8) : 0,
      ),
    );
    rows.splice(0, rows.length, ...untouched);
    return Math.max(NEEDED.squares * variances[at], Math.min(NEEDED.share * alone[at], NEEDED.lead * left));
  });
  const signs = rows.slice(group.length).map((row) => Math.sign(row[columns.length]));
  for (;;) {
    const gains = signs.map((sign, at) =>
      sign * rows[group.length + at][columns.length] > 0 ? gainOf(group.length + at, DISTINCT) : 0,
    );
    const most = Math.max(...gains);
    if (!(most > 0)) break;
    admit(group.length + gains.indexOf(most));
  }
  const needed: number[] = [];
  for (;;) {
    const shares = needs.map((need, at) => gainOf(at, 1e-8) / need);
    const best = shares.indexOf(Math.max(...shares));
    if (!(shares[best] > 1)) return needed;
    needed.push(group[best].entry);
    admit(best);
  }
}

/** The entries of the suspects that are no signal. Where there are too many to weigh, the rest go as most of the worst did. */
export async function notSignal(
  pilot: Pilot,
  smoother: Smoother,
  { shape }: Grid,
  filled: Float64Array,
  suspects: readonly Suspect[],
  limit: number,
): Promise<number[]> {
  const distance = (first: number, second: number) => {
    let [a, b, steps] = [first, second, 0];
    for (const length of shape.toReversed()) {
      steps += Math.abs((a % length) - (b % length));
      [a, b] = [Math.floor(a / length), Math.floor(b / length)];
    }
    return a === b ? steps : steps + GROUP;
  };
  const sizeOf = ({ deviation, sigma }: Suspect) => Math.abs(deviation) / sigma;
  let rest = suspects.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const found: number[] = [];
  let [budget, weighed] = [Math.max(3, Math.floor(BUDGET / filled.length)), 0];
  while (rest.length > 0 && sizeOf(rest[0]) > limit && budget > 0) {
    const [worst] = rest;
    const group = rest
      .toSorted((a, b) => distance(a.entry, worst.entry) - distance(b.entry, worst.entry))
      .slice(0, Math.min(GROUP, budget));
    found.push(...(await neededOf(pilot, smoother, filled, group, limit)));
    rest = rest.filter((suspect) => !group.includes(suspect));
    budget -= group.length;
    weighed += group.filter((suspect) => sizeOf(suspect) > limit).length;
  }
  const others = 2 * found.length > weighed ? rest.filter((suspect) => sizeOf(suspect) > limit) : [];
  return [...found, ...others.map(({ entry }) => entry)];
}
