// Copies the description of each plugin's options from its schema into the declarations in .types/, where editors
// show it. The options' types are inferred from zod, and so have no comments of their own.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isPlugin } from '@wellposed/core';
import { type JsonSchema, optionsJsonSchema } from '@wellposed/kit/engine';
import ts from 'typescript';

type Comment = readonly [position: number, text: string];

const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && value !== null;

/** The schemas of a key, in any record that a value of these schemas may be or may hold in a list. */
function schemasOf(key: string, schemas: readonly unknown[]): JsonSchema[] {
  return schemas
    .filter(isSchema)
    .flatMap(({ properties, anyOf, oneOf, allOf, items, additionalProperties }) => {
      const own = properties?.[key];
      return isSchema(own)
        ? [own]
        : schemasOf(key, [anyOf, oneOf, allOf, items, additionalProperties].flat());
    });
}

/** A comment for each property within a type that has none, and whose schema has a description. */
function commentsIn(type: ts.Node, schemas: readonly JsonSchema[]): Comment[] {
  if (!ts.isPropertySignature(type)) return type.getChildren().flatMap((child) => commentsIn(child, schemas));
  const own = schemasOf(type.name.getText().replaceAll('"', ''), schemas);
  const inner = type.type ? commentsIn(type.type, own) : [];
  const described = own.find(({ description }) => description);
  if (!described || ts.getJSDocCommentsAndTags(type).length > 0) return inner;
  const usual = described.default === undefined ? '' : ` @default ${JSON.stringify(described.default)}`;
  const text = `${described.description}${usual}`.replaceAll('*/', '*\\/');
  return [[type.getStart(), `/** ${text} */\n    `], ...inner];
}

for (const name of readdirSync('.types', { recursive: true, encoding: 'utf8' })) {
  const path = join('.types', name);
  let text = name.endsWith('.d.ts') ? readFileSync(path, 'utf8') : '';
  if (!/^export declare const .*Plugin</m.test(text)) continue;
  const exported: Record<string, unknown> = await import(pathToFileURL(name.replace(/\.d\.ts$/, '.ts')).href);
  const comments = ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name, type }) => {
      const plugin = exported[name.getText()];
      const options = type && (type as ts.NodeWithTypeArguments).typeArguments?.[1];
      return isPlugin(plugin) && options ? commentsIn(options, [optionsJsonSchema(plugin.options)]) : [];
    });
  for (const [position, comment] of comments.reverse())
    text = text.slice(0, position) + comment + text.slice(position);
  writeFileSync(path, text);
}
