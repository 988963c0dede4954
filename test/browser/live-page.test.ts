import { expect } from 'vitest';
import { ENDLESS, serve, tinyProject } from '../../packages/cli/test/streams.js';
import { folderWith } from '../../packages/cli/test/support.js';
import { it } from './page.js';

it('shows a run live, replays a finished one with its report, and keeps names as text', async ({
  opened,
}) => {
  const { page, requests, errors } = opened;
  const steps = (state) => page.locator(`#steps .${state} b`).allTextContents();

  const slow = { data: 'synthetic', forward: { use: 'test-problem', name: 'shaw', points: 32 } };
  const live = await serve(tinyProject({ ...slow, ...ENDLESS })('p.json'));
  await page.goto(live.url);
  await page.locator('#work').waitFor();
  expect([await steps('done'), await steps('running')]).toEqual([
    ['data', 'forward', 'regularizer'],
    ['rule'],
  ]);
  const drawn = await page.locator('#residuals').getAttribute('points');
  expect(drawn.split(' ').length).toBeGreaterThan(100);
  expect(drawn).not.toContain('NaN');
  await live.stop();
  await page.getByText('Error: the run was interrupted.').waitFor();
  expect(await steps('stopped')).toEqual(['rule']);

  const late = await serve(
    folderWith({
      '<b>p.yaml':
        'data: { use: synthetic }\nnoise: { use: gaussian, level: 0.01 }\nforward: { use: test-problem, name: shaw, points: 32 }',
    })('<b>p.yaml'),
  );
  await late.finished();
  await page.goto(late.url);
  await page.frameLocator('#report').locator('#solution svg').first().waitFor();
  expect(await steps('done')).toEqual(['data', 'noise', 'forward', 'regularizer', 'rule']);
  expect(await page.locator('h1').textContent()).toMatch(/<b>p\.yaml$/);
  await expect.poll(async () => (await page.locator('#report').boundingBox()).height).toBeGreaterThan(1000);

  const failed = await serve(
    tinyProject(
      { data: { use: 'file', path: 'd.csv' } },
      { 'd.csv': 'x,</script><b>\n0,1\n1,oops\n2,3' },
    )('p.json'),
  );
  await page.goto(failed.url);
  expect(await page.locator('#state.error').textContent()).toContain('line 3, column 2 (</script><b>)');

  expect(
    requests.filter((url) => ![live, late, failed].some((server) => url.startsWith(server.url))),
  ).toEqual([]);
  expect(errors).toEqual([]);
});
