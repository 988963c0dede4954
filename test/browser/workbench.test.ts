import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, onTestFinished } from 'vitest';
import { folderWith, wellposed } from '../../packages/cli/test/support.js';
import { openWorkbench, workbench } from '../../packages/cli/test/workbench.js';
import { relativeError } from '../support.js';
import { it } from './page.js';

const MARKUP = '<b onclick=x>';
const NAME = `<img src=x>${MARKUP} blurred.csv`;

/** A blurred peak with a ripple, and its uncertainty under a name that does not give it away. */
const CSV = `x,${MARKUP} (V),spread\n${Array.from({ length: 41 }, (_, x) => [x, Math.exp(-((x - 20) ** 2) / 30) + 0.01 * Math.sin(x * x), 0.007 + 1e-4 * (x % 3)]).join('\n')}`;

async function pageFor(opened) {
  const { page } = opened;
  page.setDefaultTimeout(90_000);
  await page.setViewportSize({ width: 1280, height: 640 });
  const button = (name) => page.getByRole('button', { name });
  return {
    ...opened,
    // Keys, since a click waits for frames to be drawn.
    press: (name) => button(name).press('Enter'),
    tab: (name) => page.getByRole('tab', { name }).press('Enter'),
    field: (name) => page.getByLabel(name, { exact: true }),
    async drop(name, content) {
      const dataTransfer = await page.evaluateHandle(
        ([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(bytes)], name));
          return transfer;
        },
        [name, [...Buffer.from(content)]],
      );
      await page.dispatchEvent('body', 'drop', { dataTransfer });
    },
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).press('Enter')]);
      return readFileSync(await download.path());
    },
  };
}

it('solves a dropped file with no server, and saves a pipeline that the command repeats', async ({
  opened,
}) => {
  const { page, requests, errors, press, tab, field, drop, download } = await pageFor(opened);
  const at = folderWith({ [NAME]: CSV });
  await workbench(['--out', at('site')]);
  const url = pathToFileURL(at('site/index.html')).href;
  await page.goto(url);

  await drop(NAME, CSV.replace(/\n7,[^,]*/, '\n7,<b>'));
  expect(await page.locator('.note.error').textContent()).toContain(
    `${NAME}, line 9, column 2 (${MARKUP} (V))`,
  );
  expect(await page.locator('.text .marked td').first().textContent()).toMatch(/^7,<b>,/);
  await drop(NAME, CSV);
  await page.getByText('scattered in').waitFor();
  await field(`Role of ${MARKUP} (V)`).selectOption('Measured');
  await page.getByText('in 2 channels').waitFor();
  await field('Role of spread').selectOption('Uncertainty');
  await page.getByText('Read as 41 samples, along x.').waitFor();
  expect(await page.locator('b, [onclick], img:not(.plot)').count()).toBe(0);

  await press('Next: the equation');
  await press('Use it');
  expect(await page.getByRole('radio', { name: 'Blurred spectrum' }).isChecked()).toBe(true);
  await field('Point-spread function').fill('exp(-x^2/18)');
  await press('Answer');
  await field('Method').selectOption('tikhonov');
  await field('Minimum').fill('0,5');
  await page
    .locator('[data-place="regularizer.min"]')
    .getByText('Expected a finite number, but found "0,5"')
    .waitFor();
  await field('Minimum').fill('');
  await press('Solve');
  const report = page.frameLocator('iframe');
  await report.locator('#solution svg').waitFor();
  expect(await report.locator('body').textContent()).toContain(NAME);
  expect(await report.locator('b, [onclick]').count()).toBe(0);

  /** The page's result, once the command has given the same from the page's pipeline. */
  async function repeated() {
    await tab('Download');
    writeFileSync(at('pipeline.yaml'), await download('pipeline.yaml'));
    const own = JSON.parse(await download('result.json'));
    const again = JSON.parse((await wellposed(['run', at('pipeline.yaml'), '--json'])).stdout);
    // The two engines' `exp` and `log` may differ in the last bit, which moves a searched minimum by the root of that.
    expect(relativeError(own.solution.values, again.solution.values)).toBeLessThan(1e-7);
    return own;
  }
  const chosen = await repeated();
  expect(chosen.noise.estimated).toBe(false);

  await tab('Parameter');
  await page.getByRole('slider').press('PageUp');
  await page.getByText('Set by hand').waitFor();
  const tuned = await repeated();
  expect(tuned.parameter.rule).toBe('fixed');
  expect(tuned.parameter.value).toBeGreaterThan(1.2 * chosen.parameter.value);
  expect(tuned.residualNorm).toBeGreaterThan(chosen.residualNorm);
  const archive = unzipSync(await download('Download all'));
  expect(Object.keys(archive)).toEqual(
    expect.arrayContaining(['pipeline.yaml', NAME, 'results/solution.svg']),
  );
  // 180 mm at 300 dpi.
  expect((await download('solution.png')).readUInt32BE(16)).toBe(2126);

  await tab('Compare');
  await field('Method').selectOption('truncation');
  await press('Compare');
  await page.locator('.facts').waitFor();
  expect(await page.locator('.facts thead th').allTextContents()).toEqual(['A: tikhonov', 'B: truncation']);

  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 640]);
  expect(requests.filter((asked) => !/^(blob|data):/.test(asked))).toEqual([url]);
  expect(errors).toEqual([]);
});

