import { expect, it } from 'vitest';
import { manifestOf, packageNames, runtimeDependencies } from '../../scripts/workspace.mjs';

it('lists in the root just what the bundled packages depend on', () => {
  expect(manifestOf('.').dependencies).toEqual(runtimeDependencies());
});

it.each(packageNames)('gives %s what npm shows, and the terms of the root', (name) => {
  const { license, engines } = manifestOf('.');
  expect(manifestOf(`packages/${name}`)).toMatchObject({
    name: `@wellposed/${name}`,
    description: expect.stringMatching(/wellposed/i),
    keywords: expect.arrayContaining(['wellposed']),
    license,
    engines,
  });
});

it("lists in the root what the workbench's page is built from, since an install from git has no workspace", () => {
  expect(manifestOf('.').devDependencies).toMatchObject(manifestOf('packages/workbench').devDependencies);
});
