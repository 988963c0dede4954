// What files, scripts and other programs rely on: plugins, commands and the documents that they print.

import { eventSchema, isRecord, resultSchema } from '@wellposed/core';
import { describePlugin, jsonSchemaOf } from '@wellposed/kit/engine';
import { studyEventSchema, studyResultSchema } from '@wellposed/studies';
import type { Argument, Command, Option } from 'commander';
import { builtIns } from '../../src/catalogue.js';
import { commandParser } from '../command-line.js';

const WIDTH = 120;
const defaultOf = (value: unknown) => (value === undefined ? '' : ` = ${JSON.stringify(value)}`);

function plugins(): string {
  const entries = builtIns.plugins().map((plugin) => {
    const options = describePlugin(plugin).options.map(
      (option) =>
        `  ${option.name}${option.required ? '' : '?'}: ${option.type}${defaultOf(option.default)}\n`,
    );
    return `${plugin.stage} ${plugin.id}\n${options.toSorted().join('')}`;
  });
  return entries.toSorted().join('\n');
}

function commandText(command: Command): string {
  const values = ({ argChoices, defaultValue }: Argument | Option) =>
    `${argChoices ? `: ${argChoices.join(' or ')}` : ''}${defaultOf(defaultValue)}`;
  const operands = command.registeredArguments.map((operand) => {
    const name = `${operand.name()}${operand.variadic ? '...' : ''}`;
    return ` ${operand.required ? `<${name}>` : `[${name}]`}${values(operand)}`;
  });
  const flags = command.options.map(
    (flag) => `  ${flag.flags}${flag.mandatory ? ' (required)' : ''}${values(flag)}\n`,
  );
  const name = command.parent ? `${command.parent.name()} ${command.name()}` : command.name();
  return `${name}${operands.join('')}\n${flags.toSorted().join('')}`;
}

/** JSON in which whatever fits on a line takes one. */
function compactJson(value: unknown, indent = ''): string {
  const line = JSON.stringify(value);
  if (indent.length + line.length <= WIDTH || typeof value !== 'object' || value === null) return line;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, item]) =>
      `${inner}${isRecord(value) ? `${JSON.stringify(key)}: ` : ''}${compactJson(item, inner)}`,
  );
  const [open, close] = isRecord(value) ? '{}' : '[]';
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function schemaText(schema: Parameters<typeof jsonSchemaOf>[0]): string {
  const withoutWording = (key: string, value: unknown) =>
    key === 'description' && typeof value === 'string' ? undefined : value;
  return `${compactJson(JSON.parse(JSON.stringify(jsonSchemaOf(schema), withoutWording)))}\n`;
}

/** Pages by file name. Descriptions are left out, as their wording is no promise. */
export async function contractPages(): Promise<Record<string, string>> {
  const program = await commandParser();
  return {
    'plugins.txt': plugins(),
    'commands.txt': [program, ...program.commands].map(commandText).toSorted().join('\n'),
    'event.schema.json': schemaText(eventSchema),
    'result.schema.json': schemaText(resultSchema),
    'study-event.schema.json': schemaText(studyEventSchema),
    'study-result.schema.json': schemaText(studyResultSchema),
  };
}
