import { chain, convolution, kernel, stack, synthetic } from 'wellposed';

const grid = { from: 0, to: 1, points: 21 };
const blur = (width) => kernel({ kernel: `exp(-((s - t)/${width})^2)`, grid });

export const problems = [
  {
    forward: chain({ models: [blur(0.15), convolution({ psf: [0.2, 0.6, 0.2], periodic: true })] }),
    data: synthetic({ truth: 'sin(pi*t)' }),
  },
  { forward: stack({ models: [blur(0.15), blur(0.3)] }), data: synthetic({ truth: 'sin(pi*t)' }) },
];
