// Independent measurements with one operator. Each trace is a run of its own, and those with one model share its factorization.

import {
  type Conclusion,
  type Dataset,
  type Monitor,
  type Posed,
  quietly,
  type Run,
  runOf,
  type Sharing,
  seriesOn,
  solveData,
  type Trace,
} from '@wellposed/core';
import { joinPlanes, norm } from '@wellposed/numerics';
import {
  type BandedSamples,
  channelLength,
  channelOf,
  inputError,
  isWellposedError,
  messageOf,
  type Task,
} from '@wellposed/operators';
import { mapValues } from './constants/priors.js';

/** A warning names this many of the traces that it concerns. */
const NAMED = 3;

/** All that is kept of one trace. It can be sent between threads. */
export interface Traced {
  readonly figures: Trace;
  readonly solution?: Conclusion['solution'];
  readonly derived?: Conclusion['derived'];
}

/** Decides who solves the traces of a batch, and returns them in order. Bind it to the token `batch`. */
export type Batch = (
  count: number,
  solve: (index: number) => Promise<Traced>,
  task: Task,
) => Promise<Traced[]>;

export const inTurn: Batch = async (count, solve, task) => {
  const traces: Traced[] = [];
  while (traces.length < count) {
    traces.push(await solve(traces.length));
    task.progress('solving each trace', traces.length / count);
  }
  return traces;
};

function traceOf(dataset: Dataset, index: number): Dataset {
  const { space, values, exact, missing, sigma, units } = dataset;
  const unit = units?.[space.channels[index]];
  const length = channelLength(space);
  const gaps = missing?.subarray(index * length, (index + 1) * length);
  return {
    ...dataset,
    each: false,
    ...(unit && { units: { ...units, value: unit } }),
    space: { ...space, channels: ['value'] },
    values: channelOf(space, values, index),
    exact: exact && channelOf(space, exact, index),
    missing: gaps?.includes(1) ? gaps : undefined,
    sigma: sigma && [sigma[index]],
  };
}

/** One warning of each kind for the whole batch, in the words of the first trace that raised it. */
function warnOfTraces(traces: readonly Trace[], task: Task): void {
  const kinds = new Map<string, { message: string; names: Set<string> }>();
  for (const { name, warnings, error } of traces) {
    const failure = error && {
      code: 'trace-failed',
      message: `It could not be solved, so its answer is left at zero: ${error.message}`,
    };
    for (const { code, message } of failure ? [failure] : warnings) {
      const kind = kinds.get(code) ?? { message, names: new Set() };
      kinds.set(code, kind);
      kind.names.add(`"${name}"`);
    }
  }
  for (const [code, { message, names }] of kinds) {
    const more = names.size > NAMED ? ` and ${names.size - NAMED} more` : '';
    task.warn(code, `In ${[...names].slice(0, NAMED).join(', ')}${more}: ${message}`);
  }
}

/** One field of every trace, along a leading axis. A trace that failed has zeros. */
function stacked(
  like: BandedSamples,
  traced: readonly Traced[],
  of: (trace: Traced) => BandedSamples | undefined,
): BandedSamples {
  const fields = traced.map(of);
  const parts = (['values', 'imag', 'lower', 'upper', 'imagLower', 'imagUpper'] as const)
    .filter((part) => fields.every((field) => !field || field[part]))
    .map((part) => [
      part,
      joinPlanes(fields.map((field) => field?.[part] ?? new Float64Array(like.values.length))),
    ]);
  const { axes, scattered, elements, logarithmic, channels, shape } = like;
  return {
    axes,
    shape: channels ? [traced.length * channels.length, ...shape.slice(1)] : [traced.length, ...shape],
    channels: traced.flatMap(
      ({ figures: { name } }) => channels?.map((channel) => `${name} ${channel}`) ?? name,
    ),
    ...(scattered && { scattered }),
    ...(elements && { elements }),
    ...(logarithmic && { logarithmic }),
    ...Object.fromEntries(parts),
  };
}

