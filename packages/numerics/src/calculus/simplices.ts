// Segments, triangles and tetrahedra, in a space of their own dimension or a higher one. With the edges from the first
// corner as the columns of Q·R, the measure is det R / k!, and the gradients of the other corners' hat functions are
// the columns of Q·R⁻ᵀ.

/** Elements with `corners` nodes each, listed one after another. */
export interface Simplices {
  readonly corners: number;
  readonly nodes: Int32Array;
}

export interface SimplexGeometry {
  /** The length, area or volume of each element. A point has 1. */
  readonly measures: Float64Array;
  /** The gradient of each hat function within each element: by element, then corner, then axis. */
  readonly gradients: Float64Array;
}

/** The geometry of elements, from one coordinate of each node along every axis. */
export function simplexGeometry(
  coordinates: readonly Float64Array[],
  { corners, nodes }: Simplices,
): SimplexGeometry {
  const [axes, sides] = [coordinates.length, corners - 1];
  const measures = new Float64Array(nodes.length / corners);
  const gradients = new Float64Array(nodes.length * axes);
  const [q, r] = [new Float64Array(sides * axes), new Float64Array(sides * sides)];
  for (let element = 0; element < measures.length; element++) {
    const first = element * corners;
    let measure = 1;
    for (let j = 0; j < sides; j++) {
      for (let axis = 0; axis < axes; axis++)
        q[j * axes + axis] = coordinates[axis][nodes[first + j + 1]] - coordinates[axis][nodes[first]];
      for (let i = 0; i <= j; i++) {
        let product = 0;
        for (let axis = 0; axis < axes; axis++) product += q[i * axes + axis] * q[j * axes + axis];
        r[i * sides + j] = i < j ? product : Math.sqrt(product);
        for (let axis = 0; axis < axes; axis++) {
          if (i < j) q[j * axes + axis] -= product * q[i * axes + axis];
          else q[j * axes + axis] /= r[j * sides + j] || 1;
        }
      }
      measure *= r[j * sides + j] / (j + 1);
    }
    measures[element] = measure;
    for (let i = sides - 1; i >= 0; i--) {
      for (let axis = 0; axis < axes; axis++) {
        let slope = q[i * axes + axis];
        for (let j = i + 1; j < sides; j++)
          slope -= r[i * sides + j] * gradients[(first + j + 1) * axes + axis];
        slope /= r[i * sides + i];
        gradients[(first + i + 1) * axes + axis] = slope;
        gradients[first * axes + axis] -= slope;
      }
    }
  }
  return { measures, gradients };
}

/** The integral of each node's hat function over some elements, each with its measure. */
export function lumpedMeasures(
  count: number,
  { corners, nodes }: Simplices,
  measures: Float64Array,
): Float64Array {
  const sums = new Float64Array(count);
  for (let at = 0; at < nodes.length; at++) sums[nodes[at]] += measures[Math.floor(at / corners)] / corners;
  return sums;
}
