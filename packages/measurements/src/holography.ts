// p(x) = Σ cⱼ·G(|x − xⱼ|) with G(R) = exp(−ikR)/R: outgoing waves from equivalent sources behind the source plane, for time
// as exp(iωt). On the plane, a depth d before them, Euler's equation gives the normal velocity Σ cⱼ·G·(1 − i/(kR))·d/(ρcR).
import { defineMeasurement, inputError, type Space } from '@wellposed/kit';
import { linspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, settingIn, unitsOf } from './shared/header.js';
import { gapBetween, layerUnder } from './shared/layer.js';
import { coordinatesOf, spaceAlong, unsuited } from './shared/samples.js';
import { type Green, layerField } from './shared/sources.js';
import { conversionOf } from './shared/units.js';

function microphonesIn(space: Space): Float64Array[] {
  const positions = coordinatesOf(space);
  const isSpread = positions.slice(0, 2).every((axis) => axis.some((value) => value !== axis[0]));
  if (positions.length > 1 && isSpread && space.complex && !space.grid.counted && space.channels.length === 1)
    return positions;
  throw unsuited(
    space,
    'complex pressures over an area, against x, y and perhaps z. Name the columns with "axes", "value" and "imag".',
  );
}

/** Pressure and normal velocity on a source's plane, from the complex pressure at microphones before it. */
export const holography = defineMeasurement({
  id: 'holography',
  summary: 'Pressure and normal velocity on a source plane, from microphones before it',
  options: z.object({
    frequency: z.number().positive().optional().describe("In Hz. By default the file's."),
    distance: z
      .number()
      .positive()
      .describe(
        "From the source plane to the microphones, or to the one of least z, in the data's unit of length: m unless stated.",
      ),
    speed: z.number().positive().default(343).describe('Of sound, in m/s.'),
    density: z.number().positive().default(1.204).describe('Of the medium, in kg/m³.'),
    convention: z
      .enum(['engineering', 'physics'])
      .default('engineering')
      .describe('Time goes as exp(iωt), as from an FFT analyser, or as exp(−iωt).'),
    depth: z
      .number()
      .positive()
      .optional()
      .describe('Of the equivalent sources behind the plane. By default one and a half of their steps.'),
    sources: z.int().min(36).max(1e5).default(700).describe('The most sources to use.'),
  }),
  create({ distance, speed, density, convention, sources, ...given }, { dataset, task }) {
    const stated = settingIn(dataset, /^freq/i);
    const frequency =
      given.frequency ?? (stated && stated.value * conversionOf('Hz', stated.unit, 'Hz', task));
    if (!frequency)
      throw inputError('the data do not state this. Give it here.', { place: 'forward.frequency' });
    const side = linspace(-2 * distance, 2 * distance, 5);
    const example = { ...spaceAlong({ x: side, y: side }), complex: true };
    const k = (2 * Math.PI * frequency * conversionOf('m', axisUnit(dataset), 'm', task)) / speed;
    const sign = convention === 'engineering' ? -1 : 1;
    return {
      labels: { title: 'Sound field on the source plane' },
      units: unitsOf([axisUnit(dataset) ?? 'm', 'x', 'y']),
      async model(_, { data = example, task }) {
        const [x, y, z = x.map(() => 0)] = microphonesIn(data);
        const layer = layerUnder(
          [x, y],
          Math.min(0.7 * gapBetween(x, y), (2 * Math.PI) / k / 3),
          sources,
          () => [1, 2],
        );
        const [{ depth = 1.5 * layer.spacing }, [nearest]] = [given, rangeOf(z)];
        const pressure: Green = [(R) => Math.cos(k * R) / R, (R) => (sign * Math.sin(k * R)) / R];
        const velocity: Green = [
          (R) => (depth * (Math.cos(k * R) - Math.sin(k * R) / (k * R))) / (density * speed * R * R),
          (R) => (sign * depth * (Math.sin(k * R) + Math.cos(k * R) / (k * R))) / (density * speed * R * R),
        ];
        const [first, second] =
          /^y(?![a-z])/i.test(data.grid.axes[0].name) && /^x(?![a-z])/i.test(data.grid.axes[1].name)
            ? 'yx'
            : 'xy';
        const space = { ...spaceAlong({ [first]: layer.map[0], [second]: layer.map[1] }), complex: true };
        const onPlane = await layerField(layer, space, depth, pressure, task);
        const { apply } = await layerField(layer, space, depth, velocity, task);
        const change = (strengths: Float64Array) => ({ space, values: apply(strengths) });
        return {
          ...(await layerField(
            layer,
            data,
            z.map((at) => at - nearest + distance + depth),
            pressure,
            task,
          )),
          answer: {
            space,
            extrapolated: layer.extrapolated(onPlane),
            from: (unknown) => onPlane.apply(unknown),
          },
          derived: (unknown) => ({ velocity: { ...change(unknown), change } }),
          labels: () => ({ value: ['Pressure', 'Pa'], velocity: ['Velocity', 'm/s'] }),
          findings: (unknown, _measured, later, problem) =>
            layer.check(problem, unknown, later).then(() => ({})),
        };
      },
    };
  },
});
