// Node's module hooks for the tests: they load today's TypeScript source, by the `paths` of tsconfig.json.
//
// Vitest's own runner reads every imported name through a getter, and tsx names every closure as it is made. Neither
// lets V8 inline a call in a numerical loop.

import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const root = new URL('..', import.meta.url);
const { compilerOptions } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8'));

function aliased(specifier) {
  const { paths } = compilerOptions;
  if (Object.hasOwn(paths, specifier)) return new URL(paths[specifier][0], root);
  const [, name] = /^@wellposed\/([^/]+)$/.exec(specifier) ?? [];
  return name && new URL(paths['@wellposed/*'][0].replace('*', name), root);
}

/** A path ending in `.js` stands for the TypeScript file, where there is one. */
function sourceOf(specifier, parent) {
  if (!specifier.startsWith('.') || parent.includes('/node_modules/')) return undefined;
  return ['.ts', '.tsx']
    .map((extension) => new URL(specifier.replace(/\.js(?=$|\?)/, extension), parent))
    .find((url) => existsSync(url));
}

export function resolve(specifier, context, next) {
  const { parentURL = root.href } = context;
  const url = aliased(specifier) ?? sourceOf(specifier, parentURL);
  if (!url) return next(specifier, context);
  // A module that is imported with `?copy=NAME` is loaded anew, and so is all the source that it imports.
  if (parentURL.includes('?copy=')) url.search = new URL(parentURL).search;
  return { url: url.href, shortCircuit: true };
}

export async function load(url, context, next) {
  const [, loader] = /^file:[^?]*\.(tsx?|json)(\?|$)/.exec(url) ?? [];
  if (!loader || url.includes('/node_modules/')) return next(url, context);
  const path = fileURLToPath(url);
  const { code } = await transform(readFileSync(path, 'utf8'), {
    loader,
    format: 'esm',
    sourcefile: path,
    sourcemap: 'inline',
    sourcesContent: false,
    target: `node${process.versions.node}`,
    tsconfigRaw: { compilerOptions },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
