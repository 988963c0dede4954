// Runs a pipeline on the built package, in a process of its own, and prints its figures. See `runBuilt` in support.ts.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { pipeline } from '../dist/node.js';

const { stages, repeats = 1, arrays, answer } = JSON.parse(process.argv[2]);
const read = (path) => new Float64Array(readFileSync(path).buffer);
const definition = arrays ? { ...stages, data: { ...stages.data, values: arrays.map(read) } } : stages;

/** On Linux a child's maxRSS starts from that of its parent, and VmHWM does not. */
function peakKibibytes() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

/** Gives the longest stretch since it was last asked. The clock caps the CPU time, which counts V8's own threads too. */
function stretches() {
  const now = () => [performance.now() / 1e3, (process.cpuUsage().user + process.cpuUsage().system) / 1e6];
  let [last, longest] = [now(), 0];
  const turn = () => {
    const before = last;
    last = now();
    longest = Math.max(longest, Math.min(last[0] - before[0], last[1] - before[1]));
  };
  setInterval(turn, 5).unref();
  return () => {
    turn();
    const found = longest;
    longest = 0;
    return found;
  };
}

const [runs, longestStretch] = [[], stretches()];
for (let repeat = 0; repeat < repeats; repeat++) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { solution, accuracy } = await pipeline(definition).run();
  const { user, system } = process.cpuUsage(before);
  runs.push({
    seconds: (performance.now() - start) / 1e3,
    cpuSeconds: (user + system) / 1e6,
    megabytes: (1024 * peakKibibytes()) / 1e6,
    pause: longestStretch(),
    error: accuracy?.relativeError,
  });
  if (answer) writeFileSync(answer, solution.values);
}
console.log(JSON.stringify(runs));
