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
import { shown } from '../common/shown.js';
import { bestConstant } from '../nonlinear/diffusivity/best-constant.js';
import { inadmissible } from '../nonlinear/inadmissible.js';
import { keepingLast } from '../nonlinear/keeping-last.js';
import type { Coefficient } from './assemble.js';
import type { Body } from './body.js';
import { splitOf } from './cauchy.js';
import type { Course, Timing } from './clock.js';
import { checkLevelFixed, warnOfDoubts } from './doubts.js';
import { type Drive, knownDrives, volumeInlet } from './drives.js';
import { edgeSlopes, jacobianOf } from './jacobian.js';
import { operatorOf } from './linear.js';
import { type Medium, mediaOf } from './medium.js';
import { AXES, checkNodeCount, countOf, extentOf } from './mesh/mesh.js';
import { type Equation, type Sought, soughtIn } from './options.js';
import type { Readings } from './readings.js';
import { responseTo, termsOf } from './response.js';
import { type Setting, settingOf } from './setting.js';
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
interface Question {
  readonly equation: Equation;
  readonly sought: Sought;
  readonly readings: Readings;
}

function timingOf(
  { equation, sought, readings: { times } }: Question,
  unknown: Unknown,
  drives: readonly Drive[],
): Timing | undefined {
  if (!equation.transient) return undefined;
  const courses: Course[] = [unknown.course, ...drives.map(({ course }) => course)];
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
function coefficientFrom({ mesh, mass }: Body, { inlet, space }: Unknown, values: Float64Array): Coefficient {
  const wrong = values.findIndex((value) => !(value > 0 && value < Infinity));
  if (wrong >= 0)
    throw inadmissible(
      `the coefficient is ${shown(values[wrong])} at ${describePoint(space.grid, wrong)}. It must be positive.`,
    );
  const atNodes = new Float64Array(mass.length);
  for (const [at, node] of inlet.nodes.entries()) atNodes[node] = values[at];
  const { corners, nodes } = mesh.elements;
  const means = new Float64Array(countOf(mesh.elements));
  for (let at = 0; at < nodes.length; at++) means[Math.floor(at / corners)] += atNodes[nodes[at]] / corners;
  return { entries: [means] };
}

/** The forward problem on one mesh, for any value of the unknown. */
async function solverOn(question: Question, { body, known }: Setting, task: Task, knots?: Float64Array) {
  const { equation, sought, readings } = question;
  const unknown = unknownOf(body, equation, sought, readings.times, knots);
  const drives = knownDrives(body, equation, readings.times);
  const timing = timingOf(question, unknown, drives);
  const given = known && (await task.run('factoring the equations', known.medium(timing)));
  function* respond(medium: Medium, all: readonly Drive[]) {
    const terms = yield* termsOf(medium, all, readings.times);
    return { medium, terms, ...(yield* responseTo(medium, terms, readings)) };
  }
  function* steps(values: Float64Array) {
    if (given) return yield* respond(given, [...drives, ...unknown.drives(values)]);
    const media = yield* mediaOf(body, coefficientFrom(body, unknown, values));
    return yield* respond(yield* media(timing), drives);
  }
  return {
    ...{ body, unknown, drives, respond },
    medium: given,
    solve: keepingLast((values, later) => later.run('solving the equation', steps(values))),
  };
}

type Solver = Awaited<ReturnType<typeof solverOn>>;

/** The model that synthetic data come from. Only its action is needed. */
async function refinedModel(
  question: Question,
  setting: Setting,
  factor: number,
  task: Task,
): Promise<Model> {
  const halvings = Math.ceil(Math.log2(factor));
  const { coordinates } = setting.body.mesh;
  checkNodeCount(coordinates[0].length * 2 ** (coordinates.length * (halvings - 1)), 'data.refinement');
  let fine = setting;
  for (let done = 0; done < halvings; done++) fine = await fine.refined(task);
  const { unknown, medium, drives, respond, solve } = await solverOn(
    question,
    fine,
    task,
    subdivided(question.readings.times, 2 ** halvings),
  );
  const spaces = { domain: unknown.space, range: question.readings.space };
  if (!medium)
    return {
      ...spaces,
      nonlinear: true,
      apply: async (values, later) => (await solve(values, later)).values,
    };
  return {
    ...spaces,
    apply: (values: Float64Array) => finish(respond(medium, unknown.drives(values))).values,
    offset: (await task.run('solving the equation', respond(medium, drives))).values,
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
function shared(question: Question, setting: Setting, { body, unknown, solve }: Solver) {
  const { mesh } = body;
  const { space, points } = question.readings;
  const { sought } = question;
  const name =
    typeof sought === 'number' ? `boundary ${unknown.inlet.isValue ? 'value' : 'flux'}` : NAMES[sought];
  return {
    domain: unknown.space,
    range: space,
    labels: () => ({ value: [name] as const }),
    refined: (factor: number, task: Task) => refinedModel(question, setting, factor, task),
    // The error falls as the square of the size, so a mesh of half the size is three quarters of the way to the truth.
    async discretizationError(values: Float64Array, _: Float64Array, task: Task) {
      const second = await setting.refined(task);
      const fine = await solverOn(question, second, task);
      const better = await fine.solve(prolonged(values, unknown, fine.unknown, second.body.mesh), task);
      return scaled(subtract(better.values, (await solve(values, task)).values), 4 / 3);
    },
    async findings(values: Float64Array, _: Float64Array, task: Task): Promise<MeshFindings> {
      const { field } = await solve(values, task);
      const inlet = inOrder(mesh, volumeInlet(body), mesh.elements);
      return {
        field: samplesOf({
          space: spaceOn(gridOf(mesh, inlet, mesh.elements)),
          values: Float64Array.from(inlet.nodes, (node) => field[node]),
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
  question: Question,
  setting: Setting,
  solver: Solver,
  medium: Medium,
  coefficient: Coefficient,
  task: Task,
): Promise<LinearModel<MeshFindings>> {
  const { equation, readings } = question;
  const { body, unknown, drives, respond } = solver;
  await warnOfDoubts(medium, coefficient, !equation.transient, task);
  const { values: offset } = await task.run('solving the equation', respond(medium, drives));
  const isCauchy = !equation.transient && unknown.inlet.isValue;
  const split = isCauchy && splitOf(body, equation, coefficient, readings, unknown.inlet.nodes, offset);
  return {
    ...shared(question, setting, solver),
    ...(await task.run('forming the matrix', operatorOf(medium, unknown, readings))),
    ...(drives.length > 0 && { offset }),
    ...(split && { structures: splitBoundary.provide(split) }),
  };
}

function coefficientModel(
  question: Question,
  setting: Setting,
  solver: Solver,
): NonlinearModel<MeshFindings> {
  const { equation, readings } = question;
  const { body, unknown, solve } = solver;
  const common = shared(question, setting, solver);
  const constant = (value: number) => new Float64Array(unknown.inlet.nodes.length).fill(value);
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
      const { medium, terms } = await solve(values, task);
      edges ??= edgeSlopes(body, unknown.inlet.nodes);
      return matrixMap(
        await task.run('differentiating the model', jacobianOf(medium, terms, readings, edges)),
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
      await warnOfDoubts(
        (await solve(values, task)).medium,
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
  const { setting, readings } = await settingOf(equation, sought, context);
  if (!equation.transient) checkLevelFixed(setting.body);
  const question = { equation, sought, readings };
  const solver = await solverOn(question, setting, task);
  if (setting.known && solver.medium)
    return linearModel(question, setting, solver, solver.medium, setting.known.coefficient, task);
  if (solver.drives.length > 0) return coefficientModel(question, setting, solver);
  throw inputError(
    'nothing drives the field, so it is zero whatever the coefficient. Give a source, or a boundary condition that is not zero.',
    { place: 'forward.a' },
  );
}
