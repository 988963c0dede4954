// TIFF's compressions and predictors. Each gives at most the `size` bytes that a strip or a tile should have.

const [CLEAR, END, FIRST_CODE, MOST_CODES] = [256, 257, 258, 4096];

/** LZW with codes of 9 to 12 bits, which widen one code early. Each new code is a run of bytes that was already written. */
export function unpackLzw(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  let [filled, next, bits, previous] = [0, FIRST_CODE, 9, 0];
  for (let bit = 0; filled < size && bit + bits <= 8 * packed.length; ) {
    const at = Math.floor(bit / 8);
    const window = (packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2];
    const code = (window >> (24 - bits - (bit % 8))) & ((1 << bits) - 1);
    bit += bits;
    if (code === END) break;
    if (code === CLEAR) {
      [next, bits, previous] = [FIRST_CODE, 9, 0];
      continue;
    }
    if (previous > 0 && next < MOST_CODES) {
      starts[next] = filled - previous;
      lengths[next++] = previous + 1;
    }
    if (code >= next) break;
    previous = code < CLEAR ? 1 : lengths[code];
    if (code < CLEAR) bytes[filled] = code;
    else for (let byte = 0; byte < previous; byte++) bytes[filled + byte] = bytes[starts[code] + byte];
    filled += previous;
    if (next + 1 >= 1 << bits && bits < 12) bits++;
  }
  return bytes.subarray(0, filled);
}

/** PackBits: a count n, then n + 1 bytes as they are, or if n is negative one byte 1 − n times. */
export function unpackRuns(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (let at = 0; at + 1 < packed.length && filled < size; ) {
    const count = (packed[at++] << 24) >> 24;
    if (count >= 0) {
      const run = packed.subarray(at, at + Math.min(count + 1, size - filled));
      bytes.set(run, filled);
      filled += run.length;
      at += count + 1;
    } else if (count > -128) {
      bytes.fill(packed[at++], filled, filled + 1 - count);
      filled += 1 - count;
    }
  }
  return bytes.subarray(0, filled);
}

/** Undoes predictor 2 on a row, in place: each sample of `size` bytes is stored less the same one of the pixel before. */
export function sumSamples(row: Uint8Array, size: number, perPixel: number, littleEndian: boolean): void {
  for (let at = size * perPixel; at < row.length; at += size) {
    for (let byte = 0, carry = 0; byte < size; byte++) {
      const index = at + (littleEndian ? byte : size - 1 - byte);
      carry += row[index] + row[index - size * perPixel];
      row[index] = carry;
      carry >>= 8;
    }
  }
}

/** Undoes predictor 3 on a row, in place: the bytes of floats are sorted by significance, then differenced. */
export function sumFloats(row: Uint8Array, size: number, perPixel: number, littleEndian: boolean): void {
  sumSamples(row, 1, perPixel, littleEndian);
  const [sorted, count] = [row.slice(), row.length / size];
  for (let at = 0; at < row.length; at++) {
    const byte = littleEndian ? size - 1 - (at % size) : at % size;
    row[at] = sorted[byte * count + Math.floor(at / size)];
  }
}
