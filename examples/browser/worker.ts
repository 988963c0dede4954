// Solves and draws off the page's thread. In a project of your own, import from 'wellposed', or for a smaller bundle from
// 'wellposed/slim'.
import { convolution, errorEvent, pipeline, plotSvg, samples } from '../../src/index.js';

export interface Reply {
  readonly text: string;
  readonly svg?: string;
}

const reply = (message: Reply) => postMessage(message);
let latest = new AbortController();

addEventListener('message', async ({ data: values }: MessageEvent<number[]>) => {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  try {
    const sharpen = pipeline({
      data: samples({ axes: { x: [...values.keys()] }, values }),
      forward: convolution({ psf: 'exp(-(x/2)^2)', normalize: true }),
    });
    for await (const event of sharpen.events({ signal })) {
      if (event.type === 'progress') reply({ text: `${event.activity}…` });
      if (event.type !== 'result') continue;
      const svg = await plotSvg(event.result, 'solution');
      if (!signal.aborted)
        reply({ text: `The noise is about ${event.result.noise.sigma.toPrecision(2)}.`, svg });
    }
  } catch (error) {
    if (!signal.aborted) reply({ text: errorEvent(error).message });
  }
});
