// MATLAB's .mat, level 5: a header, and then tagged elements, each padded to 8 bytes. Arrays run first axis fastest.

import { toRowMajor } from '@wellposed/formats';
import { bytesOf, type NumericVariable, type Variables } from './variables.js';

const TYPE = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, utf16: 17 };
const CLASS = { char: 4, double: 6 };
const COMPLEX = 0x800;

const lengthOf = (chunks: readonly Uint8Array[]) => chunks.reduce((sum, { length }) => sum + length, 0);

function element(type: number, ...content: ArrayBufferView[]): Uint8Array[] {
  const chunks = content.map(bytesOf);
  const length = lengthOf(chunks);
  return [bytesOf(Uint32Array.of(type, length)), ...chunks, new Uint8Array(-length & 7)];
}

/** With its axes reversed, an array's first axis is its last. */
const firstAxisFastest = (values: Float64Array, shape: readonly number[]) =>
  toRowMajor(values, shape.toReversed());

function matrix(name: string, flags: number, shape: readonly number[], parts: Uint8Array[]): Uint8Array[] {
  return element(
    TYPE.matrix,
    ...element(TYPE.uint32, Uint32Array.of(flags, 0)),
    ...element(TYPE.int32, Int32Array.from(shape)),
    ...element(TYPE.int8, Buffer.from(name)),
    ...parts,
  );
}

/** A list is a column. */
function numbers(name: string, { shape, values, imag }: NumericVariable): Uint8Array[] {
  const parts = (imag ? [values, imag] : [values]).flatMap((part) =>
    element(TYPE.double, firstAxisFastest(part, shape)),
  );
  return matrix(
    name,
    CLASS.double | (imag ? COMPLEX : 0),
    [...shape, 1, 1].slice(0, Math.max(2, shape.length)),
    parts,
  );
}

const letters = (name: string, text: string) =>
  matrix(name, CLASS.char, [text ? 1 : 0, text.length], element(TYPE.utf16, Buffer.from(text, 'utf16le')));

export function* matOf(variables: Variables): Generator<Uint8Array> {
  yield Buffer.from(`${'MATLAB 5.0 MAT-file, written by Wellposed'.padEnd(124)}\x00\x01IM`, 'latin1');
  for (const [name, variable] of variables)
    yield* typeof variable === 'string' ? letters(name, variable) : numbers(name, variable);
}
