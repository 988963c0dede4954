// 95 % intervals from draws, and their widening by causes that are independent of them.
import { quantile } from '@wellposed/numerics';

export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

const TAIL = 0.025;

/**
 * The interval that holds a further draw 95 times in 100: from rank 0.025·(n + 1) to its mirror image. Bounds can push all
 * draws to one side of `value`. That side is doubtful, so the other end moves out by as far as `value` lies from their
 * median. Undefined if more draws than one tail's are not finite.
 */
export function intervalOf(value: number, draws: readonly number[]): Interval | undefined {
  const finite = draws.filter(Number.isFinite);
  if (finite.length < Math.max(2, (1 - TAIL) * draws.length)) return undefined;
  const share = Math.max(0, (TAIL * (finite.length + 1) - 1) / (finite.length - 1));
  const [lower, middle, upper] = [share, 0.5, 1 - share].map((rank) => quantile(finite, rank));
  return { lower: lower - Math.max(0, middle - value), upper: upper + Math.max(0, value - middle) };
}

/**
 * An interval about `value`, with further causes added in quadrature, below and above apart. Each cause is given by what
 * the value becomes at the two ends of that cause's own interval.
 */
export function widened(value: number, { lower, upper }: Interval, causes: readonly (readonly number[])[]) {
  let [below, above] = [(value - lower) ** 2, (upper - value) ** 2];
  for (const ends of causes) {
    const finite = ends.filter(Number.isFinite);
    below += (value - Math.min(value, ...finite)) ** 2;
    above += (Math.max(value, ...finite) - value) ** 2;
  }
  return { lower: value - Math.sqrt(below), upper: value + Math.sqrt(above) };
}
