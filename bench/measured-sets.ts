// The worked examples on measured data, with the figures that each is judged by.
import { readFileSync } from 'node:fs';
import { type PipelineDefinition, parsePipeline, type Result } from 'wellposed';

const sum = (values: Float64Array) => values.reduce((a, b) => a + b, 0);
const nodesOf = ({ solution }: Result) => Object.values(solution.axes)[0];
const peakOf = (result: Result) =>
  nodesOf(result)[result.solution.values.indexOf(Math.max(...result.solution.values))];
const foundIn = ({ details }: Result) => details.forward as { free: { R0: number }; predictionError: number };

/** The positions of the largest peaks, with each coordinate of a map in turn. */
const summits =
  (count: number) =>
  ({ peaks = [] }: Result) =>
    Object.fromEntries(
      peaks
        .slice(0, count)
        .flatMap(({ position }) => position)
        .map(({ value }, rank) => [`summit${rank + 1}`, value]),
    );

/** The instrument's factor from amplitude to volume. */
const CALIBRATION = 4.3326e-4;

function impedanceNorm(path: string): number {
  const rows = readFileSync(path, 'utf8').trim().split('\n').slice(1);
  return Math.hypot(...rows.flatMap((row) => row.split(',').slice(1).map(Number)));
}

interface MeasuredSet {
  readonly file: string;
  figures(result: Result, path: string): Record<string, number>;
}

export const MEASURED_SETS = {
  sandstone: {
    file: 'CPMG_bunter.txt',
    figures: ({ quantities }) => ({
      meanT2: quantities?.logMean.value ?? Number.NaN,
      volume: CALIBRATION * (quantities?.total.value ?? Number.NaN),
    }),
  },
  berea: { file: 'berea-t1t2/T1IRT2.dat', figures: summits(1) },
  circuit: {
    file: 'Circuit1_EIS_1.z',
    figures: (result) => ({ R0: foundIn(result).free.R0, ...summits(1)(result) }),
  },
  particles: { file: 'MW002-030000_0001.ASC', figures: summits(1) },
  dye: { file: 'Atto550_DNA.txt', figures: summits(3) },
  oxygen: { file: 'O2-ANU1024.npz', figures: summits(4) },
  anomaly: {
    file: 'aeromagnetic-lines.csv',
    figures: ({ solution }) => ({ highest: Math.max(...solution.values) }),
  },
  wall: {
    file: 'wall-heat-flux.csv',
    figures: ({ accuracy }) => ({ error: accuracy?.relativeError ?? Number.NaN }),
  },
  battery: {
    file: 'battery-impedance.csv',
    figures: (result, path) => ({
      R0: foundIn(result).free.R0,
      misfit: result.residualNorm / impedanceNorm(path),
    }),
  },
  deer: { file: 'mbp-deer-trace.csv', figures: (result) => ({ peak: peakOf(result) }) },
  aeromagnetic: {
    file: 'aeromagnetic-lines.csv',
    figures: (result) => ({ error: foundIn(result).predictionError }),
  },
  parallax: {
    file: 'stellar-parallax.csv',
    figures: (result) => ({
      chiSquare: (result.residualNorm / result.noise.sigma) ** 2,
      stars: sum(result.solution.values) * (nodesOf(result)[1] - nodesOf(result)[0]),
      peak: peakOf(result),
    }),
  },
} satisfies Record<string, MeasuredSet>;

/** Runs an example on the file at `path`, perhaps with some stages replaced. */
export async function runMeasured(
  name: keyof typeof MEASURED_SETS,
  path: string,
  changes: Pick<PipelineDefinition, 'regularizer'> = {},
) {
  const { file, figures }: MeasuredSet = MEASURED_SETS[name];
  const text = readFileSync(new URL(`../examples/measured/${name}.yaml`, import.meta.url), 'utf8');
  const example = await parsePipeline(
    text.replace(/(?<=: )data\/([\w./-]+)/g, (_, name) => JSON.stringify(path.slice(0, -file.length) + name)),
  );
  const result: Result = await example.with(changes).run();
  return { result, figures: figures(result, path) };
}
