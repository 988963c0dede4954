// data = Fₙ(… F₂(F₁(unknown))) + Σ c_k·f_k(s).
import {
  answerSpace,
  type Context,
  checkSpacesMeet,
  defineForward,
  type Findings,
  inputError,
  lengthOf,
  type Model,
  measuredSpace,
  type Part,
  periodicData,
  type Space,
  sampledOperator,
  simulate,
  type Task,
} from '@wellposed/kit';
import { add, norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { freeColumnsOf, freeOption } from '../dense/free-columns.js';
import { interpolation, isOnGrid, linkTo } from './links.js';
import { inTurn, type ModelMap, mapColumns, mergingOf, ownMap, sampledMap, valuesOf } from './maps.js';
import {
  asTruth,
  type CombinedFindings,
  checkCertain,
  columnNames,
  factorizationOf,
  modelsOption,
  orElse,
  placeOf,
  problemFor,
  renamed,
} from './members.js';

type Parts = readonly Part<'forward'>[];
type Build = Context<'forward'>['part'];

const options = z.object({
  models: modelsOption.describe('The models in the order in which they act: the first takes the unknown.'),
  free: freeOption,
});

/** A model on the grid that its neighbour asks for, or else on the one that it states. `check` refuses the two together. */
async function beside(step: Part<'forward'>, wanted: Space, part: Build, check: (model: Model) => void) {
  const grid = { ...wanted.grid, weights: undefined, givenOrder: undefined };
  const model = await orElse(part(step, { ...wanted, grid }), () => part(step, undefined));
  check(model);
  return model;
}

function checkNeighbours(before: Model, after: Model, index: number): void {
  const names = [`model ${index} of the chain gives`, `model ${index + 1} takes`] as const;
  checkSpacesMeet(measuredSpace(before), answerSpace(after), names, 'forward.models');
}

/** From the data back to the unknown: each model is evaluated where the next one takes its values. */
async function fromLast(steps: Parts, data: Space | undefined, part: Build): Promise<Model[]> {
  const models = [await part(steps[steps.length - 1], data)];
  for (let index = steps.length - 1; index > 0; index--) {
    const [next] = models;
    const [takes, gives] = [answerSpace(next), measuredSpace(next)];
    // A square matrix knows no coordinates, and passes on those of its data.
    const wanted =
      takes.grid.counted && takes.grid.size === gives.grid.size ? { ...takes, grid: gives.grid } : takes;
    models.unshift(
      await beside(steps[index - 1], wanted, part, (model) => checkNeighbours(model, next, index)),
    );
  }
  return models;
}

/** With no data, the first model's grid is handed on. */
async function fromFirst(steps: Parts, part: Build): Promise<Model[]> {
  const models = [await part(steps[0], undefined)];
  for (let index = 1; index < steps.length; index++) {
    const before = models[index - 1];
    models.push(
      await beside(steps[index], measuredSpace(before), part, (model) =>
        checkNeighbours(before, model, index),
      ),
    );
  }
  return models;
}

/** The map onto the samples of a model that is not the last. */
async function passedOn(model: Model, index: number, task: Task): Promise<ModelMap> {
  const sampled = await sampledMap(model, task);
  if (sampled) return sampled;
  const { range: domain, measurement } = model;
  if (!measurement?.expand) {
    throw inputError('this model transforms its data before it fits them, so it can only come last.', {
      place: placeOf(index),
    });
  }
  const expand = measurement.expand.bind(measurement);
  const offset = expand(new Float64Array(lengthOf(domain)));
  const apply = (values: Float64Array) => subtract(expand(values), offset);
  const expansion = await sampledOperator({ domain, range: measurement.space, apply, offset }, task);
  return inTurn(await ownMap(model, task), expansion as ModelMap);
}

/** One model within the chain. */
interface Member {
  readonly model: Model;
  /** From its domain to its samples, or for a last model that transforms those, to its range. */
  readonly map: ModelMap;
  /** From its domain to that of the next model. */
  readonly onward: ModelMap;
  /** The next model needs values beyond those that this one gives. */
  readonly isHeld: boolean;
}

async function membersOf(models: readonly Model[], task: Task): Promise<Member[]> {
  const members: Member[] = [];
  for (const [index, model] of models.entries()) {
    const next = models.at(index + 1);
    if (!next) {
      const map = (await sampledMap(model, task)) ?? (await ownMap(model, task));
      return [...members, { model, map, onward: map, isHeld: false }];
    }
    checkCertain(model, index);
    const map = await passedOn(model, index, task);
    const isPadded = !!next.answer && isOnGrid(next) && !!periodicData.of(next);
    const { sampling } = model.measurement ?? {};
    if (isPadded && sampling && !sampling.offset && periodicData.of(model)) {
      // Both reach beyond the samples, so the next model takes what this one gives there too.
      const onward = inTurn(await ownMap(model, task), interpolation(model.range, next.domain));
      members.push({ model, map, onward, isHeld: false });
    } else {
      const link = await linkTo(next, placeOf(index + 1), task);
      const isHeld = isPadded && next.domain.grid.size > answerSpace(next).grid.size;
      members.push({ model, map, onward: link ? inTurn(map, link) : map, isHeld });
    }
  }
  return members;
}

/** The samples that a model gives for values on its answer's grid. One that pads continues those smoothly. */
async function continued({ model }: Member, index: number, values: Float64Array, task: Task) {
  const merging = mergingOf(model);
  if (periodicData.of(model) || (merging && !merging.expand))
    return (await simulate(model, asTruth(answerSpace(model), values), 1, task)).data;
  const [link, map] = [await linkTo(model, placeOf(index), task), await passedOn(model, index, task)];
  return valuesOf(link ? inTurn(link, map) : map, values, task);
}

/** The unknown of each model, with the samples that it gives. */
async function traced(members: readonly Member[], first: Float64Array, task: Task) {
  const stages: { unknown: Float64Array; samples: Float64Array }[] = [];
  let unknown = first;
  for (const { map, onward } of members) {
    const samples = await valuesOf(map, unknown, task);
    stages.push({ unknown, samples });
    unknown = onward === map ? samples : await valuesOf(onward, unknown, task);
  }
  return stages;
}

/** Warns where holding values beyond the record, in place of continuing them, changes the fit by more than is left over. */
async function warnOfHeldEnds(members: readonly Member[], unknown: Float64Array, misfit: number, task: Task) {
  const stages = await traced(members, unknown, task);
  for (const [index, { isHeld }] of members.entries()) {
    if (!isHeld) continue;
    const [smooth, held] = [
      await continued(members[index + 1], index + 1, stages[index].samples, task),
      stages[index + 1].samples,
    ];
    const merging = mergingOf(members[index + 1].model);
    if (norm(subtract(merging?.reduce(smooth) ?? smooth, held)) <= misfit) continue;
    task.warn(
      'long-range',
      `Model ${index + 2} of the chain reaches beyond the record, where the values of model ${index + 1} were taken to ` +
        'stay as they are at its ends, and the fit depends on that. Set "outside: zero" if they vanish there, or ' +
        'measure over a wider window.',
    );
  }
}

async function chained(
  models: readonly Model[],
  free: z.output<typeof freeOption>,
  task: Task,
): Promise<Model<CombinedFindings>> {
  const members = await membersOf(models, task);
  const [first, last] = [members[0], members[members.length - 1]];
  const names = columnNames(models, Object.keys(free ?? {}));
  const whole = inTurn(...members.map(({ onward }, index) => renamed(onward, names[index])));
  if (whole.nonlinear && free)
    throw inputError('free columns need every model to be linear. Leave this out.', {
      place: 'forward.free',
    });
  const measurement = mergingOf(last.model);
  const space = measuredSpace(last.model);
  const reduced = (column: Float64Array) =>
    measurement
      ? subtract(measurement.reduce(column), measurement.reduce(new Float64Array(column.length)))
      : column;
  const columns = free && mapColumns(freeColumnsOf(free, space), reduced);
  const { answer } = first.model;
  const { map } = first;
  /** An answer may draw on its model's data, which within a chain are those that the model gives. */
  const dataOf = (unknown: Float64Array, measured: Float64Array) => {
    if (first === last) return measured;
    if (map.nonlinear || isOnGrid(first.model)) return new Float64Array(lengthOf(map.range));
    return map.offset ? add(map.apply(unknown), map.offset) : map.apply(unknown);
  };
  return {
    ...whole,
    ...(!whole.nonlinear && {
      freeColumns: columns ? { ...whole.freeColumns, ...columns } : whole.freeColumns,
      factorization: factorizationOf(models),
      totalNoise: last.model.nonlinear ? undefined : last.model.totalNoise,
    }),
    measurement,
    answer: answer && {
      ...answer,
      from: (unknown, measured) => answer.from(unknown, dataOf(unknown, measured)),
    },
    // A nonlinear model may not admit zero, and its own data are not at hand.
    start:
      first.model.start &&
      ((data, later) =>
        first.model.start?.(
          data.length === lengthOf(first.model.range) ? data : new Float64Array(lengthOf(first.model.range)),
          later,
        ) as Float64Array),
    async simulate(truth, refinement, later) {
      const made = await simulate(first.model, truth, refinement, later);
      let { data } = made;
      for (let index = 1; index < members.length; index++)
        data = await continued(members[index], index, data, later);
      return { data, truth: made.truth };
    },
    async findings(unknown, measured, later, problem) {
      const amplitudes = await problem.freeAmplitudes(unknown);
      const found: Findings[] = [];
      for (const [index, stage] of (await traced(members, unknown, later)).entries()) {
        const { model } = members[index];
        const seen = problemFor(model, problem, names[index], amplitudes);
        const samples = members[index] === last ? measured : stage.samples;
        found.push((await model.findings?.(stage.unknown, samples, later, seen)) ?? {});
      }
      if (members.some(({ isHeld }) => isHeld))
        await warnOfHeldEnds(members, unknown, norm(await problem.residual(unknown)), later);
      return { ...(Object.keys(amplitudes).length > 0 && { free: amplitudes }), models: found };
    },
  };
}

/** Models that act in turn, such as a decay and then the response of the instrument. */
export const chain = defineForward({
  id: 'chain',
  summary: 'Several models that act in turn, such as a decay and then an instrument',
  options,
  async create({ models: steps, free }, { data, part, task }): Promise<Model<CombinedFindings>> {
    const models = data
      ? await fromLast(steps, data, part)
      : await orElse(fromFirst(steps, part), () => fromLast(steps, data, part));
    return chained(models, free, task);
  },
});
