import { eventSchema, inputError, type Registry, resultSchema } from '@wellposed/core';
import { jsonSchemaOf } from '@wellposed/kit/engine';
import { studyEventSchema, studyResultSchema } from '@wellposed/studies';
import { pipelineJsonSchema } from '../editor-schema/pipeline.js';
import { registryFor } from '../load-pipeline.js';
import { jsonPage } from '../output/json.js';

const OUTPUTS = {
  event: eventSchema,
  result: resultSchema,
  'study-event': studyEventSchema,
  'study-result': studyResultSchema,
};

/** The JSON Schema of pipeline and study files, with the plugins that one of them lists, or of events or results. */
export async function schema(
  of: 'pipeline' | keyof typeof OUTPUTS,
  path: string | undefined,
  registry: Registry,
): Promise<string> {
  if (of !== 'pipeline' && path !== undefined)
    throw inputError(`the ${of} schema does not depend on a file. Leave it out.`, { place: '--file' });
  const document =
    of === 'pipeline' ? pipelineJsonSchema(await registryFor(path, registry)) : jsonSchemaOf(OUTPUTS[of]);
  return jsonPage(document);
}
