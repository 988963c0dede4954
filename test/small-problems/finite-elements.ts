import { diffusion, helmholtz, synthetic } from 'wellposed';

/** A Cauchy problem on a ring, and a source on a triangle. */
export const problems = [
  {
    forward: helmholtz({
      region: { circle: [0, 0, 1], holes: [{ circle: [0, 0, 0.7] }], size: 0.3 },
      k2: 1,
      boundary: [{ where: 'hypot(x, y) < 0.8', value: 'unknown' }, { flux: 0 }],
    }),
    data: synthetic({ truth: '1 + x' }),
  },
  {
    forward: diffusion({
      region: {
        polygon: [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        size: 0.2,
      },
      alpha: 0.6,
      source: 'unknown',
      boundary: [{ where: 'y == 0', value: 0 }],
      times: [0.001, 0.1],
    }),
    data: synthetic({ truth: 'y*(1 + x)' }),
  },
];
