import { type AnyPlugin, createRegistry, type Registry } from '@wellposed/core';
import * as forward from '@wellposed/forward';
import * as plugins from '@wellposed/plugins';
import * as regularizers from '@wellposed/regularizers';
import { inProcess } from '@wellposed/studies';

/** Every built-in plugin, with the services that work anywhere. */
export const builtIns: Registry = createRegistry(
  {
    plugins: [plugins, forward, regularizers].flatMap((module): AnyPlugin[] => Object.values(module)),
  },
  { executor: inProcess },
);
