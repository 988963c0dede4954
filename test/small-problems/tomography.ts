import { synthetic, tomography } from 'wellposed';

export const problems = [
  { forward: tomography({ angles: 6, points: 6 }), data: synthetic({ truth: 'exp(-3*(x^2 + y^2))' }) },
];
