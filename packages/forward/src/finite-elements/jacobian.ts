// The derivative of the readings by the coefficient at each node. With vⱼ = Tⱼ(X)·R·load, δX = −R·δK·(X + centre) and
// δTₙ = Σⱼ ωⱼ·Uₙ₋₁₋ⱼ·δX·Tⱼ, where ω is 1, 2, 2, …, a sensor of load e changes by   −Σₘ (Uₘ(X)·R·e)ᵀ·δK·Wₘ,   with
//   Wₘ = dₘ·(v₀ + boundary values) + Σⱼ ωⱼ·cₘ₊ⱼ₊₁·(X + centre)·vⱼ,   and d the series c in the basis of the Uₘ.
// The rows of δK add up to zero, so aᵀ·δK·b is a sum over the edges of −δKᵢⱼ·(aᵢ − aⱼ)·(bᵢ − bⱼ).
import { checkMatrixSize } from '@wellposed/kit';
import {
  add,
  addScaled,
  type Matrix,
  multiplySparse,
  multiplyTransposed,
  rowOf,
  type SparseMatrix,
  type Steps,
  scaled,
  sparseMatrix,
  stackRows,
  zeroMatrix,
} from '@wellposed/numerics';
import type { Body } from './body.js';
import { groupsOf, loadAt, rowsBySensor } from './linear.js';
import { edgesOf } from './mesh/mesh.js';
import type { Readings } from './readings.js';
import type { Term } from './response.js';
import { type System, statesOf } from './system.js';

const CURE = 'Use fewer readings or times, or larger elements.';

/** ∂Kᵢⱼ/∂a for the edge from i to j, in a row for each of some nodes. An element takes the mean of a at its corners. */
export function edgeSlopes({ mesh, geometry, mass }: Body, order: Int32Array) {
  const { corners, nodes } = mesh.elements;
  const [{ from, to, between }, axes] = [edgesOf(mass.length, mesh.elements), mesh.coordinates.length];
  const [rows, columns, values]: number[][] = [[], [], []];
  const places = new Int32Array(order.length);
  for (const [at, node] of order.entries()) places[node] = at;
  for (let own = 0; own < nodes.length; own++) {
    const first = own - (own % corners);
    for (let other = first; other < own; other++) {
      let product = 0;
      for (let axis = 0; axis < axes; axis++)
        product += geometry.gradients[own * axes + axis] * geometry.gradients[other * axes + axis];
      for (let at = first; at < first + corners; at++) {
        rows.push(places[nodes[at]]);
        columns.push(between(nodes[own], nodes[other]));
        values.push((product * geometry.measures[first / corners]) / corners);
      }
    }
  }
  const slopes: SparseMatrix = sparseMatrix(order.length, from.length, { rows, columns, values });
  return { from, to, slopes };
}

/** The Wₘ, in a matrix for each time. */
function* forwardStates(system: System, terms: readonly Term[], times: number): Steps<Matrix[]> {
  const { body, series } = system;
  const [count, size] = [series.terms, body.mass.length];
  checkMatrixSize(times * count, size, 'forward', CURE);
  const all = Array.from({ length: times }, () => zeroMatrix(count, size));
  for (const { load, direct, weights } of terms) {
    const source = statesOf(system, [load]);
    const states = Array.from({ length: count }, () => source.next().value[0]);
    const start = add(
      states[0],
      direct.map((value, node) => (body.fixedBy[node] < 0 ? 0 : value)),
    );
    const images = stackRows(
      ...states.slice(1).map((next, j) => {
        const image = scaled(add(next, states[Math.abs(j - 1)]), j ? 1 : 0.5);
        addScaled(image, (j ? 2 : 1) * series.centre, states[j]);
        return { rows: 1, columns: size, values: image };
      }),
    );
    for (const [time, own] of all.entries()) {
      const c = rowOf(weights, time);
      for (let m = 0; m < count; m++) {
        const rows = count - 1 - m;
        addScaled(rowOf(own, m), c[m] / (m ? 2 : 1) - (c[m + 2] ?? 0) / 2, start);
        if (rows > 0)
          addScaled(
            rowOf(own, m),
            1,
            multiplyTransposed(
              { rows, columns: size, values: images.values.subarray(0, rows * size) },
              c.subarray(m + 1),
            ),
          );
      }
      yield time / times;
    }
  }
  return all;
}

export function* jacobianOf(
  system: System,
  terms: readonly Term[],
  readings: Readings,
  edges: ReturnType<typeof edgeSlopes>,
): Steps<Matrix> {
  const { from, to, slopes } = edges;
  const { times, timeOf, points } = readings;
  checkMatrixSize(timeOf.length, slopes.rows, 'forward', CURE);
  const forward = yield* forwardStates(system, terms, times.length);
  const [jacobian, rows] = [zeroMatrix(timeOf.length, slopes.rows), rowsBySensor(readings)];
  const rise = new Float64Array(from.length);
  for (const group of groupsOf(points.length)) {
    const products = group.map((sensor) => rows[sensor].map(() => new Float64Array(from.length)));
    const states = statesOf(
      system,
      group.map((sensor) => loadAt(system, sensor)),
      true,
    );
    for (let m = 0; m < system.series.terms; m++) {
      for (const [lane, state] of states.next().value.entries()) {
        for (let edge = 0; edge < rise.length; edge++) rise[edge] = state[from[edge]] - state[to[edge]];
        for (const [at, sum] of products[lane].entries()) {
          const field = rowOf(forward[timeOf[rows[group[lane]][at]]], m);
          for (let edge = 0; edge < rise.length; edge++)
            sum[edge] += rise[edge] * (field[from[edge]] - field[to[edge]]);
        }
      }
      yield group[0] / points.length;
    }
    for (const [lane, sensor] of group.entries())
      for (const [at, row] of rows[sensor].entries())
        rowOf(jacobian, row).set(multiplySparse(slopes, products[lane][at]));
  }
  return jacobian;
}
