import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { computationError, messageOf } from '@wellposed/core';
import { EXAMPLE_FOLDERS } from '../commands/example.js';
import { jsonPage } from '../output/json.js';
import type { Terminal } from '../output/terminal.js';

/** A clone's quick build leaves the type declarations out, and a plugin cannot be compiled without them. */
async function build(installation: string, target: string, { stderr, signal }: Terminal): Promise<void> {
  stderr.write('Building Wellposed with its type declarations, which takes under a minute.\n');
  try {
    const tsup = createRequire(join(installation, 'package.json')).resolve('tsup/dist/cli-default.js');
    const env = { ...process.env, WELLPOSED_SKIP_TYPES: '' };
    await promisify(execFile)(process.execPath, [tsup, '--out-dir', target], {
      cwd: installation,
      env,
      signal,
    });
  } catch (cause) {
    signal.throwIfAborted();
    throw computationError(
      `Wellposed could not be built. Run "npm run build" in ${installation}. ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}

/** Copies the running installation as it would be packed. It loses its scripts, which npm would run on a folder. */
export async function copyInstallation(
  installation: string,
  target: string,
  terminal: Terminal,
): Promise<void> {
  const manifest: object = JSON.parse(await readFile(join(installation, 'package.json'), 'utf8'));
  await mkdir(target, { recursive: true });
  const bare = { ...manifest, scripts: undefined, devDependencies: undefined };
  await writeFile(join(target, 'package.json'), jsonPage(bare));
  const isBuilt = existsSync(join(installation, 'dist/plugin.d.ts'));
  if (!isBuilt) await build(installation, join(target, 'dist'), terminal);
  const examples = Object.keys(EXAMPLE_FOLDERS).map((group) => `examples/${group}`);
  for (const name of ['LICENSE', ...examples, ...(isBuilt ? ['dist'] : [])])
    await cp(join(installation, name), join(target, name), { recursive: true });
}
