// g(t) = ∫ k(t − s, t)·f(s) ds from the start to t: a Volterra equation of the first kind.

import {
  checkGridSize,
  defineForward,
  type Grid,
  inputError,
  type LinearModel,
  productGrid,
  type Space,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { isEven, linspace } from '@wellposed/numerics';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { intervalOption, subdivided, trapezoidWeights } from '../common/intervals.js';
import { type DiagonalPlugin, withOptions } from '../diagonal/definition.js';
import { type Cell, causalConvolution, causalMatrix, cellWeights } from './product-integration.js';

/** An equation whose data at a time depend only on the unknown before it. */
export interface CausalDefinition<Schema extends z.ZodObject> {
  readonly id: string;
  readonly summary: string;
  readonly options: Schema;
  /** Returns the formula: the weight, at a time, of the unknown a lag before it. It may be singular at the lag 0. */
  kernel(options: z.output<Schema>): (lag: number, time: number) => number;
  /** The kernel does not depend on the time, so that a long even record needs no matrix. */
  readonly timeInvariant?: boolean;
}

const added = {
  domain: intervalOption
    .optional()
    .describe(
      "[start, end]: the system is at rest before the start. By default the data's extent, from 0 if they begin a step after it, or else [0, 1].",
    ),
  points: z.int().min(3).optional().describe('For synthetic data, the number of samples. By default 129.'),
};

type Added = z.output<z.ZodObject<typeof added>>;

function samplesFor({ domain, points }: Added, data: Space | undefined, id: string): Grid {
  if (!data) {
    checkGridSize([points ?? 129], 'forward.points');
    return productGrid([{ name: 't', values: linspace(domain?.[0] ?? 0, domain?.[1] ?? 1, points ?? 129) }]);
  }
  checkOneChannel(data, id);
  const refuse = (reason: string, place: string) => inputError(reason, { place, code: 'shape-mismatch' });
  const { grid } = data;
  if (points !== undefined)
    throw refuse('measured data bring their own times. Leave this out.', 'forward.points');
  if (data.complex || grid.axes.length > 1 || grid.scattered || grid.size < 3)
    throw refuse(
      `"${id}" takes one real series, with a sample at each of 3 or more times. Name their columns in "axes" and "value".`,
      'data',
    );
  const [{ name, values }] = grid.axes;
  if (grid.counted)
    return domain ? productGrid([{ name: 't', values: linspace(...domain, grid.size) }]) : grid;
  if (domain && (values[0] < domain[0] || values[grid.size - 1] > domain[1]))
    throw refuse(
      `the data have "${name}" from ${values[0]} to ${values[grid.size - 1]}. Widen this to hold them.`,
      'forward.domain',
    );
  return grid;
}

/** A record at h, 2h, … has left out the time 0, at which a causal equation's data are zero. */
function startOf([first, second]: Float64Array): number {
  return first > 0 && first < 1.5 * (second - first) ? 0 : first;
}

/** The times of the samples, after as many earlier ones as reach back to the start at about their first step. */
function nodesFrom(start: number, times: Float64Array): Float64Array {
  const gap = times[0] - start;
  const count = gap > 0 ? Math.min(times.length, Math.max(1, Math.round(gap / (times[1] - times[0])))) : 0;
  return new Float64Array(count + times.length).map((_, node) =>
    node < count ? start + (gap * node) / count : times[node - count],
  );
}

/**
 * Defines a causal equation from its kernel, for samples at any times. The unknown is linear between them. It gains
 * the options `domain` and `points`.
 */
export function defineCausalEquation<Schema extends z.ZodObject>(
  definition: CausalDefinition<Schema>,
): DiagonalPlugin<Schema, typeof added> {
  const { id, summary, timeInvariant } = definition;
  const plugin = defineForward({
    id,
    summary,
    options: withOptions(definition, added),
    create(options, { data, task }) {
      const kernel = definition.kernel(options as z.output<Schema>);
      const cell: Cell = (from, to, time) => {
        const weights = cellWeights((lag) => kernel(lag, time), from, to);
        if (Number.isFinite(weights[0] + weights[1])) return weights;
        throw inputError(
          `the kernel of "${id}" has no finite integral over the lags from ${from} to ${to}. Check the options, and that it grows more slowly than 1/lag.`,
          { place: 'forward', code: 'not-finite' },
        );
      };
      const samples = samplesFor(options, data, id);
      const [{ name, values: times }] = samples.axes;
      const nodes = nodesFrom(options.domain?.[0] ?? startOf(times), times);

      async function modelOn(parts: number, later: Task): Promise<LinearModel<never>> {
        const axis = { name, values: subdivided(nodes, parts) };
        const seen = Int32Array.from(times, (_, sample) => (sample + nodes.length - times.length) * parts);
        const form = timeInvariant && isEven(nodes) ? causalConvolution : causalMatrix;
        return {
          domain: spaceOn(productGrid([axis], trapezoidWeights(axis.values))),
          range: data ?? spaceOn(samples),
          ...(await later.run('integrating the kernel', form(cell, axis.values, seen))),
          refined: (factor, next) => modelOn(parts * factor, next),
        };
      }
      return modelOn(1, task);
    },
  });
  return plugin as DiagonalPlugin<Schema, typeof added>;
}
