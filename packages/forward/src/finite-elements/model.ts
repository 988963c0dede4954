// The model of an equation on a mesh, which is linear in every unknown but the coefficient.
import {
  type Context,
  describePoint,
  inputError,
  type LinearModel,
  type Model,
  matrixMap,
  type NonlinearModel,
  type Samples,
  samplesOf,
  spaceOn,
  splitBoundary,
  type Task,
} from '@wellposed/kit';
import { finish, maxAbs, norm, quantile, scaled, subtract } from '@wellposed/numerics';
import { subdivided } from '../common/intervals.js';
import { bestConstant, inadmissible, keepingLast } from '../common/nonlinear.js';
import { shown } from '../common/shown.js';
import { type Assembly, assemblyOf } from './assembly.js';
import type { Body } from './body.js';
import { splitOf } from './cauchy.js';
import { checkLevelFixed, warnOfInaccuracy } from './checks.js';
import { type Forcing, knownForcings, volumeSupport } from './forcing.js';
import { edgeSlopes, jacobianOf } from './jacobian.js';
import { operatorOf } from './linear.js';
import { AXES, checkNodeCount, countOf, extentOf } from './mesh/mesh.js';
import { type Equation, type Sought, soughtIn } from './options.js';
import type { Course, Timing } from './propagator.js';
import type { Readings } from './readings.js';
import { responseTo, termsOf } from './response.js';
import type { Coefficient } from './stiffness.js';
import { type System, systemsOf } from './system.js';
import { gridOf, inOrder, prolonged, type Unknown, unknownOf } from './unknown.js';

export type MeshFindings = {
  /** u on the mesh, at the last time if there are times. */
  readonly field: Samples;
  /** One coordinate of each sensor, for each axis. */
  readonly sensors: Readonly<Record<string, Float64Array>>;
  readonly nodes: number;
  readonly elements: number;
};

/** The size of the last term of the series in time. It is smaller where the coefficient is sought, whose derivative has to hold. */
const TOLERANCES = { linear: 1e-6, nonlinear: 1e-9 };

/** An equation, with what is sought in it and what is read of it. */
interface Statement {
  readonly equation: Equation;
  readonly sought: Sought;
  readonly readings: Readings;
}

function timingOf(
  { equation, sought, readings: { times } }: Statement,
  unknown: Unknown,
  forcings: readonly Forcing[],
): Timing | undefined {
  if (!equation.transient) return undefined;
  const courses: Course[] = [unknown.course, ...forcings.map(({ course }) => course)];
  const gaps = (knots: Float64Array) =>
    knots.length > 1 ? quantile(subtract(knots.subarray(1), knots.subarray(0, -1)), 0.5) : Infinity;
  const histories = courses.flatMap((course) => (typeof course === 'object' ? [8 * gaps(course.knots)] : []));
  return {
    alpha: equation.transient.alpha,
    times,
    shortest: Math.min(
      times[0] || times[1],
      unknown.knots ? gaps(unknown.knots) / 2 : Infinity,
      ...histories,
    ),
    courses: [...new Set(courses.map((course) => (typeof course === 'object' ? 'step' : course)))],
    tolerance: TOLERANCES[sought === 'a' ? 'nonlinear' : 'linear'],
  };
}

/** The mean of the coefficient at the corners of each element. */
function coefficientFrom(
  { mesh, mass }: Body,
  { support, space }: Unknown,
  values: Float64Array,
): Coefficient {
  const wrong = values.findIndex((value) => !(value > 0 && value < Infinity));
  if (wrong >= 0)
    throw inadmissible(
      `the coefficient is ${shown(values[wrong])} at ${describePoint(space.grid, wrong)}. It must be positive.`,
    );
  const atNodes = new Float64Array(mass.length);
  for (const [at, node] of support.nodes.entries()) atNodes[node] = values[at];
  const { corners, nodes } = mesh.elements;
  const means = new Float64Array(countOf(mesh.elements));
  for (let at = 0; at < nodes.length; at++) means[Math.floor(at / corners)] += atNodes[nodes[at]] / corners;
  return { entries: [means] };
}

