// How each built-in format is recognized. Its reader, and any library, is loaded on first use.
import { defineFormat, type Format, type FormatFile } from '@wellposed/kit';
import { ascii } from './binary.js';
import { extensionOf } from './extension.js';

const startsWith = ({ bytes }: FormatFile, signature: string, at = 0) =>
  ascii(bytes.subarray(at, at + signature.length)) === signature;

/** The name of the first part of a zip archive, whose length is at byte 26. */
const firstZipName = ({ bytes }: FormatFile) => ascii(bytes.subarray(30, 30 + bytes[26] + 256 * bytes[27]));

/** A block of the user's own, such as MATLAB's header, may come before the signature. */
function isHdf5(file: FormatFile): boolean {
  for (let at = 0; at < file.bytes.length; at = Math.max(512, 2 * at)) {
    if (startsWith(file, '\x89HDF\r\n\x1a\n', at)) return true;
  }
  return false;
}

/** Those that a signature gives away. */
export const BINARY: readonly Format[] = [
  defineFormat({
    id: 'npy',
    summary: 'a .npy file',
    detect: (file) => startsWith(file, '\x93NUMPY'),
    read: async (file) => (await import('./readers/npy.js')).readNpy(file),
  }),
  defineFormat({
    id: 'npz',
    summary: 'a .npz file',
    options: ['sheet'],
    detect: (file) => startsWith(file, 'PK\x03\x04') && firstZipName(file).endsWith('.npy'),
    read: async (file) => (await import('./readers/npz.js')).readNpz(file),
  }),
  defineFormat({
    id: 'xlsx',
    summary: 'a workbook',
    options: ['sheet', 'decimal', 'dates'],
    detect: (file) => startsWith(file, 'PK\x03\x04'),
    read: async (file) => (await import('./readers/xlsx.js')).readXlsx(file),
  }),
  defineFormat({
    id: 'mat',
    summary: 'a .mat file',
    options: ['sheet'],
    detect: (file) => ['\0\x01IM', '\x01\0MI'].some((version) => startsWith(file, version, 124)),
    read: async (file) => (await import('./readers/mat.js')).readMat(file),
  }),
  defineFormat({
    id: 'hdf5',
    summary: 'an HDF5 file',
    options: ['sheet'],
    detect: isHdf5,
    read: async (file) => (await import('./readers/hdf5.js')).readHdf5(file),
  }),
  defineFormat({
    id: 'netcdf',
    summary: 'a NetCDF file',
    options: ['sheet'],
    detect: (file) => startsWith(file, 'CDF\x01') || startsWith(file, 'CDF\x02'),
    read: async (file) => (await import('./readers/netcdf.js')).readNetcdf(file),
  }),
  defineFormat({
    id: 'png',
    summary: 'a PNG picture',
    options: ['sheet'],
    detect: (file) => startsWith(file, '\x89PNG'),
    read: async (file) => (await import('./readers/png.js')).readPng(file),
  }),
  defineFormat({
    id: 'tiff',
    summary: 'a TIFF picture',
    options: ['sheet'],
    detect: (file) => ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((signature) => startsWith(file, signature)),
    read: async (file) => (await import('./readers/tiff.js')).readTiff(file),
  }),
  defineFormat({
    id: 'fits',
    summary: 'a FITS file',
    options: ['sheet'],
    detect: (file) => startsWith(file, 'SIMPLE  ='),
    read: async (file) => (await import('./readers/fits.js')).readFits(file),
  }),
];

/** A table may open with `[Data]` or `[1/s]`, which JSON cannot. */
const JSON_OPENING = /^\s*(?:\{\s*["}]|\[\s*(?:[[\]{"]|-?\d[\d.eE+-]*\s*[,\]]))/;
const TOUCHSTONE_OPTIONS =
  /^[ \t]*#(?=.*\b[kMG]?Hz\b)(?=.*\b(?:RI|MA|DB)\b)(?:[ \t]+(?:[kMG]?Hz|[SYZHG]|RI|MA|DB|R|[\d.]+))+[ \t]*(?:!.*)?$/im;

/** The kinds of text. The last takes whatever is left. */
export const TEXT: readonly Format[] = [
  defineFormat({
    id: 'matrix-market',
    summary: 'a Matrix Market file',
    detect: ({ opening, path }) => /^\s*%%?MatrixMarket/i.test(opening) || extensionOf(path) === 'mtx',
    read: async (file) => (await import('./readers/matrix-market.js')).readMatrixMarket(file),
  }),
  defineFormat({
    id: 'json',
    summary: 'a JSON file',
    options: ['sheet'],
    detect: ({ opening, path }) =>
      JSON_OPENING.test(opening.replace(/^\s*(?:```|\/\/).*/, '')) || extensionOf(path) === 'json',
    read: async (file) => (await import('./readers/json.js')).readJson(file),
  }),
  defineFormat({
    id: 'jcamp-dx',
    summary: 'a JCAMP-DX file',
    options: ['sheet'],
    detect: ({ opening }) => /^\s*##\s*(?:TITLE\s*=[\s\S]*^\s*##\s*)?JCAMP[- _]?DX\s*=/im.test(opening),
    read: async (file) => (await import('./readers/jcamp.js')).readJcamp(file),
  }),
  defineFormat({
    id: 'las',
    summary: 'a LAS well log',
    detect: ({ opening }) => /^~V.*\s+(?:#.*\s+)*VERS\s*\./im.test(opening),
    read: async (file) => (await import('./readers/las.js')).readLas(file),
  }),
  defineFormat({
    id: 'touchstone',
    summary: 'a Touchstone file',
    detect: ({ opening, path }) => /^s\d+p$/.test(extensionOf(path)) || TOUCHSTONE_OPTIONS.test(opening),
    read: async (file) => (await import('./readers/touchstone.js')).readTouchstone(file),
  }),
  defineFormat({
    id: 'spinsolve',
    summary: 'a Spinsolve map of echoes',
    // Only rows far wider than a table's are worth a look for the parameters.
    detect: async (file) =>
      extensionOf(file.path) === 'dat' &&
      /^(?:[-+\d.eE ]+[,\t]){15}/.test(file.opening) &&
      (await (await import('./readers/spinsolve.js')).isSpinsolve(file)),
    read: async (file) => (await import('./readers/spinsolve.js')).readSpinsolve(file),
  }),
  defineFormat({
    id: 'text',
    summary: 'a text table',
    options: ['delimiter', 'decimal', 'sheet', 'dates'],
    detect: () => true,
    read: async (file) => (await import('./readers/delimited.js')).readDelimited(file),
  }),
];
