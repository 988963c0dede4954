// The examples that the page opens on. Their pipelines and made-up data are those of `wellposed example`.

export interface Example {
  /** Its name in examples/measurements. */
  readonly name: string;
  readonly title: string;
  readonly question: string;
  /** The look of such data, over 0 to 1 on both axes. */
  sketch(x: number): number;
}

const bell = (x: number, centre: number, width: number) => Math.exp(-(((x - centre) / width) ** 2) / 2);

export const EXAMPLES: readonly Example[] = [
  {
    name: 'convolution',
    title: 'A blurred spectrum',
    question: 'Which lines lie under these humps?',
    sketch: (x) => 0.9 * bell(x, 0.37, 0.056) + 0.63 * bell(x, 0.48, 0.056) + 0.36 * bell(x, 0.77, 0.056),
  },
  {
    name: 'relaxation',
    title: 'An NMR decay',
    question: 'Which relaxation times make up these echoes?',
    sketch: (x) => 0.5 * Math.exp(-14 * x) + 0.5 * Math.exp(-3 * x),
  },
  {
    name: 'impedance',
    title: 'An impedance arc',
    question: 'Which processes act in this cell, and how fast?',
    sketch: (x) => 1.8 * Math.sqrt(x * (1 - x)),
  },
  {
    name: 'heat-flux',
    title: 'A thermocouple',
    question: 'How much heat went into the wall, and when?',
    sketch: (x) => 1 / (1 + Math.exp(-14 * (x - 0.45))),
  },
  {
    name: 'lifetimes',
    title: 'Photon counts',
    question: 'How long does this dye stay lit?',
    sketch: (x) => (x < 0.2 ? bell(x, 0.2, 0.03) : Math.exp(-5 * (x - 0.2))),
  },
  {
    name: 'light-scattering',
    title: 'Scattered light',
    question: 'How large are the particles?',
    sketch: (x) => Math.exp(-(10 ** (5 * (x - 0.55)))),
  },
];
