export { type ConstantPrior, type Doubt, fitConstants, locateConstants, valueAt } from './constants/fit.js';
export type { Equalized } from './equalize.js';
export { equalize } from './equalize.js';
export { expectedError } from './expected-error.js';
export { explain, summaryOf } from './explain.js';
export type { Feature } from './fields/hypothesis.js';
export { intervalOf, widened } from './figures/intervals.js';
export { measureOf, sampleWeight } from './figures/measure.js';
export { areaOf, basinsOf, summitIn } from './figures/peaks.js';
export { type Inference, infer } from './inference.js';
export { type Evidence, evidenceOf } from './marginal-likelihood.js';
export * from './noise/index.js';
export { type Assumptions, modalPosterior, type Posterior, posteriorOf } from './posterior.js';
export type { EvenProblems, InverseProblem } from './problem.js';

export { type Piloted, piloted } from './uneven.js';
