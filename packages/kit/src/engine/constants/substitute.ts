// Numbers in place of constants. A plugin never sees a constant: it is given options that its own schema has accepted.
import {
  type AnyPlugin,
  isRecord,
  type PlannedStep,
  type Point,
  planStep,
  type Registry,
  validateOptions,
} from '@wellposed/core';
import type { z } from 'zod';
import { compileFormula, NAME, namesIn } from '../../functions/formula.js';
import { CONSTANTS } from '../../functions/vocabulary.js';
import type { Values } from './priors.js';

type Schema = z.core.$ZodType;

const definitionOf = (schema: Schema) => (schema as z.core.$ZodTypes)._zod.def;
const metaOf = (schema: Schema) => (schema as z.ZodType).meta?.() ?? {};

/** The alternatives that a schema accepts, without their wrappers. */
function formsOf(schema: Schema): Schema[] {
  const def = definitionOf(schema);
  if (metaOf(schema).format) return [schema];
  if ('innerType' in def) return formsOf(def.innerType);
  if (def.type === 'union') return def.options.flatMap(formsOf);
  if (def.type === 'pipe') return formsOf(def.in);
  if (def.type === 'intersection') return [def.left, def.right].flatMap(formsOf);
  return def.type === 'lazy' ? formsOf(def.getter()) : [schema];
}

function partOf(form: Schema, key: string | number): Schema | null | undefined {
  const def = definitionOf(form);
  if (def.type === 'object') return def.shape[key] ?? def.catchall;
  if (def.type === 'record') return def.valueType;
  if (def.type === 'tuple') return def.items[Number(key)] ?? def.rest;
  return def.type === 'array' ? def.element : undefined;
}

const isChoice = (form: Schema, text: string) =>
  ['enum', 'literal'].includes(definitionOf(form).type) && !!form._zod.values?.has(text);

/** A plugin's options with the constants' values put in. What does not change keeps its identity. Steps within are left. */
export function substitute(
  plugin: AnyPlugin,
  options: unknown,
  values: Values,
  root: string,
  used?: Set<string>,
) {
  const names = Object.keys(values);
  const isConstant = (name: string) => names.includes(name);

  const inText = (text: string, forms: readonly Schema[], place: string) => {
    const types = forms.map((form) => definitionOf(form).type);
    const words = namesIn(text);
    const wantsNumber = types.length > 0 && types.every((type) => type === 'number');
    if (forms.some((form) => isChoice(form, text)) || !(wantsNumber || words.some(isConstant))) return text;
    for (const word of words.filter(isConstant)) used?.add(word);
    const wantsText = types.includes('string') && !types.includes('number');
    if (!wantsNumber && (wantsText || !words.every((word) => isConstant(word) || CONSTANTS.has(word))))
      return text.replace(NAME, (word) => (isConstant(word) ? `(${values[word]})` : word));
    const variables = new Map(names.map((name, slot) => [name, [slot]]));
    return compileFormula(text, variables, place)(Float64Array.from(Object.values(values)));
  };

  const visit = (value: unknown, forms: readonly Schema[], place: string): unknown => {
    if (forms.some((form) => ['path', 'step'].includes(String(metaOf(form).format)))) return value;
    if (typeof value === 'string') return inText(value, forms, place);
    if (typeof value === 'function' && forms.some((form) => metaOf(form).title === 'function')) {
      for (const name of names) used?.add(name);
      return (point: Point) => value({ ...point, ...values });
    }
    const within = (inner: unknown, key: string | number) => {
      if (typeof inner === 'number') return inner;
      const parts = forms.flatMap((form) => partOf(form, key) ?? []).flatMap(formsOf);
      return visit(inner, parts, typeof key === 'number' ? `${place}[${key}]` : `${place}.${key}`);
    };
    if (Array.isArray(value)) {
      const entries = value.map(within);
      return entries.every((entry, index) => Object.is(entry, value[index])) ? value : entries;
    }
    if (!isRecord(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
    const entries = Object.entries(value).map(([key, inner]) => [key, within(inner, key)] as const);
    return entries.every(([key, entry]) => Object.is(entry, value[key]))
      ? value
      : Object.fromEntries(entries);
  };
  return names.length > 0 ? visit(options, [plugin.options], root) : options;
}

/** A forward step, and those within it, at some values of the constants. Those that it names are added to `used`. */
export function stepAt(step: PlannedStep<'forward'>, values: Values, registry: Registry, used?: Set<string>) {
  return planStep('forward', step, { registry }, step.place, (plugin, options, place) =>
    validateOptions(plugin, substitute(plugin, options, values, place, used), place),
  );
}
