// The type declarations of all the source, emitted once into .types/ for every build to bundle. That takes 16 s of
// CPU time, where tsup takes 50 s to make the root's alone from the source.

import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isBuilt, root } from './workspace.mjs';

const STAMP = '.types/complete';
const ADDITION = /^declare module '@wellposed\/[^']+' \{\s*interface Services \{([^}]*)\}\s*\}/m;
const DECLARED = /^export (?:declare )?(?:interface|type|const|function|class) (\w+)/gm;
const FROM_CORE = /^import (?:type )?\{([^}]*)\} from '@wellposed\/core';/gm;

/** A copy in which the services that packages add stand in core's own interface: a bundle has no core to augment. */
function foldServices(folder) {
  for (const part of ['src', 'packages'])
    cpSync(join(root, '.types', part), join(root, folder, part), { recursive: true });
  const files = readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => ({
      path: join(root, folder, name),
      text: readFileSync(join(root, folder, name), 'utf8'),
    }));
  const opening = 'export interface Services {';
  const home = files.find(({ text }) => text.includes(opening));
  for (const { path, text } of files.filter(({ text }) => ADDITION.test(text))) {
    const [, members] = ADDITION.exec(text);
    const imports = `import type { ${members.match(/(?<=: )\w+(?=;)/g)} } from '${path.replace(/\.d\.ts$/, '.js')}';\n`;
    home.text = imports + home.text.replace(opening, opening + members);
    writeFileSync(path, text.replace(ADDITION, ''));
  }
  writeFileSync(home.path, home.text);
  importFromHomes(files.map(({ path }) => path));
}

/** Core now refers to the studies' types. They take core's from the files that declare them, or its index would lie on a cycle. */
function importFromHomes(paths) {
  const within = (...names) =>
    paths.filter((path) => names.some((name) => path.includes(join('packages', name, 'src'))));
  const homes = new Map(
    within('operators', 'core').flatMap((path) =>
      [...readFileSync(path, 'utf8').matchAll(DECLARED)].map(([, name]) => [
        name,
        path.replace(/\.d\.ts$/, '.js'),
      ]),
    ),
  );
  const direct = (_, names) =>
    names
      .match(/\b(?!type\b)\w+/g)
      .map((name) => `import type { ${name} } from ${JSON.stringify(homes.get(name))};`)
      .join('\n');
  for (const path of within('studies'))
    writeFileSync(path, readFileSync(path, 'utf8').replace(FROM_CORE, direct));
}

/** Brings the declarations up to date, and returns tsup's `dts` option for its `entry`. */
export function declarationsOf(entry, { bundled = false } = {}) {
  const folder = bundled ? '.types/bundled' : '.types';
  const emitted = (source) => join(root, folder, relative(root, source)).replace(/\.ts$/, '.d.ts');
  if (!isBuilt(STAMP)) {
    rmSync(join(root, '.types'), { recursive: true, force: true });
    // `npm pack` prints the tarball's name on standard output.
    const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
    node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json');
    node('--import', 'tsx', 'scripts/hover-text.ts');
    foldServices('.types/bundled');
    writeFileSync(join(root, STAMP), '');
  }
  const paths = {
    '@wellposed/*': ['.types/packages/*/src/index.d.ts'],
    '@wellposed/core/contracts': ['.types/packages/core/src/contracts.d.ts'],
    '@wellposed/kit/engine': ['.types/packages/kit/src/engine.d.ts'],
    '@wellposed/forward/plugin': ['.types/packages/forward/src/plugin.d.ts'],
  };
  for (const [name, [path]] of Object.entries(paths)) paths[name] = [path.replace('.types', folder)];
  return {
    entry: Object.fromEntries(Object.entries(entry).map(([name, source]) => [name, emitted(source)])),
    compilerOptions: { baseUrl: root, paths },
  };
}
