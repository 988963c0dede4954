// Over a step h in which the load runs linearly from f₀ to f₁, a mode of rate λ goes exactly from a to
// e^(−λh)·a + h·((φ₁ − φ₂)·f₀ + φ₂·f₁), with φ₁ and φ₂ taken at λh.
import { phi1, phi2, type Steps } from '@wellposed/numerics';
import { FORGOTTEN, type Response } from './wall.js';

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
