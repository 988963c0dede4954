// ∫ f dt ≈ Σ wⱼ·f(tⱼ): the midpoint and the trapezoid rule on a linear or a logarithmic axis.

import type { Axis } from '@wellposed/kit';
import { linspace, logspace } from '@wellposed/numerics';
import { z } from 'zod';

export const axisOption = z
  .strictObject({
    from: z.number().describe('Where the axis starts.'),
    to: z.number().describe('Where it ends.'),
    points: z.int().min(2).max(1e7).describe('The number of nodes.'),
    spacing: z.enum(['linear', 'log']).default('linear').describe('Even steps, or even ratios.'),
  })
  .refine(({ from, to }) => from < to, { path: ['to'], message: '"to" must be above "from"' })
  .refine(({ from, spacing }) => spacing === 'linear' || from > 0, {
    path: ['from'],
    message: 'a logarithmic grid must start above 0',
  });

export type AxisOption = z.output<typeof axisOption>;
export const quadratureOption = z.enum(['auto', 'sum', 'midpoint', 'trapezoid']).default('auto');
export type Quadrature = z.output<typeof quadratureOption>;

/** The nodes of a rule on an axis, with their weights. On a logarithmic axis the rule is applied in ln t, with dt = t·d(ln t). */
export function quadratureAxis(
  name: string,
  option: AxisOption,
  rule: Quadrature,
): Axis & { weights: Float64Array } {
  const { from, to, points } = option;
  const logarithmic = option.spacing === 'log';
  const spaced = logarithmic ? logspace : linspace;
  const values =
    rule === 'midpoint'
      ? spaced(from, to, 2 * points + 1).filter((_, node) => node % 2 === 1)
      : spaced(from, to, points);
  const step = (logarithmic ? Math.log(to / from) : to - from) / (rule === 'midpoint' ? points : points - 1);
  const weights = values.map((value, node) => {
    if (rule === 'sum') return 1;
    const isEnd = rule !== 'midpoint' && (node === 0 || node === points - 1);
    return step * (logarithmic ? value : 1) * (isEnd ? 0.5 : 1);
  });
  return { name, values, logarithmic, weights };
}

/** The same axis with `factor` times as many intervals. */
export function refineAxis(option: AxisOption, rule: Quadrature, factor: number): AxisOption {
  return {
    ...option,
    points: rule === 'midpoint' ? factor * option.points : factor * (option.points - 1) + 1,
  };
}
