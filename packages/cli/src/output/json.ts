import { isRecord, toPlain } from '@wellposed/core';

/** A value as one line of JSON, for programs. */
export const jsonLine = (value: unknown): string => `${JSON.stringify(value)}\n`;

/** A value as indented JSON, for people. */
export const jsonPage = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Lists are written this many entries at a time. */
const SLICE = 4096;
const CHUNK = 2 ** 16;

function* piecesOf(value: unknown): Generator<string> {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as unknown[];
    const isWalked = list.length <= SLICE && typeof list[0] === 'object';
    yield '[';
    for (let start = 0; start < list.length; start += isWalked ? 1 : SLICE) {
      if (start > 0) yield ',';
      if (isWalked) yield* piecesOf(list[start]);
      else yield JSON.stringify(toPlain(list.slice(start, start + SLICE))).slice(1, -1);
    }
    yield ']';
  } else if (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype) {
    const entries = Object.entries(value).filter(
      ([, inner]) => inner !== undefined && typeof inner !== 'function',
    );
    yield '{';
    for (const [index, [key, inner]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* piecesOf(inner);
    }
    yield '}';
  } else yield JSON.stringify(toPlain(value)) ?? 'null';
}

/** A result or an event as one line of JSON, in chunks, since no string can hold more than 512 MB. */
export function* jsonChunks(value: unknown): Generator<string> {
  let chunk = '';
  for (const piece of piecesOf(value)) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield `${chunk}\n`;
}
