import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';
import { it } from './page.js';

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'wellposed-'));
beforeAll(
  () => void execFileSync(process.execPath, ['--import', 'tsx', example('browser/build.ts'), folder]),
);
afterAll(() => rmSync(folder, { recursive: true }));

it('bundles the browser entry with no Node module', () => {
  const script = readFileSync(join(folder, 'page.js'), 'utf8');
  expect(script).toContain('fractional-source');
  // The build fails on a Node module, except one that is only tried: for that, esbuild leaves this stub.
  expect(script.includes('Dynamic require of')).toBe(false);
});

it('solves in a worker, from a file URL, and shows a refusal', async ({ opened }) => {
  const { page, requests, errors } = opened;
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  expect(await page.locator('#plot svg').textContent()).toContain('95 %');
  await page.fill('#values', '1 2 Infinity');
  await page.getByText('Infinity is not a finite number').waitFor();
  expect(page.workers()).toHaveLength(1);
  expect(requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([]);
  expect(errors).toEqual([]);
});
