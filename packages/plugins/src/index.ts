// Plugins only: `wellposed` registers and exports everything that is exported here.

export { file } from './data/file.js';
export { joined } from './data/joined.js';
export { samples } from './data/samples.js';
export { synthetic } from './data/synthetic.js';
export { correlated } from './noise/correlated.js';
export { gaussian } from './noise/gaussian.js';
export { multiplicative } from './noise/multiplicative.js';
export { outliers } from './noise/outliers.js';
export { poisson } from './noise/poisson.js';
export { uniform } from './noise/uniform.js';
export { clamp } from './refine/clamp.js';
export { defectCorrection } from './refine/defect-correction.js';
export { neumannRecompute } from './refine/neumann-recompute.js';
export { aPriori } from './rules/a-priori.js';
export { auto } from './rules/auto.js';
export { balancing } from './rules/balancing.js';
export { best } from './rules/best.js';
export { discrepancy } from './rules/discrepancy.js';
export { fixed } from './rules/fixed.js';
export { gcv } from './rules/gcv.js';
export { lCurve } from './rules/l-curve.js';
export { quasiOptimality } from './rules/quasi-optimality.js';
