import {
  type AnyPlugin,
  type Environment,
  FORMAT_VERSION,
  FUNCTION_MARK,
  frozenCopy,
  inputError,
  isPlugin,
  isRecord,
  keysOfPlace,
  override,
  type Plan,
  type PlannedStep,
  planPipeline,
  toPlain,
} from '@wellposed/core';
import { deriveSeed } from '@wellposed/numerics';
import { changesOf, isCase, placesOf, stageOf } from './cases.js';
import { cellCount, picksOf, type Settings, type Sweep } from './groups.js';
import { checkSolutions, type SolutionsOption } from './solutions.js';
import { blameSweep, type Change, checkSweep } from './sweep.js';

const MOST_CELLS = 100_000;
/** The document of this many runs still fits in one string. */
const MOST_RUNS = 1_000_000;

/** One combination of the swept values. */
export interface Cell {
  /** As plain data. */
  readonly settings: Settings;
  readonly plan: Plan;
  /** For each stage, which of the values swept in it this cell has. */
  choices(...stages: string[]): number[];
}

/** A study laid out: run number `index` is repeat `index % repeats` of cell `⌊index / repeats⌋`. */
export interface Design {
  /** The definition with every step in the form that a file gives it. */
  readonly written: Readonly<Record<string, unknown>>;
  readonly sweep: Sweep;
  readonly repeats: number;
  readonly solutions: SolutionsOption;
  readonly cells: readonly Cell[];
  readonly environment: Environment;
}

/** Rewrites called plugins as `{ use, …options }`, so that a sweep can reach their options, and collects the plugins. */
function named(value: unknown, plugins: AnyPlugin[]): unknown {
  if (Array.isArray(value) && typeof value[0] !== 'number')
    return value.map((entry) => named(entry, plugins));
  const plugin = isPlugin(value)
    ? value
    : isRecord(value) && isPlugin(value.plugin)
      ? value.plugin
      : undefined;
  const within = (record: Record<string, unknown>) =>
    Object.fromEntries(Object.entries(record).map(([key, inner]) => [key, named(inner, plugins)]));
  if (!plugin) return isRecord(value) && typeof value.use === 'string' ? within(value) : value;
  plugins.push(plugin);
  const options = isRecord(value) && isRecord(value.options) ? value.options : {};
  return Object.keys(options).length > 0 ? { use: plugin.id, ...within(options) } : plugin.id;
}

/** Checks a study, every combination included, before anything runs. */
export function designStudy(definition: unknown, given: Environment): Design {
  if (!isRecord(definition)) throw inputError('a study is a pipeline with a "sweep", "repeats" or both.');
  const plugins: AnyPlugin[] = [];
  const eachNamed = <Value>(record: Record<string, Value>) =>
    frozenCopy(
      Object.fromEntries(Object.entries(record).map(([key, value]) => [key, named(value, plugins) as Value])),
    );
  const { sweep: listed, repeats: count, solutions: kept, ...rest } = definition;
  const { repeats, ...checked } = checkSweep(listed, count);
  const stages = eachNamed(rest);
  const sweep: Sweep = eachNamed(
    Object.fromEntries(
      Object.entries(checked.sweep).map(([key, entries]) => [
        key,
        entries.map((entry) => (isCase(key, entry) ? eachNamed(entry) : entry)),
      ]),
    ),
  );
  const environment = { ...given, registry: given.registry.extend({ plugins }) };

  const solutions = checkSolutions(kept, stages.report, sweep);
  const keys = Object.keys(sweep);
  const stagesSwept = keys.map((key) => placesOf(sweep, key).map(stageOf));
  const size = cellCount(sweep);
  if (size > MOST_CELLS || size * repeats > MOST_RUNS) {
    throw inputError(
      `${size} combinations × ${repeats} repeats is past the limit of ${MOST_CELLS} combinations and ${MOST_RUNS} runs. Split the study.`,
      {
        place: 'sweep',
        code: 'too-large',
      },
    );
  }
  const cells = Array.from({ length: size }, (_, cell): Cell => {
    const picks = picksOf(sweep, cell);
    const chosen = keys.map((key, position) => ({
      key,
      pick: picks[position],
      entry: sweep[key][picks[position]],
    }));
    // A whole stage is put in before the options that are swept within it.
    const changes = chosen
      .flatMap(({ key, pick, entry }) =>
        changesOf(key, entry).map(([place, value]): Change => ({ key, pick, place, value })),
      )
      .sort((a, b) => keysOfPlace(a.place).length - keysOfPlace(b.place).length);
    // Functions given in code are told apart by their position in the sweep.
    const shown = chosen.map(({ key, pick, entry }) => [
      key,
      isCase(key, entry) ? entry.name : toPlain(entry, () => `${FUNCTION_MARK} ${pick + 1}`),
    ]);
    try {
      const content = changes.reduce<unknown>(
        (changed, { key, place, value }) => override(changed, place, value, `sweep.${key}`),
        stages,
      );
      return {
        settings: Object.freeze(Object.fromEntries(shown)),
        plan: planPipeline(content, environment),
        choices: (...wanted) =>
          picks.filter((_pick, position) => stagesSwept[position].some((stage) => wanted.includes(stage))),
      };
    } catch (error) {
      throw blameSweep(error, changes);
    }
  });
  if (repeats > 1 && !cells.some(({ plan }) => isSeeded(plan.noise))) {
    throw inputError(
      'with no seeded noise every repeat would be the same. Add a "noise" stage, or leave this out.',
      { place: 'repeats' },
    );
  }
  return {
    written: {
      version: FORMAT_VERSION,
      ...stages,
      sweep,
      repeats,
      ...(solutions && { solutions }),
    },
    sweep,
    repeats,
    solutions,
    cells,
    environment,
  };
}

function isSeeded(noise: PlannedStep | undefined): noise is PlannedStep {
  return typeof noise?.options.seed === 'number';
}

/** A run's seed. It depends on the repeat and on the problem, and not on the method, so all methods meet the same noise. */
export function seedOf({ cells, repeats }: Design, index: number): number | undefined {
  const { plan, choices } = cells[Math.floor(index / repeats)];
  if (!isSeeded(plan.noise)) return undefined;
  return deriveSeed(Number(plan.noise.options.seed), index % repeats, ...choices('data', 'noise', 'forward'));
}
