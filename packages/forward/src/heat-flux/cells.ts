// Between two nodes of the flux, the temperature at a time τ after the first is Σ wₘ·aₘ·e^(−λₘτ), from the states aₘ of
// the modes there, plus the responses to the flux at the two nodes. A mode that settles within a cell is at
// f/λ − f′/λ² + (f′ − f′₋)·e^(−λτ)/λ², where f′₋ is the slope of the flux f in the cell before, so all of those make one
// function. However many samples the cell has, these span about ten directions above rounding error.
import type { Block } from '@wellposed/kit';
import { addScaled, dot, extendBasis, rowOf, type Steps, scaled, zeroMatrix } from '@wellposed/numerics';
import { entriesFrom, shortestStep } from './record.js';
import { FORGOTTEN, type Response, stepOf } from './wall.js';

/** What is left of a function counts as rounding error below this share of the longest. */
const ROUNDING = 1e-12;

/** A response with only the modes that outlive a time, and Σ w·e^(−λτ)/λⁿ over the others. */
function settledWithin({ rates, weights, steady, lag }: Response, time: number) {
  const count = rates.filter((rate) => rate * time <= FORGOTTEN).length;
  const transient = (power: 1 | 2, elapsed: number) => {
    let sum = 0;
    for (let mode = count; mode < rates.length && rates[mode] * elapsed <= FORGOTTEN; mode++) {
      const rate = rates[mode];
      sum += (weights[mode] * Math.exp(-rate * elapsed)) / (power === 1 ? rate : rate * rate);
    }
    return sum;
  };
  const slow: Response = {
    rates: rates.subarray(0, count),
    weights: weights.subarray(0, count),
    steady: steady + transient(1, 0),
    lag: lag + transient(2, 0),
  };
  return { slow, transient };
}

/** At some times into a cell, the last of which ends it: the fading of each mode, and the response to each node. */
function cellFunctions({ rates, weights, steady, lag }: Response, elapsed: Float64Array) {
  const width = elapsed[elapsed.length - 1];
  const fading = Array.from(rates, () => new Float64Array(elapsed.length));
  const [first, second] = [0, 1].map(() => new Float64Array(elapsed.length));
  for (let sample = 0; sample < elapsed.length; sample++) {
    const time = elapsed[sample];
    // The responses to a load of 1, and to one that grows from 0 to 1 by this time.
    let [level, ramp] = [steady, steady - lag / time];
    for (let mode = 0; mode < rates.length; mode++) {
      const { decay, before, after } = stepOf(rates[mode], time);
      fading[mode][sample] = weights[mode] * decay;
      level += weights[mode] * (before + after);
      ramp += weights[mode] * after;
    }
    second[sample] = (ramp * time) / width;
    first[sample] = level - second[sample];
  }
  return { fading, first, second };
}

/**
 * The map from a flux that is linear between some samples, its `nodes`, to the temperature at all, which stands in the
 * range from `entry` on. The bases span the vectors `free` too.
 */
export function* fluxBlocks(
  response: Response,
  times: Float64Array,
  nodes: Int32Array,
  entry = 0,
  free: readonly Float64Array[] = [],
): Steps<Block[]> {
  const knots = Float64Array.from(nodes, (sample) => times[sample]);
  const { slow, transient } = settledWithin(response, shortestStep(knots));
  const { rates } = slow;
  // The state of each mode under a unit flux at each node, from the oldest node that it remembers.
  const states = zeroMatrix(rates.length, nodes.length);
  const oldest = new Int32Array(rates.length);
  // No flux has acted on the first sample.
  const blocks: Block[] = [
    { entries: Int32Array.of(entry), basis: [Float64Array.of(1)], coefficients: zeroMatrix(1, nodes.length) },
  ];
  for (let cell = 0; cell < nodes.length - 1; cell++) {
    const [start, end] = [nodes[cell] + 1, nodes[cell + 1] + 1];
    const elapsed = times.slice(start, end).map((time) => time - knots[cell]);
    const width = knots[cell + 1] - knots[cell];
    const { fading, first, second } = cellFunctions(slow, elapsed);
    const kink = elapsed.map((time) => transient(2, time));
    const earlier = scaled(kink, cell > 0 ? 1 / (knots[cell] - knots[cell - 1]) : 0);
    addScaled(second, 1 / width, kink);
    addScaled(first, -1 / width, kink);
    addScaled(first, -1, cell > 0 ? earlier : elapsed.map((time) => transient(1, time)));

    const basis = extendBasis(
      [],
      free.map((vector) => vector.slice(start, end)),
    );
    // A mode's state is at most the flux times the time for which it remembers that.
    const faded = fading.map((one, mode) =>
      scaled(one, Math.min(knots[cell + 1] - times[0], 1 / rates[mode])),
    );
    extendBasis(basis, [first.slice(), second.slice(), earlier.slice(), ...faded], ROUNDING);

    const coefficients = zeroMatrix(basis.length, nodes.length);
    const rows = basis.map((_, row) => rowOf(coefficients, row));
    for (const [row, unit] of basis.entries()) {
      rows[row].set([dot(unit, first), dot(unit, second)], cell);
      if (cell > 0) rows[row][cell - 1] = dot(unit, earlier);
    }
    for (const [mode, rate] of rates.entries()) {
      const state = rowOf(states, mode);
      while (rate * (knots[cell] - knots[oldest[mode] + 1]) > FORGOTTEN) oldest[mode]++;
      const remembered = state.subarray(oldest[mode], cell + 1);
      for (let row = 0; row < rows.length; row++)
        addScaled(rows[row].subarray(oldest[mode], cell + 1), dot(basis[row], fading[mode]), remembered);
      const { decay, before, after } = stepOf(rate, width);
      for (let node = oldest[mode]; node <= cell; node++) state[node] *= decay;
      state[cell] += before;
      state[cell + 1] = after;
    }
    blocks.push({ entries: entriesFrom(entry + start, end - start), basis, coefficients });
    yield end / times.length;
  }
  return blocks;
}
