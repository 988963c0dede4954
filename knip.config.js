// Finds dead files, exports and dependencies. The entries are the files that nothing imports.

import { runtimeDependencies } from './scripts/workspace.mjs';

// These resolve through the `paths` of tsconfig.json. dependency-cruiser checks who may import which.
const OWN = [/^@wellposed\//, /^wellposed$/];
const inPackage = {
  entry: ['src/{index,plugin,engine,contracts}.ts', 'test/**/*.test{,-d}.ts', 'bench/*.ts', 'assembly/*.ts'],
  ignoreDependencies: [/^wellposed$/],
};

export default {
  // A type that an export's signature names has to be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreBinaries: ['kpsewhich', 'pdflatex', 'pdftoppm', 'pdftotext', 'redis-server'],
  workspaces: {
    '.': {
      entry: [
        'src/{index,node,slim,plugin,testing,bin,serve-thread,study-thread,trace-thread,workbench-worker}.ts',
        'bench/*.{ts,mjs}',
        'examples/browser/{page,worker}.ts',
        'reproduce/papers/*.ts',
        'scripts/{hover-text,workbench-picture}.ts',
        'scripts/{report-picture.ts,gallery-pictures.ts,example-data.ts,bundle-bullmq.mjs,bundle-command.mjs}',
        'test/**/*.test.ts',
        'test/source-hooks.mjs',
        'test/small-problems/*.ts',
        'test/types/program.ts',
      ],
      project: ['{src,scripts,bench,reproduce,test,examples/browser}/**/*.{ts,mjs}'],
      // The root bundles the packages, so it lists what they import. test/installed runs attw.
      ignoreDependencies: [...OWN, '@arethetypeswrong/cli', /preact/, ...Object.keys(runtimeDependencies())],
    },
    'packages/*': inPackage,
    'packages/workbench': { ...inPackage, entry: [...inPackage.entry, 'src/page/main.tsx'] },
    // inversify's container asks for reflect-metadata as a peer.
    'packages/core': { ...inPackage, ignoreDependencies: [/^wellposed$/, 'reflect-metadata'] },
  },
};
