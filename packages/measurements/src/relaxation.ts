// M(s) = Σ fⱼ·k(s/tⱼ) with f ≥ 0, where k(u) is exp(−u) for a decay, 1 − exp(−u) after saturation, and 1 − a·exp(−u) after
// an inversion, which is perfect at a = 2. The kernel of a map is the product of two of those.
import { type Dataset, defineMeasurement, inputError, type Space } from '@wellposed/kit';
import { linspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { compressed } from './shared/compress.js';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { decades, kernelModel, rangeOption } from './shared/models.js';
import { coordinatesOf, phased, seriesIn, spaceAlong, unsuited } from './shared/samples.js';

const kindOption = z.enum(['decay', 'inversion-recovery', 'saturation-recovery']);
type Kind = z.output<typeof kindOption>;

/** Over a run of 1 % of its time, the mean of any exponential is within 3e-6 of its value at the middle. */
const RUN = 0.01;

function factorOf(kind: Kind, ratio: string, inversion: number): string {
  return kind === 'decay'
    ? `exp(-${ratio})`
    : `(1 - ${kind === 'inversion-recovery' ? inversion : 1}*exp(-${ratio}))`;
}

function timesIn(space: Space, count: number): Float64Array[] {
  if (count === 1) seriesIn(space, 'time');
  const times = space.grid.axes.map(({ values }) => values);
  if (times.length !== count || space.grid.counted || times.some((axis) => new Set(axis).size < 2))
    throw unsuited(space, 'a time for each "kind". Name their columns with "axes", in the same order.');
  if (times.some((axis) => rangeOf(axis)[0] < 0))
    throw unsuited(space, 'no time before 0. Leave those samples out with "where".');
  return times;
}

/** Whether a signal has the sign of a positive distribution: it falls along a decay and rises along a recovery. */
function isPositive({ space }: Dataset, kinds: readonly Kind[], signal: Float64Array): boolean {
  const trends = coordinatesOf(space).map((times, axis) => {
    const mean = times.reduce((a, b) => a + b) / times.length;
    return times.map((time) => (kinds[axis] === 'decay' ? mean - time : time - mean));
  });
  return (
    signal.reduce((sum, value, at) => sum + trends.reduce((term, trend) => term * trend[at], value), 0) >= 0
  );
}

/** The distribution of relaxation times behind an NMR decay or recovery, or a map of two such times. */
export const relaxation = defineMeasurement({
  id: 'relaxation',
  summary: 'The distribution of relaxation times behind a decay or a recovery, or a map of two',
  options: z.object({
    kind: z
      .union([kindOption, z.array(kindOption).min(1).max(2)])
      .default('decay')
      .describe('What was recorded. A map has one for each axis.'),
    grid: z
      .union([rangeOption, z.array(rangeOption).min(1).max(2)])
      .optional()
      .describe('The relaxation times: by default from the first time to three times the last.'),
  }),
  create({ kind, grid }, { dataset }) {
    const [kinds, ranges] = [[kind].flat(), [grid].flat()];
    const isMap = kinds.length > 1;
    if (ranges.length > kinds.length)
      throw inputError('only a map has two grids. Give one, or a "kind" for each axis.', {
        place: 'forward.grid',
      });
    const suffixes = isMap ? ['1', '2'] : [''];
    const symbols = kinds.map((each) => (each === 'decay' ? 'T₂' : 'T₁'));
    const example = spaceAlong(
      Object.fromEntries(suffixes.map((n) => [`s${n}`, linspace(0.01, 1, isMap ? 24 : 100)])),
    );
    const { length } = timesIn(dataset?.space ?? example, kinds.length);
    const real = dataset && phased(dataset, (signal) => isPositive(dataset, kinds, signal));
    const unit = isMap && axisUnit(dataset, 1) !== axisUnit(dataset) ? undefined : axisUnit(dataset);
    return {
      // A search for outliers would weight a map's samples, and so cost it the product form that compresses it.
      data:
        real &&
        (isMap && (real.likelihood ?? 'auto') === 'auto'
          ? { ...real, likelihood: 'gaussian' }
          : compressed(real, (time) => RUN * time)),
      constants: kinds.includes('inversion-recovery')
        ? { inversion: { from: 1, to: 2.2, value: 2 } }
        : undefined,
      quantities: {
        total: 'total(1)',
        ...Object.fromEntries(suffixes.map((n) => [`logMean${n}`, `exp(mean(log(t${n})))`])),
      },
      labels: {
        title: isMap ? `Map of ${symbols.join(' against ')}` : `Distribution of ${symbols[0]}`,
        solution: {
          value: 'Amplitude',
          ...Object.fromEntries(suffixes.map((n, axis) => [`t${n}`, symbols[axis]])),
        },
        data: [...kinds.map((each) => (each === 'decay' ? 'Echo time' : 'Recovery time')), 'Signal'],
      },
      units: unitsOf(
        [valueUnit(dataset), 'value', 'total', 'area'],
        [unit, 'position'],
        ...suffixes.map((n, axis) => [axisUnit(dataset, axis), `t${n}`, `logMean${n}`] as const),
      ),
      peaks: true,
      min: 0,
      model({ inversion }, context) {
        const data = context.data ?? example;
        const axes = timesIn(data, length).map((times, axis) => {
          const [first, last] = rangeOf(times.filter((time) => time > 0));
          return decades(ranges[axis] ?? ranges[0], first, 3 * last, isMap ? 8 : 20, isMap ? 48 : 120);
        });
        const kernel = suffixes.map((n, axis) => factorOf(kinds[axis], `s${n}/t${n}`, inversion)).join('*');
        return kernelModel(context, data, { kernel, grid: axes, quadrature: 'sum' });
      },
    };
  },
});
