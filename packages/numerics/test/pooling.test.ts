import { afterEach, expect, test, vi } from 'vitest';
import { createRandom, randomVector } from '../src/index.js';

afterEach(() => vi.unstubAllGlobals());

test.each([true, false])('pooled gains give the sums over all modes, with WebAssembly: %s', async (simd) => {
  if (!simd) vi.stubGlobal('WebAssembly', undefined);
  const { gainNodes } = await import(`../src/pooling/index.js?copy=pooling-${simd}`);
  const random = createRandom(3);
  const coefficients = randomVector(10_001, random);
  const gains = coefficients.map((_, mode) => (mode % 7 === 0 ? 0 : 5 * 10 ** (-12 * random.uniform())));
  const modes = { gains, coefficients, largestGain: 3, stableGain: 3 };
  const nodes = gainNodes(modes, 2);
  const term = (gain) => (gain > 0 && gain < 3.2 ? gain ** 2 / (gain ** 2 + 1e-8) : 0);
  const sum = (at, weight) => at.reduce((total, gain, index) => total + weight(index) * term(gain), 0);
  const kept = gains.map((gain) => (gain < 3 ? gain : 0));
  expect(sum(nodes.gains, (node) => nodes.counts[node]) / sum(kept, () => 1)).toBeCloseTo(1, 10);
  const energy = sum(kept, (mode) => (coefficients[mode] / 2) ** 2);
  expect(sum(nodes.gains, (node) => nodes.energies[node]) / energy).toBeCloseTo(1, 10);
  gains[9000] = 1e-200;
  expect(gainNodes(modes, 2)).toBeUndefined();
});
