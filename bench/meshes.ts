// CPU time and memory of a source on a large mesh, from 100 sensors at 10 times, with the default method.
// Run with `npx tsx bench/meshes.ts`, or with the number of nodes: `npx tsx bench/meshes.ts 5000`.
import { diffusion, gaussian, pipeline, synthetic } from 'wellposed';

const nodes = Number(process.argv[2] ?? 20_000);
const start = process.cpuUsage();
const seconds = () => {
  const { user, system } = process.cpuUsage(start);
  return Number(((user + system) / 1e6).toFixed(1));
};

const run = pipeline({
  data: synthetic({
    truth: 'exp(-((x - 0.3)^2 + (y - 0.6)^2)/0.02) + 0.7*exp(-((x - 0.7)^2 + (y - 0.3)^2)/0.03)',
  }),
  noise: gaussian({ level: 0.01, seed: 1 }),
  forward: diffusion({
    region: {
      polygon: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      size: Math.sqrt(2 / Math.sqrt(3) / nodes),
    },
    alpha: 0.7,
    source: 'unknown',
    sensors: Array.from({ length: 100 }, (_, index) =>
      [0.7548777, 0.5698403].map((step) => 0.02 + 0.96 * ((0.5 + step * index) % 1)),
    ),
    times: Array.from({ length: 10 }, (_, index) => 10 ** (index / 3 - 3)),
  }),
});

run.events().subscribe((event) => {
  if (event.type === 'stage-end') console.log(`${event.stage} done at ${seconds()} CPU s`);
  if (event.type !== 'result') return;
  console.table({
    nodes: event.result.solution.values.length,
    'CPU seconds': seconds(),
    'peak memory, MB': Math.round(process.resourceUsage().maxRSS / 1024),
    error: Number(event.result.accuracy?.relativeError.toPrecision(2)),
  });
});
