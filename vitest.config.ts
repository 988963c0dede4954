import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONG = /\/(real-data|combinations|redis|partial-factorization|browser\/workbench|threads)\.test\.ts$/;

/** A fresh clone has no record of times, and vitest would leave a long file that has few lines to the end. */
class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (LONG.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
    // These need the registry and a full build: `npm run test:installed`.
    exclude: ['test/installed/**', '**/node_modules/**'],
    // Plugins keep no global state, so test files can share loaded modules.
    isolate: false,
    // Node itself loads the source, through test/source-hooks.mjs.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    setupFiles: 'test/setup.mjs',
    // One more than the cores, since the tests of Redis and of signals spend their time waiting.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
