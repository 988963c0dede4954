import { isRecord, type Registry } from '@wellposed/core';
import { dataStepFor, kindOf } from '@wellposed/report';
import type { Draft } from '../protocol.js';

/** The stages that `wellposed init` would write for a file, and what gave its kind away. */
export async function suggestionFor({ data }: Draft, registry: Registry, signal: AbortSignal) {
  if (!isRecord(data) || data.use !== 'file') return undefined;
  const { use, ...given } = data;
  const { model, options, headers } = await dataStepFor(given, undefined, registry, signal);
  const kind = kindOf(model);
  if (!model || !kind) return undefined;
  return { sign: kind.sign, data: { use, ...options }, forward: { ...kind.forward?.(headers), use: model } };
}
