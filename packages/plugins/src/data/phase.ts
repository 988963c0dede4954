import { type Dataset, inputError, planesOf } from '@wellposed/kit';
import { joinPlanes, phaseCorrection } from '@wellposed/numerics';

/** Multiplies complex data by e^(iθ) and keeps the real part. */
export function phased(dataset: Dataset, degrees: number | 'auto'): Dataset<{ phase: number }> {
  const { space, values } = dataset;
  if (!space.complex)
    throw inputError('only complex data have a phase. Name the "imag" column.', { place: 'data.phase' });
  const planes = planesOf(space, values);
  const turn = degrees === 'auto' ? phaseCorrection(planes) : (degrees * Math.PI) / 180;
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  const real = space.channels.map((_, channel) =>
    planes[2 * channel].map((re, index) => re * cosine - planes[2 * channel + 1][index] * sine),
  );
  return {
    ...dataset,
    space: { ...space, complex: false },
    values: joinPlanes(real),
    missing: dataset.missing?.filter((_, at) => Math.floor(at / space.grid.size) % 2 === 0),
    details: { phase: (turn * 180) / Math.PI },
  };
}
