import { inputError, type Space } from '@wellposed/kit';

/** Refuses data with several channels, before they are taken for a grid of the wrong size. */
export function checkOneChannel(data: Space | undefined, id: string): void {
  if (!data || data.channels.length === 1) return;
  throw inputError(
    `the data have the channels ${data.channels.join(', ')}, and "${id}" takes one channel. Choose it with "value".`,
    { place: 'data', code: 'shape-mismatch' },
  );
}

/** Refuses data on a boundary that are not the two channels u and ∂u/∂n. */
export function checkCauchyChannels({ channels }: Space, id: string): void {
  if (channels.length === 2) return;
  throw inputError(
    `"${id}" takes two channels, u and its outward normal derivative, and the data have ${channels.length}: ` +
      `${channels.join(', ')}. List both, as in "value: [u, dudn]".`,
    { place: 'data', code: 'shape-mismatch' },
  );
}
