import { synthetic, tomography } from 'wellposed';

export const problems = [
  {
    forward: tomography({ angles: 10, points: 6, rays: 9 }),
    data: synthetic({ truth: 'exp(-3*(x^2 + y^2))' }),
  },
];
