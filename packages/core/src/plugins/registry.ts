import { inputError } from '@wellposed/operators';
import { Container } from 'inversify';
import { isRecord } from '../pipeline/plain.js';
import { defaultServices, type Services } from '../services/services.js';
import { suggest } from '../suggest.js';
import { type Binding, type Collection, defineService, isBinding, serviceIn, tokenOf } from './binding.js';
import { type AnyPlugin, CONTRACT_VERSION, STAGES, type Stage } from './plugin.js';

const pluginToken = (stage: Stage, id: string) => tokenOf(`plugin.${stage}.${id}`);

/** What to add to a registry. */
export interface Extension {
  /** Plugins, and the formats, priors and services that `defineFormat` and its kin make. */
  readonly plugins?: readonly (AnyPlugin | Binding)[];
  /** Replacements for the default services. */
  readonly services?: Partial<Services>;
}

/** The plugins and services that pipelines can use. It never changes; `extend` makes another. */
export interface Registry {
  extend(extension: Extension): Registry;
  /** All that was added under `plugins`, in order. */
  readonly loaded: readonly (AnyPlugin | Binding)[];
  plugins(stage?: Stage): readonly AnyPlugin[];
  /** An unknown id is an input error at `place`, with a suggestion. */
  plugin<S extends Stage>(stage: S, id: string, place?: string): AnyPlugin<S>;
  service<Name extends keyof Services>(name: Name): Services[Name];
  /** The members of a collection, the latest first. */
  all<Member extends { readonly id: string }>(collection: Collection): Member[];
  /** Whatever is bound to the token of a name. */
  bound<Value>(name: string): Value;
}

/** Whether a value was made by one of the `define…` helpers, of whatever version. */
export function isPlugin(value: unknown): value is AnyPlugin {
  return typeof value === 'function' && 'stage' in value && 'contract' in value && 'create' in value;
}

/** The plugins and bindings that a module exports, alone or in lists. CommonJS gives its exports as one default object. */
export function pluginsIn(module: Readonly<Record<string, unknown>>): (AnyPlugin | Binding)[] {
  const values = [module, module.default].filter(isRecord).flatMap((each) => Object.values(each));
  return [...new Set(values.flat().filter((value) => isPlugin(value) || isBinding(value)))];
}

export function checkContract(plugin: AnyPlugin | Binding): void {
  if (!isPlugin(plugin) && !isBinding(plugin))
    throw inputError('this is not a plugin. Make one with defineForward, defineFilter or their kin.', {
      place: 'plugins',
    });
  if (plugin.contract === CONTRACT_VERSION) return;
  throw inputError(
    `it was written for plugin contract ${plugin.contract}, and this Wellposed has contract ${CONTRACT_VERSION}. ` +
      'Update whichever is older.',
    { place: `plugin "${plugin.id}"`, code: 'incompatible-plugin' },
  );
}

/** What a registry starts from. */
export interface Foundation {
  /** Values by the name of their token. A run needs an `engine`. */
  readonly bound: Readonly<Record<string, unknown>>;
  /** The defaults of other packages' services. */
  readonly services?: Partial<Services>;
  /** What to do about an unknown id, in place of a suggestion. */
  readonly cure?: string;
  /** Whether a plugin makes way for a later one of the same id. Otherwise the two clash. */
  yields?(plugin: AnyPlugin): boolean;
}

function registryOn(container: Container, loaded: Registry['loaded'], foundation: Foundation): Registry {
  const listed = (stage?: Stage) =>
    loaded.filter(isPlugin).filter((plugin) => stage === undefined || plugin.stage === stage);
  const registry: Registry = {
    loaded,
    extend({ plugins = [], services = {} }) {
      const given = Object.entries<unknown>(services).filter(([, service]) => service !== undefined);
      const added = [...new Set(plugins)].filter((plugin) => !loaded.includes(plugin));
      let child = new Container({ parent: container });
      for (const plugin of added) checkContract(plugin);
      for (const plugin of added.filter(isPlugin)) {
        const [token, place] = [pluginToken(plugin.stage, plugin.id), `plugin "${plugin.id}"`];

        if (child.isBound(token) && !foundation.yields?.(child.get(token))) {
          const reason = `the ${plugin.stage} stage already has a plugin with this id. Rename one, or load only one.`;
          throw inputError(reason, { place, code: 'plugin-clash' });
        }
        child.bind(token).toConstantValue(plugin);
      }
      const replacements = given.map(([name, service]) =>
        defineService(name as keyof Services, () => service as never),
      );
      for (const binding of [...replacements, ...added.filter(isBinding)]) {
        child = new Container({ parent: child });
        binding.bind(child);
      }
      for (const { id, services: used } of added.filter(isPlugin))
        for (const name of used) serviceIn(child, name, `plugin "${id}"`);
      return registryOn(child, [...loaded, ...added], foundation);
    },
    plugins: (stage) => [
      ...new Set(listed(stage).map(({ stage, id }) => container.get<AnyPlugin>(pluginToken(stage, id)))),
    ],
    plugin(stage, id, place = stage) {
      if (container.isBound(pluginToken(stage, id))) return container.get(pluginToken(stage, id));
      const elsewhere = STAGES.find((other) => container.isBound(pluginToken(other, id)));
      const ids = registry.plugins(stage).map((plugin) => plugin.id);
      const cure = elsewhere ? `It belongs under "${elsewhere}".` : (foundation.cure ?? suggest(id, ids));
      throw inputError(`there is no ${stage} plugin "${id}". ${cure}`, { place, code: 'unknown-plugin' });
    },
    service: (name) => serviceIn(container, name, 'services'),
    all<Member extends { readonly id: string }>(collection: Collection) {
      const members = container.getAll<Member>(tokenOf(collection), { chained: true });
      return members.filter(({ id }, index) => members.findIndex((other) => other.id === id) === index);
    },
    bound: (name) => container.get(tokenOf(name)),
  };
  return registry;
}

/** A registry with no plugins, and the default of each service. */
export function createRegistry(foundation: Foundation): Registry {
  const container = new Container();
  for (const [name, value] of Object.entries(foundation.bound))
    container.bind(tokenOf(name)).toConstantValue(value);
  for (const [name, service] of Object.entries({ ...defaultServices(), ...foundation.services })) {
    container.bind(tokenOf('services')).toConstantValue(name);
    container.bind(tokenOf(`service.${name}`)).toConstantValue(service);
  }
  return registryOn(container, [], foundation);
}
