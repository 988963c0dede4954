// A corner marks where noise begins to swell the solution's norm. The error may have been mostly noise long before
// that, and a sharp turn may also lie far on the smooth side, so the corner is held against what the data show.
import { type Curve, expectedError, type RuleInput, type SpectralFilter } from '@wellposed/kit';
import { safeTau } from './meet-target.js';
import { minimize } from './minimize.js';
import { changeAt } from './quasi-optimality.js';
import { scanValues, shown, wholeRange } from './scale.js';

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
export function doubtAboutCorner(input: RuleInput, corner: number): Promise<string | undefined> {
  const { spectral } = input.path;
  return spectral && spectral.modes.largestGain > 0
    ? filterDoubt(input, spectral, corner)
    : pathDoubt(input, corner);
}
