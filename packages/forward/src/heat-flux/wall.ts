// θ_τ = θ_ξξ on 0 < ξ < 1, with −θ_ξ = f at ξ = 0 and −θ_ξ = Bi·(θ − g) at ξ = 1. The eigenfunctions are cos μξ with
// μ·tan μ = Bi, and a mode adds w·∫ e^(−μ²(τ − τ′))·load(τ′) dτ′ to the temperature at the sensor.

import { phi1, phi2, type Steps } from '@wellposed/numerics';

/** A wall and its sensor, in any consistent units. */
export interface Wall {
  readonly thickness: number;
  readonly depth: number;
  readonly conductivity: number;
  readonly density: number;
  readonly heatCapacity: number;
  readonly transfer: number;
}

/** The sensor's response to a load on one face, in the units of the wall. */
export interface Response {
  /** The decay rate and the weight of each slow mode. */
  readonly rates: Float64Array;
  readonly weights: Float64Array;
  /** The other modes settle within a step, and add steady·load − lag·(the load's slope). */
  readonly steady: number;
  readonly lag: number;
}

/** A mode is forgotten once it has decayed by e to this power. */
export const FORGOTTEN = 36;
/** Below this Biot number the steady state 1/Bi cancels against the first mode, and that of Bi = 0 is the more exact. */
const INSULATED = 1e-8;
/** The lag is summed over this many times as many modes as are slow. Its terms fall like n⁻⁴. */
const LAG_TERMS = 50;

/** The root of μ = nπ + atan(Bi/μ), by Newton's method. */
function eigenvalue(order: number, biot: number): number {
  if (biot === 0) return order * Math.PI;
  let root = order > 0 ? order * Math.PI : Math.min(Math.sqrt(biot), Math.PI / 2);
  for (let step = 0; step < 50; step++) {
    const change = (root - order * Math.PI - Math.atan(biot / root)) / (1 + biot / (root ** 2 + biot ** 2));
    root -= change;
    if (Math.abs(change) <= Number.EPSILON * root) break;
  }
  return root;
}

/** The time in which heat crosses the wall. */
export function crossingTime({ thickness, conductivity, density, heatCapacity }: Wall): number {
  return (density * heatCapacity * thickness ** 2) / conductivity;
}

/** How many modes outlive a time step. */
export function slowModes(wall: Wall, step: number): number {
  return 8 + Math.ceil(Math.sqrt((FORGOTTEN * crossingTime(wall)) / step) / Math.PI);
}

/** The response to the flux into the front face, or to the ambient temperature behind the back. */
export function responseOf(wall: Wall, load: 'flux' | 'ambient', count: number): Response {
  const { thickness, conductivity } = wall;
  const [xi, biot, time] = [
    wall.depth / thickness,
    (wall.transfer * thickness) / conductivity,
    crossingTime(wall),
  ];
  const unit = load === 'flux' ? thickness / conductivity : 1;
  const isInsulated = load === 'flux' && biot < INSULATED;
  let steady = load === 'ambient' ? 1 : 1 - xi + (isInsulated ? xi ** 2 / 2 - 2 / 3 : 1 / biot);
  let lag = 0;
  const [rates, weights] = [0, 1].map(() => new Float64Array(count));
  for (let order = 0; order < LAG_TERMS * count; order++) {
    const mu = eigenvalue(order, biot);
    const meanSquare = mu === 0 ? 1 : (1 + Math.sin(2 * mu) / (2 * mu)) / 2;
    // Bi·cos μ = μ·sin μ, and each keeps its digits where the other loses them.
    const coupling = load === 'flux' ? 1 : biot < mu ? biot * Math.cos(mu) : mu * Math.sin(mu);
    const weight = (coupling * Math.cos(mu * xi)) / meanSquare;
    if (order >= count) {
      lag += weight / mu ** 4;
      continue;
    }
    rates[order] = mu ** 2 / time;
    weights[order] = (unit * weight) / time;
    if (order > 0 || !isInsulated) steady -= weight / mu ** 2;
  }
  return { rates, weights, steady: unit * steady, lag: unit * lag * time };
}

// Over a step h in which the load runs linearly from f₀ to f₁, a mode of rate λ goes exactly from a to
// e^(−λh)·a + h·((φ₁ − φ₂)·f₀ + φ₂·f₁), with φ₁ and φ₂ taken at λh.

/** The factors of a, f₀ and f₁ in one step of a mode. */
export function stepOf(rate: number, step: number): { decay: number; before: number; after: number } {
  const z = rate * step;
  const decay = z > FORGOTTEN ? 0 : Math.exp(-z);
  // Past 1 nothing cancels, and the one exponential serves all three.
  const whole = z < 1 ? phi1(z) : (1 - decay) / z;
  const after = z < 1 ? phi2(z) : (1 - whole) / z;
  return { decay, before: step * (whole - after), after: step * after };
}

/** The temperature under a load that is given at every time, in a wall that starts at zero. */
export function* temperatureUnder(
  { rates, weights, steady, lag }: Response,
  times: Float64Array,
  load: Float64Array,
): Steps<Float64Array> {
  const temperatures = new Float64Array(times.length);
  const states = new Float64Array(rates.length);
  const [decays, befores, afters] = [0, 1, 2].map(() => new Float64Array(rates.length));
  for (let sample = 1, known = 0; sample < times.length; sample++) {
    const step = times[sample] - times[sample - 1];
    // Even steps differ by the rounding of the times.
    if (!(Math.abs(step - known) <= 2 * Number.EPSILON * Math.abs(times[sample] - times[0]))) {
      known = step;
      for (let mode = 0; mode < rates.length; mode++)
        ({ decay: decays[mode], before: befores[mode], after: afters[mode] } = stepOf(rates[mode], step));
    }
    let sum = steady * load[sample] - (lag * (load[sample] - load[sample - 1])) / step;
    for (let mode = 0; mode < rates.length; mode++) {
      states[mode] =
        decays[mode] * states[mode] + befores[mode] * load[sample - 1] + afters[mode] * load[sample];
      sum += weights[mode] * states[mode];
    }
    temperatures[sample] = sum;
    yield sample / times.length;
  }
  return temperatures;
}
