// One schema serves pipeline files and study files. In a stage that a sweep reaches, nothing is required.

import {
  FORMAT_VERSION,
  figuresSchema,
  type Registry,
  reportSchema,
  STAGES,
  type Stage,
} from '@wellposed/core';
import { type JsonSchema, jsonSchemaOf } from '@wellposed/kit/engine';
import { solutionsSchema } from '@wellposed/studies';
import { definitionsOf, stepOf } from './steps.js';

const MEANINGS: Readonly<Record<Stage, string>> = {
  data: 'Where the measurements come from.',
  noise: 'Noise to add to the data.',
  forward: 'The equation that turns the unknown into the data.',
  regularizer: 'The method. By default, auto.',
  rule: "How the method's parameter is chosen. By default, auto.",
  refine: 'Steps that improve the answer, in order.',
};

const NOTHING: JsonSchema = { type: 'null' };
const REQUIRED: readonly Stage[] = ['data', 'forward'];

function formsOf(stage: Stage, step: JsonSchema): JsonSchema {
  if (stage === 'data') return { anyOf: [step, { type: 'array', minItems: 1, items: step }] };
  if (REQUIRED.includes(stage)) return step;
  return { anyOf: [step, ...(stage === 'refine' ? [{ type: 'array', items: step } as const] : []), NOTHING] };
}

const placeIn = (stages: readonly Stage[]): JsonSchema => ({ pattern: `^(${stages.join('|')})($|[.\\[])` });

/** The places that a sweep may set. */
const PLACES: JsonSchema[] = [placeIn(STAGES), { pattern: '^(constants|quantities)\\.' }];

/** A key of a sweep that lists named cases. */
const OWN_WORD = `^(?!(${STAGES.join('|')})($|\\[))[^.]+$`;

function completeUnlessSwept(stage: Stage): JsonSchema {
  const lacks: JsonSchema = { propertyNames: { not: placeIn([stage]) } };
  const casesLack: JsonSchema = {
    patternProperties: { [OWN_WORD]: { type: 'array', items: { type: 'object', ...lacks } } },
  };
  const reaches: JsonSchema = { type: 'object', not: { ...lacks, ...casesLack } };
  const swept: JsonSchema = { required: ['sweep'], properties: { sweep: reaches } };
  return {
    if: stage === 'forward' ? { anyOf: [swept, { required: ['constants', stage] }] } : swept,
    else: {
      properties: { [stage]: formsOf(stage, stepOf(stage, 'complete')) },
      ...(REQUIRED.includes(stage) && { required: [stage] }),
    },
  };
}

/** The JSON Schema of a pipeline or study file that may use the plugins of a registry. */
export function pipelineJsonSchema(registry: Registry): JsonSchema {
  const byStage = (make: (stage: Stage, forms: JsonSchema) => JsonSchema) =>
    Object.fromEntries(STAGES.map((stage) => [stage, make(stage, formsOf(stage, stepOf(stage, 'partial')))]));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Wellposed pipeline or study, version ${FORMAT_VERSION}`,
    type: 'object',
    properties: {
      $schema: { type: 'string', description: 'Where an editor finds this schema.' },
      version: { const: FORMAT_VERSION, description: 'The version of the file format.' },
      plugins: {
        description: 'Packages or paths of modules that add plugins. Loading one runs its code.',
        anyOf: [{ type: 'array', items: { type: 'string' } }, NOTHING],
      },
      ...byStage((stage, forms) => ({ description: MEANINGS[stage], allOf: [forms] })),
      ...jsonSchemaOf(figuresSchema.extend({ report: reportSchema, solutions: solutionsSchema })).properties,
      sweep: {
        description:
          'For a study: the values to try at each place, such as noise.level, or named cases under a word of your own.',
        type: 'object',
        propertyNames: { anyOf: [...PLACES, { pattern: OWN_WORD }] },
        patternProperties: {
          [OWN_WORD]: {
            type: 'array',
            minItems: 1,
            items: {
              type: 'object',
              required: ['name'],
              propertyNames: { anyOf: [{ const: 'name' }, ...PLACES] },
              properties: { name: { type: 'string' }, ...byStage((_, forms) => forms) },
            },
          },
        },
        properties: byStage((_, forms) => ({ type: 'array', minItems: 1, items: forms })),
        additionalProperties: { type: 'array', minItems: 1 },
      },
      repeats: { description: 'For a study: how many draws of the noise.', type: 'integer', minimum: 1 },
    },
    additionalProperties: false,
    allOf: STAGES.map(completeUnlessSwept),
    definitions: Object.fromEntries(STAGES.flatMap((stage) => definitionsOf(stage, registry))),
  };
}
