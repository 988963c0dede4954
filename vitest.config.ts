import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^wellposed$/, replacement: at('src/node.ts') },
      { find: /^wellposed\/(.+)$/, replacement: at('src/$1.ts') },
      { find: /^@wellposed\/(.+)\/(.+)$/, replacement: at('packages/$1/src/$2.ts') },
      { find: /^@wellposed\/(.+)$/, replacement: at('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
    // These need the registry and a full build: `npm run test:installed`.
    exclude: ['test/installed/**', '**/node_modules/**'],
    // Plugins keep no global state, so test files can share loaded modules.
    isolate: false,
    experimental: { fsModuleCache: true },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
