import type { Result } from '@wellposed/core';

/** A number to four digits. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return String(value);
  const rounded = Number(value.toPrecision(4));
  return Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6 ? rounded.toExponential() : String(rounded);
}

/** A number of things: `1 row`, `2 rows`. */
export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A few numbers one by one, or the range of many. */
function listed(values: readonly number[]): string {
  const sorted = values.toSorted((a, b) => a - b).map(formatNumber);
  return values.length > 6 ? `${sorted[0]} to ${sorted.at(-1)}` : values.map(formatNumber).join(', ');
}

/** What there is to say of noise that is not simply Gaussian. */
function kindOf({ likelihood = 'gaussian', reason, sets }: Result['noise']): string {
  const each = sets ? `, by set ${sets.map(formatNumber).join(', ')}` : '';
  return likelihood === 'gaussian' ? each : `${each}, likelihood ${likelihood}. ${reason}`;
}

/** A result in a few named lines, for a person. */
export function factsOf(result: Result): [name: string, text: string][] {
  const { status, solution, parameter, noise, accuracy, pipeline, details } = result;
  const [least, greatest] = [Math.min, Math.max].map((pick) =>
    formatNumber(solution.values.reduce((a, b) => pick(a, b))),
  );
  const facts: [string, string][] = [
    ['Status', status],
    ['Problem', pipeline.forward.use],
    ['Method', `${pipeline.regularizer.use}, with the rule ${parameter.rule}`],
    ['Parameter', `${parameter.name} = ${listed([parameter.value].flat())}`],
    ['Why', details.rule.reason],
    [
      'Noise',
      `sigma = ${formatNumber(noise.sigma)} (${noise.estimated ? 'estimated' : 'given'})${kindOf(noise)}`,
    ],
    ['Residual', formatNumber(result.residualNorm)],
    [
      'Solution',
      `${solution.shape.join(' × ')} ${solution.imag ? 'complex values, real parts' : 'values'} from ${least} to ${greatest}`,
    ],
  ];
  const figures = Object.entries(details.forward ?? {}).flatMap(([name, value]) =>
    typeof value === 'number' ? `${name} = ${formatNumber(value)}` : [],
  );
  const solved = result.traces?.filter(({ error }) => !error);
  if (solved)
    facts.push([
      'Traces',
      `${solved.length} of ${result.traces?.length} solved. The reason and the plots of the fit are those of "${solved[0].name}"`,
    ]);
  if (figures.length > 0) facts.push(['Figures', figures.join(', ')]);
  if (accuracy) facts.push(['Error', `${formatNumber(100 * accuracy.relativeError)} % of the truth`]);
  return facts;
}
