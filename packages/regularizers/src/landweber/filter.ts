import { type Filter, inputError, type Modes } from '@wellposed/kit';

/** F = [1 − (1 − a·g^e)^m]^c after m steps, for the gain g and the relaxation a. */
export interface Family {
  /** e */
  readonly gainPower: number;
  /** c */
  readonly filterPower: number;
}

const DEFAULT_SHARE = 0.95;
const MOST_STEPS = 1e30;

/** The relaxation as given, if the iteration converges with it, or else one just inside the monotone range. */
export function relaxationFor(given: number | undefined, largestGain: number, gainPower: number): number {
  const limit = 2 / largestGain ** gainPower;
  if (given === undefined) return largestGain > 0 ? (DEFAULT_SHARE * limit) / 2 : 1;
  if (given < limit) return given;
  throw inputError(
    `the iteration diverges with ${given}. It must be below ${Number(limit.toPrecision(4))} for this operator, and ` +
      'below half of that for the fit to improve steadily. Leave it out to have it chosen.',
    { place: 'regularizer.relaxation' },
  );
}

/** For a solution of the form (A*A)^(p/4)·w with ‖w‖ ≤ E: m = ⌊(E/δ)^(2e/(p+2))⌋. */
export function stepsAPriori(gainPower: number): NonNullable<Filter['aPriori']> {
  return ({ noise, bound, smoothness = 2 }) =>
    Math.max(1, Math.floor((bound / noise) ** ((2 * gainPower) / (smoothness + 2))));
}

/** The iteration in closed form, so that any number of steps costs one pass over the modes. */
export function landweberFilter(
  modes: Modes,
  { gainPower, filterPower }: Family,
  relaxation: number,
): Filter {
  const rateOf = (gain: number) => relaxation * (gainPower === 2 ? gain * gain : gain ** gainPower);
  // 1 − (1 − r)^m rounds to zero for a tiny r, so it is taken as −expm1(m·log1p(−r)).
  const logarithmOf = (gain: number) => {
    const rate = rateOf(gain);
    return rate < 1e-8 ? -rate * (1 + rate / 2) : Math.log1p(-rate);
  };
  const plain = (gain: number, steps: number) => {
    const exponent = steps * logarithmOf(gain);
    if (exponent > -1e-8) return -exponent * (1 + exponent / 2);
    return Number.isNaN(exponent) ? 1 - (1 - rateOf(gain)) ** steps : -Math.expm1(exponent);
  };
  const factor =
    filterPower === 1 ? plain : (gain: number, steps: number) => plain(gain, steps) ** filterPower;
  // Steps that overshoot make the filter swing ever faster with the gain.
  const isMonotone = rateOf(modes.largestGain) <= 1;
  const roughest = Math.ceil(Math.min(MOST_STEPS, Math.max(1000, 20 / rateOf(modes.smallestGain))));
  return {
    parameter: { name: 'iterations', integer: true, smoothest: 0, roughest },
    factor,
    ofGain: isMonotone ? factor : undefined,
    aPriori: stepsAPriori(gainPower),
  };
}
