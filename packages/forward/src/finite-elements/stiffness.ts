// The stiffness matrix of linear elements, Kᵢⱼ = ∫ a∇φᵢ·∇φⱼ − r·φᵢφⱼ. The second term is the mean of its exact and its
// lumped form, whose errors in a wavelength nearly cancel.

import { inputError } from '@wellposed/kit';
import type { SimplexGeometry, Simplices, SparseMatrix } from '@wellposed/numerics';
import { shownPoint } from '../common/shown.js';
import { formulaOn } from './formulas.js';
import { centroidOf, cornersOf, countOf, incidenceOf, type Mesh } from './mesh/mesh.js';
import type { Equation } from './options.js';

/** One value for each element, or for a tensor its entries row by row. */
export interface Coefficient {
  readonly entries: readonly Float64Array[];
}

/** A function at the centre of each element. */
export function onElements(mesh: Mesh, option: Equation['reaction'][0], place: string): Float64Array {
  const values = new Float64Array(countOf(mesh.elements));
  if (typeof option === 'number') return values.fill(option);
  const formula = formulaOn(mesh, option, place, 'elements');
  return values.map((_, element) => formula(centroidOf(mesh, cornersOf(mesh.elements, element)), element));
}

/** Whether a matrix of order 1 to 3 is symmetric, and has positive leading minors. */
function faultOf(a: readonly number[]): string | undefined {
  const order = Math.sqrt(a.length);
  const at = (i: number, j: number) => (i < order && j < order ? a[i * order + j] : Number(i === j));
  const isSkew = (i: number, j: number) => Math.abs(at(i, j) - at(j, i)) > 1e-9 * Math.abs(a[0]);
  if (isSkew(0, 1) || isSkew(0, 2) || isSkew(1, 2)) return 'symmetric';
  const reduced = (i: number, j: number) => at(i, j) - (at(i, 0) * at(0, j)) / a[0];
  if (a[0] > 0 && reduced(1, 1) > 0 && reduced(1, 1) * reduced(2, 2) > reduced(1, 2) ** 2) return undefined;
  return order > 1 ? 'positive definite' : 'positive';
}

/** The option `a` on the elements of a mesh. */
export function coefficientOf(mesh: Mesh, a: Equation['a']): Coefficient {
  const { length: order } = mesh.coordinates;
  const rows = Array.isArray(a) && Array.isArray(a[0]) ? (a as Equation['reaction'][0][][]) : undefined;
  if (rows && (rows.length !== order || rows.some((row) => row.length !== order)))
    throw inputError(`a tensor in this region has ${order} rows of ${order} entries.`, {
      place: 'forward.a',
      code: 'shape-mismatch',
    });
  const entries = rows
    ? rows.flatMap((row, i) => row.map((entry, j) => onElements(mesh, entry, `forward.a[${i}][${j}]`)))
    : [onElements(mesh, a as Equation['reaction'][0], 'forward.a')];
  for (let element = 0; element < entries[0].length; element++) {
    if (element > 0 && entries.every((entry) => entry[element] === entry[element - 1])) continue;
    const fault = faultOf(entries.map((entry) => entry[element]));
    if (!fault) continue;
    const where = shownPoint(centroidOf(mesh, cornersOf(mesh.elements, element)));
    throw inputError(`this is not ${fault} at ${where}. It must be, throughout the region.`, {
      place: 'forward.a',
    });
  }
  return { entries };
}

/** The matrix, with the diagonal first in each row. `diagonal` is added to that. */
export function stiffnessOf(
  elements: Simplices,
  { measures, gradients }: SimplexGeometry,
  { entries }: Coefficient,
  reaction: Float64Array,
  diagonal: Float64Array,
): SparseMatrix {
  const { corners, nodes } = elements;
  const [count, axes] = [diagonal.length, gradients.length / nodes.length];
  const incidence = incidenceOf(count, elements);
  const [starts, slots] = [new Int32Array(count + 1), new Int32Array(count).fill(-1)];
  const [indices, values]: number[][] = [[], []];
  const flux = new Float64Array(axes);
  for (let node = 0; node < count; node++) {
    slots[node] = indices.push(node) - 1;
    values.push(diagonal[node]);
    for (let k = incidence.starts[node]; k < incidence.starts[node + 1]; k++) {
      const own = incidence.places[k];
      const element = Math.floor(own / corners);
      for (let i = 0; i < axes; i++) {
        flux[i] = entries.length === 1 ? entries[0][element] * gradients[own * axes + i] : 0;
        for (let j = 0; j < axes && entries.length > 1; j++)
          flux[i] += entries[i * axes + j][element] * gradients[own * axes + j];
      }
      const share = reaction[element] / (2 * corners * (corners + 1));
      for (let at = element * corners; at < (element + 1) * corners; at++) {
        if (slots[nodes[at]] < starts[node]) {
          slots[nodes[at]] = indices.push(nodes[at]) - 1;
          values.push(0);
        }
        let entry = at === own ? -(corners + 3) * share : -share;
        for (let i = 0; i < axes; i++) entry += flux[i] * gradients[at * axes + i];
        values[slots[nodes[at]]] += measures[element] * entry;
      }
    }
    starts[node + 1] = indices.length;
  }
  return {
    rows: count,
    columns: count,
    starts,
    indices: Int32Array.from(indices),
    values: Float64Array.from(values),
  };
}

/** K + shift·M, for a lumped mass M. */
export function shifted(stiffness: SparseMatrix, mass: Float64Array, shift: number): SparseMatrix {
  const values = stiffness.values.slice();
  for (let node = 0; node < mass.length; node++) values[stiffness.starts[node]] += shift * mass[node];
  return { ...stiffness, values };
}
