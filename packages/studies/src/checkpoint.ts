import { type Files, isRecord } from '@wellposed/core';
import type { Outcome } from './definition.js';
import type { Design } from './design.js';
import { pathsOf } from './file.js';
import { withCompanions } from './versions.js';

/** What tells one study from another. */
export interface StudyIdentity {
  /**
   * The definition as it was written, in a form that every release keeps. It holds no default and no version, and does
   * not depend on the study's folder or on the order of its options.
   */
  readonly text: string;
  /** Reads each data file with any that its format opens beside it, by its path as it was written. */
  readonly files: Readonly<Record<string, () => Promise<Uint8Array>>>;
  /** The entries of `plugins`, and the folder that they are resolved from. */
  readonly modules: readonly string[];
  readonly directory: string;
}

/** Keeps the outcomes of a study, so that it can be resumed. */
export interface Checkpoint {
  /** The outcomes kept so far. It must refuse those of a study whose text, files or modules were different. */
  open(study: StudyIdentity): Promise<readonly Outcome[]>;
  append(outcomes: readonly Outcome[]): Promise<void>;
  close(): Promise<void>;
}

export function identityOf(design: Design, service: Files): StudyIdentity {
  const { resolvePath = (path) => path } = design.environment;
  // How a study is drawn does not change its runs.
  const {
    $schema: _schema,
    version: _version,
    plugins: _plugins,
    sweep: _sweep,
    report: _report,
    ...rest
  } = design.written;
  const paths = new Set(pathsOf(design));
  const files = new Map<string, () => Promise<Uint8Array>>();
  async function contentOf(path: string): Promise<Uint8Array> {
    const all = await withCompanions(path, design.environment.registry);
    const parts = await Promise.all(all.map((one) => service.bytes(one)));
    return parts.length === 1
      ? parts[0]
      : new Uint8Array(await new Blob(parts.map((part) => part.slice())).arrayBuffer());
  }
  // The order of the sweep numbers the runs, so it is kept.
  const text = JSON.stringify({ ...rest, sweep: Object.entries(design.sweep) }, (_, value: unknown) => {
    if (typeof value === 'string' && paths.has(resolvePath(value)))
      files.set(value, () => contentOf(resolvePath(value)));
    if (typeof value === 'function') return String(value);
    if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return {
    text,
    files: Object.fromEntries(files),
    modules: design.cells[0].plan.plugins,
    directory: resolvePath('.'),
  };
}
