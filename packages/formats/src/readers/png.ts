import { type FormatFile, inputError } from '@wellposed/kit';
import { decode } from 'fast-png';
import { ascii, viewOf } from '../binary.js';
import { type Block, noted } from '../block.js';
import { damaged, guarded } from '../errors.js';
import { inflate, joinBytes } from '../inflate.js';
import { checkedCount } from '../limits.js';
import { COLOURS, channelOf, unpackBits } from '../picture/channels.js';

const BROKEN = 'its PNG chunks cannot be read, or fail their checksum';
/** By colour type. */
const CHANNELS: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** The chunks of the file, each with its length, type and checksum. */
function chunksOf(bytes: Uint8Array): { type: string; whole: Uint8Array }[] {
  const chunks = [];
  for (let at = 8, type = ''; type !== 'IEND'; ) {
    const whole = bytes.subarray(at, at + 12 + viewOf(bytes).getUint32(at));
    type = ascii(whole.subarray(4, 8));
    chunks.push({ type, whole });
    at += whole.length;
  }
  return chunks;
}

/** Reads a grey picture, or one channel of a colour one. */
export async function readPng(file: FormatFile): Promise<Block> {
  const { bytes, path } = file;
  const chunks = guarded(path, BROKEN, () => chunksOf(bytes));
  if (chunks[0].type !== 'IHDR' || chunks[0].whole.length !== 25) throw damaged(path, BROKEN);
  const header = viewOf(chunks[0].whole);
  const [width, height] = [header.getUint32(8), header.getUint32(12)];
  const [depth, colourType, interlaced] = [16, 17, 20].map((at) => header.getUint8(at));
  const stored = CHANNELS[colourType] ?? 1;
  checkedCount([height, width, stored], path);
  if (interlaced && depth < 8)
    throw inputError('An interlaced picture of under 8 bits is not read. Save it without interlacing.', {
      place: path,
    });
  // The library would unpack any amount, and take too little for zeros. Each row, of each pass, opens with a byte of its own.
  const least = height * (1 + Math.ceil((width * stored * Math.min(depth, 16)) / 8));
  const packed = joinBytes(
    chunks.filter(({ type }) => type === 'IDAT').map(({ whole }) => whole.subarray(8, -4)),
  );
  const { length } = await inflate(packed, least + (interlaced ? 2 * height + 7 : 0), true, path);
  if (length < least) throw damaged(path, 'it has too few pixels');

  // A colour profile is compressed too, and is not needed.
  const plain = joinBytes([
    bytes.subarray(0, 8),
    ...chunks.filter(({ type }) => type !== 'iCCP').map(({ whole }) => whole),
  ]);
  const { data, palette, text } = guarded(path, BROKEN, () => decode(plain, { checkCrc: true }));
  let samples: ArrayLike<number> = depth < 8 ? unpackBits(data, depth, height, width) : data;
  let count = stored;
  if (colourType === 3) {
    const indices = samples;
    count = palette?.[0]?.length ?? 3;
    const colourOf = (at: number) => (palette ?? [])[indices[Math.floor(at / count)]][at % count];
    samples = guarded(path, 'a pixel is not in its palette', () =>
      new Uint8Array(indices.length * count).map((_, at) => colourOf(at)),
    );
  }
  const channels = [...(count > 2 ? COLOURS.rgb : COLOURS.grey), ...(count % 2 ? [] : ['alpha'])];
  return noted(channelOf({ shape: [height, width], samples, channels }, file), { settings: text });
}
