import type {
  AnyPlugin,
  Context,
  Dataset,
  FigureRequests,
  Findings,
  Model,
  Plugin,
  PluginDefinition,
  Services,
} from '@wellposed/core';
import { type Awaitable, inputError, type Task } from '@wellposed/operators';
import { z } from 'zod';
import { defineForward } from './define.js';
import { nominalValues, priorOf } from './engine/constants/priors.js';

/** How to treat one kind of measurement. The pipeline's own constants, quantities, `peaks` and bounds overrule these. */
export interface Recipe<Details extends Findings = Findings> extends FigureRequests {
  /** The data to fit in place of those given: phased, say, or compressed. */
  readonly data?: Dataset | undefined;
  /** The least that the answer may be, under a method that has this option. */
  readonly min?: number | undefined;
  /** The most that it may be. */
  readonly max?: number | undefined;
  /** What the plots call things. Units are added to texts that do not end in brackets. */
  readonly labels?: {
    readonly title?: string;
    /** By the name of an axis or a channel of the answer, or `value` for its only one. */
    readonly solution?: Readonly<Record<string, string>>;
    /** For each axis of the data and then their values, in place of the file's headers. */
    readonly data?: readonly (string | undefined)[];
  };
  /** The unit of each of the answer's labels, constant, free amplitude and quantity by its name, and of the peaks' `position` and `area`. */
  readonly units?: Readonly<Record<string, string>> | undefined;
  /** The model at some values of the constants. A fit calls it about 20 times for one constant, and 200 for three. */
  model(constants: Readonly<Record<string, number>>, context: Context<'forward'>): Awaitable<Model<Details>>;
}

type RecipeContext<Used extends keyof Services> = Pick<Services, Used> & {
  readonly task: Task;
  /** What was measured. It is absent for synthetic data, and within another model. */
  readonly dataset: Dataset | undefined;
};

type RecipeMaker = (options: never, context: never) => Awaitable<Recipe>;

/** What makes a plugin's recipe, if it is a measurement. */
export const recipeMaker = ({ create }: AnyPlugin) => (create as { recipe?: RecipeMaker }).recipe;

const bounded = z
  .boolean()
  .default(true)
  .describe('Keep the answer within the bounds that the measurement implies.');

/** Defines a forward model that sees the data first, and brings its own constants, quantities, peaks and bounds. */
export function defineMeasurement<
  Schema extends z.ZodObject,
  Used extends keyof Services = never,
  Details extends Findings = never,
>(
  definition: Omit<PluginDefinition<'forward', Schema, Used, Details>, 'create'> & {
    create(options: z.output<Schema>, context: RecipeContext<Used>): Awaitable<Recipe<Details>>;
  },
): Plugin<'forward', z.input<Schema> & { readonly bounded?: boolean | undefined }, Details> {
  const { id, options, create: recipe } = definition;
  // The engine works from the recipe. This serves whoever wants a model alone, as a chain does.
  const create = async (given: z.output<Schema>, context: Context<'forward', Used>) => {
    const made = await recipe(given, { ...context, dataset: undefined });
    const constants = made.constants ?? {};
    const unknown = Object.keys(constants).find((name) => priorOf(constants[name]));
    if (unknown === undefined) return made.model(nominalValues(constants), context);
    throw inputError(`"${id}" fits the constant "${unknown}", so it cannot stand within another model.`, {
      place: 'forward',
      code: 'incompatible',
    });
  };
  return defineForward({
    ...definition,
    options: (options?.safeExtend?.({ bounded } as never) ?? options) as Schema,
    create: Object.assign(create, { recipe }),
  });
}