/** The forward problem on one mesh, for any value of the unknown. */
async function solverOn(statement: Statement, { body, known }: Assembly, task: Task, knots?: Float64Array) {
  const { equation, sought, readings } = statement;
  const unknown = unknownOf(body, equation, sought, readings.times, knots);
  const forcings = knownForcings(body, equation, readings.times);
  const timing = timingOf(statement, unknown, forcings);
  const given = known && (await task.run('factoring the equations', known.system(timing)));
  function* respond(system: System, all: readonly Forcing[]) {
    const terms = yield* termsOf(system, all, readings.times);
    return { system, terms, ...(yield* responseTo(system, terms, readings)) };
  }
  function* steps(values: Float64Array) {
    if (given) return yield* respond(given, [...forcings, ...unknown.forcings(values)]);
    const systems = yield* systemsOf(body, coefficientFrom(body, unknown, values));
    return yield* respond(yield* systems(timing), forcings);
  }
  return {
    ...{ body, unknown, forcings, respond },
    system: given,
    solve: keepingLast((values, later) => later.run('solving the equation', steps(values))),
  };
}

type Solver = Awaited<ReturnType<typeof solverOn>>;

/** The model that synthetic data come from. Only its action is needed. */
async function refinedModel(
  statement: Statement,
  assembly: Assembly,
  factor: number,
  task: Task,
): Promise<Model> {
  const halvings = Math.ceil(Math.log2(factor));
  const { coordinates } = assembly.body.mesh;
  checkNodeCount(coordinates[0].length * 2 ** (coordinates.length * (halvings - 1)), 'data.refinement');
  let fine = assembly;
  for (let done = 0; done < halvings; done++) fine = await fine.refined(task);
  const { unknown, system, forcings, respond, solve } = await solverOn(
    statement,
    fine,
    task,
    subdivided(statement.readings.times, 2 ** halvings),
  );
  const spaces = { domain: unknown.space, range: statement.readings.space };
  if (!system)
    return {
      ...spaces,
      nonlinear: true,
      apply: async (values, later) => (await solve(values, later)).values,
    };
  return {
    ...spaces,
    apply: (values: Float64Array) => finish(respond(system, unknown.forcings(values))).values,
    offset: (await task.run('solving the equation', respond(system, forcings))).values,
  };
}

const NAMES = {
  source: 'source',
  initialValue: 'initial value',
  initialVelocity: 'initial velocity',
  a: 'coefficient',
  q: 'time factor',
};

/** What the models of every unknown have in common. */
function shared(statement: Statement, assembly: Assembly, { body, unknown, solve }: Solver) {
  const { mesh } = body;
  const { space, points } = statement.readings;
  const { sought } = statement;
  const name =
    typeof sought === 'number' ? `boundary ${unknown.support.isValue ? 'value' : 'flux'}` : NAMES[sought];
  return {
    domain: unknown.space,
    range: space,
    labels: () => ({ value: [name] as const }),
    refined: (factor: number, task: Task) => refinedModel(statement, assembly, factor, task),
    // The error falls as the square of the size, so a mesh of half the size is three quarters of the way to the truth.
    async discretizationError(values: Float64Array, _: Float64Array, task: Task) {
      const second = await assembly.refined(task);
      const fine = await solverOn(statement, second, task);
      const better = await fine.solve(prolonged(values, unknown, fine.unknown, second.body.mesh), task);
      return scaled(subtract(better.values, (await solve(values, task)).values), 4 / 3);
    },
    async findings(values: Float64Array, _: Float64Array, task: Task): Promise<MeshFindings> {
      const { field } = await solve(values, task);
      const support = inOrder(mesh, volumeSupport(body), mesh.elements);
      return {
        field: samplesOf({
          space: spaceOn(gridOf(mesh, support, mesh.elements)),
          values: Float64Array.from(support.nodes, (node) => field[node]),
        }),
        sensors: Object.fromEntries(
          mesh.coordinates.map((_, axis) => [AXES[axis], Float64Array.from(points, (point) => point[axis])]),
        ),
        nodes: field.length,
        elements: countOf(mesh.elements),
      };
    },
  };
}

