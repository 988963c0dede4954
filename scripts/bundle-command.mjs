// Puts the command into the Python package, with every library that it loads and their licences, so that it needs no
// node_modules. It keeps the layout of the npm package, by which the command finds its threads' entries.

import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { licencesOf } from './licences.mjs';
import { manifestOf, root } from './workspace.mjs';

const CLIENT = join(root, 'clients/python');
const TARGET = join(CLIENT, 'src/wellposed/_command');
const LICENCES = join(TARGET, 'THIRD-PARTY-LICENSES.txt');
const ENTRY = /^(bin|[a-z-]+-thread)\.js$/;

execFileSync(process.execPath, [join(root, 'scripts/setup.mjs'), '--build'], { stdio: 'inherit' });

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
const sources = ['dist/bin.js', 'scripts/bundle-command.mjs', 'scripts/licences.mjs'];
if (sources.every((path) => modified(join(root, path)) <= modified(LICENCES))) process.exit();

// setuptools would pack what an earlier build left in its own folder.
for (const folder of [TARGET, join(CLIENT, 'build')]) rmSync(folder, { recursive: true, force: true });

const built = readdirSync(join(root, 'dist'));
const { build } = await import('esbuild');
await build({
  absWorkingDir: root,
  entryPoints: built.filter((name) => ENTRY.test(name)).map((name) => `dist/${name}`),
  outdir: join(TARGET, 'dist'),
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  mainFields: ['module', 'main'],
  logLevel: 'error',
  // Libraries in CommonJS ask for Node's own modules with `require`.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
for (const name of built.filter((name) => !/\.(js|d\.ts)$/.test(name)))
  cpSync(join(root, 'dist', name), join(TARGET, 'dist', name), { recursive: true });

const { name, version, type, license, engines } = manifestOf('.');
writeFileSync(join(TARGET, 'package.json'), JSON.stringify({ name, version, type, license, engines }));
for (const folder of [TARGET, CLIENT]) cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
writeFileSync(LICENCES, licencesOf(root));
