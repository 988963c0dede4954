// The wall's conductivity and heat capacity, which may depend on the temperature.
import {
  computationError,
  type FunctionOption,
  functionOf,
  inputError,
  isWellposedError,
} from '@wellposed/kit';
import { shown } from '../common/shown.js';
import type { Options } from './options.js';
import type { Wall } from './wall.js';

export const PROPERTIES = ['conductivity', 'heatCapacity'] as const;
type Name = (typeof PROPERTIES)[number];
type Rows = readonly (readonly [number, number])[];

/** Each property as a function of the temperature. It is `inadmissible` where it is not above 0. */
export type Material = Record<Name, (temperature: number) => number>;

export const rowsOf = (option: Options[Name]) => (Array.isArray(option) ? (option as Rows) : undefined);

/** Linear between the rows, and constant beyond them. */
function between(rows: Rows): (temperature: number) => number {
  let row = 0;
  return (at) => {
    while (row > 0 && at < rows[row][0]) row--;
    while (row < rows.length - 2 && at > rows[row + 1][0]) row++;
    const [low, high] = [rows[row], rows[row + 1]];
    return low[1] + (high[1] - low[1]) * Math.min(1, Math.max(0, (at - low[0]) / (high[0] - low[0])));
  };
}

function lawOf(given: Options, name: Name): Material[Name] {
  const rows = rowsOf(given[name]);
  if (rows) return between(rows);
  const law = functionOf(given[name] as FunctionOption, ['T'], `forward.${name}`);
  const refusal = (at: number) =>
    computationError(`"${name}" is not above 0 at T = ${shown(at, 4)}. Check it, and the unit of T.`, {
      code: 'inadmissible',
    });
  return (at) => {
    try {
      const value = law(at);
      if (value > 0) return value;
    } catch (error) {
      if (!isWellposedError(error)) throw error;
    }
    throw refusal(at);
  };
}

export const materialOf = (given: Options): Material => ({
  conductivity: lawOf(given, 'conductivity'),
  heatCapacity: lawOf(given, 'heatCapacity'),
});

export const dependsOnTemperature = (given: Options) =>
  PROPERTIES.some((name) => typeof given[name] !== 'number');

/** The wall with its properties at one temperature, and its shallowest sensor. */
export function wallAt(given: Options, temperature: number): Wall {
  const [conductivity, heatCapacity] = PROPERTIES.map((name) => {
    const law = lawOf(given, name);
    try {
      return law(temperature);
    } catch (error) {
      if (!isWellposedError(error)) throw error;
      throw inputError(
        `this is not above 0 at the start, T = ${shown(temperature, 4)}. Check it and the unit of T, or give "initialValue".`,
        { place: `forward.${name}` },
      );
    }
  });
  return { ...given, conductivity, heatCapacity, depth: Math.min(...[given.depth].flat()) };
}
