// Plots in the formats that journals take, and an answer as an image.

import type { Result } from '@wellposed/core';
import { pictureOf } from '@wellposed/report';
import { convertedPlot, type PLOT_FORMATS } from '../plots/convert.js';

type Files = Readonly<Record<string, unknown>>;

/** The same, but drawn only once for a result, however many kinds ask. */
export function once<Made extends object, Drawn>(draw: (result: Made) => Drawn): (result: Made) => Drawn {
  const drawn = new WeakMap<Made, Drawn>();
  return (result) => {
    if (!drawn.has(result)) drawn.set(result, draw(result));
    return drawn.get(result) as Drawn;
  };
}

/** Some of the plots that `draw` gives as NAME.svg, in another format. */
export const converted = <Made>(
  draw: (result: Made) => Promise<Files>,
  plots: readonly string[],
  format: (typeof PLOT_FORMATS)[number],
) => ({
  names: [],
  extras: plots.map((plot) => `${plot}.${format}`),
  async make(result: Made, warn: (message: string) => void) {
    const [drawn, files] = [await draw(result), {} as Record<string, Uint8Array>];
    for (const plot of plots) {
      const svg = drawn[`${plot}.svg`];
      if (typeof svg === 'string') files[`${plot}.${format}`] = await convertedPlot(svg, format, warn);
    }
    return files;
  },
});

const IMAGE = 'solution-image.png';

/** An answer on a plane in 16-bit grey. The PNG's texts `black` and `white` give the values at the ends. */
export const SOLUTION_IMAGE = {
  names: [],
  extras: [IMAGE],
  async make(result: Result) {
    const picture = pictureOf(result);
    if (!picture) return {};
    const { width, height, greys: data, range } = picture;
    const text = { black: String(range[0]), white: String(range[1]) };
    return {
      [IMAGE]: (await import('fast-png')).encode({ width, height, data, depth: 16, channels: 1, text }),
    };
  },
};
