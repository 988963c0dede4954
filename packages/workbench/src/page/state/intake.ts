// What becomes of a file that is dropped or picked.
import { batch } from '@preact/signals';
import { isRecord, longForm, STAGES, textsIn } from '@wellposed/core';
import type { Opening } from '../../opening.js';
import type { Draft } from '../../protocol.js';
import { stepOf, withKey } from '../form/values.js';
import { change, draft, files, generation, notice, view } from './project.js';
import { forget } from './runs.js';
import { helper } from './workers.js';

type Held = readonly [path: string, file: Blob];

/** Whether the draft is an example's, whose settings would be wrong for any other data. */
let isExample = false;

/** A pipeline file with each stage in its long form, which is the one that the forms edit. */
function draftOf(content: Draft): Draft {
  const given = Object.entries(content).filter(([, value]) => value !== null);
  return Object.fromEntries(
    given.map(([key, value]) => {
      const stage = STAGES.find((each) => each === key);
      if (stage === 'refine') return [key, [value].flat().map(stepOf)];
      return [key, stage ? longForm(stage, value) : value];
    }),
  );
}

/** Starts afresh from a pipeline and its files. */
function begin(content: Draft, held: readonly Held[], asExample = false): void {
  isExample = asExample;
  batch(() => {
    forget();
    generation.value++;
    files.value = new Map(held);
    draft.value = draftOf(content);
    notice.value = undefined;
    view.value = 'data';
  });
}

function blobOf(base64: string): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes]);
}

/** Starts afresh from what the page carries. */
export function open(opening: Opening, asExample = false): void {
  begin(
    opening.draft,
    opening.files.map(([path, base64]) => [path, blobOf(base64)]),
    asExample,
  );
}

/** A copy in memory, since a browser refuses to read a file again once it has changed on the disk. */
async function copyOf(file: File): Promise<Held[]> {
  try {
    return [[file.name, new Blob([await file.arrayBuffer()])]];
  } catch {
    const reason = 'this cannot be read. Choose a file, not a folder, of at most 2 GB.';
    notice.value = { message: `${file.name}: ${reason}`, reason };
    return [];
  }
}

const hold = (held: readonly Held[]) => {
  files.value = new Map([...files.value, ...held]);
};

/** Keeps a file for an option, and gives its name. */
export async function holdFile(file: File): Promise<string | undefined> {
  const held = await copyOf(file);
  hold(held);
  return held[0]?.[0];
}

/** The path by which a draft names a file, in whatever folder. One that still lacks its file comes first. */
function pathIn(content: Draft, name: string): string | undefined {
  const paths = textsIn(content).filter((text) => text.replace(/^.*[\\/]/, '') === name);
  return paths.find((path) => !files.value.has(path)) ?? paths[0];
}

/** A file that no draft names lies beside the data, where a format may look for it. */
function placed(content: Draft, [name, file]: Held): Held {
  const folder = isRecord(content.data) ? String(content.data.path ?? '').replace(/[^\\/]*$/, '') : '';
  return [pathIn(content, name) ?? folder + name, file];
}

/**
 * A pipeline replaces the draft, a module adds its plugins, and a file that the draft names takes its place there.
 * Of any others, the largest is the measurement.
 */
export async function takeFiles(given: readonly File[]): Promise<void> {
  notice.value = undefined;
  let pipeline: Draft | undefined;
  const taken: Held[] = [];
  for (const file of given.toSorted((a, b) => b.size - a.size)) {
    const [held] = await copyOf(file);
    const { answer, fault } = held ? await helper.ask('pipelineIn', file) : {};
    if (fault) notice.value = fault;
    if (!held || fault) return;
    if (answer) pipeline = answer;
    else taken.push(held);
  }
  if (pipeline) {
    const content = pipeline;
    return begin(
      content,
      [...(isExample ? [] : files.value), ...taken].map((held) => placed(content, held)),
    );
  }
  const isNamed = ([name]: Held) => !isExample && pathIn(draft.value, name) !== undefined;
  const [named, others] = [taken.filter(isNamed), taken.filter((held) => !isNamed(held))];
  const modules = others.filter(([name]) => /\.m?js$/i.test(name));
  const data = named.length === 0 && others.find((held) => !modules.includes(held));
  batch(() => {
    if (data) {
      const kept = isExample ? {} : withKey(draft.value, 'noise', undefined);
      begin({ ...kept, data: { use: 'file', path: data[0] } }, [
        ...(isExample ? [] : files.value),
        ...others,
      ]);
    } else hold(taken.map((held) => placed(draft.value, held)));
    if (modules.length === 0) return;
    hold(modules.map(([name, file]) => [`./${name}`, file]));
    change('plugins', [
      ...new Set([...textsIn(draft.value.plugins), ...modules.map(([name]) => `./${name}`)]),
    ]);
  });
}
