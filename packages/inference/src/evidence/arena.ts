const BLOCK = 8192;

let block = new Float64Array(0);
let used = 0;

/** A new array of zeros, cut from a larger one. A search makes thousands of short ones, and a buffer each costs more than their arithmetic. */
export function arenaVector(length: number): Float64Array {
  if (used + length > block.length) {
    block = new Float64Array(Math.max(BLOCK, length));
    used = 0;
  }
  used += length;
  return block.subarray(used - length, used);
}
