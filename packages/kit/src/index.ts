// What a plugin is written with. All of it is published in `wellposed/plugin`, and so is promised for ever.

export type {
  AnyPlugin,
  APrioriInput,
  Binding,
  Choice,
  ColumnRole,
  Constant,
  Context,
  Curve,
  Dataset,
  DerivedField,
  Estimate,
  FileColumn,
  FileContents,
  FileNotes,
  Files,
  Findings,
  Format,
  FormatFile,
  FunctionOption,
  LinearMap,
  LinearModel,
  Method,
  Model,
  NonlinearModel,
  NumericArray,
  Parameter,
  Part,
  Path,
  Plugin,
  Point,
  Problem,
  ReadOptions,
  Refinement,
  Refiner,
  Rule,
  RuleCurve,
  RuleInput,
  Services,
  Simulation,
  Solution,
  Stage,
  Step,
  Structure,
  Table,
  Trouble,
  Truth,
} from '@wellposed/core';
export {
  answerSpace,
  defineBinding,
  defineService,
  defineStructure,
  isPointwise,
  measuredSpace,
  suggest,
} from '@wellposed/core/contracts';
export { expectedError } from '@wellposed/inference';
export type {
  Awaitable,
  Axis,
  Basis,
  Block,
  Cache,
  Covariance,
  Field,
  Grid,
  LinearSystem,
  ModeLabels,
  Modes,
  Noise,
  Operator,
  PriorFamily,
  PriorPoints,
  Samples,
  Space,
  SpectralFilter,
  Spectrum,
  Task,
  WellposedError,
} from '@wellposed/operators';
export {
  adjointMismatch,
  adjointOperator,
  blockOperator,
  chain,
  channelOf,
  checkGridSize,
  checkMatrixSize,
  checkSpacesMeet,
  computationError,
  countingGrid,
  denseOperator,
  derivativeOperator,
  describePoint,
  describeSpace,
  evenStep,
  inputError,
  isWellposedError,
  joinSpaces,
  kronecker,
  lengthOf,
  matrixMap,
  planesOf,
  pointGrid,
  productGrid,
  readPoint,
  resample,
  restriction,
  rootWeights,
  samplesOf,
  scaling,
  spaceOn,
  sparseOperator,
  splitAmong,
  stack,
  sum,
} from '@wellposed/operators';
export { matrixModes, type PenalizedOptions } from '@wellposed/solvers';
export { tryUnknown } from './attempt.js';
export {
  defineData,
  defineFormat,
  defineForward,
  defineNoise,
  defineRefiner,
  defineRegularizer,
  defineRule,
} from './define.js';
export { defineFilter } from './define-filter.js';
export { defineMeasurement, type Recipe } from './define-measurement.js';
export { answerOf } from './engine/accuracy.js';
export { functionOf, integralOf, isTabulated, sampleFunction } from './functions/function-option.js';
export { formulaColumn, rowsWhere } from './functions/table-formula.js';
export { functionOption, numbersOption, pathOption, stepOption } from './options.js';
export { type Filter, filterPath, parameterBetween } from './paths/filter-path.js';
export {
  type ContinuationDetails,
  type GaussNewtonOptions,
  gaussNewtonPath,
} from './paths/gauss-newton-path.js';
export { type Iterate, iterationPath } from './paths/iteration-path.js';
export { krylovPath, type SubspaceDetails } from './paths/krylov-path.js';
export { cutModes, modesOption } from './paths/mode-cut.js';
export { type PenalizedDetails, penalizedPath } from './paths/penalized-path.js';
export { type Solved, solvedPath } from './paths/solved-path.js';
export { definePrior } from './posterior/define-prior.js';
export type { PosteriorDetails } from './posterior/linear.js';
export { posteriorMethod } from './posterior/path.js';
export { isInadmissible } from './released/linearize.js';
export { diagonalModel, hasWholeSpectrum, sampledOperator } from './released/operator.js';
export { sampleTruth, simulate } from './released/predict.js';
export {
  type BoundaryMap,
  type DirichletToNeumann,
  dirichletToNeumann,
  type Evolution,
  type ExponentialGrowth,
  evolution,
  exponentialGrowth,
  type PeriodicData,
  periodicData,
  type SplitBoundary,
  splitBoundary,
} from './structures.js';
