/** An axis from one value to another. */
export interface Scale {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
  readonly integer?: boolean | undefined;
}

/** How far along an axis a value lies, from 0 to 1. */
export function shareOf({ from, to, log }: Scale, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

/** The value at a share of an axis: a whole number, or one of four digits. It never lies beyond the ends. */
export function valueAt({ from, to, log, integer }: Scale, share: number): number {
  const exact = log ? from * (to / from) ** share : from + share * (to - from);
  return Math.min(to, Math.max(from, integer ? Math.round(exact) : Number(exact.toPrecision(4))));
}
