import { isWellposedError, type Space, type Task, WellposedError } from '@wellposed/operators';
import { isWithin } from '../pipeline/place.js';
import { type PlannedStep, planStep } from '../pipeline/plan.js';
import type { Products, Stage } from '../plugins/plugin.js';
import type { Registry } from '../plugins/registry.js';
import type { Files, Format } from '../services/files.js';
import type { Services } from '../services/services.js';
import type { Engine } from './engine.js';
export const engineOf = (registry: Registry) => registry.bound<Engine>('engine');

/** The files, read with the formats that were loaded. The reading can be cancelled, and warns through the task. */
function withinTask(registry: Registry, { checkpoint, warn }: Task): Files {
  const files = registry.service('files');
  const given = { checkpoint, warn, formats: registry.all<Format>('format') };
  return {
    bytes: (path) => files.bytes(path),
    text: (path) => files.text(path),
    table: (path, options) => files.table(path, { ...given, ...options }),
    array: (path, options) => files.array(path, { ...given, ...options }),
    sparse: async (path, options) => files.sparse?.(path, { ...given, ...options }),
  };
}

/** Calls a plugin's factory with its options, the services that it declared, and the inputs of its stage. */
export function instantiate<S extends Stage>(
  step: Pick<PlannedStep<S>, 'plugin' | 'options'> & { readonly place?: string },
  registry: Registry,
  task: Task,
  inputs: object = {},
): Products[S] {
  const { plugin, options } = step;
  const service = (name: keyof Services) => {
    if (name === 'priors') return [...registry.service(name), ...registry.all('prior')];
    return name === 'files' ? withinTask(registry, task) : registry.service(name);
  };
  const services = Object.fromEntries(plugin.services.map((name) => [name, service(name)]));
  const part = async (input: unknown, data?: Space) => {
    const { stage } = plugin;
    // Options that were checked with the pipeline may not pass their own schema again, as after a transform.
    const isPlanned = (input as Partial<PlannedStep>).place !== undefined;
    const inner = isPlanned ? (input as PlannedStep) : planStep(stage, input, { registry }, step.place);
    try {
      return await instantiate(inner, registry, task, stage === 'forward' ? { data } : inputs);
    } catch (error) {
      if (
        !isWellposedError(error) ||
        !error.place ||
        !isWithin(error.place, stage) ||
        isWithin(error.place, inner.place)
      )
        throw error;
      const { kind, reason, code, place } = error;
      throw new WellposedError(kind, reason, {
        place: inner.place + place.slice(stage.length),
        code,
        cause: error,
      });
    }
  };
  return engineOf(registry).watch(step, () =>
    plugin.create(options as never, { ...services, ...inputs, task, part } as never),
  );
}
