// The sensor and the time of each datum.
import { inputError, pointGrid, productGrid, readPoint, type Space, spaceOn } from '@wellposed/kit';
import { AXES } from './mesh/mesh.js';
import type { Equation } from './options.js';

type Points = readonly (readonly number[])[];

export interface Readings {
  readonly space: Space;
  /** The distinct sensors. */
  readonly points: Points;
  /** The distinct times, in order. A steady equation has the one time 0. */
  readonly times: Float64Array;
  readonly sensorOf: Int32Array;
  readonly timeOf: Int32Array;
  /** The option to blame for a sensor, and how to call it. */
  blame(sensor: number): readonly [place: string, name: string];
}

const mismatch = (reason: string, place = 'data') => inputError(reason, { place, code: 'shape-mismatch' });

function listedSensors({ sensors }: Equation, dimension: number): Points | undefined {
  const points = sensors?.map((sensor) => [sensor].flat());
  const wrong = points?.findIndex((point) => point.length !== dimension) ?? -1;
  if (wrong < 0) return points;
  throw mismatch(
    `the region needs [${AXES.slice(0, dimension).join(', ')}] here.`,
    `forward.sensors[${wrong}]`,
  );
}

/** The data's coordinates by their names, or else by their order with time last. A constant column to spare is dropped. */
function columnsOf({ grid }: Space, dimension: number, isTimed: boolean) {
  const point = new Float64Array(grid.axes.length);
  const all = (grid.counted ? [] : grid.axes).map(({ name }, axis) => ({
    name: name.toLowerCase(),
    values: new Float64Array(grid.size).map((_, row) => readPoint(grid, row, point)[axis]),
  }));
  const isPosition = (name: string) => (AXES as readonly string[]).includes(name);
  const isConstant = (values: Float64Array) => values.every((value) => value === values[0]);
  const named = AXES.slice(0, dimension).flatMap((axis) => all.filter(({ name }) => name === axis));
  const last = all.length === dimension + 1 || (all.length === 1 && dimension > 1) ? all.at(-1) : undefined;
  const timeAxis = all.find(({ name }) => /^(t|time)(?![a-z])/.test(name));
  const time = isTimed ? (timeAxis ?? (last && !isPosition(last.name) ? last : undefined)) : undefined;
  const others = all.filter((column) => column !== time);
  const positions =
    named.length === dimension ? named : others.filter((column) => column !== timeAxis).slice(0, dimension);
  const isSpare = others.some((column) => !positions.includes(column) && !isConstant(column.values));
  if (!isSpare && [0, dimension].includes(positions.length))
    return { time: time?.values, positions: positions.map(({ values }) => values) };
  throw mismatch(
    `the data have the coordinates ${grid.axes.map(({ name }) => name).join(', ')}, and this equation takes ` +
      `${[...AXES.slice(0, dimension), ...(isTimed ? ['t'] : [])].join(', ')}. Give those columns and then the value, or name them in "axes".`,
  );
}

function indexed(
  space: Space,
  at: Points,
  when: ArrayLike<number>,
  blame: (row: number) => readonly [string, string],
): Readings {
  const times = Float64Array.from(new Set(Array.from(when))).sort();
  const timeIndex = new Map(Array.from(times, (time, index) => [time, index]));
  const [sensorIndex, rows] = [new Map<string, number>(), [] as number[]];
  const sensorOf = Int32Array.from(at, (point, row) => {
    const key = point.join();
    if (!sensorIndex.has(key)) sensorIndex.set(key, rows.push(row) - 1);
    return sensorIndex.get(key) as number;
  });
  return {
    ...{ space, times, sensorOf },
    points: rows.map((row) => at[row]),
    timeOf: Int32Array.from(when, (time) => timeIndex.get(time) as number),
    blame: (sensor) => blame(rows[sensor]),
  };
}

/** Every sensor at every time, time fastest. */
function crossed(points: Points, times: ArrayLike<number> | undefined, space?: Space): Readings {
  const instants = Array.from(times ?? [0]);
  const at = points.flatMap((point) => instants.map(() => point));
  const when = Float64Array.from(points.flatMap(() => instants));
  const axes = points[0].map((_, axis) => ({
    name: AXES[axis],
    values: Float64Array.from(at, (point) => point[axis]),
  }));
  const isSeries =
    times && points.length === 1 && when.every((time, row) => row === 0 || time > when[row - 1]);
  const timeAxis = times ? [{ name: 't', values: when }] : [];
  const grid = isSeries ? productGrid(timeAxis) : pointGrid([...axes, ...timeAxis]);
  return indexed(space ?? spaceOn(grid), at, when, (row) => [
    `forward.sensors[${Math.floor(row / instants.length)}]`,
    'this sensor',
  ]);
}

function placed(
  equation: Equation,
  dimension: number,
  data: Space | undefined,
  usual: () => Points,
): Readings {
  const { transient } = equation;
  const sensors = listedSensors(equation, dimension);
  const { time, positions = [] } = data ? columnsOf(data, dimension, !!transient) : {};
  const times = time ?? transient?.times;
  const twice = (option: string) => mismatch('the data have their own. Leave this out.', `forward.${option}`);
  if (time && transient?.times) throw twice('times');
  if (sensors && positions.length > 0) throw twice('sensors');
  if (transient && !times)
    throw mismatch(
      `give the times of the readings${data ? ', or the data a column "t"' : ''}.`,
      'forward.times',
    );
  if (!data) return crossed(sensors ?? usual(), times);

  const { grid, channels } = data;
  if (data.complex)
    throw mismatch(
      'the data are complex, and this equation is real. Solve for the real and the imaginary part in two runs.',
    );
  if (sensors) {
    const count = sensors.length * (times?.length ?? 1);
    if (count === grid.size * channels.length && (!time || channels.length === sensors.length))
      return crossed(sensors, times, data);
    throw mismatch(
      `there are ${sensors.length} sensors, and the data have ${channels.length} × ${grid.size} values. Give ${time ? 'a column' : 'a value'} for each sensor.`,
      'forward.sensors',
    );
  }
  if (positions.length === 0)
    throw mismatch(
      `the data do not say where they were read. Give them the columns ${AXES.slice(0, dimension).join(', ')}, or list the "sensors" in the model.`,
    );
  if (channels.length > 1)
    throw mismatch(
      `the data have the channels ${channels.join(', ')}, and this equation takes readings of u alone. A flux that is known belongs in "boundary".`,
    );
  if (!time && times && times.length > 1)
    throw mismatch('give one time, or the data a column "t".', 'forward.times');
  const at = Array.from(positions[0], (_, row) => positions.map((along) => along[row]));
  const when = time ?? new Float64Array(grid.size).fill(times?.[0] ?? 0);
  const order = grid.givenOrder;
  return indexed(data, at, when, (row) => [
    'data',
    `the sensor of reading ${(order ? order.indexOf(row) : row) + 1}`,
  ]);
}

/** The readings of some data, or with none, those of the options. `usual` gives the sensors where those list none. */
export function readingsOf(
  equation: Equation,
  dimension: number,
  data: Space | undefined,
  usual: () => Points,
): Readings {
  const readings = placed(equation, dimension, data, usual);
  const { times } = readings;
  if (!equation.transient || (times[0] >= 0 && times[times.length - 1] > 0)) return readings;
  throw inputError(
    `the equation starts at t = 0, and ${times[0] < 0 ? `there is a reading at t = ${times[0]}` : 'no reading is later'}. Count the times from the start.`,
    { place: equation.transient.times ? 'forward.times' : 'data' },
  );
}
