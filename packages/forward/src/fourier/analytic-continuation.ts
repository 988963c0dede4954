// f(x) = g(x + iy) has f̂ = e^{−yξ}·ĝ. Half of the spectrum grows, and the other half is damped, which is well-posed.
// Run forward, that damping would overflow, so the unknown holds ĝ there: the gain is min(1, e^{yξ}), and the damping
// is applied to the answer.
// The problem is that of Yang, Wang and Li, AIMS Mathematics 6 (2021) 404–419.

import {
  type Basis,
  defineForward,
  diagonalModel,
  inputError,
  periodicData,
  planesOf,
  type Simulation,
  sampleTruth,
  spaceOn,
  type Task,
  type Truth,
} from '@wellposed/kit';
import { fft, inverseFft, joinPlanes, multiplyEach, scaled } from '@wellposed/numerics';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { wholeSpaceFor } from './whole-space.js';
import { fitPadding, samplingOf, type Window, windowOf, windowOptions } from './window.js';

/** Synthetic data are doubtful where the spectrum has not fallen to this share of its peak before rounding takes over. */
const LARGEST_TAIL = 1e-3;

/** The modes e^{iξx}/√n of a line of n complex values. */
function exponentialBasis(size: number): Basis {
  const by = (transform: typeof fft, factor: number) => (values: Float64Array) => {
    const result = scaled(values, factor);
    transform(result.subarray(0, size), result.subarray(size));
    return result;
  };
  return { analyze: by(fft, 1 / Math.sqrt(size)), synthesize: by(inverseFft, Math.sqrt(size)) };
}

const forBothParts = (values: Float64Array) => joinPlanes([values, values]);

/** g from f. The growing half is kept up to the frequency at which it is least, since beyond it is rounding error. */
function traceBack(window: Window, y: number, truth: Truth, refinement: number, task: Task): Simulation {
  const { real, imag = 0 } = truth;
  const whole = wholeSpaceFor(window, [real, imag], refinement);
  const { size } = whole.padded;
  const [wavenumbers] = whole.wavenumbers;
  const basis = exponentialBasis(size);
  const field = basis.analyze(
    joinPlanes([whole.sample(real, 'data.truth'), whole.sample(imag, 'data.truthImag')]),
  );
  const sizeAt = (mode: number) => Math.hypot(field[mode], field[size + mode]);
  const largest = wavenumbers.reduce((most, _, mode) => Math.max(most, sizeAt(mode)), 0);
  let [envelope, least, cut] = [Number.EPSILON * largest, Number.POSITIVE_INFINITY, 0];
  for (let k = (size - 1) >> 1; k > 0; k--) {
    const mode = y > 0 ? k : size - k;
    envelope = Math.max(envelope, sizeAt(mode));
    const grown = envelope * Math.exp(y * wavenumbers[mode]);
    if (grown < least) [least, cut] = [grown, y * wavenumbers[mode]];
  }
  if (least > LARGEST_TAIL * largest) {
    task.warn(
      'not-a-solution',
      'This truth cannot be continued back to the real axis accurately, so the data do not quite belong to it. Give ' +
        'g on the real axis as "values" too, or use a smoother truth.',
    );
  }
  const gains = wavenumbers.map((xi) => (y * xi <= cut ? Math.exp(y * xi) : 0));
  const data = basis.synthesize(multiplyEach(field, forBothParts(gains)));
  return {
    data: joinPlanes(planesOf(spaceOn(whole.padded), data).map(whole.restrict)),
    truth: sampleTruth(truth, spaceOn(window.grid, { complex: true })),
  };
}

/** An analytic function on the line x + iy, from its real or complex values on the real axis. */
export const analyticContinuation = defineForward({
  id: 'analytic-continuation',
  summary: 'An analytic function on a line in the complex plane, from its values on the real axis',
  options: z.object({
    y: z
      .number()
      .refine((y) => y !== 0, 'at y = 0 the answer is the data. Give a height above or below the axis')
      .describe('The height of the line x + iy on which the function is wanted. It may be negative.'),
    ...windowOptions,
  }),
  create({ y, ...given }, { data, task }) {
    checkOneChannel(data, 'analytic-continuation');
    const plain = windowOf(given, data, [-10, 10], task);
    if (plain.steps.length > 1) {
      throw inputError(
        `"analytic-continuation" takes samples along one line, not ${plain.steps.length} axes. For a harmonic field above a plane, use "cauchy-slab".`,
        { place: data ? 'data' : 'forward', code: 'shape-mismatch' },
      );
    }
    const window = fitPadding(plain, given, (on) => on.frequencies.map((xi) => 1 / Math.cosh(y * xi)), task);
    const { grid, padded, frequencies, wavenumbers } = window;
    const [space, domain] = [grid, padded].map((on) => spaceOn(on, { complex: true }));
    const basis = exponentialBasis(padded.size);
    const [gains, damping] = [y, -y].map((height) =>
      forBothParts(wavenumbers[0].map((xi) => Math.exp(Math.min(0, height * xi)))),
    );
    const spectrum = {
      gains,
      input: basis,
      output: basis,
      frequencies: forBothParts(frequencies),
      stableGain: 1,
    };
    const continued = (unknown: Float64Array) =>
      planesOf(domain, basis.synthesize(multiplyEach(damping, basis.analyze(unknown))));
    return {
      ...diagonalModel(spectrum, domain),
      measurement: {
        space,
        reduce: (measured) => joinPlanes(planesOf(space, measured).map(window.extend)),
        noiseNorm: ([sigma]) => sigma * window.noiseNorm,
        sampling: samplingOf(window, { ...space, grid: padded }, space),
      },
      answer: { space, from: (unknown) => joinPlanes(continued(unknown).map(window.crop)) },
      structures: periodicData.provide({ grid: padded }),
      simulate: (truth, refinement, later) => traceBack(window, y, truth, refinement, later),
    };
  },
});
