// A user's program. It is compiled against the installed package and run, so every expected error here is a test.

import type { Pipeline, PipelineDefinition, PipelineEvent, Result } from 'wellposed';
import {
  chain,
  clamp,
  discrepancy,
  fractionalSource,
  gaussian,
  landweber,
  pipeline,
  stack,
  study,
  synthetic,
  workerThreads,
} from 'wellposed';
import { defineFilter, parameterBetween, z } from 'wellposed/plugin';

const recover = pipeline({
  data: synthetic({ truth: ({ x }) => Math.sin(2 * Math.PI * x) }),
  noise: gaussian({ level: 0.01, seed: 1 }),
  forward: fractionalSource({ alpha: 0.5, T: 1, points: 257 }),
  regularizer: landweber(),
  rule: discrepancy({ tau: 1.1 }),
  refine: [clamp({ min: -1 })],
});

const result = await recover.run();
const values: Float64Array = result.solution.values;
const findings: number[] = [
  result.details.rule.target,
  result.details.regularizer.relaxation,
  result.details.refine[0].clamped,
];
if (!(Math.abs(values[64] - 1) < 0.05) || !findings.every(Number.isFinite))
  throw new Error('The answer is wrong.');

const lavrentiev = defineFilter({
  id: 'lavrentiev',
  summary: 'Shifts every gain by μ',
  options: z.object({ power: z.number().default(1).describe('The power of the filter.') }),
  parameter: ({ largestGain, smallestGain }) => parameterBetween('mu', largestGain, smallestGain, 1e6),
  factor:
    ({ power }) =>
    (gain, mu) =>
      (gain / (gain + mu)) ** power,
});
const other = await recover.with({ regularizer: lavrentiev({ power: 2, modes: 20 }) }).run();
if (other.parameter.name !== 'mu') throw new Error('The plugin did not run.');

export const pipelines: Pipeline[] = [recover, recover.with({ rule: 'gcv' })];
export const results: Result[] = [result, other];
export const follow = (show: (event: PipelineEvent) => void) => recover.events().subscribe(show);
export const wrapped = <Given extends PipelineDefinition>(stages: Given): Pipeline<Given> => pipeline(stages);

export async function lowestOrder(): Promise<number | undefined> {
  const constants = { order: { from: 0.1, to: 0.9, value: 0.5 } };
  const fitted = await recover
    .with({ constants, forward: fractionalSource({ alpha: 'order' }), peaks: true })
    .run();
  return fitted.constants?.order.lower;
}

export async function joint(): Promise<number | undefined> {
  const models = [fractionalSource({ alpha: 0.5 }), { use: 'matrix', path: 'A.csv' }];
  const result = await pipeline({
    data: ['file', { use: 'file', path: 'b.csv' }],
    forward: stack({ models: [chain({ models }), 'kernel'] }),
  }).run();
  return result.details.forward.free?.baseline;
}

export const onThreads = () =>
  study(
    { data: 'synthetic', forward: 'test-problem', sweep: { rule: ['gcv', 'l-curve'] } },
    { services: { executor: workerThreads(2) } },
  );

export function mistakes() {
  // @ts-expect-error A method is no model.
  chain({ models: [landweber()] });
  // @ts-expect-error There is no such stage.
  pipeline({ data: 'file', forward: 'matrix', regulariser: landweber() });
  // @ts-expect-error Nor here.
  recover.with({ rule: 'gcv', refiner: [clamp()] });
  // @ts-expect-error `alpha` is required.
  fractionalSource();
  // @ts-expect-error There is no such option.
  landweber({ relaxtion: 1 });
  // @ts-expect-error The option is a number.
  lavrentiev({ power: '2' });
  // @ts-expect-error A rule is no regularizer.
  recover.with({ regularizer: discrepancy() });
  // @ts-expect-error Only Landweber's findings have a relaxation.
  other.details.regularizer.relaxation;
  recover.events().subscribe((event) => {
    if (event.type === 'iteration') event.residualNorm.toFixed();
    // @ts-expect-error Not every event has a fraction.
    event.fraction;
  });
}
