// A user's plugins. A page can resolve no package, so a module is one file, and its imports are met from the bundle.
import { type AnyPlugin, type Binding, inputError, messageOf, pluginsIn } from '@wellposed/core';

/** The exports of each package that a plugin may import. */
export type Libraries = Readonly<Record<string, object>>;

const IMPORT = /^((?:import|export)\b[^'";()=]*?\bfrom\s*|import\s*)(['"])(.+?)\2/gm;

const urlOf = (code: string) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Gives the plugins that some code exports. The same code gives the same plugins. */
export function moduleLoader(libraries: Libraries) {
  const loaded = new Map<string, (AnyPlugin | Binding)[]>();
  function standIn(name: string): string {
    if (!Object.hasOwn(libraries, name))
      throw new Error(
        `it imports "${name}". Bundle it into one file that imports only ${Object.keys(libraries).join(' and ')}`,
      );
    Object.assign(globalThis, { wellposedLibraries: libraries });
    const names = Object.keys(libraries[name]);
    const own = names.map((key, at) => `const _${at} = library.${key}; export { _${at} as ${key} };`);
    return urlOf(`const library = wellposedLibraries[${JSON.stringify(name)}]; ${own.join(' ')}`);
  }
  return async (code: string, place: string): Promise<(AnyPlugin | Binding)[]> => {
    const known = loaded.get(code);
    if (known) return known;
    const refuse = (reason: string) => inputError(reason, { place, code: 'plugin-not-loaded' });
    let exported: Record<string, unknown>;
    try {
      exported = await import(
        urlOf(code.replace(IMPORT, (_, lead, _quote, name) => `${lead}"${standIn(name)}"`))
      );
    } catch (error) {
      throw refuse(`this plugin cannot be loaded in a page: ${messageOf(error).replace(/\.$/, '')}.`);
    }
    const plugins = pluginsIn(exported);
    if (plugins.length === 0) throw refuse('this exports no plugin. Export what a define… helper returns.');
    loaded.set(code, plugins);
    return plugins;
  };
}
