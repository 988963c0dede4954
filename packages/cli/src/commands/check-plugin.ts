import { existsSync } from 'node:fs';
import {
  type AnyPlugin,
  inputError,
  isPlugin,
  isRecord,
  type Registry,
  STAGES,
  suggest,
} from '@wellposed/core';
import { type Conformance, checkPlugin, defaultStages } from '@wellposed/testing';
import { environmentAt } from '../load-pipeline.js';
import { loadPluginModule, withPluginModules } from '../load-plugins.js';
import { alignColumns } from '../output/columns.js';
import { jsonLine } from '../output/json.js';
import { EXIT, type Terminal } from '../output/terminal.js';
import { isPath } from '../resolve-module.js';
import { parseSettings, withSettings } from '../settings.js';

export interface CheckFlags {
  readonly id?: string;
  readonly set?: readonly string[];
  readonly json?: boolean;
}

function chosen(plugins: readonly AnyPlugin[], { id, set }: CheckFlags): readonly AnyPlugin[] {
  const ids = plugins.map((plugin) => plugin.id);
  if (id !== undefined && !ids.includes(id))
    throw inputError(`the module has no plugin "${id}". ${suggest(id, ids)}`, { place: '--id' });
  if (id === undefined && set && plugins.length > 1)
    throw inputError(`say with --id which plugin this is for: ${ids.join(', ')}.`, { place: '--set' });
  return plugins.filter((plugin) => id === undefined || plugin.id === id);
}

function page({ stage, id, passed, checks }: Conformance): string {
  const rows = checks.map(({ name, status, message }) => [
    status === 'failed' ? 'FAILED' : status,
    name,
    message,
  ]);
  return `${id} (${stage}) ${passed ? 'conforms' : 'does not conform'}\n${alignColumns(rows, '  ')}`;
}

/** Checks the plugins of a module, and returns the exit status. */
export async function checkPlugins(
  path: string,
  flags: CheckFlags,
  registry: Registry,
  { stdout, signal }: Terminal,
): Promise<number> {
  const directory = process.cwd();
  const specifier = !isPath(path) && existsSync(path) ? `./${path}` : path;
  const exported = await loadPluginModule(specifier, directory);
  const offered = exported.filter(isPlugin);
  const others = exported.filter((each) => !isPlugin(each)).map(({ id }) => id);
  const unchecked = `formats, priors and services have no checks: ${others.join(', ')}. Try them in a run`;
  if (offered.length === 0) throw inputError(`nothing was checked, since ${unchecked}.`);
  const plugins = chosen(offered, flags);
  const environment = environmentAt(directory, await withPluginModules(registry, [specifier], directory));
  const settings = await parseSettings(flags.set);

  const check = (plugin: AnyPlugin) => {
    const { stage, id } = plugin;
    const defaults = { ...defaultStages(stage), [stage]: { use: id } };
    const set = withSettings(defaults, settings);
    // A stage that --set removed stays removed.
    const removed = Object.fromEntries(
      STAGES.filter((each) => each !== stage).map((each) => [each, undefined]),
    );
    const { [stage]: own, ...stages } = { ...removed, ...(set as object) } as Record<string, unknown>;
    const { use = id, ...options } = isRecord(own) ? own : { use: '' };
    if (use !== id)
      throw inputError(`"${id}" stands here. Set its options one by one, as in ${stage}.name=value.`, {
        place: stage,
      });
    const [missing] = Object.keys(plugin.options.shape).filter(
      (name) => !(name in options) && !plugin.options.shape[name].safeParse(undefined).success,
    );
    if (missing) {
      const cure = `${offered.length > 1 ? `--id ${id} ` : ''}--set ${stage}.${missing}=VALUE`;
      throw inputError(`"${id}" requires this option. Give it with ${cure}.`, {
        place: `${stage}.${missing}`,
        code: 'invalid-option',
      });
    }
    return checkPlugin({ plugin, options }, { stages, signal }, environment);
  };

  // A plugin that cannot be tried does not hold up the others.
  const reports: Conformance[] = [];
  let refusal: unknown;
  for (const plugin of plugins) {
    try {
      reports.push(await check(plugin));
    } catch (error) {
      signal?.throwIfAborted();
      refusal ??= error;
    }
  }
  if (!flags.json) stdout.write(reports.map(page).join('\n'));
  if (!flags.json && others.length > 0 && flags.id === undefined) stdout.write(`\nNote: ${unchecked}.\n`);
  if (refusal) throw refusal;
  const passed = reports.every((report) => report.passed);
  if (flags.json) stdout.write(jsonLine({ passed, plugins: reports }));
  return passed ? 0 : EXIT.computation;
}
