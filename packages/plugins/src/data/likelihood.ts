// What the user knows of the noise besides its size: its likelihood, and its covariance.
import {
  type Dataset,
  type Findings,
  inputError,
  lengthOf,
  type NumericArray,
  numbersOption,
  pathOption,
} from '@wellposed/kit';
import { cholesky, type Matrix, matrixFrom } from '@wellposed/numerics';
import { z } from 'zod';

/** Two mirrored entries of a correlation may differ by this much, as printed digits do. */
const ROUNDING = 1e-4;

/** The option of every data plugin. */
export const likelihoodOption = {
  likelihood: z
    .enum(['auto', 'gaussian', 'poisson', 'relative', 'student'])
    .optional()
    .describe('The kind of noise. By default `auto`, which under a classical method means `gaussian`.'),
};

const COVARIANCE = "The noise's covariance matrix, in place of `sigma`";

/** The options of data in a file. */
export const fileNoiseOptions = {
  ...likelihoodOption,
  covariance: pathOption.optional().describe(`${COVARIANCE}.`),
};

/** The options of data in arrays. */
export const arrayNoiseOptions = {
  ...likelihoodOption,
  covariance: z.array(numbersOption).min(1).optional().describe(`${COVARIANCE}, as a list of rows.`),
};

/** As it was read from a file, or as rows. */
type Covariance = NumericArray | readonly ArrayLike<number>[];

const refuse = (reason: string, code?: string) => inputError(reason, { place: 'data.covariance', code });

/** The matrix, which has a row for each point or else for each real value. */
function squareOf(given: Covariance, { space, each }: Dataset): Matrix {
  const { shape, values, imag } =
    'shape' in given
      ? given
      : {
          shape: [given.length, (given.find((row) => row.length !== given.length) ?? given).length],
          values: Float64Array.from(given.flatMap((row) => Array.from(row))),
          imag: undefined,
        };
  const sizes = [...new Set([space.grid.size, each ? space.grid.size : lengthOf(space)])];
  const [rows, columns] = shape;
  if (shape.length !== 2 || rows !== columns || !sizes.includes(rows)) {
    throw refuse(
      `the covariance is ${shape.join(' × ')}, and these data need ${sizes.map((size) => `${size} × ${size}`).join(' or ')}. ` +
        'Give it a row and a column for each sample that is read, missing ones included.',
      'shape-mismatch',
    );
  }
  if (imag)
    throw refuse(
      'the covariance is complex. Give the real one, of all real parts and then all imaginary parts.',
    );
  return { rows, columns, values };
}

/** A covariance as the sigma of each sample and the correlation between them, in the order of the grid. */
function split(covariance: Matrix, { space, missing }: Dataset): Pick<Dataset, 'sigma' | 'correlation'> {
  const { grid, complex, channels } = space;
  const { rows, values } = covariance;
  const isShared = rows === grid.size;
  const rowOf = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const point = row % grid.size;
    rowOf[row - point + (grid.givenOrder?.[point] ?? point)] = row;
  }
  const isUsed = new Uint8Array(rows);
  for (let entry = 0; entry < lengthOf(space); entry++) if (!missing?.[entry]) isUsed[entry % rows] = 1;
  const at = (i: number, j: number) =>
    isUsed[i] && isUsed[j] ? values[rowOf[i] * rows + rowOf[j]] : Number(i === j);
  const variances = new Float64Array(rows).map((_, entry) => at(entry, entry));
  const bad = variances.findIndex((variance) => !(variance > 0));
  if (bad >= 0) {
    throw refuse(
      `the covariance is not positive definite: the variance in row ${rowOf[bad] + 1} is ${variances[bad]}. It must be above 0.`,
    );
  }
  // The two parts of a complex sample have one sigma, and any difference between them stays in the correlation.
  const partner = (entry: number) =>
    complex && !isShared ? entry + (Math.floor(entry / grid.size) % 2 ? -grid.size : grid.size) : entry;
  const scales = variances.map((variance, entry) => Math.sqrt((variance + variances[partner(entry)]) / 2));
  const correlation = matrixFrom(rows, rows, (i, j) => {
    if (Math.abs(at(i, j) - at(j, i)) <= ROUNDING * scales[i] * scales[j])
      return (at(i, j) + at(j, i)) / 2 / scales[i] / scales[j];
    throw refuse(
      `the covariance is not symmetric: row ${rowOf[i] + 1} has ${at(i, j)} in column ${rowOf[j] + 1}, and its mirror image is ${at(j, i)}. Correct it.`,
    );
  });
  if (!cholesky(correlation)) {
    throw refuse(
      'the covariance is not positive definite. One that was estimated needs more repeats than it has rows, and all its ' +
        'digits. Add a little to its diagonal, or give "sigma" instead.',
    );
  }
  const sigmaOf = (channel: number) => {
    if (isShared) return scales;
    const from = channel * grid.size * (complex ? 2 : 1);
    return scales.subarray(from, from + grid.size).map((scale) => scale * (complex ? Math.SQRT2 : 1));
  };
  return { sigma: channels.map((_, channel) => sigmaOf(channel)), correlation };
}

/** A dataset with what the options say of its noise. */
export function withNoiseOptions<Details extends Findings>(
  dataset: Dataset<Details>,
  likelihood: Dataset['likelihood'],
  covariance: Covariance | undefined,
): Dataset<Details> {
  if (!covariance) return likelihood ? { ...dataset, likelihood } : dataset;
  if (dataset.sigma) throw refuse('the covariance holds the size of the noise already. Leave "sigma" out.');
  if (likelihood && likelihood !== 'auto' && likelihood !== 'gaussian')
    throw refuse(`a covariance describes Gaussian noise, and not "${likelihood}". Leave one of the two out.`);
  return { ...dataset, ...split(squareOf(covariance, dataset), dataset) };
}
