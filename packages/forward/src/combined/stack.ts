// data_k = F_k(unknown), for each channel or set k of the data.
import {
  answerSpace,
  checkSpacesMeet,
  defineForward,
  describeSpace,
  type Findings,
  type FunctionOption,
  inputError,
  isPointwise,
  joinSpaces,
  lengthOf,
  type Model,
  measuredSpace,
  type Space,
  sampleFunction,
  scaling,
  simulate,
  splitAmong,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, scaled } from '@wellposed/numerics';
import { z } from 'zod';
import { interpolation, isOnGrid, linkTo, spreadOver } from './links.js';
import { inTurn, type ModelMap, mergingOf, ownMap, sampledMap, sideBySide, valuesOf } from './maps.js';
import {
  type CombinedFindings,
  checkCertain,
  columnNames,
  factorizationOf,
  modelsOption,
  placeOf,
  problemFor,
  renamed,
} from './members.js';

/** One model within the stack. */
interface Member {
  readonly model: Model;
  /** From the stack's unknown to its own, where they differ. */
  readonly links: readonly ModelMap[];
  /** From its own unknown to its samples, or to its range if it has a `measurement`. */
  readonly map: ModelMap;
  readonly measurement: Model['measurement'];
}

/** The data of each model: a set of a list, or else a channel. */
function setsOf(data: Space, count: number): readonly Space[] {
  const { grid, complex, channels, parts } = data;
  const sets =
    parts ?? (count === 1 ? [data] : channels.map((name) => ({ grid, complex, channels: [name] })));
  if (sets.length === count) return sets;
  throw inputError(
    `there are ${count} models, and the data have ${parts ? `${parts.length} sets` : `the channels ${channels.join(', ')}`}. ` +
      'Give one model for each. Name several columns as in "value: [a, b]", or list several files under "data".',
    { place: 'forward.models', code: 'shape-mismatch' },
  );
}

/** The model whose unknown serves them all: the one that reaches farthest, of those that hold values at points. */
function primaryOf(models: readonly Model[]): Model {
  const rank = (model: Model) => (isOnGrid(model) ? model.domain.grid.size : model.answer ? -1 : 0);
  return models.reduce((best, model) => (rank(model) > rank(best) ? model : best));
}

async function linksOf(primary: Model, model: Model, index: number, task: Task): Promise<ModelMap[]> {
  if (model === primary || (!primary.answer && !model.answer)) return [];
  if (isOnGrid(primary) && isOnGrid(model)) return [spreadOver(primary.domain, model, placeOf(index))];
  if (primary.answer && !isOnGrid(primary)) {
    const names = ['another model of the stack is solved for', `model ${index + 1} for`] as const;
    checkSpacesMeet(primary.domain, model.domain, names, 'forward.models');
    if (isPointwise(primary) === isPointwise(model)) return [];
    throw inputError(
      'this model and another describe the unknown in different terms. Stack models of one kind.',
      {
        place: placeOf(index),
      },
    );
  }
  const link = await linkTo(model, placeOf(index), task);
  return [
    ...(primary.answer ? [interpolation(primary.domain, primary.answer.space)] : []),
    ...(link ? [link] : []),
  ];
}

/** The spaces of the members laid end to end, in the form and under the names that the data have. */
function joinedLike(
  spaces: readonly Space[],
  data: Space | undefined,
  sets: readonly Space[] | undefined,
): Space {
  const parts = spaces.map((space, index) => {
    const set = sets?.[index];
    if (!set) return space;
    if (set.grid.size === space.grid.size && set.channels.length === space.channels.length)
      return { ...space, channels: set.channels };
    throw inputError(
      `this model gives ${describeSpace(space)}, and its data are ${describeSpace(set)}. Make the two agree.`,
      { place: placeOf(index), code: 'shape-mismatch' },
    );
  });
  const joined = joinSpaces(parts);
  const isAlike =
    !data || joined.channels.length === data.channels.length || lengthOf(joined) !== lengthOf(data);
  return isAlike ? joined : { ...data, parts };
}

/** Where some model transforms its data, so does the stack. Each member's block is multiplied by its factor. */
function measurementOf(
  members: readonly Member[],
  space: Space,
  factors: readonly number[],
): Model['measurement'] {
  const parts = space.parts ?? [space];
  return {
    space,
    reduce: (measured) =>
      joinPlanes(
        splitAmong(parts, measured).map((own, index) =>
          scaled(members[index].measurement?.reduce(own) ?? own, factors[index]),
        ),
      ),
    noiseNorm: members.every(({ measurement }) => !measurement || measurement.noiseNorm)
      ? (sigma) =>
          Math.hypot(
            ...sigmasOf(parts, sigma).map(
              (own, index) =>
                factors[index] *
                (members[index].measurement?.noiseNorm?.(own) ??
                  Math.hypot(...own) * Math.sqrt(parts[index].grid.size)),
            ),
          )
      : undefined,
  };
}

