// A FITS image: value = BZERO + BSCALE × stored, big-endian, first axis fastest. The first row stored comes first.
import { type FileColumn, type FormatFile, inputError } from '@wellposed/kit';
import { isReadable, readNumbers } from '../binary.js';
import { type Block, noted } from '../block.js';
import { named, namesOf, sole } from '../choose.js';
import { damaged } from '../errors.js';
import { type Hdu, listHdus, numberOn, verify } from '../fits/hdu.js';
import { readTable } from '../fits/table.js';
import { checkedCount } from '../limits.js';

const STRUCTURE =
  /^(?:SIMPLE|XTENSION|EXTEND|BITPIX|NAXIS\d*|[PG]COUNT|B(?:ZERO|SCALE|LANK)|CHECKSUM|DATASUM|TFIELDS|T[A-Z]{4}\d+)$/;

/** The coordinates of a spectrum whose header gives them in even steps. */
function linearAxis(hdu: Hdu, length: number, place: string): FileColumn[] | undefined {
  const { cards } = hdu;
  const number = (key: string, otherwise = Number.NaN) => numberOn(hdu, key, otherwise, place);
  const [start, step, pixel] = [
    number('CRVAL1'),
    number('CD1_1', number('CDELT1') * number('PC1_1', 1)),
    number('CRPIX1', 0),
  ];
  const name = String(cards.get('CTYPE1') || 'x');
  if (Number.isNaN(start) || !step || /^.{4}-|MULTISPE/.test(name) || cards.get('DC-FLAG') === 1)
    return undefined;
  const values = new Float64Array(length).map((_, at) => start + (at + 1 - pixel) * step);
  return [{ name, values, unit: cards.get('CUNIT1')?.toString() }];
}

function readImage(hdu: Hdu, place: string): Block {
  const { cards, shape, data } = hdu;
  const number = (key: string, otherwise: number) => numberOn(hdu, key, otherwise, place);
  const bits = number('BITPIX', 0);
  const type = `${bits < 0 ? 'f' : bits === 8 ? 'u' : 'i'}${Math.abs(bits) / 8}`;
  if (!isReadable(type) || data.length !== (checkedCount(shape, place) * Math.abs(bits)) / 8)
    throw damaged(place, 'its header gives no type of numbers');
  const [scale, zero, blank] = [
    number('BSCALE', 1),
    number('BZERO', 0),
    bits > 0 ? cards.get('BLANK') : undefined,
  ];
  // Unsigned 64-bit numbers are stored less 2⁶³, which a double could not add back.
  const isUnsigned = bits === 64 && zero === 2 ** 63 && scale === 1;
  const values = isUnsigned
    ? readNumbers(
        data.map((byte, at) => (at % 8 ? byte : byte ^ 128)),
        'u8',
        false,
      )
    : readNumbers(data, type, false).map((value) => (value === blank ? Number.NaN : value * scale + zero));
  const axes = shape.length === 1 ? linearAxis(hdu, shape[0], place) : undefined;
  return { shape, values, axes, field: true, unit: cards.get('BUNIT')?.toString() };
}

/** Reads the only image or table, or the one that `sheet` names by its EXTNAME or its number from 0. */
export function readFits({ bytes, path, sheet }: FormatFile): Block {
  const hdus = listHdus(bytes, path);
  const titleOf = ({ cards }: Hdu, at: number) => String(cards.get('EXTNAME') ?? (at === 0 ? 'PRIMARY' : at));
  const titles = hdus.map(titleOf);
  const filled = hdus
    .map((hdu, at) => ({
      hdu,
      at,
      name: titles.indexOf(titles[at]) === titles.lastIndexOf(titles[at]) ? titles[at] : String(at),
    }))
    .filter(({ hdu }) => hdu.data.length > 0);
  const { hdu, name } =
    sheet === undefined
      ? sole(filled, 'extension', path)
      : (filled.find(({ at }) => String(at) === sheet) ?? named(filled, sheet, 'extension', path));
  const place = filled.length > 1 ? `${path}, extension ${name}` : path;
  if (hdu.cards.has('ZIMAGE'))
    throw inputError('The image is compressed in tiles. Unpack it with funpack.', { place });
  verify(hdu, place);
  const block = String(hdu.cards.get('XTENSION')).endsWith('TABLE')
    ? readTable(hdu, place)
    : readImage(hdu, place);
  const settings = Object.fromEntries(
    [...hdus[0].cards, ...hdu.cards].filter(([key]) => !STRUCTURE.test(key)),
  );
  return noted(block, { settings, sheet: name, sheets: namesOf(filled) });
}
