import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadPlugins, parsePipeline, pipeline } from 'wellposed';
import { assertConforms } from 'wellposed/testing';
import { EXAMPLE_FOLDERS } from '../src/commands/example.js';
import { folderWith, wellposed } from './support.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
let copy = {};
let bundled = [];

// The plugins here import a second copy of the entry, zod included, as one with its own node_modules does.
beforeAll(async () => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/plugin.ts'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  bundled = Object.keys(metafile.inputs);
  copy = {
    'package.json': '{ "type": "module" }',
    'node_modules/second/package.json': '{ "name": "second", "type": "module", "exports": "./plugin.js" }',
    'node_modules/second/plugin.js': outputFiles[0].text,
  };
});

const shift = ({ id = 'shift', factor = 'gain / (gain + mu)', option = '.default(1)' } = {}) => `
import { defineFilter, inputError, parameterBetween, z } from 'second';
export const plugin = defineFilter({
  id: '${id}',
  summary: 'Shifts every gain',
  options: z.object({ power: z.number().positive()${option}.describe('The power of the filter.') }),
  parameter: (modes) => parameterBetween('mu', modes.largestGain, modes.smallestGain, 1e4),
  factor: ({ power }) => (gain, mu) => (${factor}) ** power,
});`;

const stages = {
  data: { use: 'synthetic', truth: 'sin(pi*x)' },
  forward: { use: 'fractional-source', alpha: 0.5, points: 9 },
};
const yaml = (plugins) =>
  `plugins: ${JSON.stringify(plugins)}\ndata: ${JSON.stringify(stages.data)}\nforward: ${JSON.stringify(stages.forward)}\nregularizer: shift\nrule: { use: fixed, value: 0.001 }`;

