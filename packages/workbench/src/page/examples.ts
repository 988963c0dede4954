// The examples that the page opens on. All their data are made up: from closed forms here, or by the `synthetic` stage.
import { createRandom } from '@wellposed/numerics';
import type { Draft } from '../protocol.js';

export interface Example {
  readonly title: string;
  readonly question: string;
  /** What is measured, for a sketch, over 0 to 1 on both axes. */
  sketch(x: number): number;
  readonly draft: Draft;
  /** The text of the file that its data stage names. */
  file?(): string;
}

/** A table with a row at each of some points, and seeded noise on all its columns but the first. */
function table(header: string, count: number, sigma: number, rowAt: (share: number) => number[]): string {
  const random = createRandom(1);
  const rows = Array.from({ length: count }, (_, at) =>
    rowAt(at / (count - 1)).map((value, column) =>
      Number((column ? value + sigma * random.normal() : value).toPrecision(6)),
    ),
  );
  return `# Made-up data, for an example\n${header}\n${rows.join('\n')}\n`;
}

const bell = (x: number, centre: number, width: number) => Math.exp(-(((x - centre) / width) ** 2) / 2);

/** A line of width 1.5 nm, as an instrument whose own is 3 nm shows it. */
const blurredLine = (x: number, centre: number) =>
  (1.5 / Math.hypot(1.5, 3)) * bell(x, centre, Math.hypot(1.5, 3));
const spectrum = (x: number) =>
  1000 * blurredLine(x, 542) + 700 * blurredLine(x, 549) + 400 * blurredLine(x, 566);

/** Two populations, each spread evenly in the logarithm about its time, in ms. */
const echoes = (t: number) =>
  [-2, -1, 0, 1, 2].reduce(
    (sum, step) =>
      sum +
      (bell(step, 0, 1) / 2.484) *
        (60 * Math.exp(-t / (12 * 1.3 ** step)) + 40 * Math.exp(-t / (160 * 1.3 ** step))),
    0,
  );

/** 10 Ω in series with two depressed arcs, R/(1 + (iωτ)^0.85). */
function impedance(hertz: number): [real: number, imaginary: number] {
  const angle = (0.85 * Math.PI) / 2;
  const arcs = [
    [40, 2e-4],
    [70, 5e-2],
  ].map(([resistance, time]) => {
    const size = (2 * Math.PI * hertz * time) ** 0.85;
    const [real, imaginary] = [1 + size * Math.cos(angle), size * Math.sin(angle)];
    return [real, -imaginary].map((part) => (resistance * part) / (real ** 2 + imaginary ** 2));
  });
  return [10 + arcs[0][0] + arcs[1][0], arcs[0][1] + arcs[1][1]];
}

const noise = (level: number) => ({ use: 'gaussian', level, seed: 1 });

export const EXAMPLES: readonly Example[] = [
  {
    title: 'A blurred spectrum',
    question: 'Which lines lie under these humps?',
    sketch: (x) => spectrum(520 + 60 * x) / 500,
    draft: {
      data: { use: 'file', path: 'spectrum.csv' },
      forward: { use: 'convolution', psf: 'exp(-(x/3)^2/2)', normalize: true },
    },
    file: () =>
      table('Wavelength (nm),Intensity (counts)', 151, 2, (x) => [520 + 60 * x, spectrum(520 + 60 * x)]),
  },
  {
    title: 'An NMR decay',
    question: 'Which relaxation times make up these echoes?',
    sketch: (x) => echoes(400 * x) / 100,
    draft: { data: { use: 'file', path: 'echoes.csv' }, forward: { use: 'relaxation' } },
    file: () => table('Time (ms),Signal (mV)', 400, 0.2, (x) => [2 + 798 * x, echoes(2 + 798 * x)]),
  },
  {
    title: 'An impedance spectrum',
    question: 'Which processes act in this cell, and how fast?',
    sketch: (x) => -impedance(10 ** (6 * x - 1))[1] / 29,
    draft: { data: { use: 'file', path: 'cell.csv' }, forward: { use: 'impedance' } },
    file: () =>
      table('Frequency (Hz),Zreal (ohm),Zimag (ohm)', 61, 0.08, (x) => [
        10 ** (6 * x - 1),
        ...impedance(10 ** (6 * x - 1)),
      ]),
  },
  {
    title: 'A thermocouple in a wall',
    question: 'How much heat went in, and when?',
    sketch: (x) => 1 / (1 + Math.exp(-14 * (x - 0.4))),
    draft: {
      data: { use: 'synthetic', truth: '50000*(t > 10 && t < 30)' },
      noise: noise(0.005),
      forward: {
        use: 'heat-flux',
        thickness: 0.02,
        depth: 0.005,
        conductivity: 45,
        density: 7850,
        heatCapacity: 480,
        T: 60,
        points: 121,
      },
    },
  },
  {
    title: 'Sources in a rod',
    question: 'Where was it heated, given its last profile?',
    sketch: (x) => Math.sin(Math.PI * x ** 0.8),
    draft: {
      data: { use: 'synthetic', truth: 'exp(-90*(x - 0.3)^2) + 0.6*exp(-60*(x - 0.7)^2)' },
      noise: noise(0.002),
      forward: { use: 'fractional-source', alpha: 1, T: 1, points: 201 },
    },
  },
  {
    title: 'A slice from its shadows',
    question: 'What is inside, given 30 projections?',
    sketch: (x) =>
      2.3 * Math.sqrt(Math.max(0, 0.18 - (x - 0.5) ** 2)) -
      2 * Math.sqrt(Math.max(0, 0.015 - (x - 0.62) ** 2)),
    draft: {
      data: { use: 'synthetic', truth: '(hypot(x, y) < 0.8) - 0.5*(hypot(x - 0.3, y) < 0.25)' },
      noise: noise(0.01),
      forward: { use: 'tomography', angles: 30, points: 24 },
      regularizer: { use: 'tikhonov', derivative: 1 },
    },
  },
];
