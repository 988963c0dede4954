// NumPy's .npz: a zip archive with one .npy file (format 1.0) for each array. Nothing in it is pickled.

import { zipSync } from 'fflate';
import { bytesOf, type NumericVariable, type Variables } from './variables.js';

/** The magic string, the version, and two bytes for the length of the header. */
const PREAMBLE = '\x93NUMPY\x01\x00\x00\x00';
const ALIGNMENT = 64;

function npy(type: string, shape: readonly number[], content: ArrayBufferView): Uint8Array {
  const text = `${PREAMBLE}{'descr': '<${type}', 'fortran_order': False, 'shape': (${shape.map((size) => `${size},`).join(' ')}), }`;
  const header = Buffer.from(
    `${text.padEnd(Math.ceil((text.length + 1) / ALIGNMENT) * ALIGNMENT - 1)}\n`,
    'latin1',
  );
  header.writeUInt16LE(header.length - PREAMBLE.length, PREAMBLE.length - 2);
  return Buffer.concat([header, bytesOf(content)]);
}

function numbers({ shape, values, imag }: NumericVariable): Uint8Array {
  if (!imag) return npy('f8', shape, values);
  const pairs = new Float64Array(2 * values.length).map((_, at) => (at % 2 === 0 ? values : imag)[at >> 1]);
  return npy('c16', shape, pairs);
}

function letters(text: string): Uint8Array {
  const points = Uint32Array.from(text || '\0', (letter) => letter.codePointAt(0) ?? 0);
  return npy(`U${points.length}`, [], points);
}

export function npzOf(variables: Variables): Uint8Array {
  const files = [...variables].map(([name, variable]) => [
    `${name}.npy`,
    typeof variable === 'string' ? letters(variable) : numbers(variable),
  ]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}
