import { inputError } from '@wellposed/operators';
import { z } from 'zod';
import { type AnyPlugin, STAGES, type Stage } from '../plugins/plugin.js';
import { checkContract, isPlugin, type Registry } from '../plugins/registry.js';
import { mapFormat } from '../plugins/schemas.js';
import { validate, validateOptions } from '../plugins/validate.js';
import { FORMAT_VERSION } from './definition.js';
import { type FigureRequests, figureKeys } from './figures.js';
import { frozenCopy, isRecord } from './plain.js';
import { type ReportOptions, reportSchema } from './report.js';

/** Where a pipeline finds its plugins, services and files. */
export interface Environment {
  readonly registry: Registry;
  /** Turns a path as written into one that holds wherever the pipeline is run from. */
  resolvePath?(path: string): string;
}

/** A step with its plugin found and its options checked. */
export interface PlannedStep<S extends Stage = Stage> {
  readonly plugin: AnyPlugin<S>;
  readonly options: Readonly<Record<string, unknown>>;
  /** How messages name it: `forward`, or `refine[1]`. */
  readonly place: string;
}

/** A pipeline with every step checked. */
export interface Plan extends FigureRequests {
  /** The modules that the pipeline file asked for. */
  readonly plugins: readonly string[];
  readonly data: PlannedStep<'data'>;
  readonly noise: PlannedStep<'noise'> | undefined;
  readonly forward: PlannedStep<'forward'>;
  readonly regularizer: PlannedStep<'regularizer'>;
  readonly rule: PlannedStep<'rule'>;
  readonly refine: readonly PlannedStep<'refine'>[];
  readonly report?: ReportOptions | undefined;
}

/** The part of an engine that reads formulas while a pipeline is made. */
export interface Planner {
  /** The forward step, whose options may name constants. */
  planForward(input: unknown, figures: FigureRequests, environment: Environment): PlannedStep<'forward'>;
}

/** The steps of a plan, in the order in which they run. */
export const stepsOf = (plan: Plan): PlannedStep[] =>
  STAGES.flatMap<PlannedStep>((stage) => plan[stage] ?? []);

const step = z.unknown().optional();
const outline = z.strictObject({
  $schema: z.string().optional(),
  version: step,
  plugins: z.array(z.string()).nullish(),
  data: step,
  noise: step,
  forward: step,
  regularizer: step,
  rule: step,
  refine: step,
  constants: step,
  quantities: step,
  peaks: step,
  report: reportSchema.nullish(),
});

/** A step with its shorthand written out: a bare id, or a list of data. */
export function longForm(stage: Stage, step: unknown): unknown {
  if (typeof step === 'string') return { use: step };
  return stage === 'data' && Array.isArray(step) ? { use: 'joined', sets: step } : step;
}

function identify(stage: Stage, given: unknown, place: string, registry: Registry): [AnyPlugin, unknown] {
  const input = longForm(stage, given);
  if (isPlugin(input)) return [input, {}];
  if (isRecord(input) && isPlugin(input.plugin)) return [input.plugin, input.options];
  if (isRecord(input) && typeof input.use === 'string') {
    const { use, ...options } = input;
    return [registry.plugin(stage, use, place), options];
  }
  const ids = registry.plugins(stage).map((plugin) => plugin.id);
  const fault = input === undefined || input === null ? 'this stage is required' : 'no plugin is named';
  const help = `"wellposed list ${stage}" says what each is for.`;
  throw inputError(`${fault}. Write { use: <id>, …options } with one of: ${ids.join(', ')}. ${help}`, {
    place,
  });
}

/** Finds a step's plugin and checks its options, and so for the steps within it. */
export function planStep<S extends Stage>(
  stage: S,
  input: unknown,
  environment: Environment,
  place: string = stage,
  check = validateOptions,
): PlannedStep<S> {
  const [plugin, given] = identify(stage, input, place, environment.registry);
  checkContract(plugin);
  if (plugin.stage !== stage) throw inputError(`"${plugin.id}" belongs under "${plugin.stage}".`, { place });
  const checked = check(plugin, given, place);
  const resolved = mapFormat(
    plugin.options,
    checked,
    'path',
    (path: string) => environment.resolvePath?.(path) ?? path,
  );
  const options = mapFormat(plugin.options, resolved, 'step', (inner, at) =>
    planStep(
      stage,
      inner,
      environment,
      place + (Array.isArray(input) ? at.slice(at.indexOf('[')) : `.${at}`),
      check,
    ),
  );
  return { plugin, options: frozenCopy(options), place } as PlannedStep<S>;
}

/** Finds every plugin of a definition, in code or from a file, and checks every option. */
export function planPipeline(definition: unknown, environment: Environment): Plan {
  if (!isRecord(definition)) {
    throw inputError('a pipeline is a set of named stages, of which "data" and "forward" are required.');
  }
  if (String(definition.version ?? FORMAT_VERSION) !== String(FORMAT_VERSION)) {
    throw inputError(
      `this Wellposed reads version ${FORMAT_VERSION}, not ${JSON.stringify(definition.version)}. ` +
        'Correct the number, or update Wellposed.',
      { place: 'version', code: 'unknown-version' },
    );
  }
  const ofStudy = ['sweep', 'repeats', 'solutions'].find((key) => definition[key] !== undefined);
  if (ofStudy) {
    throw inputError(
      `this makes it a study. Run it with "wellposed study", or in code with study(). For one of its runs, add --set sweep=null --set repeats=null${definition.solutions ? ' --set solutions=null' : ''}, and --set each swept value and noise.seed.`,
      {
        place: ofStudy,
      },
    );
  }
  const checked = validate(outline, definition, '', 'a pipeline');
  const { plugins, data, noise, forward, regularizer, rule, refine, report } = checked;
  const given = Object.fromEntries(Object.keys(figureKeys).map((key) => [key, definition[key] ?? undefined]));
  const figures = frozenCopy(validate(z.object(figureKeys), given, '', 'a pipeline'));
  return {
    ...figures,
    report: frozenCopy(report ?? undefined),
    plugins: plugins ?? [],
    data: planStep('data', data, environment),
    noise: noise === undefined || noise === null ? undefined : planStep('noise', noise, environment),
    forward: environment.registry.bound<Planner>('engine').planForward(forward, figures, environment),
    regularizer: planStep('regularizer', regularizer ?? 'auto', environment),
    rule: planStep('rule', rule ?? 'auto', environment),
    refine: [refine ?? []]
      .flat()
      .map((input, index) => planStep('refine', input, environment, `refine[${index}]`)),
  };
}
