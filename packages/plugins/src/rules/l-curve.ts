// The L-curve (log ‖Ax − b‖, log ‖Lx‖), and its corner as the point of greatest curvature. See P. C. Hansen, "The L-curve
// and its use in the numerical treatment of inverse problems".
//
// A corner marks where noise begins to swell the solution's norm. The error may have been mostly noise long before
// that, and a sharp turn may also lie far on the smooth side, so the corner is held against what the data show.

import {
  type Choice,
  type Curve,
  defineRule,
  expectedError,
  type Parameter,
  type RuleCurve,
  type RuleInput,
  type SpectralFilter,
} from '@wellposed/kit';
import { z } from 'zod';
import { safeTau } from './meet-target.js';
import { boundaryTrouble, curveOf, minimize } from './minimize.js';
import { changeAt } from './quasi-optimality.js';
import { scanValues, shown, whileMoving, wholeRange } from './scale.js';

/** A filter's corner is doubted if it is expected to err this many times as much as the best parameter. */
const WORSE = 4;
/** A residual this many times the noise leaves signal unfitted. */
const UNDERFIT = 2;
/** Any other corner is doubted if it is this many times as far from an underfitted solution as the truth seems to be. */
const FARTHER = { iterations: 2, others: 3 };

/** With a spectrum, the posterior says what error to expect of each parameter. */
async function filterDoubt(
  { path, noise }: RuleInput,
  spectral: SpectralFilter,
  corner: number,
): Promise<string | undefined> {
  const { spread, distance, noiseless } = expectedError(spectral, noise);
  if (noiseless) return undefined;
  const at = async (parameter: number) => Math.hypot(spread, distance(parameter));
  const { parameter: best } = await minimize(path.parameter, { label: 'the error', at });
  const ratio = (await at(corner)) / (await at(best));
  if (!(ratio > WORSE)) return undefined;
  return (
    `the data suggest that it errs about ${shown(Number(ratio.toPrecision(1)))} times as much as ` +
    `${path.parameter.name} = ${shown(best)}`
  );
}

/** The smoothest of the values scanned whose residual is within a target. */
async function smoothestWithin(path: Curve, target: number) {
  for (const parameter of scanValues(path.parameter, wholeRange(path.parameter))) {
    const point = await path.at(parameter);
    if (point.residualNorm <= target) return point;
  }
  return undefined;
}

/** With no spectrum, the way from an underfitted solution to one that fits is the measure of the true error. */
async function pathDoubt({ path, noise }: RuleInput, corner: number): Promise<string | undefined> {
  const { samples } = path;
  const { residualNorm, degreesOfFreedom = 0 } = await path.at(corner);
  if (noise?.norm && residualNorm > UNDERFIT * noise.norm)
    return `its residual is ${shown(residualNorm / noise.norm)} times the noise`;
  const seen = residualNorm * Math.sqrt(samples / Math.max(1, samples - degreesOfFreedom));
  const noiseNorm = Math.max(seen, noise?.norm ?? 0);
  const loose = await smoothestWithin(path, UNDERFIT * noiseNorm);
  const fitting = await smoothestWithin(path, safeTau(samples) * noiseNorm);
  if (!loose || !fitting) return undefined;
  if (path.parameter.sequential && fitting.parameter === loose.parameter) {
    // The steps have met a gap in the spectrum. Each that fits noise beyond it takes about one variance from ‖r‖².
    const steps = Math.max(0, corner - fitting.parameter);
    const fall = samples * ((fitting.residualNorm / noiseNorm) ** 2 - (residualNorm / noiseNorm) ** 2);
    if (fall > steps + 3 * Math.sqrt(2 * steps)) return undefined;
  }
  const error = Math.max(
    await changeAt(path, loose.parameter),
    await path.distance(loose.parameter, fitting.parameter),
  );
  const allowed = error * (path.parameter.sequential ? FARTHER.iterations : FARTHER.others);
  if (!((await path.distance(loose.parameter, corner)) > allowed)) return undefined;
  return `${path.parameter.name} = ${shown(fitting.parameter)} fits the data to within the noise too, and what the corner adds to that looks like noise`;
}

/** Why the solution at a corner may be far from the best on its path, if there is a reason. */
function doubtAboutCorner(input: RuleInput, corner: number): Promise<string | undefined> {
  const { spectral } = input.path;
  return spectral && spectral.modes.largestGain > 0
    ? filterDoubt(input, spectral, corner)
    : pathDoubt(input, corner);
}

/** The step of the differences, in the logarithm of the parameter. */
const STEP = 0.04;
/** Where the curve moves more slowly than this, its curvature is rounding error. */
const STANDSTILL = 1e-7;

type Place = readonly [logResidual: number, logNorm: number];

async function placeAt(path: Curve, parameter: number): Promise<Place> {
  const { residualNorm, solutionNorm } = await path.at(parameter);
  return [Math.log(residualNorm), Math.log(solutionNorm)];
}

