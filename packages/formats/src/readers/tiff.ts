// TIFF is read here because the `tiff` package gives signed samples as unsigned, misreads tiles under a predictor and
// colours in planes, lacks 32-bit integers and PackBits, and unpacks a strip of any size.
import { type FormatFile, inputError } from '@wellposed/kit';
import { isReadable, readNumbers } from '../binary.js';
import { type Block, noted } from '../block.js';
import { namesOf, several } from '../choose.js';
import { damaged, guarded } from '../errors.js';
import { inflate } from '../inflate.js';
import { checkedCount } from '../limits.js';
import { COLOURS, channelOf, unpackBits } from '../picture/channels.js';
import { sumFloats, sumSamples, unpackLzw, unpackRuns } from '../picture/tiff-codecs.js';
import { listPages, type Page } from '../picture/tiff-pages.js';
import { settingsInText } from '../sheet/settings.js';

const TAG = {
  ...{ kind: 254, width: 256, height: 257, depth: 258, compression: 259, photometric: 262, fillOrder: 266 },
  ...{
    description: 270,
    strips: 273,
    perPixel: 277,
    stripRows: 278,
    stripSizes: 279,
    planar: 284,
    predictor: 317,
  },
  ...{ tileWidth: 322, tileHeight: 323, tiles: 324, tileSizes: 325, extra: 338, format: 339, noData: 42113 },
};
const BROKEN = 'its TIFF directories cannot be read';

type Codec = (packed: Uint8Array, size: number, place: string) => Uint8Array | Promise<Uint8Array>;
const deflated: Codec = (packed, size, place) => inflate(packed, size, true, place);
const CODECS: Partial<Record<number, Codec>> = {
  1: (packed, size) => new Uint8Array(packed.subarray(0, size)),
  5: unpackLzw,
  8: deflated,
  32773: unpackRuns,
  32946: deflated,
};

/** How a page's samples are stored. A strip is a tile as wide as the page. */
function layoutOf(page: Page, place: string) {
  const [width, height, perPixel] = [
    page.number(TAG.width, 0),
    page.number(TAG.height, 0),
    page.number(TAG.perPixel, 1),
  ];
  const [depth, format, predictor] = [TAG.depth, TAG.format, TAG.predictor].map((tag) => page.number(tag, 1));
  const [compression, photometric] = [page.number(TAG.compression, 1), page.number(TAG.photometric, 1)];
  const type = `${' uif'[format]}${depth / 8}`;
  const codec = CODECS[compression];
  const isPacked = format === 1 && depth < 16 && predictor === 1;
  const unread =
    (!codec && `compression ${compression}`) ||
    (photometric > 3 && `colour space ${photometric}`) ||
    ((predictor > 3 || page.number(TAG.fillOrder, 1) !== 1) && 'such an order of bits') ||
    (!(isReadable(type) || isPacked) && `${depth} bits in sample format ${format}`) ||
    (page.numbers(TAG.depth).some((bits) => bits !== depth) && 'channels of different depths');
  if (unread || !codec)
    throw inputError(
      `A TIFF file with ${unread} is not read. Save it in grey, with LZW, deflate or no compression.`,
      { place },
    );
  const tiled = page.number(TAG.tileWidth, 0) > 0;
  const tile = tiled
    ? [page.number(TAG.tileHeight, 0), page.number(TAG.tileWidth, 0)]
    : [Math.min(height, page.number(TAG.stripRows, height)), width];
  for (const sides of [[height, width], tile]) checkedCount([...sides, perPixel], place);
  const named = photometric === 2 ? COLOURS.rgb : COLOURS.grey;
  const extra = page.numbers(TAG.extra);
  return {
    ...{ width, height, perPixel, depth, type, predictor, codec, tile, tiled },
    planes: page.number(TAG.planar, 1) === 2 ? perPixel : 1,
    stripRows: page.number(TAG.stripRows, height),
    starts: page.numbers(tiled ? TAG.tiles : TAG.strips),
    sizes: page.numbers(tiled ? TAG.tileSizes : TAG.stripSizes),
    channels: Array.from(
      { length: Math.min(perPixel, 65_535) },
      (_, at) => named[at] ?? (extra[at - named.length] > 0 ? 'alpha' : `channel ${at + 1}`),
    ),
  };
}

