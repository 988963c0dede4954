import { createRandom, type Random } from '@wellposed/numerics';
import { inputError } from '../errors.js';
import { suggest } from '../suggest.js';
import type { Files } from './files.js';

/** Keeps costly results, such as a factorization, for as long as their owner lives. */
export interface Cache {
  remember<Value>(owner: object, key: string, compute: () => Value | Promise<Value>): Promise<Value>;
}

/** What the container supplies to plugins. A user can rebind any of them. */
export interface Services {
  /** Makes a stream of random numbers from a seed. */
  readonly random: (seed: number) => Random;
  readonly files: Files;
  readonly cache: Cache;
}

/** Stores finished values only, so that one run's cancellation cannot fail another. */
function createCache(): Cache {
  const owners = new WeakMap<object, Map<string, unknown>>();
  return {
    async remember<Value>(owner: object, key: string, compute: () => Value | Promise<Value>) {
      const known = owners.get(owner) ?? new Map<string, unknown>();
      owners.set(owner, known);
      if (!known.has(key)) known.set(key, await compute());
      return known.get(key) as Value;
    },
  };
}

function noFiles(path: string): never {
  throw inputError(
    'there is no file system here. Pass the numbers themselves, or bind the "files" service to your own files.',
    { place: path },
  );
}

/** Core's own. A package that merges another into `Services` gives its default to `createRegistry`. */
export function defaultServices(): Pick<Services, 'random' | 'files' | 'cache'> {
  return {
    random: createRandom,
    files: { bytes: noFiles, text: noFiles, table: noFiles, array: noFiles },
    cache: createCache(),
  };
}

/** Some services with others in their place. One that is given as `undefined` stays as it is. */
export function rebound(services: Partial<Services>, given: Partial<Services> = {}): Partial<Services> {
  const entries = Object.entries<unknown>(given).filter(([, service]) => service !== undefined);
  for (const [name, service] of entries) {
    const place = `services.${name}`;
    checkServiceName(services, name, place);
    // The container would take a promise for an asynchronous binding, and fail only when a plugin asks for it.
    if (service instanceof Promise) throw inputError('this is a promise. Await it first.', { place });
  }
  return { ...services, ...Object.fromEntries(entries) };
}

export function checkServiceName(services: Partial<Services>, name: string, place: string): void {
  const names = Object.keys(services);
  if (!names.includes(name))
    throw inputError(`there is no service "${name}". ${suggest(name, names)}`, { place });
}
