import {
  abel,
  derivative,
  dipolar,
  holography,
  impedance,
  lifetimes,
  lightScattering,
  potentialField,
  relaxation,
  synthetic,
} from 'wellposed';

const water = { wavelength: 633, angle: 90, temperature: 298, viscosity: 0.89, refractiveIndex: 1.33 };
const response = Array.from({ length: 40 }, (_, channel) => Math.exp(-((channel - 5) ** 2) / 2));
const grid = { points: 8 };
const bounded = false;

export const problems = [
  [relaxation({ grid, bounded }), 'exp(-log(t/0.2)^2)'],
  [impedance({ grid, bounded }), 'exp(-log(t/0.01)^2/8)'],
  [dipolar({ grid: { from: 3, to: 5, points: 8 }, bounded }), 'exp(-4*(r - 4)^2)'],
  [lightScattering({ ...water, grid: { from: 5, to: 500, points: 8 }, bounded }), 'exp(-log(r/50)^2/2)'],
  [lifetimes({ responseCounts: response, grid, bounded }), 'exp(-log(t/5)^2)'],
  [abel({ points: 12 }), '1 - r^2'],
  [derivative({ points: 12 }), 'sin(3*t)'],
  [potentialField({ sources: 81, depth: 0.4 }), 'exp(-4*((t1 - 0.5)^2 + (t2 - 0.5)^2))'],
  [holography({ frequency: 500, distance: 0.05, sources: 49 }), 'exp(-100*(t1^2 + t2^2))'],
].map(([forward, truth]) => ({ forward, data: synthetic({ truth }) }));
