// The trace u on the whole circle is fitted to both channels: (u, Λu/ρ) ≈ (f, g/ρ) on the measured arc, where ρ is the
// ratio of their noise. No datum passes through Λ, so the noise stays white. The unknown is w in u = (1 + m²)^(−p/2)·w,
// which makes a plain penalty on w one on the p-th derivative of u.
// The shorter equation Λ₀₁φ = g − Λ₀₀f for the hidden values φ would amplify the noise in f, and a penalty on the size of
// φ would pull the far side of the arc to zero.
// The problem is that of "Robin–Dirichlet algorithms for the Cauchy problem for the Helmholtz equation" (2017).

import {
  chain,
  defineForward,
  denseOperator,
  type LinearModel,
  planesOf,
  productGrid,
  type Samples,
  samplesOf,
  scaling,
  spaceOn,
  splitBoundary,
  type Task,
} from '@wellposed/kit';
import {
  joinPlanes,
  linspace,
  multiplyEach,
  noiseFromDifferences,
  type Steps,
  stackRows,
} from '@wellposed/numerics';
import { z } from 'zod';
import { boundaryMap } from './boundary-map.js';
import { arcGrid, type Geometry, geometryOf } from './geometry.js';
import { DEFAULT_POINTS, inNodeOrder, layoutOf, MOST_NODES } from './layout.js';
import { byOrder } from './radial.js';
import { simulateDisc } from './simulate.js';

type DiscFindings = {
  /** u on the polar grid. */
  readonly interior: Samples;
  /** Its outward derivative on the hidden arc. */
  readonly normalDerivative: Samples;
  /** Its relative error, for synthetic data. */
  readonly normalDerivativeError?: number;
};

/** No channel outweighs the other by more than this, even if it is exact. */
const WIDEST_RATIO = 100;

function* fieldOf({ disc, layout, circle, radial }: Geometry, trace: Float64Array): Steps<Samples> {
  const rings: Float64Array[] = [];
  for (let ring = 0; ring <= disc.rings; ring++) {
    rings.push(circle.multiply(radial.profile(ring / disc.rings), trace));
    yield ring / disc.rings;
  }
  const grid = productGrid([
    { name: 'r', values: linspace(0, disc.radius, disc.rings + 1) },
    { name: layout.name === 'r' ? 'theta' : layout.name, values: layout.angles },
  ]);
  return samplesOf({ space: spaceOn(grid), values: joinPlanes(rings) });
}

