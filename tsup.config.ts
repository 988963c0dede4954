import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { buildModules } from './scripts/build-modules.mjs';
import { buildWorkbench } from './scripts/build-workbench.mjs';
import { declarationsOf } from './scripts/declarations.mjs';

// The workspace packages are bundled through the `paths` of tsconfig.json.
const entry = {
  index: 'src/index.ts',
  node: 'src/node.ts',
  plugin: 'src/plugin.ts',
  testing: 'src/testing.ts',
};

// What every run loads. Bundled, they cost one read in place of two hundred.
const EVERY_RUN = [
  /^zod$/,
  /^yaml$/,
  /^jsep$/,
  /^pure-rand/,
  /^fastest-levenshtein$/,
  /^fft\.js$/,
  /^ml-/,
  /^is-any-array$/,
];

const esbuildPlugins: Plugin[] = [
  // ml-matrix exports only a CommonJS build, from which nothing unused can be dropped.
  {
    name: 'ml-matrix-source',
    setup(build) {
      const path = createRequire(import.meta.url)
        .resolve('ml-matrix')
        .replace(/matrix\.js$/, 'src/index.js');
      build.onResolve({ filter: /^ml-matrix$/ }, () => ({ path, sideEffects: false }));
    },
  },
  // The other languages of zod's messages are an eighth of the bundle, and no message of ours is translated.
  {
    name: 'english-only',
    setup(build) {
      build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
        contents: "export { default as en } from './en.js';",
      }));
    },
  },
];

export default defineConfig({
  entry: {
    ...entry,
    bin: 'src/bin.ts',
    'study-thread': 'src/study-thread.ts',
    'serve-thread': 'src/serve-thread.ts',
    'trace-thread': 'src/trace-thread.ts',
  },
  format: 'esm',
  target: 'es2023',
  platform: 'neutral',
  external: [/^node:/],
  clean: true,
  // These are hundreds of small files each, which Node takes about half a second to load one by one.
  noExternal: [/^@stdlib\//, /^rxjs/, /^inversify/, /^@inversifyjs\//, /^reflect-metadata/, ...EVERY_RUN],
  esbuildPlugins,
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
  },
  async onSuccess() {
    await Promise.all([buildModules(['src/slim.ts']), buildWorkbench('dist/workbench.html', esbuildPlugins)]);
  },
  dts: process.env.WELLPOSED_SKIP_TYPES
    ? false
    : declarationsOf({ ...entry, slim: 'src/slim.ts' }, { bundled: true }),
});
