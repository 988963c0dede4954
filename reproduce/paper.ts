// What a paper published beside what we compute, and the one rule that turns those into a verdict.

/** A number that the paper prints. */
export interface Cell {
  /** The case and the quantity, in a few words. */
  readonly what: string;
  readonly published: number;
  /** From the paper's own description. There is none where that does not let the case be rebuilt. */
  readonly ours: number | undefined;
  /** With a setting that was chosen because it fits the tables, where that changes this cell. */
  readonly fitted?: number;
}

/** A statement in words. It is shown, and never counted. */
export interface Claim {
  readonly what: string;
  readonly published: string;
  readonly ours: number | string;
}

export type Comparison = Cell | Claim;

export const isCell = (row: Comparison): row is Cell => typeof row.published === 'number';

/** The larger of two figures over the smaller. It is infinite unless they have the same sign. */
export function ratioOf(published: number, ours: number): number {
  if (Number.isNaN(ours)) throw new RangeError(`Our figure for the published ${published} is NaN.`);
  const ratio = ours / published;
  return ratio > 0 ? Math.max(ratio, 1 / ratio) : Number.POSITIVE_INFINITY;
}

/** Nine in ten of the ratios within a factor of 2 reproduce a paper, and half of them do so partly. */
export function judge(ratios: readonly number[]) {
  const within = ratios.filter((ratio) => ratio <= 2).length;
  const grades = [
    [ratios.length === 0, 'no figures'],
    [10 * within >= 9 * ratios.length, 'reproduces'],
    [2 * within >= ratios.length, 'partly'],
  ] as const;
  const verdict = grades.find(([holds]) => holds)?.[1] ?? 'does not reproduce';
  return { within, worst: Math.max(...ratios), verdict };
}
