import { defineConfig } from 'vitest/config';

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
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
