// JSON: parsed, and held to the schema of the document that it shows.

import { eventSchema, isRecord, resultSchema } from '@wellposed/core';
import { outcomeSchema, studyEventSchema, studyResultSchema } from '@wellposed/studies';
import { stripComments } from 'jsonc-parser';
import type { z } from 'zod';
import type { Block } from './blocks.js';
import { folderOf } from './folders.js';
import { checkPipeline } from './pipelines.js';

/** The schemas of which a document must match one, by a key that only such documents have. */
const SCHEMAS: Record<string, readonly z.ZodType[]> = {
  solution: [resultSchema],
  runs: [studyResultSchema],
  index: [outcomeSchema],
  type: [eventSchema, studyEventSchema],
};

/** Whether a path leads into `{}`, which a page writes for what it leaves out. */
function isElided(value: unknown, [key, ...rest]: readonly PropertyKey[]): boolean {
  if (key === undefined || typeof value !== 'object' || value === null) return false;
  return Object.keys(value).length === 0 || isElided(Reflect.get(value, key), rest);
}

function matchSchema(document: Readonly<Record<string, unknown>>): void {
  const schemas = Object.entries(SCHEMAS).find(([key]) => key in document)?.[1] ?? [];
  const faults = schemas.map((schema) =>
    (schema.safeParse(document).error?.issues ?? [])
      .filter(({ path }) => !isElided(document, path))
      .map(({ path, message }) => `${path.join('.')}: ${message}`),
  );
  if (faults.length > 0 && faults.every((list) => list.length > 0)) throw new Error(faults[0].join('; '));
}

/** Returns whether the block was a pipeline that ran. */
export async function checkJson(block: Block): Promise<boolean> {
  const code = block.language === 'jsonc' ? stripComments(block.code) : block.code;
  const documents = (block.language === 'jsonl' ? code.split('\n') : [code]).map((text): unknown =>
    JSON.parse(text),
  );
  if (isRecord(documents[0]) && 'forward' in documents[0])
    return checkPipeline({ ...block, code }, folderOf(block.page));
  for (const document of documents.filter(isRecord)) matchSchema(document);
  return false;
}
