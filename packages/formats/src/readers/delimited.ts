import type { FormatFile } from '@wellposed/kit';
import type { Block } from '../block.js';
import { readTables } from '../sheet/tables.js';
import { lines } from '../text/decode.js';
import { findDelimiter } from '../text/delimiter.js';
import { splitRows } from '../text/split.js';

/** Reads CSV and its relatives. */
export function readDelimited(file: FormatFile): Promise<Block> {
  const { path, bytes } = file;
  const delimiter = findDelimiter(file);
  return readTables(splitRows(lines(bytes, path), delimiter, path), { ...file, place: path, delimiter });
}
