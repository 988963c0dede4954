import type { Inference } from './inference.js';
import type { Metric } from './nearest.js';

/**
 * The prior's precision per mode, gain²·(1 − filter)/(filter·colour). A prior that is smooth to all orders forbids the
 * corners that bounds make, so no mode is held more firmly than those at the edge of what the data resolve.
 */
export function priorPrecisions({ modes, posterior }: Inference): Metric {
  const { bins, filter, complement } = posterior;
  const precisions = modes.gains.map((gain, mode) =>
    bins.ofMode[mode] < 0
      ? Number.POSITIVE_INFINITY
      : (gain * gain * complement[bins.ofMode[mode]]) /
        (filter[bins.ofMode[mode]] * (bins.colour?.[bins.ofMode[mode]] ?? 1)),
  );
  let [sum, total] = [0, 0];
  precisions.forEach((precision, mode) => {
    const weight =
      Number.isFinite(precision) && precision > 0
        ? filter[bins.ofMode[mode]] * complement[bins.ofMode[mode]]
        : 0;
    if (weight > 0) [sum, total] = [sum + weight * Math.log(precision), total + weight];
  });
  const rest = total > 0 ? Math.exp(sum / total) : modes.smallestGain ** 2;
  return { modes: precisions.map((precision) => Math.min(precision, rest)), rest };
}
