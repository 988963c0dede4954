import { matrix, parsePipeline, pipeline, samples } from 'wellposed';

export const MARKUP = '</script><b>&"\u0001';
export const FORMULA = '=1+1';

const NOISE = 'noise: { use: gaussian, level: 0.01, seed: 1 }';
export const solve = async (text) => (await parsePipeline(`${NOISE}\n${text}`)).run();

/** A run with the awkward names in every place that a report shows. */
export async function awkwardResult() {
  const result = await pipeline({
    data: samples({ axes: { [MARKUP]: [0, 1], [FORMULA]: [0, 1] }, values: [1, 2, 3, 4], sigma: 0.1 }),
    forward: matrix({
      values: [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => 1 / (1 + row + column))),
    }),
  }).run();
  return {
    ...result,
    solution: {
      axes: { [MARKUP]: [0, 1] },
      shape: [2, 2],
      channels: [FORMULA, MARKUP],
      values: [1, 2, 3, 4],
    },
    parameter: { ...result.parameter, name: MARKUP },
    details: { rule: { reason: MARKUP, curve: { label: MARKUP, parameters: [1, 2], values: [2, 1] } } },
    warnings: [{ code: 'a', message: MARKUP }],
  };
}

/** The texts of some plots. */
export const textsOf = (markup) =>
  Array.from(markup.matchAll(/<text[^>]*>(.*?)<\/text>/g), ([, text]) =>
    text.replace(/<tspan.*?>(.*)<.*/, '^$1'),
  );

/** The rectangles inside their axes. */
export const framesOf = (svg) =>
  svg
    .match(/<rect[^>]*aria-label="frame"[^>]*>/g)
    .map((rect) =>
      Object.fromEntries(
        Array.from(rect.matchAll(/ (\w+)="([\d.]+)"/g), ([, key, value]) => [key, Number(value)]),
      ),
    );
