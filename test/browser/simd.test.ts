import { fileURLToPath } from 'node:url';
import { createRandom, randomVector, svd } from '@wellposed/numerics';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { relativeError } from '../support.js';
import { it } from './page.js';

const contents = `
  import { accelerated, simdOf } from './linalg/simd.js';
  import { svd } from './linalg/svd.js';
  globalThis.factor = (values) => {
    const matrix = { rows: 256, columns: 256, values: Float64Array.from(values) };
    return { simd: !!simdOf(accelerated(matrix)), values: [...svd(matrix).values] };
  };`;

it.for([
  ['on the SIMD kernels', "'unsafe-inline' 'wasm-unsafe-eval'", true],
  ['on the plain loops where WebAssembly is forbidden', "'unsafe-inline'", false],
])('a page factors a matrix %s', async ([, policy, simd], { opened }) => {
  const { page } = opened;
  const resolveDir = fileURLToPath(new URL('../../packages/numerics/src', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, write: false });
  const values = randomVector(256 * 256, createRandom(1));
  await page.setContent(
    `<meta http-equiv="Content-Security-Policy" content="script-src ${policy}">
    <script>${outputFiles[0].text}; globalThis.found = factor([${values}]);</script>`,
  );
  const found = await page.evaluate('found');
  expect(found.simd).toBe(simd);
  expect(relativeError(found.values, svd({ rows: 256, columns: 256, values }).values)).toBeLessThan(1e-13);
});
