// Plugins only: `wellposed` registers and exports everything that is exported here.

export { cauchyBox } from './cauchy/box/cauchy-box.js';
export { cauchyCurve } from './cauchy/curve/cauchy-curve.js';
export { cauchyDisc } from './cauchy/disc/cauchy-disc.js';
export { cauchySlab } from './cauchy/slab/cauchy-slab.js';
export { cauchySurface } from './cauchy/surface/cauchy-surface.js';
export { chain } from './combined/chain.js';
export { stack } from './combined/stack.js';
export { kernel } from './dense/kernel.js';
export { matrix } from './dense/matrix.js';
export { testProblem } from './dense/test-problem.js';
export { caputoFabrizioSource } from './expansions/caputo-fabrizio-source.js';
export { fractionalBackward } from './expansions/fractional-backward.js';
export { modifiedHelmholtzSource } from './expansions/modified-helmholtz-source.js';
export { rayleighStokesSource } from './expansions/rayleigh-stokes-source.js';
export { diffusion } from './finite-elements/diffusion.js';
export { helmholtz } from './finite-elements/helmholtz.js';
export { analyticContinuation } from './fourier/analytic-continuation.js';
export { convolution } from './fourier/convolution.js';
export { mixedDiffusionBackward } from './fourier/mixed-diffusion-backward.js';
export { parabolicSource } from './fourier/parabolic-source.js';
export { fractionalSource } from './fractional/source.js';
export { heatFlux } from './heat-flux/heat-flux.js';
export { nonlinearDiffusivity } from './nonlinear/diffusivity/model.js';
export { degenerateTimeSource } from './nonlinear/time-source/model.js';
export { operator } from './operator/operator.js';
export { tomography } from './tomography/tomography.js';
