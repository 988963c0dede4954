import { register } from 'node:module';

// Vitest runs this before each test file, and a process needs the hooks once.
if (!globalThis.hasSourceHooks) register('./source-hooks.mjs', import.meta.url);
globalThis.hasSourceHooks = true;