/** The noise in the channels of each part. Parts on different grids come as one channel. */
function sigmasOf(parts: readonly Space[], sigma: readonly number[]): number[][] {
  let channel = 0;
  return parts.map(({ channels }) => channels.map(() => sigma[Math.min(channel++, sigma.length - 1)]));
}

function stacked(
  primary: Model,
  members: readonly Member[],
  space: Space,
  factors = members.map(() => 1),
): Model<CombinedFindings> {
  const models = members.map(({ model }) => model);
  const names = columnNames(models);
  const isMerged = members.some(({ measurement }) => measurement);
  const maps = members.map(({ links, map }, index) => {
    const weights = new Float64Array(lengthOf(map.range)).fill(factors[index]);
    return inTurn(
      ...links,
      renamed(map, names[index]),
      ...(factors[index] === 1 ? [] : [scaling(map.range, weights)]),
    );
  });
  const ranges = maps.map(({ range }) => range);
  const parts = space.parts ?? [space];
  const [{ answer, start }, primaryIndex] = [primary, models.indexOf(primary)];
  const whole = sideBySide(maps, isMerged ? joinSpaces(ranges) : space);
  return {
    ...whole,
    domain: primary.domain,
    ...(!whole.nonlinear && { factorization: factorizationOf(models) }),
    answer: answer && {
      ...answer,
      from: (unknown, measured) => answer.from(unknown, splitAmong(parts, measured)[primaryIndex]),
    },
    start: start && ((data, task) => start.call(primary, splitAmong(ranges, data)[primaryIndex], task)),
    ...(isMerged && {
      measurement: measurementOf(members, space, factors),
      balanced(sigma: readonly number[]) {
        const sizes = sigmasOf(parts, sigma).map((own) => Math.hypot(...own) / Math.sqrt(own.length));
        const least = Math.min(...sizes.filter((size) => size > 0));
        return stacked(
          primary,
          members,
          space,
          sizes.map((size) => least / (size || least)),
        );
      },
    }),
    async simulate(truth, refinement, task) {
      const made = [];
      // A bare matrix only counts its columns, so it takes the truth at the points of a model that has them.
      const { grid } = models.map(answerSpace).find((space) => !space.grid.counted) ?? answerSpace(primary);
      const sampled = (part: FunctionOption) => sampleFunction(part, grid, 'data.truth');
      const tabulated = () => ({
        real: sampled(truth.real),
        imag: truth.imag === undefined ? undefined : sampled(truth.imag),
      });
      for (const model of models) {
        const isBare = answerSpace(model).grid.counted && !grid.counted;
        made.push(await simulate(model, isBare ? tabulated() : truth, refinement, task));
      }
      return { data: joinPlanes(made.map(({ data }) => data)), truth: made[primaryIndex].truth };
    },
    async findings(unknown, measured, task, problem) {
      const amplitudes = await problem.freeAmplitudes(unknown);
      const found: Findings[] = [];
      for (const [index, { model, links }] of members.entries()) {
        const own = links.length > 0 ? await valuesOf(inTurn(...links), unknown, task) : unknown;
        const seen = problemFor(model, problem, names[index], amplitudes);
        found.push((await model.findings?.(own, splitAmong(parts, measured)[index], task, seen)) ?? {});
      }
      return { ...(Object.keys(amplitudes).length > 0 && { free: amplitudes }), models: found };
    },
  };
}

/** Joint inversion: several measurements of one unknown, each through its own model. */
export const stack = defineForward({
  id: 'stack',
  summary: 'Several models of one unknown, one for each channel or set of the data',
  options: z.object({
    models: modelsOption.describe(
      'One model for each channel of the data, or for each set of a list of data.',
    ),
  }),
  async create({ models: steps }, { data, part, task }): Promise<Model<CombinedFindings>> {
    const sets = data && setsOf(data, steps.length);
    const models: Model[] = [];
    for (const [index, step] of steps.entries()) {
      const model = await part(step, sets?.[index]);
      const names = ['model 1 of the stack takes', `model ${index + 1} takes`] as const;
      checkSpacesMeet(answerSpace(models[0] ?? model), answerSpace(model), names, 'forward.models');
      checkCertain(model, index);
      models.push(model);
    }
    const primary = primaryOf(models);
    const members: Member[] = [];
    for (const [index, model] of models.entries()) {
      members.push({
        model,
        links: await linksOf(primary, model, index, task),
        map: (await sampledMap(model, task)) ?? (await ownMap(model, task)),
        measurement: mergingOf(model),
      });
    }
    return stacked(primary, members, joinedLike(models.map(measuredSpace), data, sets));
  },
});
