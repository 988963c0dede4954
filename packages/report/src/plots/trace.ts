import type { Result, Trace } from '@wellposed/core';

/** Under `each`, the trace that the details and the diagnostics are of: the first that was solved. */
export const plottedTrace = ({ traces }: Result): Trace | undefined => traces?.find(({ error }) => !error);

/** The values of the parameter that the diagnostics go with, one for each channel that has its own. */
export const plottedValues = (result: Result): number[] =>
  [(plottedTrace(result)?.parameter ?? result.parameter).value].flat();

/** The name of that trace, and of one of several such channels. */
export const channelTitle = (result: Result, index: number) =>
  [plottedTrace(result)?.name, plottedValues(result).length > 1 && `Channel ${index + 1}`]
    .filter(Boolean)
    .join(': ');
