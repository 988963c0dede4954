// Matérn covariances k(r/ℓ) in the distance r, for the smoothness ν = ½, 3/2, 5/2 and ∞. Each comes with free ends, and
// conditioned to vanish on the boundary.
import { type Covariance, definePrior, type PriorFamily } from '@wellposed/kit';
import { logspace } from '@wellposed/numerics';

type Kernel = (distance: number) => number;

const [ROOT_3, ROOT_5] = [Math.sqrt(3), Math.sqrt(5)];

/** The smoother a kernel, the more its length ℓ matters. Lengths are shares of the longest side. */
const KERNELS: readonly { id: string; summary: string; lengths: Float64Array; kernel: Kernel }[] = [
  {
    id: 'matern-5/2',
    summary: 'smooth',
    lengths: logspace(1.6, 0.025, 6),
    kernel: (r) => (1 + ROOT_5 * r + (5 * r * r) / 3) * Math.exp(-ROOT_5 * r),
  },
  {
    id: 'gaussian',
    summary: 'smooth to all orders',
    lengths: logspace(1, 0.0125, 13),
    kernel: (r) => Math.exp((-r * r) / 2),
  },
  {
    id: 'matern-3/2',
    summary: 'continuous in its slope',
    lengths: logspace(1, 0.025, 4),
    kernel: (r) => (1 + ROOT_3 * r) * Math.exp(-ROOT_3 * r),
  },
  { id: 'matern-1/2', summary: 'rough', lengths: logspace(0.5, 0.05, 2), kernel: (r) => Math.exp(-r) },
];

function freeEnds(kernel: Kernel, length: number, axes: readonly Float64Array[]): Covariance {
  const [line] = axes;
  if (axes.length === 1) return (first, second) => kernel(Math.abs(line[first] - line[second]) / length);
  return (first, second) => {
    let square = 0;
    for (const axis of axes) square += (axis[first] - axis[second]) ** 2;
    return kernel(Math.sqrt(square) / length);
  };
}

/** Along each axis, the kernel less what the sum and the difference of its two end values explain. */
function zeroEnds(kernel: Kernel, length: number, axes: readonly Float64Array[]): Covariance {
  const factors = axes.map((nodes) => {
    const end = nodes.reduce((a, b) => Math.max(a, b)) + nodes.reduce((a, b) => Math.min(a, b));
    const [sum, difference] = [1, -1].map((sign) => {
      const deviation = Math.sqrt(2 + 2 * sign * kernel(end / length));
      return nodes.map((node) => (kernel(node / length) + sign * kernel((end - node) / length)) / deviation);
    });
    return { nodes, sum, difference };
  });
  return (first, second) => {
    let product = 1;
    for (const { nodes, sum, difference } of factors)
      product *=
        kernel(Math.abs(nodes[first] - nodes[second]) / length) -
        sum[first] * sum[second] -
        difference[first] * difference[second];
    return product;
  };
}

function familyOf(
  { id, summary, lengths, kernel }: (typeof KERNELS)[number],
  vanishes: boolean,
): PriorFamily {
  return definePrior({
    id: vanishes ? `${id}-zero-ends` : id,
    summary: vanishes ? `${summary}, and vanishes at the boundary` : summary,
    weight: 1 / KERNELS.length,
    covariances({ scaled }) {
      // A side much shorter than the longest has no room between its ends.
      if (vanishes && scaled.some((nodes) => nodes.every((node) => node < 0.1))) return [];
      return Array.from(lengths, (length) => (vanishes ? zeroEnds : freeEnds)(kernel, length, scaled));
    },
  });
}

/** The families that the default method weighs on the unknown's own grid. Where work is short, the first ones count. */
export const MATERN_PRIORS: readonly PriorFamily[] = [false, true].flatMap((vanishes) =>
  KERNELS.map((each) => familyOf(each, vanishes)),
);
