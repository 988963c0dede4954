import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { plotSvg, reportHtml } from 'wellposed';
import { folderWith, wellposed } from '../../packages/cli/test/support.js';
import { awkwardResult, FORMULA, MARKUP } from '../../packages/report/test/support.js';
import { it } from './page.js';

const fetched = (requests) => requests.filter((url) => !url.startsWith('data:'));

it('shows the report from a file, with no other request', async ({ opened }) => {
  const { page, requests, errors } = opened;
  const at = folderWith({});
  await wellposed(['run', 'examples/papers/laplace-3d-cauchy-poussin.yaml', '--out', at('out')]);
  const url = pathToFileURL(at('out/report.html')).href;
  await page.goto(url);
  expect(await page.locator('h2').allTextContents()).toEqual(
    expect.arrayContaining([
      'Solution',
      'Fit and residual',
      'Picard plot',
      'Choice of the parameter',
      'Pipeline',
    ]),
  );
  const clipped = await page.locator('svg text').evaluateAll((texts) =>
    texts
      .filter((text) => {
        const [own, frame] = [text, text.ownerSVGElement].map((node) => node.getBoundingClientRect());
        return (
          own.left < frame.left || own.right > frame.right || own.top < frame.top || own.bottom > frame.bottom
        );
      })
      .map((text) => text.textContent),
  );
  expect(clipped).toEqual([]);
  const map = page.locator('#solution image').first();
  expect(await map.evaluate((image) => image.decode().then(() => 'decoded'))).toBe('decoded');
  expect([fetched(requests), errors]).toEqual([[url], []]);

  const again = folderWith({ 'p.yaml': await page.locator('#pipeline pre').textContent() });
  const [first, second] = await Promise.all(
    ['examples/papers/laplace-3d-cauchy-poussin.yaml', again('p.yaml')].map((path) =>
      wellposed(['run', path, '--json']),
    ),
  );
  expect(second.stdout === first.stdout).toBe(true);
});

it('shows awkward names as text, in the report and in each SVG file', async ({ opened }) => {
  const { page, errors } = opened;
  const result = await awkwardResult();
  const files = { 'report.html': await reportHtml(result, { title: MARKUP }) };
  for (const name of ['solution', 'fit', 'rule']) files[`${name}.svg`] = await plotSvg(result, name);
  const at = folderWith(files);
  for (const name of Object.keys(files)) {
    await page.goto(pathToFileURL(at(name)).href);
    expect(await page.locator('b, script, parsererror').count()).toBe(0);
    const texts = await page.locator('text').allTextContents();
    expect(texts).toContain(MARKUP.replace('\u0001', ' '));
    if (name !== 'rule.svg') expect(texts).toContain(FORMULA);
  }
  expect(errors).toEqual([]);
});
