// Plugins only: `wellposed` registers and exports everything that is exported here.

export { abel } from './abel.js';
export { derivative } from './derivative.js';
export { dipolar } from './dipolar.js';
export { holography } from './holography.js';
export { impedance } from './impedance.js';
export { lifetimes } from './lifetimes.js';
export { lightScattering } from './light-scattering.js';
export { potentialField } from './potential-field.js';
export { relaxation } from './relaxation.js';
