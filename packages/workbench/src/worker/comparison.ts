import type { Result } from '@wellposed/core';
import { factsOf, figureSvg, figureTable, formatNumber, samplesFigure } from '@wellposed/report';

/** The facts that can tell two methods apart. */
const COMPARED = ['Status', 'Method', 'Parameter', 'Noise', 'Residual', 'Error'];

/** The norm of the difference of two solutions over that of the first. */
function distance({ solution: first }: Result, { solution: second }: Result): number {
  let [apart, size] = [0, 0];
  for (const part of ['values', 'imag'] as const)
    first[part]?.forEach((value, at) => {
      apart += (value - (second[part]?.[at] ?? 0)) ** 2;
      size += value ** 2;
    });
  return Math.sqrt(apart / size);
}

/** Two results of one problem: their solutions in one figure, and their facts side by side. */
export async function comparisonOf(results: readonly [Result, Result]) {
  const names = results.map(({ pipeline }, at) => `${'AB'[at]}: ${pipeline.regularizer.use}`);
  const columns = results.map(
    (result) =>
      new Map([
        ...factsOf(result).filter(([name]) => COMPARED.includes(name)),
        ...figureTable(result)
          .slice(1)
          .map(([name, value, interval]): [string, string] => [
            name,
            interval ? `${value} (${interval})` : value,
          ]),
        ['Warnings', result.warnings.map(({ message }) => message).join(' ') || 'none'],
      ]),
  );
  const rows = [...new Set(columns.flatMap((column) => [...column.keys()]))].map((name) => [
    name,
    ...columns.map((column) => column.get(name) ?? ''),
  ]);
  const drawn = results.map(({ solution }, at) => ({ name: names[at], samples: solution }));
  const { truth, labels } = results[0].diagnostics;
  const apart = distance(...results);
  return {
    names,
    rows,
    plot: await figureSvg(samplesFigure(drawn, { truth, texts: labels?.solution })),
    summary: Number.isFinite(apart)
      ? `B differs from A by ${formatNumber(Number((100 * apart).toPrecision(2)))} %.`
      : '',
  };
}
