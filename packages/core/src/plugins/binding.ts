// What a plugin module can put in the container besides the plugins of the six stages.

import { inputError } from '@wellposed/operators';
import type { Container } from 'inversify';
import { isRecord } from '../pipeline/plain.js';
import type { Services } from '../services/services.js';
import { suggest } from '../suggest.js';
import { CONTRACT_VERSION } from './plugin.js';

/** The container's token for a name such as `service.files`. It is global, so that two copies of this package agree. */
export const tokenOf = (name: string) => Symbol.for(`wellposed.${name}`);

/** A change to the container. Export it from a plugin module, or list it under `plugins` in code. */
export interface Binding {
  readonly contract: number;
  readonly id: string;
  /** Is given a child of the container so far, so that what it binds hides what was bound before. */
  bind(container: Container): void;
}

export function isBinding(value: unknown): value is Binding {
  return isRecord(value) && 'contract' in value && typeof value.bind === 'function';
}

/** Defines any change to the inversify container, whose tokens are `Symbol.for('wellposed.service.NAME')` and the like. */
export function defineBinding(id: string, bind: Binding['bind']): Binding {
  return Object.freeze({ contract: CONTRACT_VERSION, id, bind });
}

/** The kinds of thing of which a container holds many, each with an id. */
export type Collection = 'format' | 'prior';

/** A binding that adds to a collection. It replaces a member of the same id. */
export function contribution(collection: Collection, member: { readonly id: string }): Binding {
  return defineBinding(
    member.id,
    (container) => void container.bind(tokenOf(collection)).toConstantValue(member),
  );
}

/** A service by its name. An unknown one is an input error at `place`. */
export function serviceIn<Name extends keyof Services>(
  container: Container,
  name: Name,
  place: string,
): Services[Name] {
  const token = tokenOf(`service.${name}`);
  if (container.isBound(token)) return container.get(token);
  const names = container.getAll<string>(tokenOf('services'), { chained: true });
  throw inputError(`there is no service "${name}". ${suggest(name, names)}`, { place });
}

/** Defines a service in place of another, which `create` is given to wrap or to ignore. */
export function defineService<Name extends keyof Services>(
  name: Name,
  create: (replaced: Services[Name]) => Services[Name],
): Binding {
  return defineBinding(name, (container) => {
    const service = create(serviceIn(container, name, `services.${name}`));
    // The container would take a promise for an asynchronous binding, and fail only when a plugin asks for it.
    if (service instanceof Promise)
      throw inputError('this is a promise. Await it first.', { place: `services.${name}` });
    container.bind(tokenOf(`service.${name}`)).toConstantValue(service);
  });
}
