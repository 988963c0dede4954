import { Container } from 'inversify';
import { inputError } from '../errors.js';
import { checkServiceName, defaultServices, rebound, type Services } from '../services/services.js';
import { suggest } from '../suggest.js';
import { type AnyPlugin, CONTRACT_VERSION, STAGES, type Stage } from './plugin.js';

// `Symbol.for`, so that two copies of this package agree on the tokens.
const pluginToken = (stage: Stage) => Symbol.for(`wellposed.plugin.${stage}`);
const serviceToken = (name: keyof Services) => Symbol.for(`wellposed.service.${name}`);

/** What to add to a registry. */
export interface Extension {
  readonly plugins?: readonly AnyPlugin[];
  /** Replacements for the default services. */
  readonly services?: Partial<Services>;
}

/** The plugins and services that pipelines can use. It never changes; `extend` makes another. */
export interface Registry {
  extend(extension: Extension): Registry;
  plugins(stage?: Stage): readonly AnyPlugin[];
  /** An unknown id is an input error at `place`, with a suggestion. */
  plugin<S extends Stage>(stage: S, id: string, place?: string): AnyPlugin<S>;
  service<Name extends keyof Services>(name: Name): Services[Name];
}

/** Whether a value was made by one of the `define…` helpers, of whatever version. */
export function isPlugin(value: unknown): value is AnyPlugin {
  return typeof value === 'function' && 'stage' in value && 'contract' in value && 'create' in value;
}

export function checkContract(plugin: AnyPlugin): void {
  if (!isPlugin(plugin)) {
    throw inputError('this is not a plugin. Make one with defineForward, defineFilter or their kin.', {
      place: 'plugins',
    });
  }
  if (plugin.contract === CONTRACT_VERSION) return;
  throw inputError(
    `it was written for plugin contract ${plugin.contract}, and this Wellposed has contract ${CONTRACT_VERSION}. ` +
      'Update whichever is older.',
    { place: `plugin "${plugin.id}"`, code: 'incompatible-plugin' },
  );
}

/** A registry of some plugins, with the default of each service that is not given. `added` holds the defaults of other packages' services. */
export function createRegistry(
  { plugins = [], services: given }: Extension = {},
  added: Partial<Services> = {},
): Registry {
  const container = new Container();
  const services = rebound({ ...defaultServices(), ...added }, given);
  const all = [...new Set(plugins)];
  for (const [name, service] of Object.entries(services)) {
    container.bind(serviceToken(name as keyof Services)).toConstantValue(service);
  }
  for (const plugin of all) {
    checkContract(plugin);
    for (const name of plugin.services) checkServiceName(services, name, `plugin "${plugin.id}"`);
    if (container.isBound(pluginToken(plugin.stage), { name: plugin.id })) {
      throw inputError(
        `the ${plugin.stage} stage already has a plugin with this id. Rename one, or load only one.`,
        {
          place: `plugin "${plugin.id}"`,
          code: 'plugin-clash',
        },
      );
    }
    container.bind(pluginToken(plugin.stage)).toConstantValue(plugin).whenNamed(plugin.id);
  }

  const registry: Registry = {
    extend: (more) =>
      createRegistry(
        {
          plugins: [...all, ...(more.plugins ?? [])],
          services: rebound(services, more.services),
        },
        added,
      ),
    plugins: (stage) => all.filter((plugin) => stage === undefined || plugin.stage === stage),
    plugin(stage, id, place = stage) {
      if (container.isBound(pluginToken(stage), { name: id }))
        return container.get(pluginToken(stage), { name: id });
      const elsewhere = STAGES.find((other) => container.isBound(pluginToken(other), { name: id }));
      const ids = registry.plugins(stage).map((plugin) => plugin.id);
      const cure = elsewhere ? `It belongs under "${elsewhere}".` : suggest(id, ids);
      throw inputError(`there is no ${stage} plugin "${id}". ${cure}`, { place, code: 'unknown-plugin' });
    },
    service(name) {
      checkServiceName(services, name, 'services');
      return container.get(serviceToken(name));
    },
  };
  return registry;
}
