export type { Searched, Stray } from './outliers.js';
export { findOutliers, studentFit } from './outliers.js';
export type { Pilot } from './pilot.js';
export { joinSmoothers, smootherOf } from './pilot.js';
export type { Deviations } from './screen.js';
export {
  areWhole,
  deviationsFromFit,
  deviationsFromNeighbours,
  growsWithSignal,
  hasSpike,
  scatterLikeCounts,
  standsOut,
} from './screen.js';
export { countSigmas, growthOfNoise, setSigmas } from './variance.js';
