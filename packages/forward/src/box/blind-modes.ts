// Where the gain changes sign with the eigenvalue, as a wave's does, a low mode can leave next to no trace in the data.

import type { Spectrum, Task } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { shown } from '../common/shown.js';

/** Shares of the largest gain. */
const [STRONG, FAINT, LOST] = [0.1, 1e-3, 1e-9];

/** Warns of faint modes that lie below a strong one, and sets the gain of those that are lost to zero. */
export function withoutBlindModes(spectrum: Spectrum, task: Task): Spectrum {
  const { gains, frequencies } = spectrum;
  if (!frequencies) return spectrum;
  const largest = maxAbs(gains);
  const [strong, faint] = [STRONG * largest, FAINT * largest];
  let lastStrong = 0;
  let firstFaint = Number.POSITIVE_INFINITY;
  for (let mode = 0; mode < gains.length; mode++) {
    const size = Math.abs(gains[mode]);
    if (size >= strong && frequencies[mode] > lastStrong) lastStrong = frequencies[mode];
    if (size < faint && frequencies[mode] < firstFaint) firstFaint = frequencies[mode];
  }
  if (firstFaint >= lastStrong) return spectrum;
  task.warn(
    'blind-mode',
    `The mode of frequency ${shown(firstFaint, 3)} passes through zero near the time T, so the data ` +
      'hardly see it and the answer may lack it. Measure at another time.',
  );
  const limit = lastStrong;
  const isLost = (mode: number) => frequencies[mode] < limit && Math.abs(gains[mode]) < LOST * largest;
  return { ...spectrum, gains: gains.map((gain, mode) => (isLost(mode) ? 0 : gain)) };
}
