import {
  checkMatrixSize,
  type Dataset,
  defineData,
  inputError,
  joinSpaces,
  lengthOf,
  type Step,
  stepOption,
} from '@wellposed/kit';
import { joinPlanes, type Matrix, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';

/** The standard deviation of each real entry. A complex sample shares its variance between its two parts. */
function entrySigmas({ space: { grid, complex }, sigma = [] }: Dataset): Float64Array[] {
  return sigma.flatMap((channel) => {
    const plane = new Float64Array(grid.size).map(
      (_, point) => (typeof channel === 'number' ? channel : channel[point]) * (complex ? Math.SQRT1_2 : 1),
    );
    return complex ? [plane, plane] : [plane];
  });
}

/** The correlation of sets whose noises are independent of each other. */
function jointCorrelation(sets: readonly Dataset[]): Matrix {
  const size = sets.reduce((sum, { values }) => sum + values.length, 0);
  checkMatrixSize(size, size, 'data.covariance');
  const joint = zeroMatrix(size, size);
  let first = 0;
  for (const { values, correlation = { rows: 1, values: Float64Array.of(1) } } of sets) {
    const { rows } = correlation;
    for (let entry = 0; entry < values.length; entry++) {
      const row = entry % rows;
      joint.values.set(
        correlation.values.subarray(row * rows, (row + 1) * rows),
        (first + entry) * size + first + entry - row,
      );
    }
    first += values.length;
  }
  return joint;
}

/** Where an entry of sets that lie end to end stands in its file. */
function locateAmong(sets: readonly Dataset[], entry: number): string | undefined {
  const [{ space, locate }, ...rest] = sets;
  return entry < lengthOf(space)
    ? locate?.(entry % space.grid.size)
    : locateAmong(rest, entry - lengthOf(space));
}

function check(sets: readonly Dataset[]): void {
  if (sets.some(({ likelihood = 'auto' }) => likelihood !== (sets[0].likelihood ?? 'auto')))
    throw inputError('the sets differ in their "likelihood". Give them all the same.', { place: 'data' });
  const bare = sets.findIndex(({ sigma }) => !sigma);
  if (bare >= 0 && sets.some(({ sigma }) => sigma)) {
    throw inputError(`set ${bare + 1} has no "sigma", and another has. Give it for every set, or for none.`, {
      place: 'data',
    });
  }
  if (sets.some(({ each }) => each))
    throw inputError('the sets of a list measure one unknown, and "each" asks for several. Leave it out.', {
      place: 'data',
    });
}

/** Several sets of measurements as one, for a `stack` of models. A list under `data` is short for it. */
export const joined = defineData({
  id: 'joined',
  summary: 'Several sets of data, one for each model of a stack',
  options: z.object({
    sets: z.array(stepOption('data')).min(1).describe('The sets, whose grids may differ.'),
  }),
  async create({ sets: steps }, { part }) {
    if (steps.some((step) => (step as Step).plugin.id === 'synthetic'))
      throw inputError(
        'one "synthetic" makes the data of every model of a stack. Give it alone, in no list.',
        {
          place: 'data',
        },
      );
    const sets: Dataset[] = [];
    for (const step of steps) sets.push(await part(step));
    const details = { sets: sets.map((set) => set.details ?? {}) };
    if (sets.length === 1) return { ...sets[0], details };
    check(sets);
    const space = joinSpaces(sets.map((set) => set.space));
    const isFlat = space.channels.length === 1;
    const { truth, truthIn } = sets.find((set) => set.truth) ?? {};
    return {
      space,
      values: joinPlanes(sets.map(({ values }) => values)),
      sigma:
        sets[0].sigma &&
        (isFlat ? [joinPlanes(sets.flatMap(entrySigmas))] : sets.flatMap(({ sigma = [] }) => sigma)),
      likelihood: sets[0].likelihood,
      correlation: sets.some(({ correlation }) => correlation) ? jointCorrelation(sets) : undefined,
      missing: sets.some(({ missing }) => missing)
        ? Uint8Array.from(
            joinPlanes(sets.map(({ missing, values }) => values.map((_, entry) => missing?.[entry] ?? 0))),
          )
        : undefined,
      locate: (point: number) =>
        isFlat
          ? locateAmong(sets, point)
          : sets.flatMap(({ locate }) => locate?.(point) ?? []).join(' or ') || undefined,
      units: Object.assign({}, ...sets.map(({ units }) => units)),
      truth,
      truthIn,
      details,
    };
  },
});
