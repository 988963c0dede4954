// The JSON Schema of a stage's step: a bare id, or `{ use: id, …options }`.

import { type AnyPlugin, isRecord, type Registry, type Stage } from '@wellposed/core';
import { type JsonSchema, optionsJsonSchema } from '@wellposed/kit/engine';

/** A partial step may leave anything for a sweep to supply, and a partial model may hold constants in place of numbers. */
type Form = 'complete' | 'partial';
type Definition = [name: string, schema: JsonSchema];

const nameOf = (name: string, form: Form) => (form === 'complete' ? name : `${name}.partial`);
const reference = (name: string) => ({ $ref: `#/definitions/${name}` });
const idOf = ({ id, summary }: AnyPlugin): JsonSchema => ({ const: id, description: summary });

/** Refers to one of a stage's `definitionsOf`. */
export const stepOf = (stage: Stage, form: Form): JsonSchema => reference(nameOf(stage, form));

function definitionOf(plugin: AnyPlugin, options: JsonSchema, form: Form): Definition {
  const name = nameOf(`${plugin.stage}.${plugin.id}`, form);
  const within = stepOf(plugin.stage, form);
  const text = JSON.stringify(options, (key, value: unknown) => {
    // References within the options are moved to where this will stand.
    if (key === '$ref' && typeof value === 'string' && value !== within.$ref)
      return value.replace(/^#/, reference(name).$ref);
    if (isRecord(value) && value.format === 'step')
      return { description: value.description, allOf: [within] };
    // Strict validators refuse a format that they do not know.
    if (key === 'format' && value === 'path') return undefined;
    const isNumber = isRecord(value) && value.type === 'number';
    if (isNumber && form === 'partial' && plugin.stage === 'forward')
      return { ...value, type: ['number', 'string'] };
    return form === 'partial' && key === 'required' && Array.isArray(value) ? undefined : value;
  });
  // With nothing required, a value may fit several alternatives.
  const fitting = form === 'partial' ? text.replaceAll('"oneOf":[', '"anyOf":[') : text;
  const { $schema: _dialect, properties, ...rest }: JsonSchema = JSON.parse(fitting);
  return [name, { ...rest, description: plugin.summary, properties: { use: idOf(plugin), ...properties } }];
}

/** A stage's definitions: each plugin, and the choice among them, in both forms where they differ. */
export function definitionsOf(stage: Stage, registry: Registry): Definition[] {
  const plugins = registry.plugins(stage).toSorted((a, b) => a.id.localeCompare(b.id));
  const options = plugins.map((plugin) => optionsJsonSchema(plugin.options));
  const complete = plugins.map((plugin, index) => definitionOf(plugin, options[index], 'complete'));
  const partial = plugins.map((plugin, index) =>
    stage === 'forward' || /"required":\[|"format":"step"/.test(JSON.stringify(options[index]))
      ? definitionOf(plugin, options[index], 'partial')
      : complete[index],
  );
  const choice = (bare: readonly AnyPlugin[], long: readonly Definition[]): JsonSchema => ({
    anyOf: [...bare.map(idOf), ...long.map(([name]) => reference(name))],
  });
  const needNothing = plugins.filter((_, index) => !options[index].required?.length);
  return [
    [nameOf(stage, 'complete'), { ...choice(needNothing, complete), required: ['use'] }],
    [nameOf(stage, 'partial'), choice(plugins, partial)],
    ...complete,
    ...partial,
  ];
}