it('keeps the built-in plugins, the runner and the file readers out of wellposed/plugin', () => {
  const heavy =
    /packages\/(cli|formats|plugins|regularizers|report|testing)\/|run\/execute|rxjs|inversify|yaml/;
  expect(bundled.filter((path) => heavy.test(path))).toEqual([]);
  expect(copy['node_modules/second/plugin.js']).not.toMatch(
    /= define(Forward|Filter|Regularizer)\(\{\s+id: "/,
  );
});

describe('loading', () => {
  const esmOnly =
    '{ "name": "wellposed-plugin-shift", "type": "module", "exports": { ".": { "import": "./lib/a.js" } } }';

  it('finds a file, a folder and a package with ESM-only exports, from the pipeline file', async () => {
    const entries = ['../one.js', '../plain', '../legacy', '../modern', 'wellposed-plugin-shift'];
    const at = folderWith({
      ...copy,
      'one.js': shift(),
      'plain/index.js': shift(),
      'legacy/package.json': '{ "type": "module", "main": "lib/a" }',
      'legacy/lib/a.js': shift(),
      'modern/package.json': esmOnly,
      'modern/lib/a.js': shift(),
      'node_modules/wellposed-plugin-shift/package.json': esmOnly,
      'node_modules/wellposed-plugin-shift/lib/a.js': shift(),
      ...Object.fromEntries(entries.map((entry, index) => [`a #b/${index}.yaml`, yaml([entry])])),
    });
    for (const index of entries.keys()) {
      const { stdout, stderr } = await wellposed(['run', at(`a #b/${index}.yaml`), '--json']);
      expect(stderr).toBe('');
      expect(JSON.parse(stdout).parameter.name).toBe('mu');
    }
    const described = await wellposed(['describe', 'shift', '--file', at('a #b/0.yaml')]);
    expect(described.stdout).toContain('The power of the filter.');
    const refused = await wellposed(['run', at('a #b/0.yaml'), '--set', 'regularizer.power=-1']);
    expect(refused.stderr).toContain('regularizer.power: -1 is out of range');

    const plugins = await loadPlugins(['wellposed-plugin-shift'], at('.'));
    expect(plugins.map(({ id }) => id)).toEqual(['shift']);
    expect((await pipeline({ ...stages, regularizer: 'shift' }, { plugins }).run()).parameter.name).toBe(
      'mu',
    );
  });

  it('names the plugin in every error', async () => {
    const cases = [
      [['./none.js'], 2, /plugins\[0\]: "\.\/none\.js" cannot be found/],
      [['one.js'], 2, /Write a path as "\.\/one\.js"/],
      [['./unbuilt'], 2, /"\.\/unbuilt" cannot be found.*build it/],
      [['./throws.js'], 2, /"\.\/throws\.js" failed as it was loaded: boom/],
      [['./empty.js'], 2, /"\.\/empty\.js" exports no plugin/],
      [['./one.js', './two.js'], 2, /plugins\[1\]: in "\.\/two\.js", plugin "shift": .* already has/],
      [['./taken.js'], 2, /in "\.\/taken\.js", plugin "tikhonov": .* already has/],
      [['./future.js'], 2, /in "\.\/future\.js", plugin "shift": .* contract 2/],
      [['./late.js'], 1, /the plugin "shift" failed: missing is not defined/],
      [['./refuses.js'], 2, /plugin "shift": no\./],
    ];
    const at = folderWith({
      ...copy,
      'one.js': shift(),
      'two.js': shift(),
      'unbuilt/package.json': esmOnly,
      'throws.js': 'throw new Error("boom");',
      'empty.js': 'export const answer = 1;',
      'taken.js': shift({ id: 'tikhonov' }),
      'future.js':
        'import { plugin } from "./one.js"; export default Object.assign(() => {}, plugin, { contract: 2 });',
      'late.js': shift({ factor: 'missing' }),
      'refuses.js': shift({ factor: '(() => { throw inputError("no."); })()' }),
      ...Object.fromEntries(cases.map(([plugins], index) => [`${index}.yaml`, yaml(plugins)])),
    });
    for (const [index, [, status, message]] of cases.entries()) {
      expect(await wellposed(['run', at(`${index}.yaml`)])).toEqual({
        status,
        stdout: '',
        stderr: expect.stringMatching(message),
      });
    }
  });
});

it('check-plugin exits with 0, with 1 on a failed check, and with 2 on bad input', async () => {
  const at = folderWith({
    ...copy,
    'good.js': shift({ option: '' }),
    'bad.js': shift({ id: 'half', factor: '0.5 * gain / (gain + mu)' }),
    'both.js': 'export { plugin as a } from "./good.js"; export { plugin as b } from "./bad.js";',
  });
  const check = (name, ...flags) => wellposed(['check-plugin', at(name), ...flags]);
  const power = ['--set', 'regularizer.power=2'];
  expect(await check('good.js', ...power)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('shift (regularizer) conforms'),
  });
  const other = await check(
    'both.js',
    '--id',
    'shift',
    ...power,
    '--set',
    'forward={use: fractional-source, alpha: 1, points: 9}',
  );
  expect(other).toMatchObject({ status: 0, stdout: expect.stringContaining('fractional-source') });

  expect(await check('both.js')).toEqual({
    status: 2,
    stdout: expect.stringContaining('half (regularizer) does not conform'),
    stderr: expect.stringContaining('--id shift --set regularizer.power=VALUE'),
  });

  const failed = await check('bad.js', '--json');
  const { passed, plugins } = JSON.parse(failed.stdout);
  expect([failed.status, passed]).toEqual([1, false]);
  expect(plugins[0].checks.filter(({ status }) => status === 'failed')).toMatchObject([
    { name: 'filter-limits' },
  ]);

  for (const [args, message] of [
    [['good.js'], '--set regularizer.power=VALUE'],
    [['good.js', ...power, '--set', 'regularizer.powr=1'], 'no option "powr"'],
    [['good.js', '--set', 'regularizer=tikhonov'], '"shift" stands here'],
    [['both.js', ...power], '--id'],
    [['both.js', '--id', 'shif'], 'no plugin "shif"'],
    [['none.js'], 'cannot be found'],
  ]) {
    expect(await check(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});

describe('new-plugin', () => {
  const INSTALLED = {
    'own/package.json':
      '{ "name": "wellposed", "scripts": { "prepare": "tsup" }, "devDependencies": { "tsup": "8" } }',
    'own/LICENSE': '',
    ...Object.fromEntries(
      Object.keys(EXAMPLE_FOLDERS).map((group) => [`own/examples/${group}/one.yaml`, '']),
    ),
    'own/dist/plugin.d.ts': '',
  };
  const scaffold = (at, name, ...flags) =>
    wellposed(['new-plugin', at(name), ...flags], { installation: pathToFileURL(at('own/')) });
  const jsonAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

  it.each(['data', 'noise', 'forward', 'regularizer', 'filter', 'rule', 'refine'])(
    'writes a %s plugin that conforms and solves its example',
    async (kind) => {
      const at = folderWith(INSTALLED);
      expect((await scaffold(at, 'MyIdea', '--stage', kind)).status).toBe(0);
      const { myIdea } = await import(at('MyIdea/src/index.ts'));
      expect([myIdea.id, myIdea.stage]).toEqual(['my-idea', kind === 'filter' ? 'regularizer' : kind]);
      await assertConforms(myIdea);
      const example = await parsePipeline(readFileSync(at('MyIdea/example.yaml'), 'utf8'), {
        plugins: [myIdea],
      });
      expect((await example.run()).accuracy.relativeError).toBeLessThan(0.2);
    },
  );

  it('writes a package that needs wellposed from no registry, and publishes no copy of it', async () => {
    const at = folderWith(INSTALLED);
    await scaffold(at, 'wellposed-plugin-new');
    expect(jsonAt(at('wellposed-plugin-new/package.json'))).toMatchObject({
      name: 'wellposed-plugin-new',
      keywords: ['wellposed-plugin'],
      files: ['dist'],
      peerDependencies: { wellposed: '>=0.0.0' },
      devDependencies: { wellposed: 'file:vendor/wellposed' },
    });
    expect(jsonAt(at('wellposed-plugin-new/vendor/wellposed/package.json'))).toEqual({ name: 'wellposed' });
    expect(readFileSync(at('wellposed-plugin-new/src/index.ts'), 'utf8')).toContain(
      'export const newPlugin =',
    );
  });

  it('refuses bad input, and leaves nothing behind', async () => {
    const at = folderWith({ ...INSTALLED, 'full/notes.txt': 'mine' });
    for (const [args, message] of [
      [['full'], 'is not empty'],
      [['full/notes.txt'], 'cannot be made a folder'],
      [['3d'], 'does not start with a letter'],
      [['tikhonov', '--stage', 'filter'], 'is a built-in regularizer'],
      [['fresh', '--stage', 'refiner'], '"refine"'],
    ]) {
      expect(await scaffold(at, ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
    expect([readdirSync(at('.')), readdirSync(at('full'))]).toEqual([['full', 'own'], ['notes.txt']]);

    const missing = await wellposed(['new-plugin', at('fresh')], {
      installation: pathToFileURL(at('none/')),
    });
    expect([missing.status, existsSync(at('fresh'))]).toEqual([1, false]);
  });
});

describe('a module with an equation, a format and a prior', () => {
  const folder = () =>
    folderWith({
      ...copy,
      'parts.js': `import { defineFormat, definePrior } from 'second';
        const read = ({ bytes }) => ({ shape: [bytes.length], values: bytes });
        export const trace = defineFormat({ id: 'trace', summary: 'a trace of bytes', detect: ({ path }) => path.endsWith('.trc'), read });
        export const flat = definePrior({ id: 'flat', summary: 'level', covariances: () => [() => 1] });`,
      'all.js': `import { defineBoxEquation, z } from 'second';
        export * from './parts.js';
        const options = z.object({ T: z.number().describe('The time.') });
        export const fade = defineBoxEquation({ id: 'fade', summary: 'Fades', options, gain: ({ T }) => (rate) => Math.exp(-T * rate) });`,
      'pipeline.yaml': 'plugins: [./all.js]',
      'rod.csv': 'x,u\n0,0\n0.25,1\n0.5,2\n0.75,1\n1,0\n',
    });

  it('is listed whole', async () => {
    const { stdout } = await wellposed(['list', '--file', folder()('pipeline.yaml')]);
    expect(stdout).toMatch(/added formats\n +trace +a trace of bytes\n+added priors\n +flat +level/);
  });

  it('is not passed where nothing was checked', async () => {
    const { status, stderr } = await wellposed(['check-plugin', folder()('parts.js')]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/nothing was checked.*(trace, flat|flat, trace)/),
    ]);
  });

  it('gives init its model', async () => {
    const at = folder();
    await wellposed(['init', 'fade', at('rod.csv'), '--set', 'plugins=[./all.js]', '--out', at('new.yaml')]);
    const text = readFileSync(at('new.yaml'), 'utf8');
    expect(text).toContain('Fill in forward.T.');
    expect(text).toMatch(/^plugins:.*all\.js/m);
  });
});
