// ρc·T_t = k·T_xx in a wall, with −k·T_x = q(t) at x = 0 and −k·T_x = h·(T − ambient) at the back. From T at one depth, find q.
import {
  channelOf,
  checkMatrixSize,
  defineForward,
  type FunctionOption,
  type Grid,
  inputError,
  isTabulated,
  type LinearModel,
  type Measurement,
  resample,
  type Space,
  sampleFunction,
  sampleTruth,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { add, addScaled, dot, finish, norm, scaled, subtract } from '@wellposed/numerics';
import { CELL_RANK, fluxOperator } from './cells.js';
import { temperatureUnder } from './march.js';
import { type Options, options } from './options.js';
import { fluxGrid, fluxNodes, modesFor, sampleGrid, subdivided } from './times.js';
import { responseOf } from './wall.js';

const ACTIVITY = 'conducting heat through the wall';
/** Neighbouring residuals that are correlated by this much hold detail that the flux's grid missed. */
const CORRELATION = 0.5;

export type HeatFluxFindings = {
  /** The start temperature, as given or fitted. */
  readonly initialValue: number;
  /** The number of nodes of the flux. */
  readonly nodes: number;
};

/** A function of time at the points of a grid. The time goes by `t`, whatever its column is called. */
function inTime(option: FunctionOption, grid: Grid, place: string): Float64Array {
  return sampleFunction(option, { ...grid, embedding: [{ name: 't', values: grid.axes[0].values }] }, place);
}

/** Whether the data hold the ambient temperature as a second channel. */
function hasAmbient({ ambient, transfer }: Options, channels: readonly string[]): boolean {
  if (channels.length > 2) {
    throw inputError(
      `"heat-flux" takes the sensor's temperature and perhaps the ambient, not ${channels.join(', ')}.`,
      {
        place: 'data',
        code: 'shape-mismatch',
      },
    );
  }
  if (channels.length === 1) return false;
  const reason = `the channel "${channels[1]}" is the ambient temperature`;
  if (ambient !== undefined) throw inputError(`${reason}. Leave this out.`, { place: 'forward.ambient' });
  if (transfer > 0) return true;
  throw inputError(`${reason}, which an insulated wall does not feel. Give this, or one channel.`, {
    place: 'forward.transfer',
  });
}

async function build(
  given: Options,
  data: Space | undefined,
  task: Task,
): Promise<LinearModel<HeatFluxFindings>> {
  const { ambient, initialValue } = given;
  const grid = sampleGrid(given, data);
  const times = grid.axes[0].values;
  const isMeasured = !!data && hasAmbient(given, data.channels);
  const nodes = fluxNodes(times, given.step);
  checkMatrixSize(
    Math.min(grid.size, CELL_RANK * nodes.length),
    nodes.length,
    'forward.step',
    'Use a longer step, or fewer samples.',
  );
  const modes = modesFor(given, times);

  // With no ambient of its own the wall stays at its start temperature. Otherwise that fades as the ambient takes over.
  const back = isMeasured || ambient !== undefined ? responseOf(given, 'ambient', modes) : undefined;
  const ones = new Float64Array(grid.size).fill(1);
  const start = back ? subtract(ones, await task.run(ACTIVITY, temperatureUnder(back, times, ones))) : ones;
  const air = ambient === undefined ? undefined : inTime(ambient, grid, 'forward.ambient');
  const offset = scaled(start, initialValue ?? 0);
  if (back && air) addScaled(offset, 1, await task.run(ACTIVITY, temperatureUnder(back, times, air)));
  const measurement: Measurement | undefined =
    isMeasured && back
      ? {
          space: data,
          reduce: (values) =>
            subtract(
              channelOf(data, values, 0),
              finish(temperatureUnder(back, times, channelOf(data, values, 1))),
            ),
          noiseNorm: ([sensor]) => sensor * Math.sqrt(grid.size),
        }
      : undefined;

  const [domain, samples] = [spaceOn(fluxGrid(grid, nodes)), spaceOn(grid)];
  const isThinned = nodes.length < grid.size;
  const range = spaceOn(grid, { channels: data?.channels.slice(0, 1) });
  const front = responseOf(given, 'flux', modes);
  return {
    ...(await task.run(ACTIVITY, fluxOperator(front, { domain, range }, nodes, start))),
    offset,
    measurement,
    freeColumns: initialValue === undefined ? { initialValue: start } : undefined,
    answer: { space: samples, pointwise: true, from: (values) => resample({ space: domain, values }, grid) },
    async simulate(truth, refinement, later) {
      const parts = isTabulated(truth.real) ? 1 : refinement;
      const fine = subdivided(grid, parts);
      const instants = fine.axes[0].values;
      const flux = sampleTruth(truth, spaceOn(fine));
      const response = responseOf(given, 'flux', modesFor(given, instants));
      const rise = await later.run(ACTIVITY, temperatureUnder(response, instants, flux));
      const sampled = (values: Float64Array) => values.filter((_, index) => index % parts === 0);
      const made = add(sampled(rise), offset);
      if (initialValue === undefined && air) addScaled(made, air[0], start);
      return { data: made, truth: sampled(flux) };
    },
    async findings(unknown, _measured, later, problem) {
      const residual = await problem.residual(unknown);
      const size = norm(residual);
      const unit = size > 1e-8 * norm(problem.data) ? scaled(residual, 1 / size) : undefined;
      if (isThinned && unit && dot(unit.subarray(1), unit.subarray(0, -1)) > CORRELATION) {
        later.warn(
          'under-resolved',
          `The flux has ${nodes.length} nodes for ${grid.size} samples, and the fit leaves more than white noise. If ` +
            'the flux changes faster than those nodes can follow, give a shorter "step".',
        );
      }
      return {
        initialValue: initialValue ?? (await problem.freeAmplitudes(unknown)).initialValue,
        nodes: nodes.length,
      };
    },
  };
}

/** The inverse heat conduction problem: the flux into a wall, from a temperature measured inside it at any times. */
export const heatFlux = defineForward({
  id: 'heat-flux',
  summary: 'The heat flux into a wall, from a thermocouple inside it',
  options,
  create: (given, { data, task }) => build(given, data, task),
});
