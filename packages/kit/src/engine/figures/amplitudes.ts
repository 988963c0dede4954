// Given the unknown x, the amplitudes of the free columns F are normal about G⁺·W·(b − A·x), with covariance σ²·G⁺·G⁺ᵀ,
// where W weights the samples and G = W·F.
import type { Problem } from '@wellposed/core';
import { createRandom, dot, joinPlanes, qr, solveUpper, subtract, transpose } from '@wellposed/numerics';
import { inverseProblemOf } from '../../released/problem.js';

export const freeNames = ({ model }: Problem) => Object.keys(model.freeColumns ?? {});

/** A function that draws how far the amplitudes lie from those of `unknown`, for each draw of the unknown in turn. */
export async function amplitudeShifts(problem: Problem, unknown: Float64Array, noiseNorm: number) {
  const { model, samples } = problem;
  if (freeNames(problem).length === 0) return () => new Float64Array(0);
  const { operator, weighting } = await inverseProblemOf(await problem.linearized(unknown));
  const columns = Object.values(model.freeColumns ?? {}).map(weighting.whiten);
  const [count, rows] = [columns.length, columns[0].length];
  const { r, applyQ } = qr(transpose({ rows: count, columns: rows, values: joinPlanes(columns) }));
  // With G = Q·R, each column of Q is taken back through W and A once, so that no draw needs the operator.
  const whitening = weighting.operators.slice(0, -1);
  const pulled = columns.map((_, index) =>
    operator.adjoint(
      whitening.reduceRight(
        (values, part) => part.adjoint(values),
        applyQ(new Float64Array(rows).with(index, 1)),
      ),
    ),
  );
  const [random, sigma] = [createRandom(1), noiseNorm / Math.sqrt(samples)];
  return (draw: Float64Array) => {
    const change = subtract(draw, unknown);
    return solveUpper(
      r,
      Float64Array.from(pulled, (row) => sigma * random.normal() - dot(row, change)),
    );
  };
}
