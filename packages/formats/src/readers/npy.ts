import type { FormatFile } from '@wellposed/kit';
import type { Block } from '../block.js';
import { readArray } from '../npy/array.js';
import { readHeader } from '../npy/header.js';

/** Reads the array of `numpy.save`. */
export function readNpy({ bytes, path }: FormatFile): Block {
  return readArray(readHeader(bytes, path), path);
}
