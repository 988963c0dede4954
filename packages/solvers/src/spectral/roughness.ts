import { createRandom, randomVector, type Svd, sizeOf } from '@wellposed/numerics';
import { lengthOf, type Space } from '@wellposed/operators';

const PROBES = 12;

/** The sum of each entry's differences from its neighbours on the grid. */
function laplacian({ grid }: Space, values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  grid.shape.forEach((length, axis) => {
    const stride = sizeOf(grid.shape.slice(axis + 1));
    for (let entry = 0; entry < values.length; entry++) {
      if (Math.floor(entry / stride) % length === length - 1) continue;
      const difference = values[entry] - values[entry + stride];
      result[entry] += difference;
      result[entry + stride] -= difference;
    }
  });
  return result;
}

const known = new WeakMap<Svd, Float64Array>();

/**
 * The frequency √(vᵀLv) of each right singular vector v, in radians per node, where L is the grid's Laplacian. It is
 * the regression of vᵀLz on vᵀz over a few fixed random z, which costs far less than forming the vectors and is exact
 * for a pure wave. Gains do not always fall with frequency: those of a motion blur pass through zero again and again.
 */
export function roughnessOf(svd: Svd, domain: Space): Float64Array {
  const found = known.get(svd);
  if (found) return found;
  const random = createRandom(0);
  const [products, squares] = [0, 1].map(() => new Float64Array(svd.values.length));
  for (let probe = 0; probe < PROBES; probe++) {
    const values = randomVector(lengthOf(domain), random);
    const [plain, bent] = [values, laplacian(domain, values)].map((vector) => svd.projectRight(vector));
    plain.forEach((value, mode) => {
      products[mode] += value * bent[mode];
      squares[mode] += value * value;
    });
  }
  const lowest = Math.PI / Math.max(...domain.grid.shape);
  const roughness = products.map((product, mode) =>
    Math.sqrt(Math.max(lowest ** 2, product / squares[mode])),
  );
  known.set(svd, roughness);
  return roughness;
}
