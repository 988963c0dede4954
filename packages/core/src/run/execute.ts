import { firstNonFinite } from '@wellposed/numerics';
import { describePoint, describeSpace, inputError, lengthOf } from '@wellposed/operators';
import type { Dataset } from '../contracts/dataset.js';
import type { Model } from '../contracts/model.js';
import { FORMAT_VERSION } from '../pipeline/definition.js';
import type { Plan, PlannedStep } from '../pipeline/plan.js';
import type { Registry } from '../plugins/registry.js';
import { checkCombination } from './compatibility.js';
import type { Conclusion, Methods, Run, Sharing } from './engine.js';
import { type Figures, finish, MOST_AT_ONCE } from './finish.js';
import { engineOf, instantiate } from './instantiate.js';
import { heldTask, type Monitor } from './monitor.js';
import type { Result } from './result.js';

/** Refuses a dataset that holds anything but finite numbers, one for each entry of its space. */
function checked(dataset: Dataset, place: string): Dataset {
  const { space, values } = dataset;
  if (values.length !== lengthOf(space) || values.length === 0) {
    const reason = `there are ${values.length} values for ${describeSpace(space)}. Give one value per sample.`;
    throw inputError(reason, { place, code: 'shape-mismatch' });
  }
  const index = firstNonFinite(values);
  if (index < 0) return dataset;
  const point = describePoint(space.grid, index % space.grid.size);
  throw inputError(`the value at ${point} is ${values[index]}. Every sample must be a finite number.`, {
    place,
    code: 'not-finite',
  });
}

/** A plan's methods, made and ready for an engine. */
export async function runOf(
  plan: Plan,
  registry: Registry,
  monitor: Monitor,
  sharing?: Sharing,
): Promise<Run> {
  const { task, blame } = monitor;
  const tentative = heldTask(task);
  const held = heldTask(tentative);
  const methods: Methods = {
    method: await blame(plan.regularizer, () => instantiate(plan.regularizer, registry, held)),
    rule: await blame(plan.rule, () => instantiate(plan.rule, registry, held)),
    refiners: await Promise.all(
      plan.refine.map((step) => blame(step, () => instantiate(step, registry, task))),
    ),
  };
  return {
    ...{ plan, registry, monitor, methods, held, tentative },
    figuresOnly: !!sharing?.figuresOnly,
    sharers: sharing ? (sharing.sharers ?? 1) : 0,
    reuse: sharing?.reuse ?? (async (_slot, _dependsOn, compute) => compute()),
    model: (inputs, step = plan.forward) => blame(step, () => instantiate(step, registry, task, inputs)),
    check: (model, known) => checkCombination(plan, methods, model, known, registry, task),
  };
}

/** Runs the data and noise stages. `made` is the model, if the data were made from it. */
export async function loadData(run: Run) {
  const { plan, registry, monitor } = run;
  const { task, stage, blame } = monitor;
  const load = async (step: PlannedStep<'data' | 'noise'>, inputs: object) =>
    checked(await instantiate(step, registry, task, inputs), step.place);

  // Synthetic data ask for the model before the forward stage, and the combination is checked as soon as it exists.
  let building: Promise<Model> | undefined;
  const model = (channels?: number) => {
    building ??= blame(plan.forward, async () => {
      const built = await run.reuse('model', channels ? ['forward', 'data'] : ['forward'], () =>
        engineOf(registry).trueModel(run, channels),
      );
      // Shared work must not depend on the method of the run that happens to do it.
      if (run.sharers === 0) run.check(built, { truth: true, noise: true });
      return built;
    });
    return building;
  };

  const [clean, made] = await stage(plan.data, () =>
    run.reuse(
      'data',
      ['forward', 'data'],
      async () => [await load(plan.data, { model }), await building] as const,
    ),
  );
  const { noise } = plan;
  const noisy = noise && (await stage(noise, () => load(noise, { data: { ...clean, details: undefined } })));
  return {
    dataset: noisy ?? clean,
    made,
    findings: { data: clean.details ?? {}, noise: noisy?.details ?? {} },
  };
}

/** Runs the stages from the forward one on. */
export async function solveData(run: Run, dataset: Dataset, made: Model | undefined): Promise<Conclusion> {
  const { plan, registry, monitor } = run;
  const { stage, blame } = monitor;
  const posed = await stage(plan.forward, () => engineOf(registry).pose(run, dataset, made));
  const path = await stage(plan.regularizer, () => posed.regularize());
  const answered = await stage(plan.rule, () => path.choose());
  for (const [index, step] of plan.refine.entries()) await stage(step, () => answered.refine(index));
  return blame(plan.forward, () => answered.conclude());
}

/** Runs the six stages in order. */
export async function execute(
  plan: Plan,
  registry: Registry,
  monitor: Monitor,
  sharing?: Sharing,
): Promise<Result> {
  const run = await runOf(plan, registry, monitor, sharing);
  const { dataset, made, findings } = await loadData(run);
  const { diagnostics, details, ...computed } = await solveData(run, dataset, made);
  const figures: Figures = {
    version: FORMAT_VERSION,
    ...computed,
    warnings: monitor.warnings,
    details: { ...findings, ...details },
  };
  if (run.figuresOnly) return figures as Result;
  const waits = run.sharers > 0 || dataset.values.length > MOST_AT_ONCE;
  return monitor.blame(plan.regularizer, async () => finish(figures, await diagnostics(), plan, waits));
}
