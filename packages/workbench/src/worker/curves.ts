// The curves that a parameter is dragged along: the rule's own, or where it chose from none, the residual's.
import type { Parameter, Result, RuleCurve } from '@wellposed/core';
import { defineRule } from '@wellposed/kit';
import { extentOf, ticksOf } from '@wellposed/report';
import { z } from 'zod';
import { type Scale, valueAt } from '../scale.js';

/** A curve on its axes. */
export interface ParameterCurve {
  readonly name: string;
  readonly channel: string | undefined;
  readonly chosen: number;
  readonly curve: RuleCurve;
  readonly x: Scale & { readonly ticks: ReadonlyMap<number, string> };
  readonly y: ParameterCurve['x'];
}

/** The values to try about a choice: few and near where each is costly. */
function valuesAround(chosen: number, parameter: Parameter): number[] {
  const {
    smoothest,
    roughest,
    active = [smoothest, roughest],
    integer,
    dyadic,
    sequential,
    costly,
  } = parameter;
  const [least, most] = [Math.min(...active, chosen || active[0]), Math.max(...active, chosen)];
  const reach = sequential || costly ? 10 : 100;
  const log = !dyadic && chosen > 0;
  const [from, to] = log ? [Math.max(least, chosen / reach), Math.min(most, chosen * reach)] : [least, most];
  const scale = { from: integer ? Math.ceil(from) : from, to, log: !dyadic && from > 0, integer };
  const count = costly ? 7 : 41;
  return [...new Set(Array.from({ length: count }, (_, at) => valueAt(scale, at / (count - 1))))];
}

/** A rule that keeps a choice, and gives the residual about it as its curve. */
export const residualRule = defineRule({
  id: 'residual-curve',
  summary: 'Keeps a parameter, and traces the residual about it',
  options: z.object({ around: z.array(z.number()) }),
  create: ({ around }) => ({
    reads: 'norms',
    joint: around.length === 1,
    async choose({ path, channel }) {
      const parameter = around[channel?.index ?? 0];
      const parameters = valuesAround(parameter, path.parameter);
      const values: number[] = [];
      for (const value of parameters) values.push((await path.at(value)).residualNorm);
      return { parameter, reason: '', curve: { label: 'the misfit to the data', parameters, values } };
    },
  }),
});

function axisOf(values: readonly number[], ticks: number): ParameterCurve['x'] {
  const positive = extentOf([values], true);
  const log = values.every((value) => value > 0) && positive[1] > 30 * positive[0];
  const [from, to] = log ? positive : extentOf([values]);
  const all = [...ticksOf([from, to], ticks, log)];
  const stride = Math.ceil(all.length / (1.5 * ticks));
  return {
    from,
    to,
    log,
    integer: values.every(Number.isInteger),
    ticks: new Map(all.filter((_, at) => at % stride === 0)),
  };
}

const choicesOf = ({ details }: Result) => details.rule.channels ?? [details.rule];

/** One for each value of a result's parameter, or none where it cannot vary. `rerun` solves again under `residualRule`. */
export async function curvesOf(
  result: Result,
  rerun: (around: number[]) => Promise<Result>,
): Promise<ParameterCurve[]> {
  const own = choicesOf(result);
  const chosen = [result.parameter.value].flat().slice(0, own.length);
  const isDrawn = ({ curve }: (typeof own)[number]) => !!curve && curve.parameters.length > 2;
  const choices = own.every(isDrawn) ? own : choicesOf(await rerun(chosen));
  const curves = choices.flatMap(({ curve }, index): ParameterCurve[] => {
    if (!curve || curve.parameters.length < 2) return [];
    const { parameters, values, target } = curve;
    return [
      {
        name: result.parameter.name,
        channel: own.length > 1 ? `channel ${index + 1}` : undefined,
        chosen: chosen[index],
        curve,
        x: axisOf([...parameters, chosen[index]], 8),
        y: axisOf(target === undefined ? values : [...values, target], 3),
      },
    ];
  });
  return curves.length === own.length ? curves : [];
}
