// What passes between the page and a worker.

import type { Stage } from '@wellposed/core';
import type { JsonSchema } from '@wellposed/kit/engine';

/** A pipeline file as it is being written. It may be unfinished. */
export type Draft = Readonly<Record<string, unknown>>;

/** A draft with the files that it may name. `revision` changes whenever they do. */
export interface Project {
  readonly draft: Draft;
  readonly files: ReadonlyMap<string, Blob>;
  readonly revision: number;
}

/** A plugin, as far as a form needs it. */
export interface Entry {
  readonly stage: Stage;
  readonly id: string;
  readonly summary: string;
  readonly schema: JsonSchema;
}

/** The plugins, and the schemas of a pipeline's other sections. */
export interface Catalogue {
  readonly entries: readonly Entry[];
  readonly figures: JsonSchema;
  readonly report: JsonSchema;
}

/** An error. `reason` is its message without the place. */
export interface Fault {
  readonly message: string;
  readonly reason: string;
  readonly place?: string | undefined;
}

/** What a run is doing. */
export interface Progress {
  readonly stage: Stage;
  readonly activity?: string;
  readonly fraction?: number;
}

export type Question =
  | { readonly id: number; readonly name: string; readonly input: unknown }
  | { readonly id: number; readonly cancel: true };

export type Reply = { readonly id: number } & (
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'answer'; readonly answer: unknown }
  | { readonly type: 'fault'; readonly fault: Fault }
);
