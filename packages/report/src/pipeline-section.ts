import { FUNCTION_MARK, type PipelineFile, withoutLongLists, writePipelineText } from '@wellposed/core';
import type { StudyFile } from '@wellposed/studies';
import { textElement } from './markup.js';
import { sectionHtml } from './page.js';

/** An option that lists more values than this is left out. */
export const MOST_LISTED = 5000;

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
  const text = await writePipelineText(withoutLongLists(pipeline, MOST_LISTED) as PipelineFile);
  const [heading, usual] = KINDS[kind];
  const advice = / values left out\)/.test(text)
    ? `Long lists are left out here. The whole ${kind} is under "${kind}" in the result.`
    : text.includes(FUNCTION_MARK)
      ? `Each ${FUNCTION_MARK} was given in code, and is needed to run this again.`
      : usual;
  return sectionHtml(kind, heading, textElement('p', advice), textElement('pre', text));
}
