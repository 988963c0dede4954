export * from './calculus/index.js';
export * from './linalg/index.js';
export { writtenOut } from './linalg/svd.js';
export * from './pooling/index.js';
export * from './random/index.js';
export * from './special/index.js';
export * from './steps.js';
export * from './transforms/index.js';
