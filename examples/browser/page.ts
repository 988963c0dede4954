import type { Reply } from './worker.js';

/** The worker's bundle, which build.ts puts here. */
declare const WORKER_SOURCE: string;

const [field, status, plot] = ['values', 'status', 'plot'].map(
  (id) => document.getElementById(id) as HTMLInputElement,
);
const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })));

worker.onmessage = ({ data: { text, svg = '' } }: MessageEvent<Reply>) => {
  status.textContent = text;
  plot.innerHTML = svg;
};

const solve = () => worker.postMessage(field.value.trim().split(/\s+/).map(Number));
field.oninput = solve;
solve();
