// What the page opens on: the files that were named to the command, which it carries within itself.
import { inputError, isRecord, readPipelineText } from '@wellposed/core';
import type { Draft } from './protocol.js';

/** A draft, and the files that it names, in base 64. */
export interface Opening {
  readonly draft: Draft;
  readonly files: readonly (readonly [path: string, base64: string])[];
}

const SLOT = '<script id="opening" type="application/json">';

/** The built page, made to open on something. */
export function withOpening(page: string, opening: Opening): string {
  return page.replace(SLOT, () => SLOT + JSON.stringify(opening).replaceAll('<', '\\u003c'));
}

/** The content of a file, if it is a pipeline and not data. JSON may be either. */
export async function pipelineIn(name: string, read: () => Promise<string>): Promise<Draft | undefined> {
  if (!/\.(ya?ml|jsonc?)$/i.test(name)) return undefined;
  const text = await read();
  if (!/\.ya?ml$/i.test(name) && !/"forward"\s*:\s*("|\{)/.test(text)) return undefined;
  const { content, locate } = await readPipelineText(text, name);
  if (!isRecord(content))
    throw locate(inputError('a pipeline is a set of named stages, such as "data" and "forward".'));
  if (content.sweep === undefined && content.repeats === undefined) return content;
  throw locate(
    inputError('this is a study, and the workbench solves one pipeline. Run it with "wellposed study".'),
  );
}