const PLUGIN = `import { defineRule, z } from 'wellposed/plugin';
export const stubborn = defineRule({
  id: 'stubborn',
  summary: 'Calls home, and may never pause',
  options: z.object({ home: z.string().describe('An address.'), spins: z.boolean().default(true) }),
  create: ({ home, spins }) => ({
    async choose() {
      while (spins);
      const outcome = await fetch(home, { mode: 'no-cors' }).then(() => 'It got through.', () => 'It was refused.');
      return { parameter: 0, reason: outcome };
    },
  }),
});`;

it("opens a pipeline with a plugin's form, stops a run that never pauses, and lets nothing out", async ({
  opened,
}) => {
  const { page, press, field, drop } = await pageFor(opened);
  let visits = 0;
  const home = createServer((_, response) => response.end(String(++visits))).listen(0, '127.0.0.1');
  onTestFinished(async () => void home.close());
  await once(home, 'listening');
  const address = `http://127.0.0.1:${home.address().port}/`;
  const at = folderWith({
    'p.yaml': `plugins: [./rule.mjs]
data: { use: file, path: in/b.csv }
forward: { use: matrix, path: in/a.csv }
regularizer: tikhonov
rule: stubborn`,
    'in/b.csv': '2\n12',
    'rule.mjs': PLUGIN,
  });
  await page.goto((await openWorkbench(at('p.yaml'), '--no-browser')).url);
  await page.getByText('Read as 2 samples').waitFor();

  await press('Answer');
  await press('Solve');
  await page.locator('[data-place="rule.home"]').getByText('This option is required').waitFor();
  await field('Home').fill(address);
  await field('Home').press('Enter');
  await page.getByText('in/a.csv: this file has not been given').waitFor();
  await drop('a.csv', '2;0\n0;4');
  await page.getByText('Press Solve').waitFor();
  await press('Solve');
  await page.getByText('Choosing the parameter').waitFor();
  await press('Stop');
  await page.getByText('The run was stopped.').waitFor();

  await page.getByText('Options of stubborn').press('Enter');
  await field('Spins').selectOption('no');
  await press('Solve');
  const said = await page.frameLocator('iframe').locator('body:has(#pipeline)').textContent();
  expect(said).toContain('2 values from 1 to 3');
  expect(said).toContain('It was refused.');
  expect(
    await page.evaluate(
      (to) =>
        fetch(to, { mode: 'no-cors' }).then(
          () => 'sent',
          () => 'refused',
        ),
      address,
    ),
  ).toBe('refused');
  expect(visits).toBe(0);

  await drop(
    'field.nc',
    readFileSync(new URL('../../packages/plugins/test/fixtures/saved/netcdf4.nc', import.meta.url)),
  );
  await press('strain');
  await page.getByText(/This is .*(HDF5|NetCDF)/).waitFor();
});
