// Models as maps from a domain to a range, linear or not, and the two ways to join them.
import {
  chain,
  inputError,
  type LinearMap,
  lengthOf,
  type Model,
  type NonlinearModel,
  type Operator,
  type Space,
  sampledOperator,
  stack,
  type Task,
} from '@wellposed/kit';
import { add, joinPlanes } from '@wellposed/numerics';

type FreeColumns = Readonly<Record<string, Float64Array>>;
type Linear = Operator & { readonly nonlinear?: false; offset?: Float64Array; freeColumns?: FreeColumns };
type Nonlinear = Pick<NonlinearModel, 'nonlinear' | 'domain' | 'range' | 'apply' | 'linearize'>;

/** The part of a model that gives values for an unknown. */
export type ModelMap = Linear | Nonlinear;

const isLinear = (map: ModelMap): map is Linear => !map.nonlinear;
const isDifferentiable = (map: ModelMap) => !map.nonlinear || !!map.linearize;

/** A model's map onto its own range, whatever it does to the measurements to get there. */
export async function ownMap(model: Model, task: Task): Promise<ModelMap> {
  if (!model.nonlinear) {
    const bare = Object.create(model, { measurement: { value: undefined } });
    return (await sampledOperator(bare, task)) as Linear;
  }
  const { domain, range } = model;
  return {
    nonlinear: true,
    domain,
    range,
    apply: model.apply.bind(model),
    linearize: model.linearize?.bind(model),
  };
}

/** How a model transforms its samples before it fits them, where that is more than padding. */
export const mergingOf = ({ measurement, nonlinear }: Model) =>
  measurement?.sampling && !nonlinear ? undefined : measurement;

/** A model's map onto its samples, unless it merges them before it fits. */
export async function sampledMap(model: Model, task: Task): Promise<ModelMap | undefined> {
  if (!model.nonlinear) return sampledOperator(model, task);
  return model.measurement ? undefined : ownMap(model, task);
}

export async function valuesOf(map: ModelMap, unknown: Float64Array, task: Task): Promise<Float64Array> {
  if (map.nonlinear) return map.apply(unknown, task);
  return map.offset ? add(map.apply(unknown), map.offset) : map.apply(unknown);
}

async function derivativeOf(map: ModelMap, at: Float64Array, task: Task): Promise<Operator> {
  if (!map.nonlinear) return map;
  const derivative = (await map.linearize?.(at, task)) as LinearMap;
  const spaces = { domain: { value: map.domain }, range: { value: map.range } };
  return (await sampledOperator(Object.create(derivative, spaces), task)) as Operator;
}

export const mapColumns = (
  columns: FreeColumns | undefined,
  change: (column: Float64Array) => Float64Array,
) => Object.fromEntries(Object.entries(columns ?? {}).map(([name, column]) => [name, change(column)]));

const unlessEmpty = (columns: FreeColumns) => (Object.keys(columns).length > 0 ? columns : undefined);

function checkNoFreeColumns(maps: readonly ModelMap[]): void {
  if (maps.some((map) => !map.nonlinear && map.freeColumns))
    throw inputError('free columns need every model to be linear. Leave "free" out.', { place: 'forward' });
}

/** Maps applied in turn. Offsets and free columns pass through those that follow. */
export function inTurn(...maps: readonly ModelMap[]): ModelMap {
  if (maps.every(isLinear)) {
    const { offset, freeColumns } = maps.reduce<Pick<Linear, 'offset' | 'freeColumns'>>((before, map) => {
      const passed = before.offset && map.apply(before.offset);
      return {
        offset: passed && map.offset ? add(passed, map.offset) : (passed ?? map.offset),
        freeColumns: unlessEmpty({ ...mapColumns(before.freeColumns, map.apply), ...map.freeColumns }),
      };
    }, {});
    return { ...chain(...maps), offset, freeColumns };
  }
  checkNoFreeColumns(maps);
  const linearize = async (unknown: Float64Array, task: Task) => {
    const derivatives: Operator[] = [];
    let at = unknown;
    for (const map of maps) {
      derivatives.push(await derivativeOf(map, at, task));
      if (derivatives.length < maps.length) at = await valuesOf(map, at, task);
    }
    return chain(...derivatives);
  };
  return {
    nonlinear: true,
    domain: maps[0].domain,
    range: maps[maps.length - 1].range,
    async apply(unknown, task) {
      let values = unknown;
      for (const map of maps) values = await valuesOf(map, values, task);
      return values;
    },
    linearize: maps.every(isDifferentiable) ? linearize : undefined,
  };
}

/** Maps of one unknown, with their values laid end to end in `range`. */
export function sideBySide(maps: readonly ModelMap[], range: Space): ModelMap {
  if (maps.every(isLinear)) {
    const whole = (part: (map: Linear) => Float64Array | undefined) =>
      joinPlanes(maps.map((map) => part(map) ?? new Float64Array(lengthOf(map.range))));
    const columns = maps.map((own) =>
      mapColumns(own.freeColumns, (column) => whole((map) => (map === own ? column : undefined))),
    );
    return {
      ...stack(...maps),
      range,
      offset: maps.some((map) => map.offset) ? whole((map) => map.offset) : undefined,
      freeColumns: unlessEmpty(Object.assign({}, ...columns)),
    };
  }
  checkNoFreeColumns(maps);
  const each = async <Value>(work: (map: ModelMap) => Promise<Value>) => {
    const results: Value[] = [];
    for (const map of maps) results.push(await work(map));
    return results;
  };
  return {
    nonlinear: true,
    domain: maps[0].domain,
    range,
    apply: async (unknown, task) => joinPlanes(await each((map) => valuesOf(map, unknown, task))),
    linearize: maps.every(isDifferentiable)
      ? async (unknown, task) => stack(...(await each((map) => derivativeOf(map, unknown, task))))
      : undefined,
  };
}
