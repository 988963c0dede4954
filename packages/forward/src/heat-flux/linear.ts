// A wall of constant properties, whose temperature is the sum of its responses to the flux, the start and the ambient.
import {
  type Block,
  blockOperator,
  channelOf,
  isTabulated,
  type LinearModel,
  type Problem,
  sampleTruth,
  spaceOn,
  type Task,
} from '@wellposed/kit';
import { add, addScaled, finish, joinPlanes, scaled, subtract } from '@wellposed/numerics';
import { fluxBlocks } from './cells.js';
import { wallAt } from './material.js';
import {
  ACTIVITY,
  entriesFrom,
  finerGrid,
  fluxAtSamples,
  freeColumnsOf,
  type HeatRecord,
  modesFor,
} from './record.js';
import { responseOf, temperatureUnder } from './wall.js';

export async function linearWall(record: HeatRecord, task: Task): Promise<LinearModel<never>> {
  const { given, depths, grid, times, nodes, air, withAmbient, domain, samples, range } = record;
  const { initialValue } = given;
  const wall = wallAt(given, 0);
  const response = (depth: number, load: 'flux' | 'ambient', at: Float64Array) =>
    responseOf({ ...wall, depth }, load, modesFor(wall, at));
  /** The temperatures at some depths under a load, one after another. */
  function* under(places: number[], kind: 'flux' | 'ambient', load: Float64Array, at = times) {
    const planes: Float64Array[] = [];
    for (const depth of places) planes.push(yield* temperatureUnder(response(depth, kind, at), at, load));
    return joinPlanes(planes);
  }
  const ones = new Float64Array(grid.size).fill(1);
  // With no ambient of its own the wall stays at its start temperature. Otherwise that fades as the ambient takes over.
  const startAt = async (places: number[], on: Task) =>
    withAmbient || air
      ? (await on.run(ACTIVITY, under(places, 'ambient', ones))).map((share) => 1 - share)
      : joinPlanes(places.map(() => ones));

  const start = await startAt(depths, task);
  const offset = scaled(start, initialValue ?? 0);
  if (air) addScaled(offset, 1, await task.run(ACTIVITY, under(depths, 'ambient', air)));
  const blocks: Block[] = [];
  for (const [sensor, depth] of depths.entries()) {
    const free = [channelOf(range, start, sensor), ones];
    const steps = fluxBlocks(response(depth, 'flux', times), times, nodes, sensor * grid.size, free);
    blocks.push(...(await task.run(ACTIVITY, steps)));
  }
  const airIn = (values: Float64Array) => values.subarray(start.length);
  let atFace: LinearModel['apply'] | undefined;

  return {
    ...blockOperator(domain, range, blocks),
    offset,
    freeColumns: freeColumnsOf(record, start),
    measurement: withAmbient && {
      space: withAmbient,
      reduce: (values) =>
        subtract(values.subarray(0, start.length), finish(under(depths, 'ambient', airIn(values)))),
    },
    async simulate(truth, refinement, later) {
      const parts = isTabulated(truth.real) ? 1 : refinement;
      const fine = finerGrid(grid, parts);
      const flux = sampleTruth(truth, spaceOn(fine));
      const rise = await later.run(ACTIVITY, under(depths, 'flux', flux, fine.axes[0].values));
      const sampled = (values: Float64Array) => values.filter((_, at) => (at % fine.size) % parts === 0);
      const made = add(sampled(rise), offset);
      if (initialValue === undefined) addScaled(made, record.start, start);
      return { data: made, truth: sampled(flux) };
    },
    async derived(unknown, later, problem: Problem) {
      const values = await later.run(ACTIVITY, under([0], 'flux', fluxAtSamples(record, unknown)));
      const [fading, behind] = [
        await startAt([0], later),
        withAmbient ? airIn(problem.measured.values) : air,
      ];
      addScaled(values, initialValue ?? (await problem.freeAmplitudes(unknown)).initialValue, fading);
      if (behind) addScaled(values, 1, await later.run(ACTIVITY, under([0], 'ambient', behind)));
      const knots = domain.grid.axes[0].values;
      const change = (flux: Float64Array, { initialValue: shift = 0 }: Readonly<Record<string, number>>) => {
        atFace ??= blockOperator(
          domain,
          domain,
          finish(fluxBlocks(response(0, 'flux', knots), knots, entriesFrom(0, knots.length))),
        ).apply;
        return {
          space: domain,
          values: atFace(flux).map((rise, node) => rise + shift * fading[nodes[node]]),
        };
      };
      return { faceTemperature: { space: samples, values, change } };
    },
  };
}
