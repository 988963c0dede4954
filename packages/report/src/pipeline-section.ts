import { FUNCTION_MARK, isRecord, type PipelineFile, writePipelineText } from '@wellposed/core';
import type { StudyFile } from '@wellposed/studies';
import { textElement } from './markup.js';
import { sectionHtml } from './page.js';

/** An option that lists more values than this is left out. */
const MOST_VALUES = 5000;

const countOf = (value: unknown): number =>
  Array.isArray(value) ? value.reduce((count: number, inner) => count + countOf(inner), 0) : 1;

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
  let [heading, advice] = KINDS[kind];
  const shortened = (value: unknown): unknown => {
    if (isRecord(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shortened(inner)]));
    if (value === FUNCTION_MARK)
      advice = `Each ${FUNCTION_MARK} was given in code, and is needed to run this again.`;
    const count = countOf(value);
    if (count <= MOST_VALUES) return value;
    advice = `Long lists are left out here. The whole ${kind} is under "${kind}" in the result.`;
    return `(${count} values left out)`;
  };
  const text = await writePipelineText(shortened(pipeline) as PipelineFile);
  return sectionHtml(kind, heading, textElement('p', advice), textElement('pre', text));
}
