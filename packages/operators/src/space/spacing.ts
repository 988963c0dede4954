import { isEven } from '@wellposed/numerics';
import { inputError } from '../errors.js';
import type { Axis } from './grid.js';

/** The step of an axis. Uneven samples are refused, with the widest departure named. */
export function evenStep(axis: Axis): number {
  const { name, values } = axis;
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  if (isEven(values)) return step;
  const departure = (index: number) => Math.abs(values[index] - values[index - 1] - step);
  let worst = 1;
  for (let index = 2; index < values.length; index++) if (departure(index) > departure(worst)) worst = index;
  const shown = (value: number) => Number(value.toPrecision(6));
  throw inputError(
    `this model needs evenly spaced samples, and "${name}" is uneven: it steps from ${shown(values[worst - 1])} ` +
      `to ${shown(values[worst])}, where the mean step is ${shown(step)}. Fill in any missing sample or resample ` +
      'the data evenly; the models "kernel" and "matrix" take any spacing.',
    { place: 'data', code: 'irregular-grid' },
  );
}
