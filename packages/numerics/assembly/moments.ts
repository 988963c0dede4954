// The loop of src/pooling/pooling.ts in AssemblyScript, with a count and an energy to a SIMD register.
// `npm run build:kernels` compiles it. Arrays are given by their addresses.

/** Adds some modes to the sums of their cells, and returns the lowest of those, or −1 if a mode lay in none. */
export function addMoments(
  gains: usize,
  coefficients: usize,
  count: usize,
  sums: usize,
  first: i32,
  cells: u32,
  largestGain: f64,
  stableGain: f64,
  perData: f64,
): i32 {
  let lowest = cells;
  for (let i: usize = 0; i < count << 3; i += 8) {
    const gain = load<f64>(gains + i);
    if (gain === 0 || gain >= stableGain) continue;
    // The exponent and the first 5 bits of the fraction number the cell, and the other 47 give the place in it.
    const bits = reinterpret<i64>(gain / largestGain);
    const cell = u32(i32(bits >> 47) - first);
    if (cell >= cells) return -1;
    lowest = min(lowest, cell);
    const t = f64x2.splat(f64((bits << 17) >>> 17) / f64(i64(1) << 46) - 1);
    const datum = load<f64>(coefficients + i) * perData;
    let term = f64x2.replace_lane(f64x2.splat(1), 1, datum * datum);
    for (let at = sums + 96 * cell, power = 0; power < 6; power++, at += 16) {
      v128.store(at, f64x2.add(v128.load(at), term));
      term = f64x2.mul(term, t);
    }
  }
  return lowest;
}
