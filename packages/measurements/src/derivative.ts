// y(s) = Σ cₖ·(s − a)ᵏ/k! + ∫ (s − t)ⁿ⁻¹/(n − 1)!·y⁽ⁿ⁾(t) dt from a to s: Taylor's formula, with the n values cₖ at the start free.
import { defineMeasurement, type Space } from '@wellposed/kit';
import { gamma, linspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { compressed } from './shared/compress.js';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { kernelModel } from './shared/models.js';
import { seriesIn, spaceAlong, uncounted, unsuited } from './shared/samples.js';

const MOST_POINTS = 500;
const NAMES = ['Derivative', 'Second derivative', 'Third derivative'];
const AT_START = ['start', 'startSlope', 'startCurvature'];

const nodesIn = (space: Space) => seriesIn(uncounted(space), 'its coordinate');

/** The derivative of a noisy series, at any spacing. */
export const derivative = defineMeasurement({
  id: 'derivative',
  summary: 'The derivative of a noisy series, at any spacing',
  options: z.object({
    order: z.int().min(1).max(3).default(1).describe('Which derivative.'),
    points: z
      .int()
      .min(2)
      .max(1e4)
      .optional()
      .describe(`The number of even nodes of the answer: by default one a sample, up to ${MOST_POINTS}.`),
  }),
  create({ order, points }, { dataset }) {
    const example = spaceAlong({ t: linspace(0, 1, 61) });
    const space = dataset?.space ?? example;
    if (space.complex) throw unsuited(space, 'a real series. Take each part by itself, with "value".');
    const span = dataset && rangeOf(nodesIn(space));
    const [value, per] = [valueUnit(dataset), axisUnit(dataset)];
    const [unit, ...others] = [0, 1, 2, 3].map(
      (n) => value && (n ? per && `${value}/${per}${['', '²', '³'][n - 1]}` : value),
    );
    return {
      data: dataset && span && compressed(dataset, () => (span[1] - span[0]) / (3 * (points ?? MOST_POINTS))),
      labels: { title: NAMES[order - 1], solution: { value: NAMES[order - 1] } },
      units: unitsOf(
        [per, 'position', 't'],
        [others[order - 1], 'value'],
        [unit, 'start'],
        [others[0], 'startSlope'],
        [others[1], 'startCurvature'],
      ),
      model(_, context) {
        const data = context.data ?? example;
        const [from, to] = span ?? rangeOf(nodesIn(data));
        const power = (of: string, n: number) => `(s - (${of}))^${n}/${Math.round(gamma(n + 1))}`;
        return kernelModel(context, data, {
          kernel: `t < s ? ${power('t', order - 1)} : 0`,
          grid: { from, to, points: points ?? Math.min(MOST_POINTS, data.grid.size) },
          free: Object.fromEntries(AT_START.slice(0, order).map((name, n) => [name, power(String(from), n)])),
        });
      },
    };
  },
});
