// The Python package as a user gets it: built as a wheel, and installed in a fresh virtual environment.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './workspace.mjs';

/** Debian's packages serve the system's Python, which need not be the first on the PATH. */
export const PYTHON = process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

let installed;

/** The environment's Python, which lasts as long as this process. It shares numpy with the system's, so nothing is fetched. */
export function installedPython() {
  if (installed) return installed;
  // Outside the clone, so that the bundle cannot find its node_modules.
  const folder = mkdtempSync(join(tmpdir(), 'wellposed wheel '));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const python = join(folder, 'environment/bin/python');
  const quietly = (program, ...words) =>
    execFileSync(program, words, { cwd: folder, stdio: 'pipe', encoding: 'utf8' });
  quietly(
    PYTHON,
    '-m',
    'build',
    '--wheel',
    '--no-isolation',
    '--outdir',
    folder,
    join(root, 'clients/python'),
  );
  quietly(PYTHON, '-m', 'venv', '--system-site-packages', '--without-pip', 'environment');
  const wheel = readdirSync(folder).find((name) => name.endsWith('.whl'));
  quietly(python, '-m', 'pip', 'install', '--no-index', '--ignore-installed', '--no-deps', wheel);
  installed = python;
  return python;
}
