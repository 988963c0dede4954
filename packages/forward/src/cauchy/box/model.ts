// The unknown is the growing part of the field at the greatest depth Z. A mode's datum is w·A and its gain w·e^(−rZ),
// where the weight w makes the noise white. A mode that is left whole has the datum u(Z) and the gain 1.
import { diagonalModel, type LinearModel, planesOf, productGrid, type Space, spaceOn } from '@wellposed/kit';
import { joinPlanes, multiplyEach, noiseFloor, norm } from '@wellposed/numerics';
import type { Face } from './face.js';
import type { SourceResponse } from './propagation.js';
import { type Propagation, stableSymbols } from './propagation.js';

/** The equation on one grid. */
export interface BoxEquation {
  readonly face: Face;
  readonly propagation: Propagation;
  readonly source?: SourceResponse;
}

/** The coefficients of φ and, if it was measured, of g. */
type CauchyData = readonly [value: Float64Array, slope?: Float64Array];

/** The coefficient, at one of the depths, of a mode that is left whole. */
function wholeMode(
  { propagation, source }: BoxEquation,
  [phi, g]: CauchyData,
  mode: number,
  layer: number,
): number {
  const { value, slope } = stableSymbols(propagation.eigenvalues[mode], propagation.depths[layer]);
  return value * phi[mode] + slope * (g?.[mode] ?? 0) + (source?.layers[layer][mode] ?? 0);
}

/** Each mode's A, or u(Z) if it is left whole. */
function amplitudesOf(equation: BoxEquation, data: CauchyData): Float64Array {
  const [{ propagation, source }, [phi, g]] = [equation, data];
  const amplitudes = new Float64Array(phi.length);
  for (let mode = 0; mode < phi.length; mode++) {
    const rate = propagation.rates[mode];
    amplitudes[mode] =
      rate > 0
        ? (phi[mode] + (g?.[mode] ?? 0) / rate) / 2 + (source?.amplitude[mode] ?? 0)
        : wholeMode(equation, data, mode, propagation.depths.length - 1);
  }
  return amplitudes;
}

/** The field at every depth, from the coefficients of the unknown and of the data. */
export function fieldOf(equation: BoxEquation, unknown: Float64Array, data: CauchyData): Float64Array {
  const [{ face, propagation, source }, [phi, g]] = [equation, data];
  const { rates, depths, deepest } = propagation;
  const layers = depths.map((depth, layer) => {
    const coefficients = new Float64Array(rates.length);
    for (let mode = 0; mode < rates.length; mode++) {
      const rate = rates[mode];
      if (rate > 0) {
        const decaying = (Math.exp(-rate * depth) * (phi[mode] - (g?.[mode] ?? 0) / rate)) / 2;
        const growing = Math.exp(-rate * (deepest - depth)) * unknown[mode];
        coefficients[mode] = growing + decaying + (source?.layers[layer][mode] ?? 0);
      } else coefficients[mode] = depth === deepest ? unknown[mode] : wholeMode(equation, data, mode, layer);
    }
    return face.crop(face.basis.synthesize(coefficients));
  });
  return joinPlanes(layers);
}

/** The standard deviation of each A, for noise of these sizes in φ and g. It is 0 for a mode that is left whole. */
function noiseOfAmplitudes(
  { face, propagation: { rates } }: BoxEquation,
  [inValue, inSlope = 0]: readonly number[],
): Float64Array {
  const unit = Math.hypot(inValue, inSlope) || 1;
  const noise = new Float64Array(rates.length);
  for (let mode = 0; mode < rates.length; mode++) {
    if (rates[mode] === 0) continue;
    const variance = (inValue / unit) ** 2 + (inSlope / unit / rates[mode]) ** 2;
    noise[mode] = (unit * face.noiseGains[mode] * Math.sqrt(variance)) / 2;
  }
  return noise;
}

/** The weights that whiten the noise, scaled so that no growing mode's gain exceeds the largest e^(−rZ). */
function whiteningWeights(noise: Float64Array, decays: Float64Array): Float64Array {
  let plain = 0;
  let whitened = 0;
  for (let mode = 0; mode < noise.length; mode++) {
    if (noise[mode] === 0) continue;
    plain = Math.max(plain, decays[mode]);
    whitened = Math.max(whitened, decays[mode] / noise[mode]);
  }
  const weights = new Float64Array(noise.length);
  for (let mode = 0; mode < noise.length; mode++)
    weights[mode] = noise[mode] > 0 && whitened > 0 ? plain / whitened / noise[mode] : 1;
  return weights;
}

/** The model for channels whose noise is in the ratio `sigma`. */
export function boxModel(
  equation: BoxEquation,
  spaces: { readonly measured: Space; readonly answer: Space },
  sigma: readonly number[],
): LinearModel<never> {
  const { face, propagation } = equation;
  const { basis, frequencies, wavenumbers } = face;
  const decays = new Float64Array(propagation.rates.length);
  for (let mode = 0; mode < decays.length; mode++)
    decays[mode] = Math.exp(-propagation.rates[mode] * propagation.deepest);
  const weights = whiteningWeights(noiseOfAmplitudes(equation, sigma), decays);
  // Every answer needs the data's coefficients again, and a rule or a band may ask for many answers.
  const analyzed = new WeakMap<Float64Array, CauchyData>();
  const analyze = (measured: Float64Array): CauchyData => {
    const known = analyzed.get(measured);
    if (known) return known;
    const [phi, g] = planesOf(spaces.measured, measured).map((plane) => face.integrate(face.complete(plane)));
    analyzed.set(measured, [phi, g]);
    return [phi, g];
  };
  const copy = (values: Float64Array) => values.slice();
  const spectrum = {
    gains: multiplyEach(weights, decays),
    unweightedGains: decays,
    stableGain: 1,
    input: basis,
    output: { analyze: copy, synthesize: copy },
    frequencies,
    wavenumbers,
    eigenvalues: propagation.eigenvalues,
  };
  const modes = productGrid(
    wavenumbers.map((values, axis) => ({ name: `k${face.grid.axes[axis].name}`, values })),
  );
  return {
    ...diagonalModel(spectrum, spaceOn(face.whole), spaceOn(modes)),
    channelNoise: (measured) =>
      analyze(measured).flatMap((channel) => (channel ? noiseFloor(channel, frequencies) : [])),
    measurement: {
      space: spaces.measured,
      view: { space: spaceOn(face.whole), from: basis.synthesize },
      reduce: (measured) => multiplyEach(weights, amplitudesOf(equation, analyze(measured))),
      // Whole modes are fitted exactly whatever their noise, so they count as having that of the others.
      noiseNorm(sizes) {
        const split = propagation.rates.reduce((count, rate) => count + Number(rate > 0), 0);
        if (split === 0) return Math.hypot(...sizes) * Math.sqrt(modes.size);
        return (
          norm(multiplyEach(weights, noiseOfAmplitudes(equation, sizes))) * Math.sqrt(modes.size / split)
        );
      },
    },
    answer: {
      space: spaces.answer,
      from: (unknown, measured) => fieldOf(equation, basis.analyze(unknown), analyze(measured)),
    },
  };
}
