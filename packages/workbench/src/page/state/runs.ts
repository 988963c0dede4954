// The runs: the answer, that answer at a parameter set by hand, and a second method's.
import { batch, computed, effect, signal } from '@preact/signals';
import { keysOfPlace, type Result } from '@wellposed/core';
import type { Draft, Fault, Progress, Project } from '../../protocol.js';
import type { ParameterCurve } from '../../worker/curves.js';
import { viewOf, wordsOf } from './places.js';
import { project, view } from './project.js';
import { helper, type Input, type Name, type Outcome, solver } from './workers.js';

/** What the solver is doing. */
export const activity = signal<
  { readonly job: Name | 'comparison'; readonly progress?: Progress } | undefined
>(undefined);

/** The last answer, with what it was solved from. */
export const solved = signal<
  { readonly project: Project; readonly result: Result; readonly inputs: readonly string[] } | undefined
>(undefined);
/** Why the last solve gave none. One without a fault was stopped. */
export const failed = signal<{ readonly project: Project; readonly fault?: Fault } | undefined>(undefined);
export const curves = signal<Outcome<'curves'> | undefined>(undefined);
/** The values that the parameter was dragged to, and the latest outcome of a drag. */
export const dragged = signal<readonly number[] | undefined>(undefined);
export const tuned = signal<Outcome<'tune'> | undefined>(undefined);
export const compared = signal<(Outcome<'solve'> & { readonly stages: Draft }) | undefined>(undefined);

/** The result that is shown and saved. */
export const shown = computed(() => tuned.value?.answer ?? solved.value?.result);

/** A fault in the options, found as they are typed. A missing option waits until a solve is asked for. */
const mistyped = signal<Fault | undefined>(undefined);
effect(() => {
  const { value } = project;
  const controller = new AbortController();
  // An entry that was just added is blank.
  const isGiven = (place = '') =>
    !['""', '{}', undefined].includes(
      JSON.stringify(
        keysOfPlace(place).reduce<unknown>((inner, key) => (inner as Draft | undefined)?.[key], value.draft),
      ),
    );
  helper.ask('check', value, controller).then(({ fault }) => {
    if (!controller.signal.aborted) mistyped.value = fault && isGiven(fault.place) ? fault : undefined;
  });
  return () => controller.abort();
});

/** The fault that the forms show. */
export const fault = computed(
  () => (failed.value?.project === project.value && failed.value.fault) || mistyped.value,
);

export function stop(): void {
  if (activity.value) solver.stop();
}

/** Counts the jobs, so that one that was replaced knows it. */
let turns = 0;

/** Has the solver do a job in place of any other. One that is replaced in turn has no outcome. */
async function work<Asked extends Name>(name: Asked, input: Input<Asked>, job: Name | 'comparison' = name) {
  stop();
  const turn = ++turns;
  activity.value = { job };
  const outcome = await solver.ask(name, input, {
    onProgress: (progress) => {
      activity.value = { job, progress };
    },
  });
  if (turn !== turns) return undefined;
  activity.value = undefined;
  return outcome;
}

/** Ends any run, and drops every result. */
export function forget(): void {
  stop();
  turns++;
  batch(() => {
    for (const each of [activity, solved, failed, curves, dragged, tuned, compared]) each.value = undefined;
  });
}

export async function solve(): Promise<void> {
  const own = project.value;
  const from = view.value;
  view.value = 'answer';
  const outcome = await work('solve', own);
  if (!outcome) return;
  const { answer, fault } = outcome;
  batch(() => {
    if (answer) {
      forget();
      solved.value = { project: own, ...answer };
    } else failed.value = { project: own, fault };
    // A field at fault is shown where the solve was asked for. A file's fault needs the room of the answer.
    if (fault && from === viewOf(fault) && wordsOf(fault) !== fault.message) view.value = from;
  });
}

export async function loadCurves(): Promise<void> {
  if (solved.value) curves.value = await work('curves', [solved.value.project, solved.value.result]);
}

/** Moves one of the parameters. Values that pass while a solve is under way are skipped. */
export async function drag(all: readonly ParameterCurve[], index: number, value: number): Promise<void> {
  const base = solved.value;
  dragged.value = (dragged.value ?? all.map(({ chosen }) => chosen)).with(index, value);
  if (!base || activity.value?.job === 'tune') return;
  for (let done: readonly number[] | undefined; dragged.value && dragged.value !== done; ) {
    done = dragged.value;
    const outcome = await work('tune', [base.project, done.length > 1 ? done : done[0]]);
    if (!outcome || !dragged.value) return;
    if (!outcome.answer && !outcome.fault) return resetParameter();
    tuned.value = outcome;
  }
}

export function resetParameter(): void {
  batch(() => {
    dragged.value = undefined;
    tuned.value = undefined;
  });
}

/** Solves the last answer's problem with another method and rule. */
export async function compare(stages: Draft): Promise<void> {
  if (!solved.value) return;
  const { project: base } = solved.value;
  const outcome = await work('solve', { ...base, draft: { ...base.draft, ...stages } }, 'comparison');
  if (outcome) compared.value = { ...outcome, stages };
}
