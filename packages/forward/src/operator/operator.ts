import { defineForward, isTabulated, lengthOf, type Model, sampleFunction } from '@wellposed/kit';
import { handOver, mapBetween, numbersOf, receive, type Side } from './calls.js';
import { checkLinearMap } from './checks.js';
import { givenOperator } from './given.js';
import { nonlinearModel } from './nonlinear.js';
import { type OperatorOptions, operatorOptions } from './options.js';
import { domainOf, measuredRange, syntheticRange } from './sides.js';

const places = { apply: 'forward.apply', adjoint: 'forward.adjoint' };

function startOf({ start = 0 }: OperatorOptions, domain: Side): Float64Array {
  if (isTabulated(start)) return receive(start, domain, 'forward.start');
  const unknown = new Float64Array(lengthOf(domain.space));
  unknown.set(sampleFunction(start, domain.space.grid, 'forward.start'));
  return unknown;
}

/** data = apply(unknown) + offset for a map of your own, with plain Euclidean norms. */
export const operator = defineForward({
  id: 'operator',
  summary: 'Your own map in code, as functions or an operator: matrix-free or nonlinear, real or complex',
  options: operatorOptions,
  async create(given, { data, task }): Promise<Model<never>> {
    if (given.domain) return givenOperator(given, data, task);
    const domain = domainOf(given, data);
    const start = startOf(given, domain);
    const resultLength = async () => {
      const result = given.apply(handOver(start, domain));
      return numbersOf(given.nonlinear ? await result : result, places.apply).length;
    };
    const range = data
      ? measuredRange(given, data)
      : syntheticRange(given, domain.space, await resultLength());
    if (range.order && range.space.grid.axes.length > 1) {
      task.warn(
        'rows-unsorted',
        'The samples do not run last axis fastest, and "apply" is taken to follow them in the order given. Sort them if it does not.',
      );
    }
    const offset = given.offset && receive(given.offset, range, 'forward.offset');
    if (given.nonlinear) return nonlinearModel(given, [domain, range], { start, offset }, task);
    const map = {
      apply: mapBetween(domain, range, given.apply, places.apply),
      adjoint: given.adjoint && mapBetween(range, domain, given.adjoint, places.adjoint),
    };
    await checkLinearMap(map, start.length, given.tolerance, places, task);
    return { domain: domain.space, range: range.space, offset, ...map };
  },
});