/** The curvature by fourth-order differences, positive at the corner of an L. */
async function curvatureAt(path: Curve, parameter: number): Promise<number> {
  const towardsRough = path.parameter.roughest > path.parameter.smoothest ? STEP : -STEP;
  const places: Place[] = [];
  for (const step of [-2, -1, 0, 1, 2])
    places.push(await placeAt(path, parameter * Math.exp(step * towardsRough)));
  const [[dx, ddx], [dy, ddy]] = [0, 1].map((axis) => {
    const [a, b, c, d, e] = places.map((place) => place[axis] - places[2][axis]);
    return [(a - 8 * b + 8 * d - e) / (12 * STEP), (-a + 16 * b - 30 * c + 16 * d - e) / (12 * STEP ** 2)];
  });
  const speed = Math.hypot(dx, dy);
  return speed > STANDSTILL ? (ddx * dy - dx * ddy) / speed ** 3 : 0;
}

/** A corner counts from this share of the greatest curvature. On a fractional source, later turns were up to 3 times as sharp. */
const RIVAL = 0.25;

/** Under bounds, the curve turns again wherever the noise pushes more values onto them. The corner is its first sharp turn. */
function firstCorner(
  { parameters, values }: RuleCurve,
  { smoothest, roughest }: Parameter,
): number | undefined {
  const least = RIVAL * Math.max(...values);
  const corners = parameters.filter(
    (_, at) => values[at] >= least && values[at] > values[at - 1] && values[at] >= values[at + 1],
  );
  return corners.at(smoothest > roughest ? -1 : 0);
}

async function smoothCorner(path: Curve): Promise<Choice<never>> {
  const choice = await minimize(await whileMoving(path), {
    label: 'the curvature of the L-curve',
    at: async (parameter) => -(await curvatureAt(path, parameter)),
  });
  const curve = { ...choice.curve, values: choice.curve.values.map((value) => -value) };
  const cornerless = !curve.values.some((value) => value > 0);
  const first = path.parameter.saturates && !cornerless ? firstCorner(curve, path.parameter) : undefined;
  if (first !== undefined) return { ...choice, curve, parameter: first, trouble: undefined };
  return { ...choice, curve, trouble: choice.trouble ?? (cornerless ? NO_CORNER : undefined) };
}

const NO_CORNER = {
  status: 'no-solution',
  message: 'The L-curve has no corner. Use another rule, such as "gcv", or "discrepancy" with a known sigma.',
} as const;

/** For a curve of separate points: the sharpest turn between chords that each span a twentieth of its length or more. */
async function discreteCorner(path: Curve): Promise<Choice<never>> {
  const points: { parameter: number; place: Place; arc: number }[] = [];
  for (const parameter of scanValues(path.parameter, wholeRange(path.parameter))) {
    const place = await placeAt(path, parameter);
    const last = points.at(-1);
    const step = last ? Math.hypot(place[0] - last.place[0], place[1] - last.place[1]) : 1;
    if (place.every(Number.isFinite) && step > 0)
      points.push({ parameter, place, arc: last ? last.arc + step : 0 });
  }
  const reach = Math.min(0.5, (points.at(-1)?.arc ?? 0) / 20);
  const turns = new Map<number, number>();
  for (const { parameter, place, arc } of points) {
    const before = points.findLast((point) => point.arc <= arc - reach);
    const after = points.find((point) => point.arc >= arc + reach);
    if (!before || !after) continue;
    const [ux, uy] = [place[0] - before.place[0], place[1] - before.place[1]];
    const [vx, vy] = [after.place[0] - place[0], after.place[1] - place[1]];
    turns.set(parameter, Math.atan2(vx * uy - ux * vy, ux * vx + uy * vy));
  }
  const curve = curveOf('the turning angle of the L-curve', turns);
  const [parameter, turn] = [...turns].reduce(
    (best, next) => (next[1] > best[1] ? next : best),
    [Number.NaN, 0],
  );
  if (turn > 0) return { parameter, curve, reason: '' };
  const last = points.at(-1)?.parameter ?? path.parameter.smoothest;
  return {
    parameter: last,
    curve,
    reason: '',
    trouble: boundaryTrouble(path.parameter, last, points.length > 0 ? 'rough' : 'smooth'),
  };
}

/** The corner of the curve (log ‖Ax − b‖, log ‖Lx‖). */
export const lCurve = defineRule({
  id: 'l-curve',
  summary: 'The corner of the curve of solution norm against residual norm',
  options: z.object({}),
  create: (_options, { task }) => ({
    async choose(input) {
      const { path } = input;
      const { name, integer, stepwise } = path.parameter;
      const choice = await (integer || stepwise ? discreteCorner(path) : smoothCorner(path));
      const doubt = !choice.trouble && (await doubtAboutCorner(input, choice.parameter));
      if (doubt) {
        task.warn(
          'doubtful-corner',
          `The corner of the L-curve, at ${name} = ${shown(choice.parameter)}, is a doubtful choice: ${doubt}. Compare with the rule "auto".`,
        );
      }
      return {
        ...choice,
        reason: `${name} = ${shown(choice.parameter)} is where the L-curve turns most sharply.`,
      };
    },
  }),
});
