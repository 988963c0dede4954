export { besselISequence, besselJ, besselJSequence, besselY } from './bessel.js';
export { erf, erfc, QUANTILE_975 } from './erf.js';
export { fresnel } from './fresnel.js';
export { gamma, reciprocalGamma } from './gamma.js';
export { mittagLeffler, mittagLefflerComplex, mittagLefflerEach } from './mittag-leffler/evaluate.js';
export { phi1, phi1Complex, phi2 } from './phi.js';
