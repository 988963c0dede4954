// What the models on a closed boundary ask of their data.

import { inputError, type Space } from '@wellposed/kit';
import { z } from 'zod';

/** The option `complex` of a field on a closed boundary. */
export const complexFieldOption = z
  .boolean()
  .optional()
  .describe(
    'Whether the field is complex. By default as the data are, and for synthetic data if `k2` is above 0.',
  );

/** Whether the field is complex. A real field is refused for complex data. */
export function isComplexField(
  { complex, k2 }: { readonly complex?: boolean; readonly k2: number },
  data: Space | undefined,
): boolean {
  if (!data?.complex || complex !== false) return complex ?? data?.complex ?? k2 > 0;
  throw inputError('the data are complex, and so is u. Leave this out.', {
    place: 'forward.complex',
    code: 'shape-mismatch',
  });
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
