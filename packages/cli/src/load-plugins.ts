import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type AnyPlugin,
  type Binding,
  inputError,
  isRecord,
  isWellposedError,
  messageOf,
  pluginsIn,
  type Registry,
} from '@wellposed/core';
import { pluginCode } from '@wellposed/studies';
import { codeDigest, loadedCode } from './code-digest.js';
import { isPath, resolveModule } from './resolve-module.js';

/** What to do about an error that came while a module was imported. */
function cureFor(error: unknown): string {
  const code = isRecord(error) ? error.code : undefined;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') return ' Compile it to JavaScript, and name that file.';
  if (code === 'ERR_MODULE_NOT_FOUND') return ' Install what it imports, in its folder or one above.';
  if (error instanceof SyntaxError && /outside a module|token 'export'/.test(error.message))
    return ' End its name in .mjs, or put "type": "module" in the package.json above it.';
  return isWellposedError(error) ? '' : ' Correct the plugin, or leave it out.';
}

/** The plugins and bindings that a module exports. It is a package or a path, and is resolved from `directory`. */
export async function loadPluginModule(
  specifier: string,
  directory: string,
  place?: string,
): Promise<(AnyPlugin | Binding)[]> {
  const refuse = (what: string, cause: unknown, cure: string) =>
    inputError(`"${specifier}" ${what}: ${messageOf(cause).split('\n')[0].replace(/\.$/, '')}.${cure}`, {
      place,
      code: 'plugin-not-loaded',
      cause,
    });
  const url = await resolveModule(specifier, directory).catch((cause: unknown) => {
    const isMistaken = !isPath(specifier) && existsSync(resolve(directory, specifier));
    const cure = isMistaken ? `Write a path as "./${specifier}"` : 'Install or build it, or correct the name';
    throw refuse('cannot be found', cause, ` ${cure}.`);
  });
  const path = url.protocol === 'file:' ? fileURLToPath(url) : url.href;
  const code = loadedCode.get(path) ?? (await codeDigest(path));
  const exported: Record<string, unknown> = await import(url.href).catch((cause: unknown) => {
    throw refuse('failed as it was loaded', cause, cureFor(cause));
  });
  const plugins = pluginsIn(exported);
  loadedCode.set(path, code);
  for (const plugin of plugins) pluginCode.set(plugin, code);
  if (plugins.length > 0) return plugins;
  throw inputError(`"${specifier}" exports no plugin. Export what a define… helper returns.`, {
    place,
    code: 'plugin-not-loaded',
  });
}

/** A registry with the plugins of some modules added. An error names the module, at its place in `plugins`. */
export async function withPluginModules(
  registry: Registry,
  specifiers: readonly string[],
  directory: string,
  placeOf = (index: number) => `plugins[${index}]`,
): Promise<Registry> {
  let extended = registry;
  for (const [index, specifier] of specifiers.entries()) {
    const place = placeOf(index);
    const plugins = await loadPluginModule(specifier, directory, place);
    try {
      extended = extended.extend({ plugins });
    } catch (cause) {
      const code = isWellposedError(cause) ? cause.code : 'plugin-not-loaded';
      throw inputError(`in "${specifier}", ${messageOf(cause)}`, { place, code, cause });
    }
  }
  return extended;
}
