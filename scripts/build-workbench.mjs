// Builds the workbench as one HTML file. A page that is opened from a file can load no module and no worker by address,
// so it carries its worker as text. Bundling for the browser fails on any Node module.

import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { licencesOf } from './licences.mjs';
import { root } from './workspace.mjs';

const PAGE = join(root, 'packages/workbench/src/page');
const EXAMPLES = join(root, 'examples/measurements');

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

const carried = (id, value) =>
  `<script id="${id}" type="application/json">${JSON.stringify(value).replace(/<(?=!--|\/?script)/gi, '\\u003c')}</script>`;

/** Each pipeline among the examples, with the files beside it that it names, as the page opens on them. */
async function examples() {
  const names = await readdir(EXAMPLES);
  const openings = names
    .filter((name) => name.endsWith('.yaml'))
    .map(async (name) => {
      const draft = parse(await readFile(join(EXAMPLES, name), 'utf8'));
      const files = names
        .filter((other) => JSON.stringify(draft).includes(`"${other}"`))
        .map(async (other) => [other, await readFile(join(EXAMPLES, other), 'base64')]);
      return [name.replace('.yaml', ''), { draft, files: await Promise.all(files) }];
    });
  return Object.fromEntries(await Promise.all(openings));
}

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
    examples: carried('examples', await examples()),
    worker: carried('worker', worker),
    licences: `<!--\n${licencesOf(root, join(root, 'packages/workbench')).replace(/--!?>/g, '')}-->`,
    script: `<script>${script}</script>`,
  };
  const frame = await readFile(join(PAGE, 'index.html'), 'utf8');
  await writeFile(
    path,
    frame.replace(/<!-- (\w+) -->|%(\w+)%/g, (_, block, word) => parts[block ?? word]),
  );
}
