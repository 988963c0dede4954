// The ready-made bases that `wellposed/plugin` offers to authors. Nothing here may import a built-in equation.

export { defineCausalEquation } from './causal/define-causal-equation.js';
export { defineBoxEquation } from './diagonal/define-box-equation.js';
export { defineFourierEquation } from './diagonal/define-fourier-equation.js';
