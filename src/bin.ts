#!/usr/bin/env node
import module from 'node:module';
import { launch } from '@wellposed/cli/launch';
import { version } from '../package.json';

// From Node 22.8, compiled code is kept between runs. That must be asked for before the code is loaded.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

await launch(new URL(import.meta.url), async (args, terminal) => {
  const { main, nodeRegistry } = await import('./command.js');
  return main(args, {
    registry: nodeRegistry,
    terminal,
    version,
    installation: new URL('..', import.meta.url),
  });
});
