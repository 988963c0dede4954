// Between two nodes of the flux, the temperature at a time τ after the first is Σ wₘ·aₘ·e^(−λₘτ), from the states aₘ of
// the modes there, plus the responses to the flux at the two nodes. However many samples the cell has, these functions
// span about twenty directions above rounding error. So the map from the nodes to the samples is Q·B, where Q is block
// diagonal with orthonormal columns and B has about twenty rows for each cell.
import { chain, denseOperator, isometry, type Operator, type Space } from '@wellposed/kit';
import { addScaled, dot, norm, rowOf, type Steps, scaled, stackRows, zeroMatrix } from '@wellposed/numerics';
import { stepOf } from './march.js';
import { FORGOTTEN, type Response } from './wall.js';

/** What is left of a vector is rounding error below this share of the longest. */
const ROUNDING = 1e-14;
/** No cell needs many more directions than this. */
export const CELL_RANK = 40;

/** Adds directions to an orthonormal basis until it spans some vectors, which it uses up: Gram–Schmidt with pivoting. */
function extend(basis: Float64Array[], vectors: readonly Float64Array[]): void {
  const remove = (vector: Float64Array, unit: Float64Array) => addScaled(vector, -dot(unit, vector), unit);
  const least = ROUNDING * vectors.reduce((most, vector) => Math.max(most, norm(vector)), 0);
  let rests = vectors;
  for (let used = 0; basis.length < vectors[0].length; used = basis.length - 1) {
    for (const unit of basis.slice(used)) for (const rest of rests) remove(rest, unit);
    const sizes = rests.map(norm);
    const longest = sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
    if (!(sizes[longest] > least)) return;
    const next = rests[longest];
    for (const unit of basis) remove(next, unit);
    basis.push(scaled(next, 1 / norm(next)));
    rests = rests.filter((_, at) => at !== longest && sizes[at] > least);
  }
}

/** At some times into a cell, the last of which ends it: the fading of each mode, and the response to each node. */
function cellFunctions({ rates, weights, steady, lag }: Response, elapsed: Float64Array) {
  const width = elapsed[elapsed.length - 1];
  const fading = Array.from(rates, () => new Float64Array(elapsed.length));
  const [first, second] = [0, 1].map(() => new Float64Array(elapsed.length));
  for (const [sample, time] of elapsed.entries()) {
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
 * The map from a flux that is linear between some samples, its `nodes`, to the temperature at all. The columns of Q
 * span `free` too.
 */
export function* fluxOperator(
  response: Response,
  { domain, range }: { readonly domain: Space; readonly range: Space },
  nodes: Int32Array,
  free: Float64Array,
): Steps<Operator> {
  const times = range.grid.axes[0].values;
  const { rates } = response;
  // The state of each mode under a unit flux at each node, from the oldest node that it remembers.
  const states = zeroMatrix(rates.length, nodes.length);
  const oldest = new Int32Array(rates.length);
  // No flux has acted on the first sample.
  const directions = [{ start: 0, unit: Float64Array.of(1) as Float64Array }];
  const blocks = [zeroMatrix(1, nodes.length)];
  for (let cell = 0; cell < nodes.length - 1; cell++) {
    const [start, end] = [nodes[cell] + 1, nodes[cell + 1] + 1];
    const elapsed = times.slice(start, end).map((time) => time - times[start - 1]);
    const width = elapsed[elapsed.length - 1];
    const { fading, first, second } = cellFunctions(response, elapsed);
    const basis: Float64Array[] = [];
    extend(basis, [free.slice(start, end)]);
    const span = times[end - 1] - times[0];
    // A mode's state is at most the flux times the time for which it remembers that.
    const faded = fading.map((one, mode) => scaled(one, Math.min(span, 1 / rates[mode])));
    extend(basis, [first.slice(), second.slice(), ...faded]);

    const block = zeroMatrix(basis.length, nodes.length);
    const rows = basis.map((_, row) => rowOf(block, row));
    for (const [row, unit] of basis.entries()) {
      directions.push({ start, unit });
      rows[row].set([dot(unit, first), dot(unit, second)], cell);
    }
    for (const [mode, rate] of rates.entries()) {
      const state = rowOf(states, mode);
      const endOf = (node: number) => times[nodes[node + 1]];
      while (rate * (times[start - 1] - endOf(oldest[mode])) > FORGOTTEN) oldest[mode]++;
      const remembered = state.subarray(oldest[mode], cell + 1);
      for (let row = 0; row < rows.length; row++)
        addScaled(rows[row].subarray(oldest[mode], cell + 1), dot(basis[row], fading[mode]), remembered);
      const { decay, before, after } = stepOf(rate, width);
      for (let node = oldest[mode]; node <= cell; node++) state[node] *= decay;
      state[cell] += before;
      state[cell + 1] = after;
    }
    blocks.push(block);
    yield end / times.length;
  }
  const inner = denseOperator(stackRows(...blocks), domain);
  const outer = isometry({
    domain: inner.range,
    range,
    apply(coefficients) {
      const values = new Float64Array(times.length);
      for (const [row, { start, unit }] of directions.entries())
        addScaled(values.subarray(start, start + unit.length), coefficients[row], unit);
      return values;
    },
    adjoint: (values) =>
      Float64Array.from(directions, ({ start, unit }) =>
        dot(unit, values.subarray(start, start + unit.length)),
      ),
  });
  return chain(inner, outer);
}
