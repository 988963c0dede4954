import { type AnyPlugin, createRegistry, type Registry } from '@wellposed/core';
import * as forward from '@wellposed/forward';
import { engine, inTurn } from '@wellposed/kit/engine';
import * as measurements from '@wellposed/measurements';
import * as plugins from '@wellposed/plugins';
import * as regularizers from '@wellposed/regularizers';
import { inProcess } from '@wellposed/studies';

/** The ids of release 0.1.0. A built-in plugin of any other makes way for a loaded one, which may be the older of the two. */
const RESERVED = `file samples synthetic analytic-continuation caputo-fabrizio-source cauchy-box cauchy-curve
  cauchy-disc cauchy-slab cauchy-surface convolution degenerate-time-source fractional-backward
  fractional-source heat-flux kernel matrix mixed-diffusion-backward modified-helmholtz-source
  nonlinear-diffusivity operator parabolic-source rayleigh-stokes-source test-problem gaussian
  multiplicative poisson uniform clamp defect-correction neumann-recompute alternating auto cgls
  fourier-extension fractional-tikhonov gauss-newton hybrid-lsqr initial-guess iterated-tikhonov
  landweber meyer-wavelet mollifier quasi-boundary quasi-reversibility tikhonov total-variation
  truncation a-priori balancing best discrepancy fixed gcv l-curve quasi-optimality`.split(/\s+/);

const all = [plugins, forward, measurements, regularizers].flatMap((module): AnyPlugin[] =>
  Object.values(module),
);

/** Every built-in plugin, with the services that work anywhere. */
export const builtIns: Registry = createRegistry({
  bound: { engine, batch: inTurn },
  services: { executor: inProcess },
  yields: (plugin) => all.includes(plugin) && !RESERVED.includes(plugin.id),
}).extend({ plugins: all });
