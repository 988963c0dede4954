// Checks every example, fenced block and link of the docs, or with arguments those in these files and folders.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf } from '@wellposed/core';
import { type Block, blocksOf } from './blocks.js';
import { checkCommands } from './commands.js';
import { checkJson } from './documents.js';
import { folderOf, isProgram, prepareFolder } from './folders.js';
import { brokenLinks } from './links.js';
import { checkPipeline } from './pipelines.js';
import { checkProgram, typeErrors } from './programs.js';

/** Each throws at a fault, and returns whether it ran the block. */
const CHECKS: Record<string, (block: Block) => Promise<boolean>> = {
  ts: checkProgram,
  js: checkProgram,
  yaml: (block) => checkPipeline(block, folderOf(block.page)),
  json: checkJson,
  jsonc: checkJson,
  jsonl: checkJson,
  sh: checkCommands,
  text: async () => false,
  // The clients' tests run these.
  python: async () => false,
  matlab: async () => false,
};

async function refuseLanguage({ language }: Block): Promise<never> {
  throw new Error(`the language is "${language}". Write one of: ${Object.keys(CHECKS).join(', ')}.`);
}

const listing = [
  'ls-files',
  '-z',
  '--cached',
  '--others',
  '--exclude-standard',
  '--',
  ...process.argv.slice(2),
];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0').filter(existsSync);
const matching = (pattern: RegExp) => files.filter((path) => pattern.test(path));
const pages = matching(/\.md$/);
const blocks = pages.flatMap((page) => {
  const own = blocksOf(page);
  prepareFolder(page, own);
  return own;
});
const examples = matching(/^examples\/.*\.ya?ml$/);
// The tests of the example plugins import their builds, and run in test/installed.
const sources = matching(/^examples\/(?!.*\/test\/).*\.m?[jt]s$/);

const faults = typeErrors(blocks.filter(isProgram), sources);
let ran = 0;
async function attempt(place: string, check: Promise<boolean>): Promise<void> {
  try {
    if (await check) ran++;
  } catch (error) {
    faults.push(`${place}: ${messageOf(error)}`);
  }
}
for (const block of blocks)
  await attempt(`${block.page}:${block.line}`, (CHECKS[block.language] ?? refuseLanguage)(block));
for (const path of examples)
  await attempt(path, checkPipeline({ code: readFileSync(path, 'utf8') }, resolve(dirname(path))));

for (const fault of faults) console.error(fault);
if (faults.length > 0)
  console.error('\nscripts/docs-code/README.md says how to give a fragment its context.');
const broken = pages.flatMap(brokenLinks);
for (const link of broken) console.error(link);
console.log(
  `Checked the links of ${pages.length} pages, ${blocks.length} blocks and ${examples.length + sources.length} example files, and ran ${ran} of the blocks and files.`,
);
process.exitCode = Number(faults.length + broken.length > 0);
