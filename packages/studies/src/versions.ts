// All rows of a study come from one version of its data and of its plugins' code. Each process notes the version of what it
// reads, workers send theirs back with their rows, and the first difference ends the study before those rows count.

import { type Files, type Format, inputError, type ReadOptions, type Registry } from '@wellposed/core';

/** Digests of what rows depend on: of files by path, and of the code of plugins by `stage/id`. */
export interface Versions {
  readonly files: Map<string, string>;
  readonly plugins: Map<string, string>;
}

/** The digest of the module that a plugin was loaded from. One that was made in the calling code has none. */
export const pluginCode = new WeakMap<object, string>();

/** Adds what someone saw to what is known, or refuses it if the two differ. `place` says who saw it. */
export function agree(known: Versions, seen: Partial<Versions>, place?: string): void {
  for (const kind of ['files', 'plugins'] as const) {
    for (const [name, digest] of seen[kind] ?? []) {
      if (!known[kind].has(name)) known[kind].set(name, digest);
      if (known[kind].get(name) === digest) continue;
      if (kind === 'files')
        throw inputError(
          `${name} has changed during the study, and rows from two versions would be mixed. Restore it to resume, or start afresh.`,
          { code: 'file-changed' },
        );
      throw inputError(
        `the code of the plugin ${name} is not that of the study: its module was edited, or is another version. ` +
          'Give the study and every worker the same module, and start them again.',
        { place, code: 'version-mismatch' },
      );
    }
  }
}

/** 64 bits that tell an edit, though not a forgery. A page that is served without TLS has no `crypto.subtle`. */
function digestOf(bytes: Uint8Array): string {
  let [low, high] = [1, 2];
  for (let i = 0; i < bytes.length; i += 4) {
    const word = bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24);
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + word, 0x85ebca6b) + low;
    high ^= high >>> 13;
  }
  return `${bytes.length} ${low} ${high}`;
}

/** Notes the version that a file has now. Being unreadable is one too: the runs then give the reason. */
export async function noteFile(
  files: Files,
  path: string,
  known: Versions,
  bytes?: Uint8Array,
): Promise<void> {
  const digest = await (async () => digestOf(bytes ?? (await files.bytes(path))))().catch(() => 'unreadable');
  agree(known, { files: new Map([[path, digest]]) });
}

/** A path, with those of the files that its format opens beside it. */
export async function withCompanions(path: string, registry: Registry): Promise<string[]> {
  const formats = registry.all<Format>('format');
  return [path, ...((await registry.service('files').companions?.(path, { formats })) ?? [])];
}

/** The same files, which refuse one that has changed. `onChange` hears of that even if a plugin catches the error. */
export function unchanging(files: Files, known: Versions, onChange = (_error: unknown) => {}): Files {
  async function checked<Content>(
    path: string,
    read: () => Promise<Content>,
    reading?: ReadOptions,
  ): Promise<Content> {
    if (!known.files.has(path)) await noteFile(files, path, known);
    let content: Content | undefined;
    try {
      content = await read();
      for (const other of (reading && (await files.companions?.(path, reading))) ?? [])
        await checked(other, () => files.bytes(other));
      return content;
    } finally {
      // Afterwards, so that a change during the reading is seen too.
      await noteFile(files, path, known, content instanceof Uint8Array ? content : undefined).catch(
        (error) => {
          onChange(error);
          throw error;
        },
      );
    }
  }
  return {
    ...files,
    bytes: (path) => checked(path, () => files.bytes(path)),
    text: (path) => checked(path, () => files.text(path)),
    table: (path, options) => checked(path, () => files.table(path, options), options ?? {}),
    array: (path, options) => checked(path, () => files.array(path, options), options ?? {}),
    sparse: (path, options) => checked(path, async () => files.sparse?.(path, options)),
  };
}
