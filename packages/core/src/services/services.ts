import { createRandom, type Random } from '@wellposed/numerics';
import { type Cache, inputError, type PriorFamily } from '@wellposed/operators';
import type { Files } from './files.js';

/** What the container supplies to plugins. A user can rebind any of them. */
export interface Services {
  /** Makes a stream of random numbers from a seed. */
  readonly random: (seed: number) => Random;
  readonly files: Files;
  readonly cache: Cache;
  /** The priors that plugins have added with `definePrior`. */
  readonly priors: readonly PriorFamily[];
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
export function defaultServices(): Pick<Services, 'random' | 'files' | 'cache' | 'priors'> {
  return {
    random: createRandom,
    files: { bytes: noFiles, text: noFiles, table: noFiles, array: noFiles },
    cache: createCache(),
    priors: [],
  };
}
