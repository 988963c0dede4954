// Which control an option gets. Whatever is quicker typed than clicked together (numbers, formulas, lists of them) is text.

import { isRecord } from '@wellposed/core';
import type { JsonSchema } from '@wellposed/kit/engine';

export type Shape =
  | { readonly kind: 'text'; readonly takes: Takes }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }
  | { readonly kind: 'path' | 'code' }
  | { readonly kind: 'step'; readonly stage: string }
  | { readonly kind: 'group'; readonly schema: JsonSchema }
  | { readonly kind: 'list' | 'named'; readonly item: JsonSchema };

/** What typed text may stand for. */
export interface Takes {
  readonly number?: boolean;
  readonly boolean?: boolean;
  readonly string?: boolean;
  readonly list?: boolean;
}

export const schemaOf = (value: unknown): JsonSchema => (isRecord(value) ? value : {});

function alternativesOf(schema: JsonSchema): JsonSchema[] {
  if (schema.format === 'step') return [schema];
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  return (schema.anyOf ?? schema.oneOf)?.flatMap(alternativesOf) ?? [schema];
}

function shapeOf(schema: JsonSchema): Shape {
  const { type, format, title = '', items } = schema;
  if (format === 'step') return { kind: 'step', stage: title.split(' ')[0] };
  if (format === 'path') return { kind: 'path' };
  if (title === 'code' || title === 'space') return { kind: 'code' };
  if (schema.const !== undefined) return { kind: 'choice', values: [schema.const] };
  if (schema.enum) return { kind: 'choice', values: schema.enum };
  if (type === 'boolean') return { kind: 'choice', values: [true, false] };
  if (type === 'object')
    return schema.properties
      ? { kind: 'group', schema }
      : { kind: 'named', item: schemaOf(schema.additionalProperties) };
  if (type === 'array') {
    const isTyped = shapesOf(schemaOf(items)).every(({ kind }) => kind === 'text');
    return isTyped ? { kind: 'text', takes: { list: true } } : { kind: 'list', item: schemaOf(items) };
  }
  if (type === undefined)
    return { kind: 'text', takes: { number: true, boolean: true, string: true, list: true } };
  return { kind: 'text', takes: type === 'string' ? { string: true } : { number: true } };
}

/** The forms that an option can take. All that can be typed, with any words to choose from, make one. */
export function shapesOf(schema: JsonSchema): Shape[] {
  const all = alternativesOf(schema).map(shapeOf);
  const typed = all.flatMap((shape) => (shape.kind === 'text' ? [shape.takes] : []));
  const values = all.flatMap((shape) => (shape.kind === 'choice' ? shape.values : []));
  const words = values.map((value) => ({ [typeof value]: true }));
  const plain: Shape =
    typed.length > 0
      ? { kind: 'text', takes: Object.assign({}, ...typed, ...words) }
      : { kind: 'choice', values };
  return [...new Set(all.map((shape) => (shape.kind === 'text' || shape.kind === 'choice' ? plain : shape)))];
}

/** Whether a value is of a form, though it need not be valid. */
export function fits(shape: Shape, value: unknown): boolean {
  if (shape.kind === 'group') {
    const known = shape.schema.properties ?? {};
    const agrees = ([name, inner]: [string, unknown]) =>
      name in known && (schemaOf(known[name]).const ?? inner) === inner;
    return isRecord(value) && Object.entries(value).every(agrees);
  }
  if (shape.kind === 'named' || shape.kind === 'step') return isRecord(value);
  if (shape.kind === 'list') return Array.isArray(value);
  return !isRecord(value) && (!Array.isArray(value) || (shape.kind === 'text' && !!shape.takes.list));
}

/** What to call a form, where an option has several. */
export function nameOf(shape: Shape): string {
  if (shape.kind === 'choice') return shape.values.length === 1 ? String(shape.values[0]) : 'one';
  if (shape.kind === 'group') return Object.keys(shape.schema.properties ?? {}).join(', ');
  if (shape.kind === 'code') return shape.kind;
  return { text: 'a value', path: 'a file', step: 'a step', list: 'several', named: 'by name' }[shape.kind];
}
