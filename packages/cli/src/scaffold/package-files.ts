import type { Stage } from '@wellposed/core';
import { jsonPage } from '../output/json.js';
import { type Kind, SOURCES } from './sources.js';

/** Where a new package keeps the copy of Wellposed that it is built and tested against. */
export const VENDOR = 'vendor/wellposed';

/** Words that cannot name an export. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export const stageOf = (kind: Kind): Stage => (kind === 'filter' ? 'regularizer' : kind);

function exportName(id: string, source: string): string {
  const name = id.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const imported = source.slice(0, source.indexOf('}')).split(/\W+/);
  return RESERVED.has(name) || imported.includes(name) ? `${name}Plugin` : name;
}

function manifest(id: string, stage: Stage, version: string) {
  return {
    name: `wellposed-plugin-${id}`,
    version: '0.1.0',
    description: `The ${stage} plugin "${id}" for Wellposed`,
    keywords: ['wellposed-plugin'],
    type: 'module',
    files: ['dist'],
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    scripts: { build: 'tsc', prepack: 'tsc', test: 'tsc && node --test test/plugin.test.js' },
    // Every later release keeps the contract, and a caret would shut out the next one before 1.0.
    peerDependencies: { wellposed: `>=${version}` },
    // This one meets the peer dependency too, so npm asks no registry for it.
    devDependencies: { typescript: '~5.9.3', wellposed: `file:${VENDOR}` },
  };
}

const compilerOptions = {
  target: 'ES2023',
  module: 'NodeNext',
  strict: true,
  declaration: true,
  skipLibCheck: true,
  types: [],
  rootDir: 'src',
  outDir: 'dist',
};

function example(id: string, stage: Stage): string {
  const stages = {
    data: '{ use: synthetic, truth: "sin(pi*x)" }',
    noise: '{ use: gaussian, level: 0.01, seed: 1 }',
    forward: '{ use: fractional-source, alpha: 0.5, points: 65 }',
    regularizer: 'tikhonov',
    rule: 'discrepancy',
    [stage]: stage === 'refine' ? `[${JSON.stringify(id)}]` : `{ use: ${JSON.stringify(id)} }`,
  };
  const lines = Object.entries(stages).map(([name, step]) => `${name}: ${step}\n`);
  return `version: 1\nplugins: [.] # the package in this folder\n${lines.join('')}`;
}

const test = (name: string) => `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadPipeline } from 'wellposed';
import { assertConforms } from 'wellposed/testing';
import * as plugins from '../dist/index.js';

test('it meets the contract of its stage', () => assertConforms(plugins.${name}()));

test('it solves the example', async () => {
  const { accuracy } = await (await loadPipeline('example.yaml')).run();
  assert.ok(accuracy.relativeError < 0.2, \`the relative error is \${accuracy.relativeError}\`);
});
`;

const readme = (id: string, stage: Stage) => `# wellposed-plugin-${id}

The ${stage} plugin \`${id}\` for Wellposed. Install \`wellposed\` first, then this package, and name it in a pipeline file:

\`\`\`yaml
plugins: [wellposed-plugin-${id}]
${stage}: ${id}
\`\`\`

\`npx wellposed describe ${id} --file pipeline.yaml\` shows its options.

## Developing

The plugin is \`src/index.ts\`.

\`\`\`sh
npm install
npm test                        # builds, checks conformance and solves example.yaml
npx wellposed check-plugin .    # shows each check
npx wellposed run example.yaml
npm publish                     # choose a "license" in package.json first
\`\`\`

\`${VENDOR}\` is a copy of Wellposed to build and test against, and is not published. To use a registry's instead,
delete it and run \`npm install --save-dev wellposed@latest\`.
`;

/** The files of a new plugin package, by their paths in it. */
export function packageFiles(id: string, kind: Kind, version: string): Record<string, string> {
  const stage = stageOf(kind);
  const name = exportName(id, SOURCES[kind]);
  return {
    'package.json': jsonPage(manifest(id, stage, version)),
    'tsconfig.json': jsonPage({ compilerOptions, include: ['src'] }),
    '.gitignore': 'node_modules\n/dist\n*.tgz\n',
    'README.md': readme(id, stage),
    'example.yaml': example(id, stage),
    'src/index.ts': SOURCES[kind].replace("'ID'", `'${id}'`).replace('NAME', name),
    'test/plugin.test.js': test(name),
  };
}
