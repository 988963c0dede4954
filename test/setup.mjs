import { register } from 'node:module';

// Vitest runs this before each test file, and a process needs the hooks once.
if (!globalThis.hasSourceHooks) register('./source-hooks.mjs', import.meta.url);
globalThis.hasSourceHooks = true;

// No test here leaves the machine, and every process that one starts would parse these certificates first.
delete process.env.NODE_EXTRA_CA_CERTS;
