// What tests share. They reach the product through its package names.

import { createMonitor, instantiate } from '@wellposed/core';
import { poseProblem } from '@wellposed/kit/engine';
import { fitLine, maxAbs, norm, quantile, subtract } from '@wellposed/numerics';
import { expect } from 'vitest';
import { isWellposedError } from 'wellposed';
import { nodeRegistry } from '../src/node-registry.js';

export const registry = nodeRegistry;

/** The data and model of a 2 × 2 problem whose answer is [1, 2]. */
export const TINY = {
  data: { use: 'samples', values: [2, 8] },
  forward: {
    use: 'matrix',
    values: [
      [2, 0],
      [0, 4],
    ],
  },
};

/** A task that is never cancelled, and reports to nobody. */
export const quietTask = () => createMonitor(new AbortController().signal, () => {}).task;

/** What a step's factory makes: a model, a method or a rule. `inputs` are those of its stage, such as `{ data }`. */
export function create(step, inputs = {}) {
  return instantiate(
    { plugin: step.plugin, options: step.plugin.options.parse(step.options) },
    registry,
    quietTask(),
    inputs,
  );
}

/** A model joined to measured values, as a regularizer is given it. */
export function problemOf(model, values, sigma = undefined) {
  const dataset = {
    space: model.measurement?.space ?? model.range,
    values: Float64Array.from(values),
    sigma,
  };
  return poseProblem(model, dataset, { task: quietTask(), cache: registry.service('cache') });
}

const vector = (values) => Float64Array.from(values);

export const relativeError = (values, expected) =>
  norm(subtract(vector(values), vector(expected))) / norm(vector(expected));

export function maxDifference(values, expected) {
  expect(values.length).toBe(expected.length);
  return maxAbs(subtract(vector(values), vector(expected)));
}

/** The largest difference, as a share of the largest expected value. */
export const scaledDifference = (values, expected) =>
  maxDifference(values, expected) / maxAbs(vector(expected));

export function expectRelative(value, expected, tolerance) {
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export function expectWithin(value, expected, tolerance) {
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export const median = (values) => quantile(vector(values), 0.5);

/** The slope of log y on log x. */
export const fittedRate = (x, y) => fitLine(vector(x).map(Math.log), vector(y).map(Math.log)).slope;

/** The results of one run for each of the seeds 1, 2, …. */
export async function draws(count, pipelineFor) {
  const results = [];
  for (let seed = 1; seed <= count; seed++) results.push(await pipelineFor(seed).run());
  return results;
}

export const medianError = (results) => median(results.map((result) => result.accuracy.relativeError));

export const warningCodes = (result) => result.warnings.map((warning) => warning.code);

/** The input error that some work ends with. */
export async function refusal(work) {
  const error = await (async () => work())().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(isWellposedError(error), `expected a refusal, got ${error?.stack ?? 'an answer'}`).toBe(true);
  expect(error.kind, error.message).toBe('input');
  return error;
}
