import { type FormatFile, inputError } from '@wellposed/kit';
import type { Block } from '../block.js';
import { checkLimit } from '../limits.js';
import { elements } from '../mat/elements.js';
import { openVariable } from '../mat/variable.js';
import { readVariables } from '../workspace/choose.js';
import type { Variable } from '../workspace/variable.js';

const HEADER_BYTES = 128;

/** Reads a MATLAB file of version 5, 6 or 7. */
export async function readMat(file: FormatFile): Promise<Block> {
  const { bytes, path } = file;
  const littleEndian = bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  // Of a variable that was appended again, the last counts.
  const variables = new Map<string, Variable>();
  for (const element of elements(bytes.subarray(HEADER_BYTES), littleEndian, path)) {
    const variable = await openVariable(element, littleEndian, path);
    // The nameless variable is MATLAB's own store for objects.
    if (variable.name !== '') variables.set(variable.name, variable);
    checkLimit('variables', variables.size, 'The file has at least', path);
  }
  if (variables.size === 0) throw inputError('The file holds no variables.', { place: path });
  return readVariables([...variables.values()], file);
}