async function discModel(
  geometry: Geometry,
  smoothness: number,
  task: Task,
): Promise<LinearModel<DiscFindings>> {
  const { disc, layout, circle, radial } = geometry;
  const { angles, measured } = layout;
  const gridOf = (from: number, to?: number) => arcGrid(layout, disc.radius, angles.slice(from, to));
  const data = spaceOn(gridOf(0, measured), { channels: ['u', 'du/dn'] });
  const hidden = spaceOn(gridOf(measured));
  const smoothing = byOrder(disc, (order) => (1 + order ** 2) ** (-smoothness / 2));
  const roughening = smoothing.map((factor) => 1 / factor);
  const traceOf = (unknown: Float64Array) => (smoothness > 0 ? circle.multiply(smoothing, unknown) : unknown);
  const rowsOf = (symbol: Float64Array) => task.run('forming the matrix', circle.rows(symbol, measured));
  const traces = denseOperator(
    stackRows(await rowsOf(smoothing), await rowsOf(multiplyEach(smoothing, radial.symbol))),
  );
  const channelsOf = (values: Float64Array) =>
    planesOf(data, values).map((plane) => inNodeOrder(layout, plane));
  const scale = 1 / disc.radius;

  const balanced = (sigma: readonly number[]): LinearModel<DiscFindings> => {
    const noiseRatio = Math.min(WIDEST_RATIO * scale, Math.max(scale / WIDEST_RATIO, sigma[1] / sigma[0]));
    // With these weights the noise in the range has the norm of that in f alone.
    const weights = [Math.SQRT1_2, Math.SQRT1_2 / noiseRatio];
    const weighing = scaling(
      data,
      joinPlanes(weights.map((weight) => new Float64Array(measured).fill(weight))),
    );
    const weighted = Math.hypot(weights[0] * sigma[0], weights[1] * sigma[1]);
    return {
      ...chain(traces, weighing),
      domain: spaceOn(gridOf(0)),
      measurement: {
        space: { ...data, grid: layout.samples?.grid ?? data.grid },
        reduce: (values) => weighing.apply(joinPlanes(channelsOf(values))),
        noiseNorm: (sizes) => weighted * (Math.hypot(...sizes) / Math.hypot(...sigma)) * Math.sqrt(measured),
      },
      answer: {
        space: hidden,
        pointwise: smoothness === 0,
        from: (unknown) => traceOf(unknown).slice(measured),
      },
      balanced,
      channelNoise(values) {
        const sizes = channelsOf(values).map((plane) => noiseFromDifferences(plane, 3));
        return sizes.every((size) => size > 0) ? sizes : [1, scale];
      },
      simulate: (truth, refinement) => simulateDisc(geometry, truth, refinement),
      structures: splitBoundary.provide({
        scale,
        noiseShares: [Math.max(sigma[0], sigma[1] / noiseRatio) / weighted, sigma[1] / weighted],
        map: async (core, later) => ({
          ...(await boundaryMap(geometry, core, later)),
          unknown: (values) => {
            const trace = inNodeOrder(layout, values);
            return smoothness > 0 ? circle.multiply(roughening, trace) : trace;
          },
        }),
      }),
      async findings(unknown, _measured, later) {
        const trace = traceOf(unknown);
        return {
          interior: await later.run('solving for the field', fieldOf(geometry, trace)),
          normalDerivative: samplesOf({
            space: hidden,
            values: circle.multiply(radial.symbol, trace).slice(measured),
          }),
        };
      },
    };
  };
  return balanced([1, 1]);
}

const options = z.object({
  k2: z.number().default(0).describe('The signed k² in Δu + k²u = 0. Zero is the Laplace equation.'),
  radius: z
    .number()
    .positive()
    .default(1)
    .describe('The radius of the disc, which is centred on the origin.'),
  angles: z
    .enum(['radians', 'degrees'])
    .default('radians')
    .describe('The unit of every angle, given or returned.'),
  arc: z
    .tuple([z.number(), z.number()])
    .refine(([from, to]) => from < to, 'the arc runs anticlockwise, so give the smaller angle first')
    .optional()
    .describe(
      'The measured arc, its second end left out, for synthetic data or samples with no angles. By default the upper half.',
    ),
  points: z
    .int()
    .min(8)
    .max(MOST_NODES)
    .optional()
    .describe(
      `The number of nodes round the whole circle, for synthetic data. ${DEFAULT_POINTS} by default.`,
    ),
  scheme: z
    .enum(['bessel', 'differences'])
    .default('bessel')
    .describe(
      '`bessel` is exact along the radius. `differences` is the five-point scheme on the polar grid.',
    ),
  rings: z
    .int()
    .min(3)
    .max(1000)
    .default(80)
    .describe(
      'The number of steps along the radius, for the differences and for the field that is returned.',
    ),
  smoothness: z
    .number()
    .min(0)
    .max(4)
    .default(2)
    .describe(
      'General methods keep the derivative of this order along the circle small. 0 also allows bounds and penalties of your own.',
    ),
});

/** The values of a solution of Δu + k²u = 0 on an arc of a disc, from u and ∂u/∂r on the rest of the circle. */
export const cauchyDisc = defineForward({
  id: 'cauchy-disc',
  summary: 'The Helmholtz or Laplace field on the hidden arc of a disc, from Cauchy data on the rest',
  options,
  async create(given, { data, task }) {
    const { k2, radius, rings, scheme, smoothness } = given;
    const layout = layoutOf(given, data);
    const disc = { k2, radius, rings, nodes: layout.angles.length };
    return discModel(await geometryOf(disc, scheme, layout, task), smoothness, task);
  },
});
