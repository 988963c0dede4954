// The entry for bundlers. A pipeline of the other entries can name any plugin by its id, so it brings them all along.

import { createRegistry } from '@wellposed/core';
import { engine, inTurn } from '@wellposed/kit/engine';
import { auto as autoRule, samples } from '@wellposed/plugins';
import { auto as autoRegularizer } from '@wellposed/regularizers';
import { type Composers, pipelineIn, prepareIn } from './compose.js';

export * from './surface.js';

const registry = createRegistry({
  bound: { engine, batch: inTurn },
  cure: 'With "wellposed/slim", import a plugin and call it, or pass it in { plugins }.',
}).extend({ plugins: [samples, autoRegularizer, autoRule] });

const environment = () => ({ registry });

/** As in `wellposed`, but only `samples`, `auto` and the plugins in `extension` can be named by id. */
export const pipeline: Composers['pipeline'] = pipelineIn(environment);

/** As in `wellposed`, but only `samples`, `auto` and the plugins in `extension` can be named by id. */
export const prepare: Composers['prepare'] = prepareIn(environment);
