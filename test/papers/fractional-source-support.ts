// What the tests of the papers on the fractional source share.

import { norm } from '@wellposed/numerics';
import { discrepancy, fractionalSource, pipeline, samples, synthetic } from 'wellposed';
import { loadPipeline } from '../../src/node.js';
import { create, fittedRate, quietTask } from '../support.js';

/** The operator Lu = ((x² + 1)u′)′ − (x + 1)u on (0, 1). */
export const variable = { a: 'x^2 + 1', c: '-(x + 1)', domain: [0, 1] as [number, number] };

export const spectrumOf = async (options) => (await create(fractionalSource(options))).spectrum(quietTask());

/** The options of a box whose one mode has this eigenvalue. */
const oneMode = (eigenvalue) => ({ points: 3, a: eigenvalue / Math.PI ** 2 });

export const gainAt = async (options, eigenvalue) =>
  (await spectrumOf({ ...options, ...oneMode(eigenvalue) })).gains[0];

/** Noise-free data, ends included. */
export const dataOf = async (options, truth, refinement = 1) =>
  (await create(synthetic({ truth, refinement }), { model: () => create(fractionalSource(options)) })).values;

/** Samples at the interior nodes of (0, 1), whose noise has the norm δ = √(Δx·Σe²). */
export const interiorSamples = ({ x, noisyData, source, delta }) =>
  samples({ axes: { x }, values: noisyData, truth: source, sigma: delta * Math.sqrt(1 + 1 / x.length) });

/**
 * The slope of log error on log δ under the discrepancy rule, for a source with the sine coefficients n^(−decay) and
 * noise that alternates in sign from mode to mode. It is quickest where `modes` + 1 has only small factors.
 */
export async function rateOf(options, modes, decay, regularizer) {
  const points = modes + 2;
  const { gains, input } = await spectrumOf({ ...options, points });
  const source = gains.map((_, mode) => (mode + 1) ** -decay);
  const exact = source.map((value, mode) => value * gains[mode]);
  const truth = input.synthesize(source);
  const levels = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8];
  const errors: number[] = [];
  for (const level of levels) {
    const delta = level * norm(exact);
    const values = input.synthesize(
      exact.map((value, mode) => value - ((-1) ** mode * delta) / Math.sqrt(modes)),
    );
    const { accuracy } = await pipeline({
      data: samples({ values, truth, sigma: delta / Math.sqrt(points), likelihood: 'gaussian' }),
      forward: fractionalSource(options),
      regularizer,
      rule: discrepancy({ tau: 1.1 }),
    }).run();
    errors.push(accuracy.relativeError);
  }
  return fittedRate(levels, errors);
}

/** The result of an example in examples/papers. */
export const runExample = async (name) => (await loadPipeline(`examples/papers/${name}.yaml`)).run();
