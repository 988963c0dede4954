import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { loadPipeline, loadStudy } from 'wellposed';
import { parse } from 'yaml';
import { registry } from '../../../test/support.js';
import { folderWith, wellposed } from './support.js';
import { installation } from './workers.js';

const made = (name) => fileURLToPath(new URL(`examples/measurements/${name}`, installation));
const table = (header, rowAt) => [header, ...Array.from({ length: 12 }, (_, at) => rowAt(at + 1))].join('\n');
const printed = async (...words) => {
  const { status, stdout, stderr } = await wellposed(['init', ...words, '--out', '-']);
  expect(status, stderr).toBe(0);
  return { ...parse(stdout), text: stdout, advice: stderr };
};

describe('init', () => {
  it('writes a pipeline that runs from its own folder, and never over another', async () => {
    const at = folderWith({ 'a b.csv': table('time [s],"y: #1"', (t) => `${t},${t * t + Math.sin(9 * t)}`) });
    const args = [
      'init',
      'derivative',
      at('a b.csv'),
      '--out',
      at('p.yaml'),
      '--set',
      'regularizer=tikhonov',
      '--set',
      'rule=gcv',
    ];
    expect((await wellposed(args)).stdout).toContain(`wellposed run ${at('p.yaml')}`);
    const text = readFileSync(at('p.yaml'), 'utf8');
    expect(parse(text).data).toEqual({ use: 'file', path: 'a b.csv', axes: 'time [s]', value: 'y: #1' });
    expect(text).toMatch(/# Which derivative.*\n +# order: 1\n/);
    expect((await wellposed(['run', at('p.yaml')])).status).toBe(0);
    writeFileSync(at('p.yaml'), 'mine');
    expect(await wellposed(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
    expect(readFileSync(at('p.yaml'), 'utf8')).toBe('mine');
  });

  it.each([
    ['spectrum.csv', 'impedance', []],
    ['echoes.csv', 'relaxation', []],
    ['photons.csv', 'lifetimes', ['response']],
    ['microphones.csv', 'holography', ['frequency', 'distance']],
    [
      'correlation.csv',
      'light-scattering',
      ['wavelength', 'angle', 'temperature', 'viscosity', 'refractiveIndex'],
    ],
  ])('takes %s for %s, and names what is lacking', async (name, use, lacking) => {
    const { forward, advice } = await printed(made(name));
    expect(forward).toEqual({ use, ...Object.fromEntries(lacking.map((option) => [option, null])) });
    for (const option of lacking) expect(advice).toContain(`forward.${option}`);
    expect(advice).not.toContain('Mend');
  });

  it('picks the columns and the kind that a model needs, and keeps the sign of −Z″', async () => {
    const at = folderWith({
      'wall.csv': table('time_s,temperature_C,flux,ambient_C', (t) => `${t},${20 + t},${t % 3},20`),
      'nmr.csv': table('delay,signal', (t) => `${t},${1 - 2 * Math.exp(-t / 4)}`),
      'cell.csv': table('freq/Hz,Re(Z)/Ohm,-Im(Z)/Ohm', (f) => `${f},${1 / (1 + f * f)},${f / (1 + f * f)}`),
    });
    expect((await printed(at('wall.csv'))).data).toMatchObject({
      axes: 'time_s',
      value: ['temperature_C', 'ambient_C'],
    });
    expect((await printed(at('nmr.csv'))).forward.kind).toBe('inversion-recovery');
    const { data } = await printed(at('cell.csv'));
    expect([data.axes, data.imag]).toEqual(['freq/Hz', undefined]);
  });

  it('lists the models where the headers show none, and says what stops a model', async () => {
    const file = folderWith({ 'a.csv': table('a,b', (t) => `${t},${t % 5}`) })('a.csv');
    expect(await printed(file)).toMatchObject({
      forward: { use: null },
      text: expect.stringContaining('#   abel: '),
    });
    expect((await printed(file, 'impedance')).advice).toMatch(/stops the run: .*complex/);
  });

  it('writes valid YAML for every model, whose offers are its options', async () => {
    for (const { id, options } of registry.plugins('forward')) {
      const { text } = await printed(id);
      const { forward } = parse(text.replace(/^ {2}# (?!Takes)(\w+:(?: \S+)?)$/gm, '  $1'));
      expect(Object.keys(forward).sort()).toEqual(['use', ...Object.keys(options.shape)].sort());
    }
  });

  it.each([
    [['relaxaton', 'a.csv'], 'Did you mean "relaxation"'],
    [['abel', 'absent.csv'], 'absent.csv'],
    [['abel', '--set', 'forward.centre=1'], 'Did you mean "center"'],
  ])('refuses %j', async (words, cause) => {
    expect(await wellposed(['init', ...words, '--out', '-'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

describe('example', () => {
  const example = (...words) => wellposed(['example', ...words], { installation });

  it('copies each that it lists, with every file that it names', async () => {
    const [at, names] = [folderWith({}), (await example()).stdout.match(/(?<=^ {2})\S+/gm)];
    expect(new Set(names).size).toBe(names.length);
    expect(names).toEqual(expect.arrayContaining(['quick-start', 'lifetimes', 'four-methods']));
    for (const name of names) {
      const [, command, path] = /wellposed (\w+) (\S+)/.exec((await example(name, '--out', at(name))).stdout);
      const text = JSON.stringify(await (command === 'run' ? loadPipeline : loadStudy)(path));
      for (const file of text.match(/[^"]+\.csv/g) ?? [])
        expect(existsSync(JSON.parse(`"${file}"`)), file).toBe(true);
    }
  });

  it('writes nothing where one of its files stands already', async () => {
    const at = folderWith({ 'echoes.csv': 'mine' });
    expect((await example('relaxation', '--out', at(''))).status).toBe(2);
    expect([readdirSync(at('')), readFileSync(at('echoes.csv'), 'utf8')]).toEqual([['echoes.csv'], 'mine']);
    expect((await example('relaxaton')).stderr).toContain('Did you mean "relaxation"');
  });
});
