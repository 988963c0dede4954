// The body of a message: JSON text, and perhaps a zero byte, zeros up to a multiple of 8 bytes, and the bytes of arrays.

import { isRecord, toPlain } from '@wellposed/core';
import { sizeOf } from '@wellposed/numerics';
import { z } from 'zod';

const TYPES = { float64: Float64Array, int32: Int32Array };
const ALIGNMENT = 8;

const referenceSchema = z.object({
  type: z.enum(['float64', 'int32']),
  shape: z.array(z.int().min(0)),
  offset: z.int().min(0).multipleOf(ALIGNMENT),
});

/** Where the arrays start, after a text of this many bytes. */
const startAfter = (length: number) => (Math.floor(length / ALIGNMENT) + 1) * ALIGNMENT;

/** An array of several axes is a list of its rows, which share its memory. One of no axes is a number. */
function nested(flat: Float64Array | Int32Array, [count, ...inner]: readonly number[]): unknown {
  if (inner.length === 0) return count === undefined ? flat[0] : flat;
  const size = sizeOf(inner);
  return Array.from({ length: count }, (_, row) =>
    nested(flat.subarray(row * size, (row + 1) * size), inner),
  );
}

function arrayAt(reference: unknown, bytes: Uint8Array): unknown {
  const checked = referenceSchema.safeParse(reference);
  if (!checked.success) throw new Error(`an $array is wrong. ${z.prettifyError(checked.error)}`);
  const { type, shape, offset } = checked.data;
  const end = offset + sizeOf(shape) * TYPES[type].BYTES_PER_ELEMENT;
  if (end > bytes.length)
    throw new Error(`an $array ends at byte ${end}, and the message has ${bytes.length} bytes of arrays.`);
  // The copy is aligned, and can go to another thread without the rest of the message.
  return nested(new TYPES[type](new Uint8Array(bytes.subarray(offset, end)).buffer), shape);
}

/** The JSON of a body, and the way to put the arrays in the place of their references. */
export function readBody(body: Uint8Array): { json: unknown; withArrays(value: unknown): unknown } {
  const zero = body.indexOf(0);
  const length = zero < 0 ? body.length : zero;
  const bytes = body.subarray(startAfter(length));
  const withArrays = (value: unknown) =>
    replacing(value, (inner) =>
      isRecord(inner) && '$array' in inner ? arrayAt(inner.$array, bytes) : inner,
    );
  return { json: JSON.parse(new TextDecoder().decode(body.subarray(0, length))), withArrays };
}

/** A copy in which `replace` has had its say on every value, from the outside in. */
export function replacing(value: unknown, replace: (value: unknown) => unknown): unknown {
  const replaced = replace(value);
  if (!Object.is(replaced, value)) return replaced;
  if (Array.isArray(value)) return value.map((inner) => replacing(inner, replace));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, replacing(inner, replace)]));
}

/** A message as a body. In plain JSON its vectors are lists. */
export function writeBody(message: unknown, isBinary: boolean): Uint8Array {
  if (!isBinary) return Buffer.from(JSON.stringify(toPlain(message)));
  const vectors: Uint8Array[] = [];
  let size = 0;
  const referring = replacing(message, (value) => {
    if (!(value instanceof Float64Array)) return value;
    const $array = { type: 'float64', shape: [value.length], offset: size };
    vectors.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    size += value.byteLength;
    return { $array };
  });
  const text = Buffer.from(JSON.stringify(referring));
  if (vectors.length === 0) return text;
  return Buffer.concat([text, Buffer.alloc(startAfter(text.length) - text.length), ...vectors]);
}
