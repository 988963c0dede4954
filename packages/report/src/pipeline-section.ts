import { FUNCTION_MARK, isRecord, type PipelineFile, writePipelineText } from '@wellposed/core';
import type { StudyFile } from '@wellposed/studies';
import { textElement } from './markup.js';
import { sectionHtml } from './page.js';

/** An option that lists more values than this is left out. */
const MOST_VALUES = 5000;

/** The values in a list, or in its rows. Steps and other records in it count for nothing, since they are shortened one by one. */
function countOf(value: unknown): number {
  if (!Array.isArray(value)) return Number(!isRecord(value));
  if (typeof value[0] === 'number') return value.length;
  return value.reduce((count: number, inner) => count + countOf(inner), 0);
}

/** A pipeline or a study, with a note in the place of each long list. */
export function withoutLongLists(value: unknown): unknown {
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutLongLists(inner)]));
  const count = countOf(value);
  if (count > MOST_VALUES) return `(${count} values left out)`;
  return Array.isArray(value) ? value.map(withoutLongLists) : value;
}

const KINDS = {
  pipeline: [
    'Pipeline',
    'Every default is filled in. Save this beside the files that it names, and "wellposed run" gives the same result.',
  ],
  study: ['Study', 'Save this beside the files that it names, and "wellposed study" gives the same result.'],
};

/** A pipeline or a study as a file to copy. */
export async function pipelineSection(pipeline: PipelineFile | StudyFile): Promise<string> {
  const kind = 'sweep' in pipeline ? 'study' : 'pipeline';
  const text = await writePipelineText(withoutLongLists(pipeline) as PipelineFile);
  const [heading, usual] = KINDS[kind];
  const advice = / values left out\)/.test(text)
    ? `Long lists are left out here. The whole ${kind} is under "${kind}" in the result.`
    : text.includes(FUNCTION_MARK)
      ? `Each ${FUNCTION_MARK} was given in code, and is needed to run this again.`
      : usual;
  return sectionHtml(kind, heading, textElement('p', advice), textElement('pre', text));
}
