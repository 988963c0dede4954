// D^α u − div(a∇u) = F(u, x, t) + p(x)·r(t), with r sought from E(t) = ∫ψ·u.
// The problem is that of Nouar, Abdeledjalil, Alsalhi and Ould Sidi, Mathematics 13 (2025) 1486.

import {
  defineForward,
  type Model,
  matrixMap,
  productGrid,
  type Samples,
  samplesOf,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { dot, joinPlanes } from '@wellposed/numerics';
import { keepingLast } from '../../common/nonlinear.js';
import { nodesAfterZero } from '../from-zero.js';
import { type Layout, layoutOf, type TimeSourceOptions, timeSourceOptions } from './options.js';
import { differentiate, jacobian, laggedSource, march, measure, schemeOf } from './scheme.js';

type TimeSourceFindings = {
  /** c, the integral of the profile times the weight. */
  readonly overlap: number;
  /** ρ, the share of an error that one unrelaxed step of defect correction leaves at the same time level. */
  readonly contraction: number;
  /** u at the time T. */
  readonly finalState: Samples;
};

async function build(
  options: TimeSourceOptions,
  layout: Layout,
  task: Task,
): Promise<Model<TimeSourceFindings>> {
  const { time, lead, cells, T } = layout;
  const scheme = await task.run('assembling the elements', schemeOf(options, layout));
  const { overlap, stepping, weights, profile } = scheme;
  const solve = keepingLast((source, later) =>
    later.run(
      'stepping in time',
      march(scheme, (step) => source[step - 1]),
    ),
  );
  const apply = async (source: Float64Array, later: Task) =>
    measure(scheme, (await solve(source, later)).slice(1 - lead));
  // The diagonal of B times the Jacobian, which is 1 − ρ.
  const diagonal = dot(weights, scheme.advance([profile.map(() => 0)], profile)) / (stepping.scale * overlap);
  const range = spaceOn(productGrid([time]));

  const common = {
    domain: spaceOn(productGrid([{ name: time.name, values: time.values.subarray(lead) }])),
    range,
    // No sample depends on r(0), so the answer repeats the first value that is determined.
    ...(lead > 0 && {
      answer: { space: range, pointwise: true, from: (r: Float64Array) => joinPlanes([r.subarray(0, 1), r]) },
    }),
    approximateInverse: (residual: Float64Array) => differentiate(scheme, residual.subarray(lead)),
    inverseRelaxation: diagonal > 0 ? 1 / diagonal : undefined,
    start: (data: Float64Array, later: Task) =>
      later.run('marching for a first guess', laggedSource(scheme, data.subarray(lead))),
    refined(factor: number, later: Task) {
      const fine = { name: time.name, values: nodesAfterZero(T, factor * stepping.steps) };
      return build(options, { ...layout, cells: factor * cells, time: fine, lead: 0 }, later);
    },
    async findings(source: Float64Array, _: Float64Array, later: Task) {
      const values = (await solve(source, later))[stepping.steps];
      return {
        overlap,
        contraction: 1 - diagonal,
        finalState: samplesOf({ space: spaceOn(scheme.grid), values }),
      };
    },
  };
  const derivative = async (later: Task, states?: Float64Array[]) =>
    matrixMap(await later.run('differentiating the model', jacobian(scheme, lead, states)));
  if (!scheme.reaction)
    return {
      ...common,
      ...(await derivative(task)),
      offset: await apply(new Float64Array(stepping.steps), task),
    };
  return {
    ...common,
    nonlinear: true,
    apply,
    linearize: async (source, later) => derivative(later, await solve(source, later)),
  };
}

/**
 * The factor r(t) in D^α u − div(a∇u) = F(u, x, t) + p(x)·r(t), from E(t) = ∫ψ·u over a window, on an interval or a
 * rectangle with u = 0 on its boundary. The coefficient a may vanish there.
 */
export const degenerateTimeSource = defineForward({
  id: 'degenerate-time-source',
  summary:
    'The time factor of a source in a degenerate, perhaps nonlinear subdiffusion, from a weighted integral',
  options: timeSourceOptions,
  create: (options, { data, task }) => build(options, layoutOf(options, data), task),
});
