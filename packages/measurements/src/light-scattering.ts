// g₂(s) − 1 = (Σ fⱼ·exp(−Dⱼq²s))² with f ≥ 0, D = kT/(6πηr) and q = 4πn·sin(θ/2)/λ. The root of the data is fitted, with the
// noise that the root gives it, up to the lag at which they sink into the noise. f is a share of light, not of particles.

import {
  type Dataset,
  defineMeasurement,
  inputError,
  pointGrid,
  productGrid,
  type Task,
} from '@wellposed/kit';
import { logspace, matrixFrom, norm, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, settingIn } from './shared/header.js';
import { decades, kernelModel, rangeOption } from './shared/models.js';
import { noiseOf, risingSamples, seriesIn, spaceAlong, unsuited } from './shared/samples.js';
import { conversionOf, kelvinOf } from './shared/units.js';

const BOLTZMANN = 1.380649e-23;
/** Above this many standard deviations, the bias of a root is under a sixteenth of its noise. */
const CLEAR = 4;

const setting = (meaning: string) =>
  z.number().positive().optional().describe(`${meaning} By default the file's.`);

const options = z.object({
  wavelength: setting('Of the laser in vacuum, in nm.'),
  angle: z
    .number()
    .positive()
    .max(180)
    .optional()
    .describe("Of scattering, in degrees. By default the file's."),
  temperature: setting('In K.'),
  viscosity: setting('Of the solvent, in mPa·s.'),
  refractiveIndex: setting('Of the solvent.'),
  grid: rangeOption
    .optional()
    .describe('The hydrodynamic radii in nm: by default those that decay within the lags used.'),
});

/** Each setting's unit, and the range outside which it was more likely meant in another. */
const USUAL = {
  wavelength: [' nm', 200, 2000],
  angle: ['°', 3.2, 180],
  temperature: [' K', 150, 700],
  viscosity: [' mPa·s', 0.05, 1e5],
  refractiveIndex: ['', 1, 2.5],
} as const;

type Settings = Record<keyof typeof USUAL, number>;

/** The settings as given, or else as the file states them, in the options' units. */
function settingsOf(
  given: Partial<Record<keyof Settings, number | undefined>>,
  dataset: Dataset | undefined,
  task: Task,
): Settings {
  const read = (name: keyof Settings, key: RegExp, convert = (value: number, _unit: string) => value) => {
    const stated = settingIn(dataset, key);
    const value = given[name] ?? (stated && convert(stated.value, stated.unit));
    if (!value || value < 0)
      throw inputError('the data do not state this. Give it here.', { place: `forward.${name}` });
    const [unit, least, most] = USUAL[name];
    if (value < least || value > most)
      task.warn(
        'doubtful-unit',
        `"${name}" was taken as ${value}${unit}, which is unusual, and every radius depends on it. If that is wrong, give forward.${name}${unit && ` in ${unit.trim()}`}.`,
      );
    return value;
  };
  const into = (base: Parameters<typeof conversionOf>[0], usual: string) => (value: number, unit: string) =>
    value * conversionOf(base, unit, usual, task);
  // A correlator with several detectors numbers their angles, and writes their columns in that order after the lag.
  const column = Number(/^(?:column )?(\d+)$/i.exec(dataset?.space.channels[0] ?? '')?.[1]);
  const angle = new RegExp(`^(?:scattering )?angle *(?:\\(${column - 1}\\)|\\[|\\(\\D|$)`, 'i');
  return {
    angle: read('angle', angle, into('°', '°')),
    refractiveIndex: read(
      'refractiveIndex',
      /^(?:refractive ?index|(?:solvent|dispersant) (?:refractive ?index|RI\b))/i,
    ),
    wavelength: read('wavelength', /^(?:laser )?wavelength/i, into('m', 'nm')),
    viscosity: read('viscosity', /^(?:solvent |dispersant )?viscosity/i, into('Pa·s', 'mPa·s')),
    temperature: read('temperature', /^temperature/i, kelvinOf),
  };
}

