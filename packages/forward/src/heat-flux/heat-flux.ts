// ρc·T_t = (k·T_x)_x in a wall, with −k·T_x = q(t) at x = 0 and −k·T_x = h·(T − ambient) at the back. From T at some depths,
// find q and the temperature of the face.
import {
  channelOf,
  defineForward,
  inputError,
  type Model,
  productGrid,
  resample,
  spaceOn,
} from '@wellposed/kit';
import { dot, norm, scaled } from '@wellposed/numerics';
import { averaged, isOversampled } from './averaged.js';
import { linearWall } from './linear.js';
import { dependsOnTemperature, wallAt } from './material.js';
import { nonlinearWall } from './nonlinear.js';
import { options } from './options.js';
import { checkArrival, fluxAtSamples, type HeatFluxFindings, type HeatRecord, recordOf } from './record.js';

/** Neighbouring residuals that are correlated by this much hold detail that the flux's grid missed. */
const CORRELATION = 0.5;

/** A wall's model, with the answer at every sample and the findings. */
function completed(record: HeatRecord, wall: Model<never>): Model<HeatFluxFindings> {
  const { given, depths, grid, nodes, samples, range } = record;
  return {
    ...wall,
    measurement: wall.measurement && {
      ...wall.measurement,
      noiseNorm: (sigma) => Math.hypot(...sigma.slice(0, depths.length)) * Math.sqrt(wall.range.grid.size),
    },
    answer: {
      space: samples,
      pointwise: true,
      interpolates: true,
      from: (flux) => fluxAtSamples(record, flux),
    },
    labels: (units) => ({
      value: ['heat flux', /^s(ec)?$/i.test(units[grid.axes[0].name] ?? '') ? 'W/m²' : undefined],
      faceTemperature: ['face temperature', units[range.channels[0]]],
    }),
    async findings(unknown, _measured, task, problem) {
      const residual = await problem.residual(unknown);
      const size = norm(residual);
      const unit = size > 1e-8 * norm(problem.data) ? scaled(residual, 1 / size) : undefined;
      if (nodes.length < grid.size && unit && dot(unit.subarray(1), unit.subarray(0, -1)) > CORRELATION) {
        task.warn(
          'under-resolved',
          `The flux has ${nodes.length} nodes for ${grid.size} samples, and the fit leaves more than white noise. If ` +
            'the flux changes faster than those nodes can follow, give a shorter "step".',
        );
      }
      return {
        initialValue: given.initialValue ?? (await problem.freeAmplitudes(unknown)).initialValue,
        nodes: nodes.length,
      };
    },
  };
}

/** One channel of the data, with any missing samples interpolated. */
function readings(
  { grid, times, range }: HeatRecord,
  channel: number,
  all: Float64Array,
  missing?: Uint8Array,
) {
  if (!missing) return channelOf(range, all, channel);
  const isPresent = (_: number, at: number) => !missing[channel * grid.size + at];
  const values = channelOf(range, all, channel).filter(isPresent);
  if (values.length === 0)
    throw inputError('a whole channel is missing. Leave its column out, and its "depth".', { place: 'data' });
  const space = spaceOn(productGrid([{ name: 't', values: times.filter(isPresent) }]));
  return resample({ space, values }, grid);
}

/** The inverse heat conduction problem: the flux into a wall, from temperatures measured inside it at any times. */
export const heatFlux = defineForward({
  id: 'heat-flux',
  summary: 'The heat flux into a wall, from thermocouples inside it',
  options,
  async create(given, { data, task }) {
    const record = recordOf(given, data);
    const { depths, times, air, withAmbient } = record;
    const isLinear = !dependsOnTemperature(given);
    if (isLinear && data) checkArrival(wallAt(given, 0), times);
    const wall = isLinear ? await linearWall(record, task) : nonlinearWall(record, record.start, air);
    const plain = completed(record, wall);
    let pooled: typeof plain | undefined;
    return {
      ...plain,
      adapted(measured, { missing, mayGuess } = {}) {
        const sensors = depths.map((_, sensor) => readings(record, sensor, measured, missing));
        const isPooled = mayGuess && sensors.some((sensor) => isOversampled(record, sensor));
        if (isLinear && !isPooled) return plain;
        if (isLinear) {
          // One model for every record keeps its factorization.
          pooled ??= completed(record, averaged(record, wall));
          return pooled;
        }
        const start = given.initialValue ?? sensors[0][0];
        if (data) checkArrival(wallAt(given, start), times);
        const own = nonlinearWall(
          record,
          start,
          withAmbient ? readings(record, depths.length, measured, missing) : air,
          sensors,
        );
        return completed(record, isPooled ? averaged(record, own) : own);
      },
    };
  },
});
