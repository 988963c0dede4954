// ∂u/∂t − (1 + σ∂^α)Lu = f(x) has the Laplace transform û = f/(z² + λ·(z + σz^(1+α))) in each mode, which is inverted on
// Talbot's contour. The problem is that of Liu, Feng and Liu, Fractal and Fractional 8 (2024) 601.

import { defineForward } from '@wellposed/kit';
import { type Steps, talbotContour } from '@wellposed/numerics';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';

const options = z.object({
  alpha: z.number().gt(0).lt(1).describe('The order of the Riemann–Liouville derivative.'),
  elasticity: z.number().positive().default(1).describe('The material constant σ that multiplies it.'),
  T: z.number().positive().default(1).describe('The time at which u is measured.'),
  ...boxOptions,
  ...operatorOptions,
});

/** The inverse Laplace transform of 1/(z² + λ·(z + σz^(1+α))) at the time T, taken in units of T. */
function* gainsOf(
  { alpha, elasticity, T }: z.output<typeof options>,
  eigenvalues: Float64Array,
): Steps<Float64Array> {
  const { re, im, weightRe, weightIm } = talbotContour(1);
  const gains = new Float64Array(eigenvalues.length);
  for (let node = 0; node < re.length; node++) {
    const [x, y] = [re[node], im[node]];
    const size = elasticity * T ** -alpha * Math.hypot(x, y) ** (1 + alpha);
    const angle = (1 + alpha) * Math.atan2(y, x);
    const [stressRe, stressIm] = [x + size * Math.cos(angle), y + size * Math.sin(angle)];
    for (let mode = 0; mode < gains.length; mode++) {
      const real = x * x - y * y + eigenvalues[mode] * T * stressRe;
      const imag = 2 * x * y + eigenvalues[mode] * T * stressIm;
      gains[mode] += (T * (weightRe[node] * real + weightIm[node] * imag)) / (real * real + imag * imag);
    }
    yield node / re.length;
  }
  return gains;
}

/** The source f in ∂u/∂t − (1 + σ∂^α)Lu = f(x), from u at the time T, with u = 0 at the start. */
export const rayleighStokesSource = defineForward({
  id: 'rayleigh-stokes-source',
  summary: 'The steady force on a fractional second-grade fluid, from its final velocity',
  options,
  create(given, { data, task }) {
    const equation: ModalEquation = {
      operator: boxOperator(given),
      gains: (eigenvalues, later) =>
        later.run('inverting the Laplace transform', gainsOf(given, eigenvalues)),
    };
    return modalModel(equation, boxWithSides(given, data), task);
  },
});
