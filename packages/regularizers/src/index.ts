// Plugins only: `wellposed` registers and exports everything that is exported here.

export { alternating } from './alternating/alternating.js';
export { auto } from './auto.js';
export { cgls } from './cgls.js';
export { fourierExtension } from './fourier-extension.js';
export { fractionalTikhonov } from './fractional-tikhonov.js';
export { gaussNewton } from './gauss-newton.js';
export { hybridLsqr } from './hybrid-lsqr.js';
export { initialGuess } from './initial-guess.js';
export { iteratedTikhonov } from './iterated-tikhonov.js';
export { l1 } from './l1.js';
export { landweber } from './landweber.js';
export { meyerWavelet } from './meyer-wavelet.js';
export { mollifier } from './mollifier.js';
export { quasiBoundary } from './quasi-boundary.js';
export { quasiReversibility } from './quasi-reversibility.js';
export { richardsonLucy } from './richardson-lucy.js';
export { tikhonov } from './tikhonov.js';
export { totalVariation } from './total-variation.js';
export { truncation } from './truncation.js';
