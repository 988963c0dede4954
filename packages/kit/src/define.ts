import type { Binding, Findings, Format, Plugin, PluginDefinition, Services, Stage } from '@wellposed/core';
import { CONTRACT_VERSION, contribution } from '@wellposed/core/contracts';
import { inputError } from '@wellposed/operators';
import type { z } from 'zod';

function definer<S extends Stage>(stage: S) {
  return <Schema extends z.ZodObject, Used extends keyof Services = never, Details extends Findings = never>(
    definition: PluginDefinition<S, Schema, Used, Details>,
  ): Plugin<S, z.input<Schema>, Details> => {
    const { id, summary, options, services = [], create } = definition;
    const place = `plugin "${id}"`;
    if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id)) {
      throw inputError('an id is lower-case words joined by hyphens, as in "my-filter".', { place });
    }
    if (typeof options?.strict !== 'function') {
      throw inputError('"options" must be a zod object, such as z.object({}).', { place });
    }
    if ('use' in options.shape)
      throw inputError('"use" names the plugin, so no option may be called that.', { place });
    const plugin: Plugin<S, z.input<Schema>, Details> = Object.assign(
      (given: unknown = {}) => ({ plugin, options: given }),
      { stage, contract: CONTRACT_VERSION, id, summary, options: options.strict(), services, create },
    );
    return Object.freeze(plugin);
  };
}

/** Defines a source of data. Its factory returns the dataset. */
export const defineData = definer('data');
/** Defines a noise model. Its factory is given the dataset and returns a noisy one. */
export const defineNoise = definer('noise');
/** Defines an equation. Its factory returns the model, and should leave heavy work to `matrix` or `spectrum`. */
export const defineForward = definer('forward');
/** Defines a method, which turns a problem into a path. For a spectral filter, `defineFilter` is shorter. */
export const defineRegularizer = definer('regularizer');
/** Defines a rule, which chooses a parameter on a path. */
export const defineRule = definer('rule');
/** Defines a refiner, which maps an estimate to an estimate. */
export const defineRefiner = definer('refine');

/**
 * Defines a reader of one kind of file. Export it from a plugin module, and it serves every option that takes a table or an
 * array. It is asked before the built-in readers, and replaces one of the same id.
 */
export function defineFormat(format: Format): Format & Binding {
  const { id, summary, detect, read } = format;
  if (!id || !summary || typeof detect !== 'function' || typeof read !== 'function')
    throw inputError('a format needs an id, a summary, and the functions detect and read.', {
      place: 'defineFormat',
    });
  return Object.freeze({ ...format, ...contribution('format', format) });
}
