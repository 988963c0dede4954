import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { accelerated, multiply, multiplyTransposed, multiplyVector, norm, qr, svd } from '../../src/index.js';
import { addBlockTransposedTimes, blockTimes } from '../../src/linalg/kernels.js';
import { simdOf } from '../../src/linalg/simd.js';
import { distance, forAll, noise, noiseMatrix } from './support.js';

const expectClose = (a, b, tolerance = 1e-13) =>
  expect(distance(a, b)).toBeLessThanOrEqual(tolerance * norm(b));

function withoutWebAssembly(work) {
  vi.stubGlobal('WebAssembly', undefined);
  const value = work();
  vi.unstubAllGlobals();
  return value;
}

afterEach(() => vi.unstubAllGlobals());

describe('the SIMD kernels', () => {
  it('are what their source compiles to', () => {
    const script = fileURLToPath(new URL('../../../../scripts/build-kernels.mjs', import.meta.url));
    // The compiler is itself WebAssembly, and optimizing it takes longer than its work.
    const args = ['--liftoff-only', script, '--check'];
    expect(() => execFileSync(process.execPath, args, { stdio: 'pipe' })).not.toThrow();
  });

  it('take large matrices, and leave small ones and runtimes without WebAssembly to the plain loops', () => {
    const [large, small] = [noiseMatrix(260, 260, 1), noiseMatrix(40, 40, 1)];
    const fast = accelerated(large);
    expect(simdOf(fast)).toBeDefined();
    expect(accelerated(fast)).toBe(fast);
    expect(accelerated(small)).toBe(small);
    expect(withoutWebAssembly(() => accelerated(large))).toBe(large);
  });

  it('agree with the plain loops on any block, and write nothing outside it', () => {
    const plain = noiseMatrix(259, 263, 2);
    const fast = accelerated(plain);
    forAll(fc.tuple(fc.nat(259), fc.nat(259), fc.nat(263)), ([one, other, from]) => {
      const [ours, theirs] = [fast, plain].map((A) => {
        const [x, y] = [noise(263, 3), noise(259, 4)];
        blockTimes(A, Math.min(one, other), Math.max(one, other), from, x, y);
        addBlockTransposedTimes(A, Math.min(one, other), Math.max(one, other), from, y, x);
        return Float64Array.of(...x, ...y);
      });
      expectClose(ours, theirs);
    });
    expect(distance(fast.values, plain.values)).toBe(0);
  });

  it('stay within their memory when the values are given another shape', () => {
    const plain = noiseMatrix(256, 256, 5);
    const [thin, fastThin] = [plain, accelerated(plain)].map(({ values }) => ({
      rows: 2,
      columns: 32_768,
      values,
    }));
    expectClose(multiplyVector(fastThin, noise(32_768, 6)), multiplyVector(thin, noise(32_768, 6)));
  });

  it.each([
    [257, 257],
    [230, 301],
    [1100, 62],
  ])('factor and multiply a %i × %i matrix as the plain loops do', (rows, columns) => {
    const [A, B] = [noiseMatrix(rows, columns, 7), noiseMatrix(columns, 290, 8)];
    const work = () => [svd(A).values, qr(A, { pivot: true }).r.values, multiply(A, B).values];
    const [fast, plain] = [work(), withoutWebAssembly(work)];
    for (const [index, values] of fast.entries()) expectClose(values, plain[index], 1e-11);
    const [factors, y] = [svd(A), noise(rows, 9)];
    const scaled = factors.projectLeft(y).map((value, mode) => value * factors.values[mode]);
    expectClose(factors.expandRight(scaled), multiplyTransposed(A, y));
  });
});