function joined(first: Conclusion, traced: readonly Traced[]): Conclusion {
  const { solution: like, derived, parameter, noise, details, diagnostics } = first;
  const traces = traced.map(({ figures }) => figures);
  const solved = traces.filter(({ error }) => !error);
  const typical = (of: (trace: Trace) => number | undefined) =>
    norm(Float64Array.from(solved, (trace) => of(trace) ?? 0)) / Math.sqrt(solved.length);
  const doubts = solved.flatMap(({ status }) => (status === 'ok' || status === 'failed' ? [] : [status]));
  return {
    status:
      solved.length < traces.length
        ? 'no-solution'
        : (doubts.find((status) => status === 'diverged') ?? doubts[0] ?? 'ok'),
    solution: stacked(like, traced, (each) => each.solution),
    ...(derived && {
      derived: mapValues(derived, (field, name) => stacked(field, traced, (each) => each.derived?.[name])),
    }),
    parameter: { ...parameter, value: traces.flatMap((trace) => trace.parameter?.value ?? 0) },
    noise: { ...noise, sigma: typical((trace) => trace.noise?.sigma) },
    residualNorm: Math.sqrt(solved.length) * typical((trace) => trace.residualNorm),
    ...(first.accuracy && { accuracy: { relativeError: typical((trace) => trace.accuracy?.relativeError) } }),
    traces,
    details,
    diagnostics,
  };
}

/** Solves every channel of a dataset by itself. A trace that fails is reported, and the others stand. */
export async function poseEach(outer: Run, dataset: Dataset): Promise<Posed> {
  const { plan, registry, monitor } = outer;
  const names = dataset.space.channels;
  const series = seriesOn(registry);
  const conclude = async (index: number, own: Monitor, figuresOnly: boolean) => {
    const reuse: Sharing['reuse'] = (slot, dependsOn, compute) =>
      series.remember(slot, 0, () => outer.reuse(slot, dependsOn, compute));
    const run = await runOf(plan, series.registry, series.enter(own), {
      reuse,
      figuresOnly,
      sharers: names.length,
    });
    return solveData(run, traceOf(dataset, index), undefined);
  };

  const failures: unknown[] = [];
  let first: Conclusion | undefined;
  const solve = async (index: number, plotted = false): Promise<Traced> => {
    await monitor.task.checkpoint();
    const [name, own] = [names[index], quietly(monitor)];
    try {
      const conclusion = await conclude(index, own, !plotted || outer.figuresOnly);
      const { solution, derived, details: _details, diagnostics: _diagnostics, ...figures } = conclusion;
      if (plotted) first = conclusion;
      else if (solution.values.length !== first?.solution.values.length)
        throw inputError(
          'its answer lies on another grid than that of the first trace. Give the model its grid.',
        );
      return { figures: { name, ...figures, warnings: own.warnings }, solution, derived };
    } catch (error) {
      monitor.task.signal.throwIfAborted();
      failures.push(error);
      const code = isWellposedError(error) ? error.code : 'internal';
      return {
        figures: { name, status: 'failed', warnings: [], error: { code, message: messageOf(error) } },
      };
    }
  };

  // The traces up to the first that can be solved. If they fail in the same words, the fault is not in the data.
  const opening: Traced[] = [];
  while (!first) {
    const hasData = (index: number) => !traceOf(dataset, index).missing?.every(Boolean);
    const alike = opening.filter((_, index) => hasData(index)).map(({ figures }) => figures.error?.message);
    if (opening.length === names.length || (alike.length >= NAMED && new Set(alike).size === 1))
      throw failures.at(-1);
    opening.push(await solve(opening.length, true));
  }
  const solved = first;
  return {
    async regularize() {
      const rest = await registry.bound<Batch>('batch')(
        names.length - opening.length,
        (index) => solve(opening.length + index),
        monitor.task,
      );
      const conclusion = joined(solved, [...opening, ...rest]);
      warnOfTraces(conclusion.traces ?? [], monitor.task);
      return { choose: async () => ({ refine: async () => {}, conclude: async () => conclusion }) };
    },
  };
}
