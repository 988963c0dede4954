// Checks the clients: Python's style, types and tests, from an installed wheel, and MATLAB's tests in Octave.
//   npm run test:clients -- [python [ARGUMENTS OF PYTEST] | matlab]

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installedPython, PYTHON } from './wheel.mjs';
import { root } from './workspace.mjs';

const [only, ...forPytest] = process.argv.slice(2);

function check(folder, program, ...words) {
  const { status, error } = spawnSync(program, words, {
    cwd: join(root, folder),
    stdio: 'inherit',
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  if (status === 0) return;
  console.error(
    `Failed: ${program} ${words.join(' ')}${error ? ` (${error.message}). .ci/run lists what to install.` : ''}`,
  );
  process.exitCode = 1;
}

if (only !== 'matlab') {
  check('clients/python', PYTHON, '-m', 'flake8');
  check('clients/python', PYTHON, '-m', 'mypy');
  check('clients/python', installedPython(), '-m', 'pytest', '-q', ...forPytest);
}
if (only !== 'python')
  check('clients/matlab/tests', 'octave-cli', '--norc', '--quiet', '--eval', 'testWellposed');
