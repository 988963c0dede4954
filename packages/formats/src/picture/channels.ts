import type { FormatFile } from '@wellposed/kit';
import type { Block } from '../block.js';
import { named, namesOf, several } from '../choose.js';

/** Pixels row after row from the top, each with its channels in turn. */
export interface Picture {
  /** Rows and columns, after the pages if there are several. */
  readonly shape: readonly number[];
  readonly samples: ArrayLike<number>;
  /** The names of the channels. Where `alpha` is 0, the pixel is missing. */
  readonly channels: readonly string[];
}

/** The names of the channels of a grey or a colour picture. */
export const COLOURS = { grey: ['grey'], rgb: ['red', 'green', 'blue'] };

/** The values as stored. Of colours that differ, `sheet` must pick one, as no mixture of them is the measurement. */
export function channelOf({ shape, samples, channels }: Picture, { path, sheet }: FormatFile): Block {
  const stride = channels.length;
  const colours = channels.map((name, at) => ({ name, at })).filter(({ name }) => name !== 'alpha');
  const values = new Float64Array(samples.length / stride);
  const isGrey = () =>
    colours.every(
      ({ at }) =>
        at === 0 ||
        values.every((_, pixel) => Object.is(samples[pixel * stride + at], samples[pixel * stride])),
    );
  if (sheet === undefined && !isGrey())
    throw several('The picture has several channels.', namesOf(colours), path);
  const { at, name } = sheet === undefined ? colours[0] : named(colours, sheet, 'channel', path);
  const alpha = channels.indexOf('alpha');
  for (let pixel = 0; pixel < values.length; pixel++)
    values[pixel] =
      alpha >= 0 && samples[pixel * stride + alpha] === 0 ? Number.NaN : samples[pixel * stride + at];
  return {
    shape,
    values,
    field: true,
    notes: sheet === undefined ? undefined : { sheet: name, sheets: namesOf(colours) },
    fault: (_, mark) =>
      alpha >= 0 && Number.isNaN(mark) ? 'The pixel is transparent. Give it a value.' : undefined,
  };
}

/** Samples of any number of bits, most significant first, in rows that each begin on a byte. */
export function unpackBits(
  bytes: ArrayLike<number>,
  depth: number,
  rows: number,
  length: number,
): Float64Array {
  const rowBits = 8 * Math.ceil((length * depth) / 8);
  return new Float64Array(rows * length).map((_, at) => {
    const first = Math.floor(at / length) * rowBits + (at % length) * depth;
    let value = 0;
    for (let bit = first; bit < first + depth; bit++)
      value = 2 * value + ((bytes[Math.floor(bit / 8)] >> (7 - (bit % 8))) & 1);
    return value;
  });
}
