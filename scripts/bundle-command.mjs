// Puts the command into the Python package, with every library that it loads and their licences, so that it needs
// nothing from npm. It keeps the layout of the npm package, by which the command finds its threads' entries.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { licencesOf } from './licences.mjs';
import { manifestOf, root } from './workspace.mjs';

const CLIENT = join(root, 'clients/python');
const TARGET = join(CLIENT, 'src/wellposed/_command');
const LICENCES = join(TARGET, 'THIRD-PARTY-LICENSES.txt');
const ENTRY = /^(bin|[a-z-]+-thread)\.js$/;
/** The rest of dist/ is copied as it is, but for what only the library needs. */
const NOT_COPIED = /\.(js|d\.ts)$|^modules$/;
/** The files that the command asks for by their package's name. */
const ASSETS = [
  '@resvg/resvg-wasm/index_bg.wasm',
  '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
];
const BESIDE = /new URL\((["'])(\.[^"']+)\1, import\.meta\.url\)/g;

/** Takes along the files that a library reads from beside its code. */
const filesBeside = {
  name: 'files-beside',
  setup(build) {
    build.onLoad({ filter: /node_modules.*\.m?js$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      const contents = code.replace(BESIDE, (whole, _, relative) => {
        const file = join(dirname(path), relative);
        if (!existsSync(file)) return whole;
        const name = `${createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 8)}-${basename(file)}`;
        cpSync(file, join(TARGET, 'dist', name));
        return `new URL('./${name}', import.meta.url)`;
      });
      return contents === code ? undefined : { contents };
    });
  },
};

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
  plugins: [filesBeside],
  // Libraries in CommonJS ask for Node's own modules with `require`.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
for (const name of built.filter((name) => !NOT_COPIED.test(name)))
  cpSync(join(root, 'dist', name), join(TARGET, 'dist', name), { recursive: true });
for (const path of ASSETS) cpSync(join(root, 'node_modules', path), join(TARGET, 'node_modules', path));

const { name, version, type, license, engines, files } = manifestOf('.');
for (const path of files.filter((path) => path !== 'dist'))
  cpSync(join(root, path), join(TARGET, path), { recursive: true });
writeFileSync(join(TARGET, 'package.json'), JSON.stringify({ name, version, type, license, engines }));
for (const folder of [TARGET, CLIENT]) cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
// The workbench's page holds its libraries.
writeFileSync(LICENCES, licencesOf(root, join(root, 'packages/workbench')));
