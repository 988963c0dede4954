// Free amplitudes, quantities and peaks. Each is a function of the answer, and gets its interval from that function's values
// at draws of the answer, widened by its values at the extremes of the constants.
import {
  answerSpace,
  type Estimate,
  type Figure,
  type Peak,
  type Problem,
  type Result,
  type Solution,
} from '@wellposed/core';
import { areaOf, basinsOf, intervalOf, measureOf, summitIn, widened } from '@wellposed/inference';
import { inputError, resample, type Task } from '@wellposed/operators';
import { answerOf } from '../accuracy.js';
import type { Values } from '../constants/priors.js';
import type { Setting } from '../constants/setting.js';
import type { Weighed } from '../likelihood.js';
import { amplitudeShifts, freeNames } from './amplitudes.js';
import { checkQuantities, quantitiesOn } from './quantities.js';

/** A problem's answer, as the last refiner left it. */
export interface Found {
  readonly problem: Problem;
  readonly weighed: Weighed;
  readonly estimate: Estimate;
  /** Left out once a refiner has changed the answer. */
  readonly draws: Solution['draws'];
  noiseNorm(): Promise<number>;
}

/** An answer, with the constants that it was found at. */
export interface Case extends Found {
  readonly values: Values;
}

const DRAWS = { most: 400, fewest: 40, entries: 2e7 };

/** Refuses figures that this problem's answer cannot have, before it is solved. */
export function checkFigures(
  { constants, quantities, peaks }: Setting,
  problem: Problem,
  values: Values,
): void {
  const { grid, channels } = answerSpace(problem.model);
  const [free, hasQuantities] = [freeNames(problem), Object.keys(quantities).length > 0];
  const twice = free.find((name) => Object.hasOwn(constants, name));
  if (twice)
    throw inputError('a free column has this name too. Rename one.', { place: `constants.${twice}` });
  if (channels.length > 1 && (hasQuantities || peaks)) {
    throw inputError(`this needs one answer, and the model gives ${channels.join(' and ')}. Leave it out.`, {
      place: hasQuantities ? 'quantities' : 'peaks',
      code: 'incompatible',
    });
  }
  if (peaks && grid.scattered) {
    throw inputError(
      'peaks need an answer on a grid, and this one lies on scattered points. Use "quantities".',
      {
        place: 'peaks',
        code: 'incompatible',
      },
    );
  }
  if (!hasQuantities) return;
  const known = [...Object.keys(constants), ...free];
  checkQuantities(quantities, known);
  quantitiesOn(grid, quantities, known)(new Float64Array(grid.size).fill(Number.NaN), values);
}

/** Every figure as one list, for any answer to a case's problem: amplitudes, quantities, then each peak's area and position. */
async function readerOf(setting: Setting, own: Case, central: Case, basins: readonly number[][]) {
  const { problem, estimate, values } = own;
  const [space, { grid: centralGrid }] = [own, central].map((each) => answerSpace(each.problem.model));
  const free = freeNames(problem);
  const amplitudes = free.length > 0 ? await problem.freeAmplitudes(estimate.unknown) : {};
  const quantities = quantitiesOn(space.grid, setting.quantities, [...Object.keys(values), ...free]);
  // Basins go by the number of a node, so they follow a grid that a constant stretches.
  const grid = space.grid.shape.join() === centralGrid.shape.join() ? space.grid : centralGrid;
  const measure = basins.length > 0 ? measureOf(grid) : new Float64Array(0);
  return (answer: Float64Array, shifts?: Float64Array) => {
    const drawn = free.map((name, index) => amplitudes[name] + (shifts?.[index] ?? 0));
    const named = { ...values, ...Object.fromEntries(free.map((name, index) => [name, drawn[index]])) };
    const onGrid = basins.length > 0 ? resample({ space, values: answer }, grid) : answer;
    return [
      ...drawn,
      ...quantities(answer.subarray(0, space.grid.size), named),
      ...basins.flatMap((basin) => [
        areaOf(basin, measure, onGrid),
        ...summitIn(basin, grid, onGrid).map(({ position }) => position),
      ]),
    ];
  };
}