/** The decay rate of g₁ in 1/ms, times the radius in nm. */
function mobilityOf({ angle, refractiveIndex, wavelength, viscosity, temperature }: Settings): number {
  const q = (4 * Math.PI * refractiveIndex * Math.sin((angle * Math.PI) / 360)) / (1e-9 * wavelength);
  const friction = 6 * Math.PI * 1e-3 * viscosity * 1e-9;
  return (1e-3 * q * q * BOLTZMANN * temperature) / friction;
}

/** g₁, up to a factor, where it stands clear of the noise. */
function fieldCorrelation(dataset: Dataset): Dataset {
  const { space, values, missing, sigma, correlation, locate } = dataset;
  const order = risingSamples(dataset);
  const measured = Float64Array.from(order, (at) => values[at]);
  const [lowest, highest] = rangeOf(measured);
  if (space.complex || lowest > 0.4 * highest)
    throw unsuited(
      space,
      'g₂ − 1, which falls to 0. If the file holds g₂, give "value" as a formula that takes 1 away.',
    );
  const top = measured.indexOf(highest);
  // Neighbouring lags share their noise, so their differences understate it. The scatter past the decay does not.
  const sunk = measured.findIndex((value, rank) => value <= 0 && rank > top);
  const tail = sunk < 0 ? measured.subarray(0, 0) : measured.subarray(sunk, sunk + 32);
  const noise =
    sigma?.[0] ??
    Math.max(
      noiseOf(values.filter((_, at) => !missing?.[at])),
      norm(tail) / Math.sqrt(tail.length || 1),
      1e-9 * highest,
    );
  const noiseAt = (at: number) => (typeof noise === 'number' ? noise : noise[at]);
  const isClear = (at: number) => values[at] > CLEAR * noiseAt(at);
  const end = order.findIndex((at, rank) => rank > top && !isClear(at));
  const kept = order.slice(0, end < 0 ? undefined : end).filter(isClear);
  if (kept.length < 4)
    throw unsuited(space, 'a correlation that stands clear of its noise. Check the columns.');
  const [{ name, values: lags }] = space.grid.axes;
  const axes = [{ name, values: Float64Array.from(kept, (at) => lags[at]) }];
  const roots = Float64Array.from(kept, (at) => Math.sqrt(values[at]));
  return {
    ...dataset,
    space: { ...space, grid: (space.grid.scattered ? pointGrid : productGrid)(axes) },
    values: roots,
    sigma: [roots.map((root, rank) => noiseAt(kept[rank]) / (2 * root))],
    correlation:
      correlation &&
      matrixFrom(
        kept.length,
        kept.length,
        (i, j) => correlation.values[kept[i] * correlation.columns + kept[j]],
      ),
    missing: undefined,
    exact: undefined,
    locate: locate && ((rank) => locate(kept[rank])),
  };
}

/** The sizes of particles, from the correlation of the light that they scatter. */
export const lightScattering = defineMeasurement({
  id: 'light-scattering',
  summary: 'The sizes of particles, from the correlation of the light that they scatter',
  options,
  create(given, { dataset, task }) {
    const example = spaceAlong({ lag: logspace(1e-3, 100, 81) });
    seriesIn(dataset?.space ?? example, 'the lag');
    const mobility =
      mobilityOf(settingsOf(given, dataset, task)) * conversionOf('s', axisUnit(dataset), 'ms', task);
    return {
      data: dataset && fieldCorrelation(dataset),
      quantities: { logMean: 'exp(mean(log(r)))' },
      labels: {
        title: 'Distribution of particle sizes',
        solution: { r: 'Hydrodynamic radius', value: 'Share of scattered light' },
        data: [axisUnit(dataset) ? 'Lag' : 'Lag (ms)', '√(g₂ − 1)'],
      },
      units: { r: 'nm', position: 'nm', logMean: 'nm' },
      peaks: true,
      min: 0,
      model(_, context) {
        const data = context.data ?? example;
        const [first, last] = rangeOf(seriesIn(data, 'the lag').filter((lag) => lag > 0));
        const grid = decades(given.grid, Math.max(0.3, 10 * mobility * first), 10 * mobility * last, 25);
        return kernelModel(context, data, { kernel: `exp(-${mobility}*s/t)`, grid, quadrature: 'sum' }, 'r');
      },
    };
  },
});
