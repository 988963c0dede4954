import { inputError, type Space, spaceOn } from '@wellposed/kit';
import type { Box } from '../../box/box.js';

const CHANNELS = ['u', 'du/dz'];

/** The space of the data. `listed` is the number of channels of synthetic data in closed form. */
export function measuredOn(
  { grid }: Box,
  data: Space | undefined,
  withDerivative: boolean | undefined,
  listed: number | undefined,
): Space {
  if (grid.axes.length > 2) {
    throw inputError(
      'the measured face has one or two axes, and the depth is no axis of it. Give that as "depth".',
      {
        place: data ? 'data' : 'forward.domain',
        code: 'shape-mismatch',
      },
    );
  }
  const channels = data?.channels ?? CHANNELS.slice(0, (withDerivative ?? listed !== 1) ? 2 : 1);
  if (channels.length > 2 || (withDerivative !== undefined && withDerivative !== (channels.length === 2))) {
    const wanted =
      withDerivative === undefined
        ? 'u and, if it was measured, ∂u/∂z'
        : withDerivative
          ? 'u and ∂u/∂z'
          : 'u alone';
    throw inputError(
      `the data have the channels ${channels.join(', ')}, and this model takes ${wanted}. Give those.`,
      {
        place: 'data',
        code: 'shape-mismatch',
      },
    );
  }
  return spaceOn(grid, { channels });
}
