import { readingOf } from '@wellposed/report';
import { expect, it } from 'vitest';
import { memoryFiles } from 'wellposed';
import { registry } from '../../../test/support.js';
import { rolesOf, withRole, withTraces } from '../src/page/roles.js';

/** Gives columns their roles one after another, reading the file again each time as the page does. */
async function edited(text, ...edits) {
  const files = registry.extend({ services: { files: memoryFiles({ 'd.csv': text }) } });
  const read = (options) => readingOf(options, 'data', files, new AbortController().signal);
  let options = { path: 'd.csv' };
  for (const edit of edits) {
    const { report } = await read(options);
    options = edit === 'traces' ? withTraces(report, options, true) : withRole(report, options, ...edit);
  }
  const { report, dataset } = await read(options);
  return { options, roles: rolesOf(report, options), dataset };
}

const ROWS = '0,5,0.1\n1,7,0.3\n2,6,0.2\n3,9,0.1';

it.each(['t,u,du\n', 't,u,u\n', ''])(
  'turns a third column into the uncertainty under the header "%s"',
  async (header) => {
    const { roles, dataset } = await edited(header + ROWS, [1, 'value'], [2, 'sigma']);
    expect(roles).toEqual(['axis', 'value', 'sigma']);
    expect([...dataset.values]).toEqual([5, 7, 6, 9]);
    expect([...dataset.sigma[0]]).toEqual([0.1, 0.3, 0.2, 0.1]);
  },
);

it('swaps two roles, through a state that cannot be read', async () => {
  const { roles, dataset } = await edited('a,b\n1,10\n2,30\n3,70', [1, 'axis'], [0, 'value']);
  expect(roles).toEqual(['value', 'axis']);
  expect([...dataset.space.grid.axes[0].values]).toEqual([10, 30, 70]);
});

it('keeps traces apart while their columns change', async () => {
  const { options, dataset } = await edited(`t,u,v\n${ROWS}`, [1, 'value'], 'traces', [2, 'unused']);
  expect(options).toEqual({ path: 'd.csv', axes: 't', each: ['u'] });
  expect([...dataset.values]).toEqual([5, 7, 6, 9]);
});
