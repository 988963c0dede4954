import type { Modes } from '@wellposed/kit';

/** The lowest frequency above zero and the highest, among the modes that the data can see. */
export function frequencyRange({ frequencies, gains }: Modes): [lowest: number, highest: number] {
  let [lowest, highest] = [Number.POSITIVE_INFINITY, 0];
  frequencies?.forEach((frequency, mode) => {
    if (gains[mode] === 0 || frequency === 0) return;
    lowest = Math.min(lowest, frequency);
    highest = Math.max(highest, frequency);
  });
  return highest > 0 ? [lowest, highest] : [1, 1];
}
