// The pipeline that is being written, its files, and the step that is on show.
import { computed, effect, signal } from '@preact/signals';
import { textsIn } from '@wellposed/core';
import type { Catalogue, Draft, Entry, Fault, Project } from '../../protocol.js';
import { withKey } from '../form/values.js';
import { helper } from './workers.js';

export type View = 'start' | 'data' | 'equation' | 'answer';

export const view = signal<View>('start');
export const draft = signal<Draft>({});
export const files = signal<ReadonlyMap<string, Blob>>(new Map());
/** Counts the projects that were begun. Nothing on show outlasts one. */
export const generation = signal(0);
/** A fault that belongs to no step, such as a file that could not be taken. */
export const notice = signal<Fault | undefined>(undefined);

let revisions = 0;
const stored = computed(() => ({ files: files.value, revision: ++revisions }));
export const project = computed((): Project => ({ draft: draft.value, ...stored.value }));

/** Replaces a part of the draft, or for `undefined` removes it. */
export function change(key: string, value: unknown): void {
  draft.value = withKey(draft.value, key, value);
}

export const catalogue = signal<Catalogue | undefined>(undefined);

const modules = computed(() => JSON.stringify(textsIn(draft.value.plugins)));
effect(() => {
  const plugins: string[] = JSON.parse(modules.value);
  const held = plugins.length > 0 ? stored.value : stored.peek();
  const controller = new AbortController();
  const ask = (listed: string[]) =>
    helper.ask('catalogue', { draft: { plugins: listed }, ...held }, controller);
  ask(plugins).then(async ({ answer, fault }) => {
    if (fault) notice.value = fault;
    catalogue.value = answer ?? (fault && (await ask([])).answer) ?? catalogue.peek();
  });
  return () => controller.abort();
});

/** The plugins of a stage, but for those that only code can call. */
export function entriesOf(stage: string): Entry[] {
  return (catalogue.value?.entries ?? []).filter(
    ({ stage: own, schema }) =>
      own === stage &&
      !schema.required?.some((name) => (schema.properties?.[name] as { title?: string })?.title === 'code'),
  );
}
