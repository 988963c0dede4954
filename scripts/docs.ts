// Writes the pages of docs/reference that come from the plugins' schemas and the command's parser. `--check` changes
// nothing, and fails if one is out of date. Each plugin links back to the sections of the manual that link to its options.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Stage } from '@wellposed/core';
import { describePlugin, type OptionDescription } from '@wellposed/kit/engine';
import type { Command } from 'commander';
import GithubSlugger from 'github-slugger';
import { builtIns } from '../src/catalogue.js';
import { commandParser } from './command-line.js';
import { generatedPage, markdownTable } from './markdown.js';

const TITLES: Record<Stage, string> = {
  data: 'Options of the data',
  noise: 'Options of simulated noise',
  forward: 'Options of the equations',
  regularizer: 'Options of the methods',
  rule: 'Options of the rules',
  refine: 'Options of the refiners',
};

const written = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md') && !name.startsWith('reference'))
  .sort();
const faults: string[] = [];

/** Each section of the written pages, with a link to it from docs/reference. */
const sections = written.flatMap((name) => {
  const slugger = new GithubSlugger();
  const parts = readFileSync(`docs/${name}`, 'utf8')
    .replace(/^```[\s\S]*?^```/gm, '')
    .split(/^(?=#+ )/m);
  const headings = parts.map((text) => text.split('\n')[0].replace(/^#+ /, ''));
  return parts.map((text, index) => {
    const anchor = slugger.slug(headings[index]);
    return { text, link: `[${headings[0]}](../${name}${index > 0 ? `#${anchor}` : ''})` };
  });
});

function optionTable(options: readonly OptionDescription[]): string {
  if (options.length === 0) return 'It has no options.';
  const rows = options.map((option) => [
    `\`${option.name}\``,
    option.type,
    option.required
      ? 'required'
      : option.default === undefined
        ? ''
        : `\`${JSON.stringify(option.default).replace(/^"|"$/g, '')}\``,
    option.description,
  ]);
  return markdownTable(['Option', 'Takes', 'Default', 'Meaning'], rows);
}

function pluginSection(stage: Stage, id: string): string {
  const { summary, options } = describePlugin(builtIns.plugin(stage, id));
  const target = `reference/${stage}.md#${id})`;
  const links = sections.filter(({ text }) => text.includes(target)).map(({ link }) => link);
  if (links.length === 0) faults.push(`No page explains "${id}". Give its section a link to (${target}.`);
  return `## \`${id}\`\n\n${summary}. See ${links.join(', ')}.\n\n${optionTable(options)}`;
}

function stagePage(stage: Stage): string {
  const ids = builtIns
    .plugins()
    .filter((plugin) => plugin.stage === stage)
    .map(({ id }) => id)
    .sort();
  const list = `The stage \`${stage}\` takes ${ids.map((id) => `[\`${id}\`](#${id})`).join(', ')}.`;
  return generatedPage(TITLES[stage], 'npm run docs', [list, ...ids.map((id) => pluginSection(stage, id))]);
}

function commandSection(command: Command): string {
  const help = command.createHelp();
  const rows = [
    ...command.registeredArguments.map((one) => [`\`${one.name()}\``, help.argumentDescription(one)]),
    ...command.options.map((one) => [`\`${one.flags}\``, help.optionDescription(one)]),
  ];
  const usage = `\`${help.commandUsage(command)}\`: ${command.description()}.`;
  const table = rows.length > 0 ? `\n\n${markdownTable(['Argument or flag', 'Meaning'], rows)}` : '';
  return `## \`${command.name()}\`\n\n${usage}${table}`;
}

const pages = new Map((Object.keys(TITLES) as Stage[]).map((stage) => [`${stage}`, stagePage(stage)]));
pages.set(
  'commands',
  generatedPage('Commands and flags', 'npm run docs', [
    'See also [The command](../command.md).',
    ...(await commandParser()).commands.map(commandSection),
  ]),
);

for (const [name, text] of pages) {
  const path = `docs/reference/${name}.md`;
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) faults.push(`${path} is out of date. Run: npm run docs`);
  else writeFileSync(path, text);
}
for (const fault of faults) console.error(fault);
process.exitCode = Number(faults.length > 0);
