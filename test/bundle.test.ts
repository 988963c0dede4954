// What a user's bundler makes of `wellposed/slim`, from the built package.

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { fractionalSource, pipeline } from 'wellposed';
import { kernel, pipeline as slimPipeline } from 'wellposed/slim';
import { refusal } from './support.js';

const values = Array.from(
  { length: 33 },
  (_, at) => Math.sin((Math.PI * at) / 32) + 0.01 * Math.sin(at * at),
);

it('keeps one equation and the default, and gives the same bits', async () => {
  const contents = `import { fractionalSource, pipeline, samples } from 'wellposed/slim';
    export const result = await pipeline({ data: samples({ values: [${values}] }), forward: fractionalSource({ alpha: 0.5, T: 1 }) }).run();`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const kept = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  expect(kept).toContainEqual(
    expect.stringMatching(/dist\/modules\/packages\/forward\/src\/fractional\/source.js/),
  );
  expect(
    kept.filter((path) =>
      /cauchy|landweber|packages\/(report|studies|formats|measurements)|ml-matrix|locales\/(?!en|index)/.test(
        path,
      ),
    ),
  ).toEqual([]);
  const { result } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
  const whole = await pipeline({
    data: { use: 'samples', values },
    forward: fractionalSource({ alpha: 0.5, T: 1 }),
  }).run();
  expect(result.solution).toEqual(whole.solution);
});

it('names by id only what it is given, and says so', async () => {
  const stages = {
    data: { use: 'samples', values },
    forward: { use: 'kernel', kernel: 'exp(-s*t)', grid: { from: 0, to: 1, points: 9 } },
  };
  expect((await refusal(() => slimPipeline(stages))).message).toMatch(/import a plugin/);
  expect(slimPipeline(stages, { plugins: [kernel] }).toJSON().forward.use).toBe('kernel');
});
