import { type Format, type FormatFile, inputError, isWellposedError } from '@wellposed/kit';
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

/** The first format that knows the file: those that were loaded, then the built-in ones that those do not replace. */
export async function formatOf(file: FormatFile): Promise<Format> {
  const { formats: loaded = [] } = file;
  async function first(formats: readonly Format[]) {
    for (const format of formats) if (await blamed(format, file, () => format.detect(file))) return format;
    return undefined;
  }
  const kept = (formats: readonly Format[]) =>
    formats.filter(({ id }) => !loaded.some((other) => other.id === id));
  const binary = await first([...loaded, ...kept(BINARY)]);
  if (binary) return binary;
  checkIsText(file);
  const text = await first(kept(TEXT));
  if (text) return text;
  throw inputError('No format knows this file. Load the plugin that reads it.', { place: file.path });
}

/** Runs a format's code. An error of a loaded one that has no place is given that of the file. */
async function blamed<Value>(
  format: Format,
  file: FormatFile,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    if (!file.formats?.includes(format) || (isWellposedError(cause) && cause.place)) throw cause;
    await file.checkpoint?.();
    if (isWellposedError(cause))
      throw inputError(cause.reason, { place: file.path, code: cause.code, cause });
    throw inputError(`The format "${format.id}" failed on this file: ${cause}`, { place: file.path, cause });
  }
}

/** Reads a file in a format, by default the one that its content shows, or failing that its extension. */
export async function readBlock(file: FormatFile, known?: Format): Promise<Block> {
  const format = known ?? (await formatOf(file));
  for (const option of ['delimiter', 'decimal', 'sheet', 'dates'] as const) {
    if (file[option] !== undefined && !format.options?.includes(option)) {
      const reason = `The option "${option}" has no effect on ${format.summary}. Remove it.`;
      throw inputError(reason, { place: file.path });
    }
  }
  const block = await blamed(format, file, async () => blockOf(await format.read(file), file.path));
  return noted(block, { format: format.summary });
}
