// A run whose model has constants, as a family of plain runs: one for each set of their values.
import {
  type Context,
  type Dataset,
  type Engine,
  figureKeys,
  instantiate,
  type Model,
  type Plan,
  type PlannedStep,
  planStep,
  quietly,
  type Run,
  runOf,
  validate,
} from '@wellposed/core';
import { addScaled } from '@wellposed/numerics';
import { inputError, lengthOf } from '@wellposed/operators';
import { z } from 'zod';
import { type Recipe, recipeMaker } from '../../define-measurement.js';
import { modelOnGrid } from '../regrid.js';
import { checkConstants, refuseUnused } from './plan.js';
import { type Constants, mapValues, nominalValues, priorOf, statedValue, type Values } from './priors.js';
import { stepAt } from './substitute.js';

export interface Setting {
  readonly dataset: Dataset;
  readonly constants: Constants;
  readonly quantities: Readonly<Record<string, string>>;
  readonly peaks: boolean;
  readonly units: Readonly<Record<string, string>>;
  readonly labels: Recipe['labels'];
  /** The constants that the model depends on. The others stand in quantities alone. */
  readonly used: ReadonlySet<string>;
  /** The plain run at some values, with its model if the data are synthetic. A `quiet` one reports nothing. */
  at(values: Values, quiet: boolean): Promise<{ run: Run; made: Model | undefined }>;
}

/** The same model with each free column that a constant is named after held at that constant. */
function pinned(model: Model, values: Values, used: Set<string>): Model {
  const columns = Object.entries((!model.nonlinear && model.freeColumns) || {});
  const held = columns.filter(([name]) => Object.hasOwn(values, name));
  if (model.nonlinear || held.length === 0) return model;
  const offset = model.offset?.slice() ?? new Float64Array(lengthOf(model.range));
  for (const [name, column] of held) {
    addScaled(offset, values[name], column);
    used.add(name);
  }
  const free = columns.filter((column) => !held.includes(column));
  return { ...model, offset, freeColumns: free.length > 0 ? Object.fromEntries(free) : undefined };
}

const withFactory = (step: PlannedStep<'forward'>, create: (options: never, context: never) => unknown) =>
  ({ ...step, plugin: { ...step.plugin, create } }) as PlannedStep<'forward'>;

/** The plan's forward step at any values, and its recipe if it is a measurement. */
async function forwardOf({ plan, registry, monitor }: Run, given: Dataset | undefined) {
  const used = new Set<string>();
  const first = stepAt(plan.forward, nominalValues(plan.constants ?? {}), registry, used);
  const maker = recipeMaker(first.plugin);
  if (!maker) return { used, stepAt: (values: Values) => stepAt(plan.forward, values, registry) };
  const recipeFor = async (dataset: Dataset | undefined) => ({
    dataset,
    recipe: (await instantiate(withFactory(first, maker), registry, monitor.task, {
      dataset,
    })) as unknown as Recipe,
  });
  const { recipe, dataset } = given
    ? (await modelOnGrid(given, (_, reshape) => recipeFor(reshape(given)), monitor.task)).model
    : await recipeFor(undefined);
  validate(z.object(figureKeys), { constants: recipe.constants }, `plugin "${first.plugin.id}"`, 'a recipe');
  const isRemade = used.size > 0;
  for (const name of Object.keys(recipe.constants ?? {})) used.add(name);
  return {
    used,
    recipe,
    dataset,
    stepAt(values: Values) {
      const own = mapValues(plan.constants ?? {}, (_, name) => values[name]);
      return withFactory(
        stepAt(plan.forward, own, registry),
        async (options, context: Context<'forward'>) => {
          const current = isRemade ? await maker(options, { ...context, dataset } as never) : recipe;
          return pinned(await current.model(values, context), values, used);
        },
      );
    },
  };
}

/** How many channels were asked of each model that data were made from. */
const channelsOf = new WeakMap<Model, number | undefined>();

/** The model that synthetic data are made from: that with each constant at its `value`. */
export const trueModel: Engine['trueModel'] = async (run, channels) => {
  const inputs = { data: undefined, channels };
  if (!run.plan.constants && !recipeMaker(run.plan.forward.plugin)) return run.model(inputs);
  const { used, recipe, stepAt } = await forwardOf(run, undefined);
  const truths = mapValues({ ...recipe?.constants, ...run.plan.constants }, (constant, name) => {
    const value = statedValue(constant);
    if (value !== undefined || !used.has(name)) return value ?? nominalValues({ constant }).constant;
    throw inputError('synthetic data need its true value. Give it a "value", which the fit is not told.', {
      place: `constants.${name}`,
    });
  });
  const model = await run.model(inputs, stepAt(truths));
  channelsOf.set(model, channels);
  return model;
};

/** The method with a recipe's bounds, where it takes bounds and was given none on that side. */
function boundedMethod({ plan, registry }: Run, recipe: Recipe | undefined): Plan['regularizer'] {
  const { plugin, options } = plan.regularizer;
  const sides = (['min', 'max'] as const).filter(
    (side) => recipe?.[side] !== undefined && side in plugin.options.shape && options[side] === undefined,
  );
  if (sides.length === 0 || plan.forward.options.bounded === false) return plan.regularizer;
  const bounds = Object.fromEntries(sides.map((side) => [side, recipe?.[side]]));
  return planStep('regularizer', { plugin, options: { ...options, ...bounds } }, { registry });
}

export async function settingOf(run: Run, given: Dataset, made: Model | undefined): Promise<Setting> {
  const { plan, registry, monitor } = run;
  const isPlain = !plan.constants && !recipeMaker(plan.forward.plugin);
  const forward = isPlain ? undefined : await forwardOf(run, made ? undefined : given);
  const { recipe, used = new Set<string>() } = forward ?? {};
  const constants = { ...recipe?.constants, ...plan.constants };
  const quantities = { ...recipe?.quantities, ...plan.quantities };
  const dataset = recipe?.data ?? forward?.dataset ?? given;
  const regularizer = boundedMethod(run, recipe);
  const isFixed = !Object.values(constants).some(priorOf);
  checkConstants(constants);

  const at: Setting['at'] = async (values, quiet) => {
    if (!forward) return { run, made };

    const plain = await runOf(
      { ...plan, forward: forward.stepAt(values), regularizer },
      registry,
      quiet ? quietly(monitor) : monitor,
      {
        figuresOnly: quiet || run.figuresOnly,
        reuse: isFixed && !recipe ? run.reuse : async (_slot, _on, make) => make(),
      },
    );
    const inputs = { data: undefined, channels: made && channelsOf.get(made) };
    return { run: plain, made: made && (isFixed ? made : await plain.model(inputs)) };
  };
  if (recipe && Object.keys(constants).some((name) => !used.has(name))) {
    // Only its model shows which free columns a measurement has.
    const trial = await at(nominalValues(constants), true);
    await trial.run.model({ data: made ? undefined : dataset.space });
    refuseUnused({ constants, quantities }, used);
  }
  const peaks = plan.peaks ?? recipe?.peaks ?? false;
  return {
    dataset,
    constants,
    quantities,
    peaks,
    units: recipe?.units ?? {},
    labels: recipe?.labels,
    used,
    at,
  };
}
