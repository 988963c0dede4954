// Options as JSON Schema and as a table, for editors, the help, the reference and the workbench's forms.

import type { AnyPlugin, Stage } from '@wellposed/core';
import { z } from 'zod';

/** A JSON Schema document, or a part of one. */
export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Draft 7 is the newest that every editor reads in full. */
const SETTINGS = { target: 'draft-7', io: 'input', unrepresentable: 'any' } as const;

/** What a schema accepts, as JSON Schema. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, SETTINGS);
}

/** The same for a plugin's options, where an unknown key is refused at every depth. */
export function optionsJsonSchema(options: z.ZodObject): JsonSchema {
  return z.toJSONSchema(options, {
    ...SETTINGS,
    override({ jsonSchema }) {
      if (jsonSchema.properties) jsonSchema.additionalProperties ??= false;
    },
  });
}

/** One row of a table of options. */
export interface OptionDescription {
  /** Dotted for an option within an option. */
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  readonly default?: unknown;
  readonly description: string;
}

/** What `wellposed describe` shows of a plugin. */
export interface PluginDescription {
  readonly stage: Stage;
  readonly id: string;
  readonly summary: string;
  readonly options: readonly OptionDescription[];
}

const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && value !== null;

function limitsOf({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: JsonSchema): string {
  const limits = Object.entries({ '≥': minimum, '>': exclusiveMinimum, '≤': maximum, '<': exclusiveMaximum })
    .filter(([, limit]) => typeof limit === 'number' && Math.abs(limit) < Number.MAX_SAFE_INTEGER)
    .map(([sign, limit]) => ` ${sign} ${limit}`);
  return limits.join(',');
}

function typeOf(schema: JsonSchema): string {
  if (schema.title) return schema.title;
  if (schema.format === 'path') return 'path';
  if (schema.const !== undefined) return String(schema.const);
  if (schema.enum) return schema.enum.join(' or ');
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return [...new Set(choices.map(typeOf))].join(' or ');
  if (Array.isArray(schema.items)) return `[${schema.items.filter(isSchema).map(typeOf).join(', ')}]`;
  if (schema.type === 'array')
    return isSchema(schema.items) ? `list of (${typeOf(schema.items)})`.replace(/\((\w+)\)$/, '$1') : 'list';
  if (schema.type === 'object') return 'options';
  return `${[schema.type ?? 'value'].flat().join(' or ')}${limitsOf(schema)}`;
}

function optionsOf(schema: JsonSchema, prefix: string): OptionDescription[] {
  const nested = [...(schema.anyOf ?? schema.oneOf ?? []), ...[schema.items].flat().filter(isSchema)];
  const own = Object.entries(schema.properties ?? {}).flatMap(([key, option]) => {
    if (!isSchema(option)) return [];
    const described: OptionDescription = {
      name: prefix + key,
      type: typeOf(option),
      required: schema.required?.includes(key) ?? false,
      default: option.default,
      description: option.description ?? '',
    };
    return [described, ...optionsOf(option, `${prefix}${key}.`)];
  });
  return [...own, ...nested.flatMap((inner) => optionsOf(inner, prefix))];
}

/** An option that several alternatives have, as an object and a list of such objects do, gets one row. */
function merged(options: readonly OptionDescription[]): OptionDescription[] {
  return [...new Set(options.map(({ name }) => name))].map((name) => {
    const all = options.filter((option) => option.name === name);
    const type = [...new Set(all.map((option) => option.type))].join(' or ');
    return { ...all[0], type, required: all.every(({ required }) => required) };
  });
}

/** A schema with its references written out. zod makes one for a schema with an `id`, and for one within itself. */
function inlined(value: unknown, root: JsonSchema, open: readonly string[] = ['#']): unknown {
  if (Array.isArray(value)) return value.map((inner) => inlined(inner, root, open));
  if (!isSchema(value)) return value;
  // Draft 7 allows nothing beside a reference, so zod wraps it.
  const [wrapped] = value.allOf?.length === 1 ? value.allOf : [];
  const { $ref = wrapped?.$ref, definitions: _definitions, allOf: _allOf, ...rest } = value;
  if (typeof $ref !== 'string')
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, inlined(inner, root, open)]));
  if (open.includes($ref)) return { type: 'object', ...rest };
  const target = (root.definitions as Record<string, JsonSchema>)[$ref.replace('#/definitions/', '')];
  return inlined({ ...target, ...rest }, root, [...open, $ref]);
}

/** A plugin's options as JSON Schema that holds no reference. */
export function optionsSchemaOf({ options }: AnyPlugin): JsonSchema {
  const schema = optionsJsonSchema(options);
  return inlined(schema, schema) as JsonSchema;
}

/** A plugin's options as a table, made from its schema. */
export function describePlugin(plugin: AnyPlugin): PluginDescription {
  const { stage, id, summary } = plugin;
  return { stage, id, summary, options: merged(optionsOf(optionsSchemaOf(plugin), '')) };
}