type Layout = ReturnType<typeof layoutOf>;

async function readPage(
  layout: Layout,
  samples: Float64Array,
  littleEndian: boolean,
  { bytes, path, checkpoint }: FormatFile,
) {
  const {
    width,
    height,
    perPixel,
    depth,
    type,
    predictor,
    codec,
    tile,
    tiled,
    planes,
    stripRows,
    starts,
    sizes,
  } = layout;
  const [down, across] = [Math.ceil(height / tile[0]), Math.ceil(width / tile[1])];
  if (starts.length !== planes * down * across)
    throw damaged(path, 'its strips or tiles do not cover the picture');
  const each = perPixel / planes;
  const rowBytes = Math.ceil((tile[1] * each * depth) / 8);
  for (const [index, start] of starts.entries()) {
    const plane = Math.floor(index / (down * across));
    const [top, left] = [(Math.floor(index / across) % down) * tile[0], (index % across) * tile[1]];
    const rows = Math.min(tile[0], height - top);
    const data = await codec(
      bytes.subarray(start, start + (sizes[index] ?? Infinity)),
      tile[0] * rowBytes,
      path,
    );
    if (data.length < (tiled ? tile[0] : rows) * rowBytes)
      throw damaged(path, 'a strip or a tile has too few pixels');
    // A writer may fill out the last strip, to the height of the others or to a whole word.
    const isLong = sizes[index] > tile[0] * rowBytes + 7 && sizes[index] !== stripRows * rowBytes;
    if (codec === CODECS[1] && isLong) throw damaged(path, 'a strip or a tile has too many pixels');
    for (let row = 0; row < rows; row++) {
      const line = data.subarray(row * rowBytes, (row + 1) * rowBytes);
      if (predictor > 1) (predictor === 2 ? sumSamples : sumFloats)(line, depth / 8, each, littleEndian);
      const values = isReadable(type)
        ? readNumbers(line, type, littleEndian)
        : unpackBits(line, depth, 1, tile[1] * each);
      const first = ((top + row) * width + left) * perPixel + plane;
      for (let at = 0; at < Math.min(tile[1], width - left) * each; at++)
        samples[first + at * planes] = values[at];
    }
    await checkpoint?.();
  }
}

/** Reads the values as they are stored. Pages of one size are a stack, and `sheet` may pick one by its number. */
export async function readTiff(file: FormatFile): Promise<Block> {
  const { bytes, path } = file;
  const littleEndian = bytes[0] === 'I'.charCodeAt(0);
  const all = guarded(path, BROKEN, () =>
    listPages(bytes, littleEndian, path)
      // Thumbnails and masks are marked as such.
      .filter((page) => (page.number(TAG.kind, 0) & 0b101) === 0)
      .map((page, at) => ({
        name: String(at + 1),
        ...layoutOf(page, path),
        about: page.text(TAG.description),
        noData: page.text(TAG.noData),
      })),
  );
  const [, number, channel] = /^(?:(\d+)(?:\/|$))?(.+)?$/s.exec(file.sheet ?? '') ?? [];
  const pages = all.filter(({ name }) => number === undefined || name === number);
  if (all.length === 0) throw damaged(path, 'it has no page');
  if (pages.length === 0)
    throw inputError(`There is no page ${number}. Give a number from 1 to ${all.length}.`, { place: path });
  const [{ height, width, perPixel, channels, about, noData, type }] = pages;
  if (pages.some((page) => page.height !== height || page.width !== width || page.perPixel !== perPixel))
    throw several('The pages differ in size.', namesOf(pages), path);

  const shape = [...(pages.length > 1 ? [pages.length] : []), height, width];
  const samples = new Float64Array(checkedCount([...shape, perPixel], path));
  for (const [at, page] of pages.entries())
    await readPage(page, samples.subarray(at * height * width * perPixel), littleEndian, file);
  const mark = type === 'f4' ? Math.fround(Number.parseFloat(noData)) : Number.parseFloat(noData);
  for (let at = samples.indexOf(mark); at >= 0; at = samples.indexOf(mark, at)) samples[at] = Number.NaN;
  const settings = settingsInText(about);
  return noted(channelOf({ shape, samples, channels }, { ...file, sheet: channel }), { settings });
}
