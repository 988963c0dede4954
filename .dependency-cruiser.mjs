// The rules of docs/architecture.md, over the source of every package. `npm run structure` checks them.

import { builtinModules } from 'node:module';

const BUILT_IN = ['forward', 'regularizers', 'plugins', 'measurements', 'formats'];

/** The workspace packages that each may import, with what those import. The root, in src/, may import all but bullmq. */
const MAY_IMPORT = {
  numerics: [],
  operators: ['numerics'],
  solvers: ['operators'],
  inference: ['solvers'],
  core: ['operators'],
  kit: ['core', 'inference'],
  studies: ['core'],
  ...Object.fromEntries(BUILT_IN.map((name) => [name, ['kit']])),
  report: ['studies'],
  testing: ['kit'],
  workbench: ['formats', 'report'],
  cli: ['workbench', 'testing'],
  bullmq: ['studies'],
};

const NEEDS_NODE = '^packages/(cli|bullmq)/';

const PAGE = '^packages/workbench/src/page/';

const reach = (name) => [name, ...MAY_IMPORT[name].flatMap(reach)];

const directions = Object.entries(MAY_IMPORT).map(([name, others]) => ({
  name: `imports-of-${name}`,
  comment: `${name} may import ${others.join(', ') || 'no other package'}. Move the code to where both can reach it.`,
  from: { path: `^packages/${name}/` },
  to: { path: '^(src|packages)/', pathNot: `^packages/(${reach(name).join('|')})/` },
}));

const rules = [
  ...directions,
  {
    name: 'unlisted-package',
    comment: 'Say what this package may import, in MAY_IMPORT and in docs/architecture.md.',
    from: { path: '^packages/', pathNot: `^packages/(${Object.keys(MAY_IMPORT).join('|')})/` },
    to: {},
  },
  {
    name: 'bullmq-is-optional',
    comment: 'The command loads bullmq only if it is installed. Do not import it.',
    from: { path: '^src/' },
    to: { path: '^packages/bullmq/' },
  },
  {
    name: 'built-ins-are-plugins',
    comment:
      'A built-in plugin may use only what anyone can. Import from @wellposed/kit or @wellposed/numerics.',
    from: { path: `^packages/(${BUILT_IN.join('|')})/` },
    to: { path: '^packages/', pathNot: '^packages/($1/|(kit|numerics)/src/index\\.ts$)' },
  },
  {
    name: 'packages-by-name',
    comment: 'Import another package by its name, not by a relative path.',
    from: { path: '^(src|packages/[^/]+)/' },
    to: { path: '^(src|packages)/', pathNot: '^$1/', dependencyTypesNot: ['aliased-tsconfig-paths'] },
  },
  {
    name: 'no-cycle',
    comment: 'Move what these files share into a file of its own.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'no-node-in-library',
    comment: 'The library runs in browsers. Put what needs Node in cli, behind a service.',
    from: { path: '^packages/', pathNot: NEEDS_NODE },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'no-node-in-browser-entries',
    comment: 'These entries run in browsers. Export what needs Node from src/node.ts.',
    from: { path: '^src/(index|slim|plugin)\\.ts$' },
    to: { path: [NEEDS_NODE, `^(${builtinModules.join('|')})$`], reachable: true },
  },
  {
    name: 'unresolved',
    comment: 'This import leads nowhere. Correct it, or add the package to "dependencies".',
    from: {},
    to: { couldNotResolve: true },
  },
  {
    name: 'undeclared-dependency',
    comment: 'Add it to "dependencies" in this package\'s package.json, and in the root\'s.',
    from: { pathNot: PAGE },
    to: { path: 'node_modules/', dependencyTypesNot: ['npm', 'npm-peer'] },
  },
  {
    name: 'page-stands-alone',
    comment:
      "The workbench's page is only ever bundled, so its libraries are devDependencies. Do not import it.",
    from: { pathNot: PAGE },
    to: { path: PAGE },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
