import { inputError, type Space } from '@wellposed/kit';

/** Refuses data with several channels, before they are taken for a grid of the wrong size. */
export function checkOneChannel(data: Space | undefined, id: string): void {
  if (!data || data.channels.length === 1) return;
  throw inputError(
    `the data have the channels ${data.channels.join(', ')}, and "${id}" takes one channel. Choose it with "value".`,
    { place: 'data', code: 'shape-mismatch' },
  );
}
