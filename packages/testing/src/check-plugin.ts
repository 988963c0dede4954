import {
  type AnyPlugin,
  type Environment,
  inputError,
  isPlugin,
  isWellposedError,
  messageOf,
  type PipelineDefinition,
  type PlannedStep,
  planPipeline,
  type Stage,
  type Step,
} from '@wellposed/core';
import type { Check, CheckName, CheckOutcome, Conformance, Subject } from './check.js';
import { filterLimits } from './filter-limits.js';
import { cancellation, determinism, output, pipeline, schema } from './general-checks.js';
import { dotTest, jacobian, linearity, measured, refinement, spectrum } from './model-checks.js';
import { createProbe } from './probe.js';

/** How a plugin is checked. */
export interface CheckOptions {
  /** The other stages of the pipeline in which the plugin is tried, in place of the small default problem. */
  readonly stages?: Partial<PipelineDefinition>;
  /** The longest that it may work without a checkpoint, in milliseconds. 1000 by default. */
  readonly patience?: number;
  readonly signal?: AbortSignal;
}

const OWN_CHECKS: Partial<Record<Stage, Partial<Record<CheckName, Check>>>> = {
  forward: { linearity, 'dot-test': dotTest, spectrum, jacobian, refinement, measured },
  regularizer: { 'filter-limits': filterLimits },
};

/** A small, mildly ill-posed problem whose modes have frequencies. The truth suits axes of any name. */
export function defaultStages(stage: Stage): Record<string, unknown> {
  const truth = (point: Readonly<Record<string, number>>) => 1 + Math.sin(3 * Object.values(point)[0]) / 2;
  return {
    data: { use: 'synthetic', truth },
    noise: { use: 'gaussian', level: 0.01, seed: 1 },
    forward: { use: 'parabolic-source', domain: [0, 2 * Math.PI], points: 32, periodic: true },
    ...(stage !== 'forward' && { regularizer: 'tikhonov' }),
  };
}

async function outcomeOf(name: CheckName, check: Check, subject: Subject): Promise<CheckOutcome> {
  try {
    const found = await check(subject);
    if (typeof found === 'string') return { name, status: 'passed', message: found };
    return { name, status: 'skipped', message: found.skipped };
  } catch (error) {
    subject.probe.task.signal.throwIfAborted();
    // A refusal on the first try is of the options or the other stages, and says nothing against the plugin.
    if (name === 'output' && isWellposedError(error) && error.kind === 'input' && error.code !== 'not-finite')
      throw error;
    return { name, status: 'failed', message: messageOf(error) };
  }
}

/** Runs every check that applies to a plugin's stage. It throws only if the options or the other stages are refused. */
export async function checkPlugin(
  given: AnyPlugin | Step,
  { stages = {}, patience = 1000, signal }: CheckOptions,
  environment: Environment,
): Promise<Conformance> {
  const plugin = isPlugin(given) ? given : given?.plugin;
  if (!isPlugin(plugin)) throw inputError('this is not a plugin. Pass what a define… helper returns.');
  if (!(patience > 0)) throw inputError('give a positive number of milliseconds.', { place: 'patience' });
  const { stage, id } = plugin;
  if (stages[stage] !== undefined)
    throw inputError(`"${id}" stands here. Call it with its options instead.`, { place: `stages.${stage}` });
  const plan = planPipeline({ ...defaultStages(stage), ...stages, [stage]: given }, environment);
  const step = (stage === 'refine' ? plan.refine[0] : plan[stage]) as PlannedStep;
  const subject: Subject = {
    step,
    plan,
    registry: environment.registry,
    probe: createProbe(signal),
    patience,
  };

  const checks: CheckOutcome[] = [];
  const all = { schema, output, determinism, ...OWN_CHECKS[stage], cancellation, pipeline };
  for (const [name, check] of Object.entries(all) as [CheckName, Check][]) {
    const isBlocked = checks.some((done) => done.name === 'output' && done.status === 'failed');
    checks.push(
      isBlocked
        ? { name, status: 'skipped', message: 'the output must pass first' }
        : await outcomeOf(name, check, subject),
    );
  }
  return { stage, id, passed: checks.every(({ status }) => status !== 'failed'), checks };
}