async function linearModel(
  statement: Statement,
  assembly: Assembly,
  solver: Solver,
  system: System,
  coefficient: Coefficient,
  task: Task,
): Promise<LinearModel<MeshFindings>> {
  const { equation, readings } = statement;
  const { body, unknown, forcings, respond } = solver;
  await warnOfInaccuracy(system, coefficient, !equation.transient, task);
  const { values: offset } = await task.run('solving the equation', respond(system, forcings));
  const isCauchy = !equation.transient && unknown.support.isValue;
  const split = isCauchy && splitOf(body, equation, coefficient, readings, unknown.support.nodes, offset);
  return {
    ...shared(statement, assembly, solver),
    ...(await task.run('forming the matrix', operatorOf(system, unknown, readings))),
    ...(forcings.length > 0 && { offset }),
    ...(split && { structures: splitBoundary.provide(split) }),
  };
}

function coefficientModel(
  statement: Statement,
  assembly: Assembly,
  solver: Solver,
): NonlinearModel<MeshFindings> {
  const { equation, readings } = statement;
  const { body, unknown, solve } = solver;
  const common = shared(statement, assembly, solver);
  const constant = (value: number) => new Float64Array(unknown.support.nodes.length).fill(value);
  const [extent, longest] = [extentOf(body.mesh.coordinates), readings.times[readings.times.length - 1]];
  // A diffusion that just crosses the region in the time given, or a wave that is as long as the region.
  const typical = equation.transient
    ? (0.1 * extent ** 2) / longest ** equation.transient.alpha
    : maxAbs(body.reaction) * extent ** 2 || 1;
  let edges: ReturnType<typeof edgeSlopes> | undefined;
  return {
    ...common,
    nonlinear: true,
    positive: true,
    apply: async (values, task) => (await solve(values, task)).values.slice(),
    async linearize(values, task) {
      const { system, terms } = await solve(values, task);
      edges ??= edgeSlopes(body, unknown.support.nodes);
      return matrixMap(
        await task.run('differentiating the model', jacobianOf(system, terms, readings, edges)),
      );
    },
    async start(data, task) {
      const read = async (value: number) => (await solve(constant(value), task)).values;
      const [own, doubled] = [await read(typical), await read(2 * typical)];
      if (norm(subtract(own, doubled)) > 1e-9 * norm(own) || equation.transient)
        return constant(
          await bestConstant(async (value) => norm(subtract(await read(value), data)), typical),
        );
      task.warn(
        'level-undetermined',
        'With no source and no flux, the readings are the same for every multiple of the coefficient. Read only its ratios, or give a "flux" that is not zero.',
      );
      return constant(typical);
    },
    async findings(values, measured, task) {
      await warnOfInaccuracy(
        (await solve(values, task)).system,
        coefficientFrom(body, unknown, values),
        !equation.transient,
        task,
      );
      return common.findings(values, measured, task);
    },
  };
}

export async function modelOf(
  equation: Equation,
  context: Context<'forward', 'files' | 'cache'>,
): Promise<Model<MeshFindings>> {
  const { task } = context;
  const [sought] = soughtIn({ ...equation, ...equation.transient });
  const { assembly, readings } = await assemblyOf(equation, sought, context);
  if (!equation.transient) checkLevelFixed(assembly.body);
  const statement = { equation, sought, readings };
  const solver = await solverOn(statement, assembly, task);
  if (assembly.known && solver.system)
    return linearModel(statement, assembly, solver, solver.system, assembly.known.coefficient, task);
  if (solver.forcings.length > 0) return coefficientModel(statement, assembly, solver);
  throw inputError(
    'nothing drives the field, so it is zero whatever the coefficient. Give a source, or a boundary condition that is not zero.',
    { place: 'forward.a' },
  );
}