/** Draws of the unknown, each with the shifts of the free amplitudes that go with it. */
export async function jointDraws(central: Found) {
  const { problem, estimate } = central;
  const count = Math.max(
    DRAWS.fewest,
    Math.min(DRAWS.most, Math.floor(DRAWS.entries / estimate.unknown.length)),
  );
  const draws = (await central.draws?.(count)) ?? [];
  if (draws.length === 0) return [];
  const shifts = await amplitudeShifts(problem, estimate.unknown, await central.noiseNorm());
  return draws.map((unknown) => ({ unknown, shifts: shifts(unknown) }));
}

async function readingsOfDraws(
  central: Case,
  read: Awaited<ReturnType<typeof readerOf>>,
  readsAnswer: boolean,
  task: Task,
) {
  const [draws, readings]: [Awaited<ReturnType<typeof jointDraws>>, number[][]] = [
    await jointDraws(central),
    [],
  ];
  for (const { unknown, shifts } of draws) {
    readings.push(read(readsAnswer ? answerOf(central.problem, unknown) : central.estimate.answer, shifts));
    task.progress('finding intervals', readings.length / draws.length);
    await task.checkpoint();
  }
  return readings;
}

/** The figures of the central case. `causes` are the cases at the ends of each independent doubt about the constants. */
export async function figuresOf(
  setting: Setting,
  central: Case,
  causes: readonly (readonly Case[])[],
  task: Task,
): Promise<Pick<Result, 'constants' | 'quantities' | 'peaks'>> {
  const { problem, estimate } = central;
  const [free, names] = [freeNames(problem), Object.keys(setting.quantities)];
  if (free.length + names.length === 0 && !setting.peaks) return {};
  const { grid } = answerSpace(problem.model);
  const basins = setting.peaks ? basinsOf(grid, measureOf(grid), estimate.answer, estimate.band) : [];
  const read = await readerOf(setting, central, central, basins);
  const drawn = await readingsOfDraws(central, read, names.length + basins.length > 0, task);
  const ends: number[][][] = [];
  for (const cause of drawn.length > 0 ? causes : []) {
    ends.push([]);
    for (const end of cause)
      ends[ends.length - 1].push((await readerOf(setting, end, central, basins))(end.estimate.answer));
  }

  const values = read(estimate.answer);
  let next = 0;
  /** The next figure of the list, with an interval that covers `least`. */
  const take = (name: string, least: readonly number[] = []): Figure => {
    const [index, unit] = [next++, Object.hasOwn(setting.units, name) && setting.units[name]];
    const column = (rows: readonly number[][]) => rows.map((row) => row[index]);
    const own = intervalOf(values[index], column(drawn));
    const covering = own && { lower: Math.min(own.lower, ...least), upper: Math.max(own.upper, ...least) };
    return {
      value: values[index],
      ...(covering && widened(values[index], covering, ends.map(column))),
      ...(unit && { unit }),
    };
  };
  const constants = free.map((name) => [name, take(name)] as const);
  const quantities = names.flatMap((name) => {
    const figure = take(name);
    const hasValue = Number.isFinite(figure.value);
    if (!hasValue || (drawn.length > 0 && figure.lower === undefined)) {
      task.warn(
        'quantity-undefined',
        `"${name}" is ${hasValue ? 'not finite for some answers that fit the data, so it has no interval' : `${figure.value} for this answer, so it is left out`}. ` +
          'Check its formula at the ends of the grid, or give the regularizer a "min".',
      );
    }
    return hasValue ? [[name, figure] as const] : [];
  });
  const peaks = basins.map((basin): Peak => {
    const area = take('area');
    const position = summitIn(basin, grid, estimate.answer).map(({ cell }) => take('position', cell));
    return { position: position.length > 1 ? position : position[0], area };
  });
  return {
    ...(free.length > 0 && { constants: Object.fromEntries(constants) }),
    ...(names.length > 0 && { quantities: Object.fromEntries(quantities) }),
    // A ripple whose area may as well be nothing is no peak.
    ...(setting.peaks && { peaks: peaks.filter(({ area }, rank) => rank === 0 || (area.lower ?? 1) > 0) }),
  };
}
