import { execute, planPipeline, type Registry, type Result, seriesOn } from '@wellposed/core';
import type { Project } from '../protocol.js';
import { type Call, monitorOf } from './call.js';

/** Runs that differ in their rule alone. They share the data, the model and its factorization, so a drag is quick. */
export function createTrials() {
  let kept: { readonly key: string; readonly series: ReturnType<typeof seriesOn> } | undefined;
  return ({ draft, revision }: Project, registry: Registry, rule: unknown, call: Call): Promise<Result> => {
    const key = JSON.stringify([draft, revision]);
    if (kept?.key !== key) kept = { key, series: seriesOn(registry) };
    const { series } = kept;
    return execute(
      planPipeline({ ...draft, rule }, { registry }),
      series.registry,
      series.enter(monitorOf(call)),
      {
        reuse: (slot, dependsOn, compute) => series.remember(slot, dependsOn.join(), compute),
      },
    );
  };
}
