// What an equation needs before its order and its unknown come in. The latest is kept, since a fit of the order builds
// one model after another, and so does a study.

import type { Context, Task } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { type Body, bodyOf, dirichletNodes, refinedBody } from './body.js';
import { labellingOf, partsOf } from './conditions.js';
import { cornersOf, indicesWhere, type Mesh, pointOf } from './mesh/mesh.js';
import { meshOf } from './mesh/region.js';
import type { Equation, Sought } from './options.js';
import type { Timing } from './propagator.js';
import { type Readings, readingsOf } from './readings.js';
import { type Coefficient, coefficientOf } from './stiffness.js';
import { type System, systemsOf } from './system.js';

/** Nothing is kept of a mesh with more nodes. */
const MOST_KEPT = 10_000;

/** A body with its coefficient, if that is known. */
export interface Assembly<Own extends Body = Body> {
  readonly body: Own;
  readonly known?: { readonly coefficient: Coefficient; system(timing: Timing | undefined): Steps<System> };
  refined(task: Task): Promise<Assembly<ReturnType<typeof refinedBody>>>;
}

async function assemblyOn<Own extends Body>(
  body: Own,
  equation: Equation,
  sought: Sought,
  readings: Readings,
  task: Task,
): Promise<Assembly<Own>> {
  await task.checkpoint();
  const coefficient = sought === 'a' ? undefined : coefficientOf(body.mesh, equation.a);
  let finer: Assembly<ReturnType<typeof refinedBody>> | undefined;
  return {
    body,
    known: coefficient && {
      coefficient,
      system: await task.run('assembling the equations', systemsOf(body, coefficient)),
    },
    async refined(later) {
      const made =
        finer ?? (await assemblyOn(refinedBody(body, equation, readings), equation, sought, readings, later));
      if (body.mass.length <= MOST_KEPT) finer = made;
      return made;
    },
  };
}

/** With no sensors given: the free nodes, or for an unknown boundary condition those on the rest of the boundary, if any. */
function usualSensors(mesh: Mesh, parts: Int32Array, { boundary }: Equation, sought: Sought): number[][] {
  const fixedBy = dirichletNodes(mesh, parts, boundary);
  const rest = new Set(
    Array.from(parts).flatMap((part, facet) => (part === sought ? [] : [...cornersOf(mesh.facets, facet)])),
  );
  const free = indicesWhere(fixedBy.length, (node) => fixedBy[node] < 0);
  const outer = typeof sought === 'number' ? free.filter((node) => rest.has(node)) : [];
  return Array.from([outer, free, [0]].find(({ length }) => length > 0) ?? [], (node) => pointOf(mesh, node));
}

/** The value of the last call with this slot and key. What holds a function given in code has no key. */
async function memoized<Value>(
  { cache }: Context<'forward', 'cache'>,
  slot: string,
  key: unknown,
  make: () => Promise<Value>,
  isKept: (value: Value) => boolean,
) {
  const latest = await cache.remember(memoized, slot, (): { text?: string; value?: Value } => ({}));
  let hasFunction = false;
  const text = JSON.stringify(key, (_, value) => {
    hasFunction ||= typeof value === 'function';
    return value;
  });
  if (latest.value && latest.text === text && !hasFunction) return latest.value;
  const value = await make();
  if (!hasFunction && isKept(value)) Object.assign(latest, { text, value });
  return value;
}

export async function assemblyOf(
  equation: Equation,
  sought: Sought,
  context: Context<'forward', 'files' | 'cache'>,
) {
  const { region, boundary, a, reaction } = equation;
  const { data, files, task } = context;
  // A file may have changed under its name.
  const digest =
    region.path &&
    (await files.bytes(region.path)).reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 1);
  const shape = [
    region,
    digest,
    boundary.map(({ where, value, flux }) => [where, value === undefined, (value ?? flux) === 'unknown']),
  ];
  const isSmall = (mesh: Mesh) => mesh.coordinates[0].length <= MOST_KEPT;
  const labelling = (extent: number) =>
    labellingOf({ coordinates: { length: 2 }, groups: [] }, boundary, extent);
  const mesh = await memoized(context, 'mesh', shape, () => meshOf(region, labelling, files, task), isSmall);
  const parts = partsOf(mesh, boundary);
  const readings = readingsOf(equation, mesh.coordinates.length, data, () =>
    usualSensors(mesh, parts, equation, sought),
  );
  const key = [shape, boundary.map(({ transfer }) => transfer), a, reaction, sought, readings.points];
  const make = () => assemblyOn(bodyOf(mesh, parts, equation, readings), equation, sought, readings, task);
  return { readings, assembly: await memoized(context, 'setting', key, make, () => isSmall(mesh)) };
}
