// Builds the workbench as one HTML file. A page that is opened from a file can load no module and no worker by address,
// so it carries its worker as text. Bundling for the browser fails on any Node module.

import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

const PAGE = join(root, 'packages/workbench/src/page');

/** HDF5's library is two thirds of the worker. Packed, it costs nothing until a file needs it. */
const packedHdf5 = {
  name: 'packed-hdf5',
  setup({ onLoad }) {
    onLoad({ filter: /h5wasm.*hdf5_util\.js$/ }, async ({ path }) => ({
      contents: `export default async (options) => {
        const packed = Uint8Array.from(atob('${(await promisify(gzip)(await readFile(path), { level: 3 })).toString('base64')}'), (each) => each.charCodeAt(0));
        const code = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).blob();
        return (await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))).default(options);
      };`,
    }));
  },
};

/** `plugins` are those of esbuild that the library is built with. */
export async function buildWorkbench(path, plugins) {
  const bundle = async (entry) => {
    const options = { bundle: true, format: 'iife', target: 'es2023', minify: true, write: false };
    const { outputFiles } = await build({
      ...options,
      entryPoints: [entry],
      tsconfig: join(root, 'tsconfig.json'),
      plugins: [...plugins, packedHdf5],
    });
    return outputFiles[0].text;
  };
  const [worker, script, style] = await Promise.all(
    [join(root, 'src/workbench-worker.ts'), join(PAGE, 'main.tsx'), join(PAGE, 'style.css')].map(bundle),
  );
  const parts = {
    digest: createHash('sha256').update(script).digest('base64'),
    style: `<style>${style}</style>`,
    worker: `<script id="worker" type="application/json">${JSON.stringify(worker).replace(/<(?=!--|\/?script)/gi, '\\u003c')}</script>`,
    script: `<script>${script}</script>`,
  };
  const frame = await readFile(join(PAGE, 'index.html'), 'utf8');
  await writeFile(
    path,
    frame.replace(/<!-- (\w+) -->|%(\w+)%/g, (_, block, word) => parts[block ?? word]),
  );
}
