import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { loadPipeline } from 'wellposed';
import { EQUATIONS } from '../../examples/browser/equations.js';
import { openPage } from './chromium.js';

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

it('solves each equation in a worker, from a file URL, with any noise or a dropped file', async (context) => {
  const { page, requests, errors } = await openPage(context);
  const summary = () => page.locator('[aria-busy=false] #summary').textContent();
  const percentError = async () => Number(/([\d.]+) % from the truth/.exec(await summary())[1]);
  const drop = async (name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await page.getByText(`found from ${name}`).waitFor();
  };

  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  for (const { label } of EQUATIONS.toReversed()) {
    await page.selectOption('#equation', { label });
    // Answering with zero would be 100 % off.
    expect(await percentError(), label).toBeLessThan(25);
    expect(await page.locator('#solution').textContent()).toContain('95 %');
  }
  expect(page.workers()).toHaveLength(1);

  const quiet = await percentError();
  await page.fill('#noise', '-1');
  expect(await percentError()).toBeGreaterThan(2 * quiet);

  const csv = readFileSync(example('quick-start/final-profile.csv'), 'utf8');
  await drop('mine.csv', csv.replace('x,u', 'x,</script><b>'));
  const { noise } = await (await loadPipeline(example('quick-start/pipeline.yaml'))).run();
  expect(await summary()).toBe(`201 values. The noise is estimated at σ = ${noise.sigma.toExponential(2)}.`);
  expect(await page.locator('#plots b').count()).toBe(0);

  await drop('holed.csv', csv.replace(/\n0\.010,.*/, '\n0.010,lost'));
  expect(await summary()).toMatch(/^holed\.csv, line 4, column 2 \(u\): "lost" is not/);
  expect(await page.locator('#plots').isHidden()).toBe(true);
  await page.click('#example');
  expect(await summary()).toContain('from the truth');

  expect(requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([]);
  expect(errors).toEqual([]);
});
