import { inputError, isWellposedError, messageOf, WellposedError } from '@wellposed/operators';
import type { PipelineFile } from './definition.js';
import { checkReading } from './misreadings.js';
import { keysOfPlace } from './place.js';

/** A pipeline file as it was written. */
export interface PipelineText {
  readonly content: unknown;
  /** The same error, with the file and line added to a place such as `forward.alpha`. */
  locate(error: unknown): unknown;
}

const QUOTED = /"(?:[^"\\\n]|\\.)*"/.source;
const HARD_SPACES = new RegExp(`(${QUOTED})|\\u00a0`, 'g');
const SLASH_COMMENTS = new RegExp(`(${QUOTED})|(?<!\\S)//.*|(?<=[,{[])//.*`, 'g');

/** Undoes what editors and web pages do to a file, and keeps every line in its place. */
function tidied(source: string): string {
  const text = source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*[ \t]*$/gm, '')
    .replace(HARD_SPACES, (_, quoted?: string) => quoted ?? ' ');
  const bare = text.replace(SLASH_COMMENTS, (_, quoted?: string) => quoted ?? '');
  return /^\s*\{\s*"/.test(bare) ? bare : text;
}

/** Parses text, and gives its content on request, unless YAML would make of it something other than was meant. */
async function parsed(text: string, placeAt: (line: number) => string) {
  const yaml = await import('yaml');
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const lineAt = (offset: number) => placeAt(lineCounter.linePos(offset).line);
  const refuse = (reason: string, offset: number): never => {
    throw inputError(reason, { place: lineAt(offset), code: 'invalid-syntax' });
  };
  function contentAt(place: string): unknown {
    const [fault] = document.errors;
    checkReading(yaml, document.contents, text, place, refuse);
    if (fault) {
      const cure = 'Check the indentation and the brackets, and put formulas and names in quotes';
      refuse(`this is not valid YAML or JSON: ${fault.message}. ${cure}.`, fault.pos[0]);
    }
    try {
      return document.toJS({ maxAliasCount: -1 });
    } catch (error) {
      return refuse(`this is not valid YAML: ${messageOf(error)}.`, 0);
    }
  }
  return { yaml, document, lineAt, contentAt };
}

/**
 * The value that `--set` gives a place: a YAML scalar, or a list or a record in brackets. Anything else, and any
 * text of which YAML would keep only a part, is taken as it was typed.
 */
export async function readSetting(text: string, place: string): Promise<unknown> {
  if (text === '') return null;
  const { yaml, document, contentAt } = await parsed(text, () => `--set ${place}`);
  const { contents, errors, warnings } = document;
  const isWhole = yaml.isScalar(contents) && contents.source === text;
  const isYaml = isWhole || /^[[{"']/.test(text) || (/^!!\w+ /.test(text) && warnings.length === 0);
  return isYaml && errors.length === 0 ? contentAt(place) : text;
}

/** Parses YAML or JSON. `name` is how messages name the file. */
export async function readPipelineText(text: string, name: string): Promise<PipelineText> {
  const { yaml, document, lineAt, contentAt } = await parsed(tidied(text), (line) => `${name}, line ${line}`);
  return {
    content: contentAt(''),
    locate(error) {
      if (!isWellposedError(error) || error.kind !== 'input') return error;
      const { kind, reason, place, code } = error;
      if (place === undefined) return new WellposedError(kind, reason, { place: name, code });
      if (!/^[\w-]+(\.[\w-]+|\[\d+\])*$/.test(place)) return error;
      for (const keys = keysOfPlace(place); keys.length > 0; keys.pop()) {
        const node = document.getIn(keys, true);
        if (!yaml.isNode(node) || !node.range) continue;
        return new WellposedError(kind, reason, { place: `${lineAt(node.range[0])}: ${place}`, code });
      }
      return error;
    },
  };
}

/** A pipeline file as YAML. */
export async function writePipelineText(file: PipelineFile): Promise<string> {
  const { Document, isScalar, visit } = await import('yaml');
  const document = new Document(file);
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ flowCollectionPadding: false });
}
