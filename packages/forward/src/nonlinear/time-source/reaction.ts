// The load ∫ F(u, x, t)·φ of a nonlinearity, and its derivative ∫ ∂F/∂u·φᵢ·φⱼ.
import { type FunctionOption, functionOf, isWellposedError } from '@wellposed/kit';
import type { Banded } from '../../common/banded.js';
import { inadmissible } from '../inadmissible.js';
import type { Quadrature } from './mesh.js';

export interface Reaction {
  load(state: Float64Array, t: number): Float64Array;
  /** `typical` is the size of u, which sets the step of the difference that stands for ∂F/∂u. */
  slope(state: Float64Array, t: number, typical: number): Banded;
}

/** Where F is not finite, it is the source that drove u there that is at fault. */
function admitting<Value>(integrate: () => Value): Value {
  try {
    return integrate();
  } catch (error) {
    if (!isWellposedError(error) || error.code !== 'not-finite') throw error;
    throw inadmissible(`this source drives u to where the nonlinearity fails: ${error.reason}`);
  }
}

export function reactionOf(
  option: FunctionOption,
  axes: readonly string[],
  quadrature: Quadrature,
): Reaction {
  const F = functionOf(option, ['u', 't', ...axes], 'forward.nonlinearity');
  return {
    load: (state, t) => admitting(() => quadrature.load((x, y, u) => F(u, t, x, y), state)),
    slope(state, t, typical) {
      const size = Math.sqrt(Number.EPSILON) * typical;
      const difference = (x: number, y: number, u: number) => {
        // A step away from zero stays within the reach of a root or a logarithm.
        const moved = u < 0 ? u - size : u + size;
        return (F(moved, t, x, y) - F(u, t, x, y)) / (moved - u);
      };
      return admitting(() => quadrature.mass(difference, state));
    },
  };
}
