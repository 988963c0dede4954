// Writes dist/modules: one module for each source file that `wellposed/slim` reaches. A bundler drops a module
// that is not imported, but cannot drop a plugin from a chunk, since defining it is a call. Node starts sooner on chunks.

import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

const OUT = 'dist/modules';

export async function buildModules(entryPoints) {
  const common = {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    platform: 'neutral',
    outdir: OUT,
    outbase: '.',
  };
  const { metafile } = await build({
    ...common,
    entryPoints,
    packages: 'external',
    write: false,
    metafile: true,
  });
  const relinked = {
    name: 'one-module-for-each-file',
    setup({ onLoad, onResolve }) {
      // esbuild keeps all of an exported namespace, and zod's holds its messages in many languages.
      onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace("import { z } from 'zod'", "import * as z from 'zod'"),
        loader: 'ts',
      }));
      onResolve({ filter: /./ }, ({ kind, importer, path }) => {
        if (kind === 'entry-point') return undefined;
        const from = importer.slice(root.length).replaceAll('\\', '/');
        const target = metafile.inputs[from].imports.find(({ original }) => original === path);
        if (!target || target.external) return { path, external: true };
        const link = posix.relative(posix.dirname(from), target.path).replace(/\.ts$/, '.js');
        return { path: link.startsWith('.') ? link : `./${link}`, external: true };
      });
    },
  };
  await build({ ...common, entryPoints: Object.keys(metafile.inputs), plugins: [relinked] });
  writeFileSync(join(root, OUT, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
}
