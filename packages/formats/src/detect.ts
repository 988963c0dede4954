import { type Format, type FormatFile, inputError } from '@wellposed/kit';
import { ascii } from './binary.js';
import { type Block, noted } from './block.js';
import { BINARY, TEXT } from './built-in.js';
import { blockOf } from './columns.js';
import { damaged } from './errors.js';
import { extensionOf } from './extension.js';
import { markedEncoding } from './text/decode.js';

const SAVE_V7 = "Save it again with save('data.mat', '-v7').";

/** Signatures of formats that are not read, each with its cure. */
const REFUSED: readonly (readonly [string, string])[] = [
  ['# Created by Octave', `Octave's text format is not read. ${SAVE_V7}`],
  [
    '\xd0\xcf\x11\xe0',
    'This is an .xls or encrypted workbook. Save it as .xlsx without a password, or as CSV.',
  ],
  ['CDF\x05', 'NetCDF with 64-bit data (CDF-5) is not read. Convert it with nccopy -k nc4.'],
  [
    '\xff\xd8\xff',
    'JPEG is not read, as its compression changes the values. Save the picture as PNG or TIFF.',
  ],
  ['\xfd7zXZ', 'The file is compressed with xz. Unpack it first.'],
  ['\x1f\x8b', 'The file is compressed twice. Unpack it first.'],
];

const BINARY_EXTENSION = /^(?:np[yz]|xlsx|mat|h5|hdf5|nc|png|tiff?|fits)$/;

/** Refuses a file that no binary format took, and that is no text either. */
function checkIsText({ bytes, path }: FormatFile): void {
  const signature = ascii(bytes.subarray(0, 128));
  const refusal = REFUSED.find(([start]) => signature.startsWith(start));
  if (refusal) throw inputError(refusal[1], { place: path });
  if (/^BZh\d1AY/.test(signature))
    throw inputError('The file is compressed with bzip2. Unpack it first.', { place: path });
  if (/^MATLAB \d.\d MAT-file/.test(signature)) throw damaged(path, 'its header is not whole');
  const extension = extensionOf(path);
  // Text under such a name is read as text: `save -ascii` writes it to .mat files.
  if (!BINARY_EXTENSION.test(extension) || markedEncoding(bytes) || !signature.includes('\0')) return;
  if (extension === 'mat')
    throw inputError(`This is not a v5 to v7.3 .mat file. ${SAVE_V7}`, { place: path });
  throw damaged(path, `it lacks the signature of .${extension}`);
}

/** The first format that knows the file: those that were loaded, then the built-in ones. */
async function formatOf(file: FormatFile): Promise<Format> {
  for (const format of [...(file.formats ?? []), ...BINARY]) if (await format.detect(file)) return format;
  checkIsText(file);
  for (const format of TEXT.slice(0, -1)) if (await format.detect(file)) return format;
  return TEXT[TEXT.length - 1];
}

/** Reads a file in the format that its content shows, or failing that its extension. */
export async function readBlock(file: FormatFile): Promise<Block> {
  const format = await formatOf(file);
  for (const option of ['delimiter', 'decimal', 'sheet', 'dates'] as const) {
    if (file[option] !== undefined && !format.options?.includes(option)) {
      const reason = `The option "${option}" has no effect on ${format.summary}. Remove it.`;
      throw inputError(reason, { place: file.path });
    }
  }
  return noted(blockOf(await format.read(file), file.path), { format: format.summary });
}
