// Z(ω) = R0 + iωL + Σ gⱼ/(1 + iω·tⱼ) with g ≥ 0: the distribution of relaxation times. It starts at 1/ω of the highest
// frequency, since a faster arc cannot be told from R0 and would take its place. Leads with an inductance have eddy
// currents too, whose first term is a resistance in proportion to ω². All that is slower than the grid acts as a
// capacitor in series, which would otherwise pile up at the grid's end.

import { type Dataset, defineMeasurement, type Space, type Task } from '@wellposed/kit';
import { fitLine, logspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, unitsOf, valueUnit } from './shared/header.js';
import { decades, kernelModel, rangeOption } from './shared/models.js';
import { risingSamples, seriesIn, spaceAlong, unsuited } from './shared/samples.js';
import { conversionOf } from './shared/units.js';

/** A −Z″ under this share of the range of Z′ may be the noise on a closed arc. */
const OPEN = 0.05;

function frequenciesIn(space: Space): Float64Array {
  const frequencies = seriesIn(space, 'frequency');
  if (!space.complex)
    throw unsuited(
      space,
      'complex impedances. Name their parts with "value" and "imag". For a modulus and a phase in degrees, those are formulas such as abs_Z*cos(Phase*pi/180) and abs_Z*sin(Phase*pi/180).',
    );
  if (rangeOf(frequencies)[0] > 0) return frequencies;
  throw unsuited(space, 'frequencies above 0. Leave the others out with "where".');
}

/** Many instruments save −Z″. Where Z′ falls with frequency Z″ is negative, so the sign shows where it falls. */
function withCapacitiveSign(dataset: Dataset, task: Task): Dataset {
  const logs = frequenciesIn(dataset.space).map(Math.log);
  const [{ values }, kept] = [dataset, risingSamples(dataset)];
  const [real, imag] = [0, logs.length].map((start) => kept.map((at) => values[start + at]));
  const falls =
    kept.length > 1 &&
    fitLine(
      kept.map((at) => logs[at]),
      real,
    ).slope < 0;
  if (
    !falls ||
    real.reduce((sum, value, at) => sum + (at && (real[at - 1] - value) * (imag[at - 1] + imag[at])), 0) <= 0
  )
    return dataset;
  task.warn(
    'sign-changed',
    'The imaginary part is positive where the real part falls, so it was taken for −Z″. To say so, give "imag" as a formula with a minus sign.',
  );
  return {
    ...dataset,
    values: values.map((value, at) => (at < logs.length ? value : -value)),
    exact: undefined,
  };
}

/** Whether the spectrum ends inductive, and whether −Z″ is large and still rising at its lowest frequency. */
function endsOf(dataset: Dataset) {
  const { space, values } = dataset;
  const frequencies = frequenciesIn(space);
  const { length } = frequencies;
  const kept = risingSamples(dataset);
  const [first, later] = [kept[0], kept.find((at) => frequencies[at] >= 2 * frequencies[kept[0]]) ?? kept[1]];
  const [least, most] = rangeOf(Float64Array.from(kept, (at) => values[at]));
  return {
    isInductive: values[length + kept[kept.length - 1]] > 0,
    isOpen: values[length + first] < Math.min(values[length + later], -OPEN * (most - least)),
  };
}

/** The distribution of relaxation times behind an impedance spectrum, with the series resistance and inductance. */
export const impedance = defineMeasurement({
  id: 'impedance',
  summary: 'The distribution of relaxation times behind an impedance spectrum',
  options: z.object({
    grid: rangeOption
      .optional()
      .describe(
        'The time constants in s: by default from 1/ω of the highest frequency to 10/ω of the lowest.',
      ),
    blocking: z
      .boolean()
      .optional()
      .describe(
        'Add a capacitor in series, with the constant `elastance` = 1/C. By default, where −Z″ still rises at the lowest frequency.',
      ),
  }),
  create({ grid, blocking }, { dataset, task }) {
    const example = { ...spaceAlong({ frequency: logspace(0.1, 1e4, 41) }), complex: true };
    frequenciesIn(dataset?.space ?? example);
    const turn = 2 * Math.PI * conversionOf('Hz', axisUnit(dataset), 'Hz', task);
    const unit = valueUnit(dataset) ?? 'Ω';
    const [inductance, elastance] = /^(?:Ω|ohms?)$/i.test(unit) ? ['H', '1/F'] : [`${unit}·s`, `${unit}/s`];
    const signed = dataset && withCapacitiveSign(dataset, task);
    // An analyser's error is a share of |Z|.
    const isUnstated = !signed?.sigma && (signed?.likelihood ?? 'auto') === 'auto';
    const { isInductive, isOpen } = signed ? endsOf(signed) : {};
    return {
      data: signed && (isUnstated ? { ...signed, likelihood: 'relative' } : signed),
      quantities: { polarization: 'total(1)' },
      labels: {
        title: 'Distribution of relaxation times',
        solution: { t: 'Time constant τ', value: 'Resistance' },
        data: [axisUnit(dataset) ? 'Frequency' : 'Frequency (Hz)', valueUnit(dataset) ? 'Z' : 'Z (Ω)'],
      },
      units: unitsOf(
        [unit, 'value', 'R0', 'polarization', 'area'],
        [inductance, 'L'],
        [elastance, 'elastance'],
        [`${unit}·s²`, 'leadLoss'],
        ['s', 't', 'position'],
      ),
      peaks: true,
      min: 0,
      model(_, context) {
        const data = context.data ?? example;
        const [slowest, fastest] = rangeOf(frequenciesIn(data)).map((frequency) => turn * frequency);
        const omega = `(${turn}*s)`;
        return kernelModel(context, data, {
          kernel: `1/(1 + (${omega}*t)^2)`,
          imag: `-${omega}*t/(1 + (${omega}*t)^2)`,
          complex: false,
          grid: decades(grid, 1 / fastest, 10 / slowest, 20),
          quadrature: 'sum',
          free: {
            R0: 1,
            L: { imag: omega },
            ...(isInductive && { leadLoss: `${omega}^2` }),
            ...((blocking ?? isOpen) && { elastance: { imag: `-1/${omega}` } }),
          },
        });
      },
    };
  },
});
