import { checkMatrixSize, defineNoise, inputError } from '@wellposed/kit';
import { matrixFrom, sizeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { additiveOptions, addNoise } from './additive.js';

/** The step between neighbours along each axis, in the list of a grid's values. */
const stridesOf = (shape: readonly number[]) => shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));

/** Gaussian noise that is autoregressive along each axis: e ← ρ·(the e before it) + √(1 − ρ²)·e. */
export const correlated = defineNoise({
  id: 'correlated',
  summary: 'Adds Gaussian noise that is alike in neighbouring samples',
  options: additiveOptions.safeExtend({
    correlation: z
      .number()
      .gt(-1)
      .lt(1)
      .describe('ρ, the correlation of neighbours. That of samples k steps apart is ρ^k.'),
    covariance: z.boolean().default(false).describe('Tell the later stages the whole covariance.'),
  }),
  services: ['random'],
  create(options, { data, random }) {
    const { correlation, covariance, reveal, channels } = options;
    const { shape, size } = data.space.grid;
    const [stream, strides] = [random(options.seed), stridesOf(shape)];
    const nodeOf = (point: number, axis: number) => Math.floor(point / strides[axis]) % shape[axis];
    const field = new Float64Array(size);
    let drawn = 0;
    const noisy = addNoise(data, options, () => {
      if (drawn % size === 0) {
        for (let point = 0; point < size; point++) field[point] = stream.normal();
        strides.forEach((stride, axis) => {
          for (let point = 0; point < size; point++)
            if (nodeOf(point, axis) > 0)
              field[point] =
                correlation * field[point - stride] + Math.sqrt(1 - correlation ** 2) * field[point];
        });
      }
      return field[drawn++ % size];
    });
    if (!covariance || noisy.sigma?.includes(0)) return noisy;
    if (reveal === 'nothing' || channels || data.sigma)
      throw inputError(
        'the covariance is known only if this is all the noise, in every channel, and is revealed. Leave this out.',
        {
          place: 'noise.covariance',
        },
      );
    checkMatrixSize(size, size, 'noise.covariance');
    const steps = (i: number, j: number) =>
      shape.reduce((sum, _, axis) => sum + Math.abs(nodeOf(i, axis) - nodeOf(j, axis)), 0);
    return { ...noisy, correlation: matrixFrom(size, size, (i, j) => correlation ** steps(i, j)) };
  },
});
