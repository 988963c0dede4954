import { type Dataset, inputError, planesOf } from '@wellposed/kit';
import { joinPlanes } from '@wellposed/numerics';

/** The turn that leaves least in the imaginary part, ½·arg Σ z², with the sign that makes the signal positive. */
function bestTurn(planes: readonly Float64Array[]): number {
  let [cosine, sine, sumReal, sumImag] = [0, 0, 0, 0];
  for (let plane = 0; plane < planes.length; plane += 2) {
    planes[plane].forEach((re, index) => {
      const im = planes[plane + 1][index];
      cosine += re * re - im * im;
      sine += 2 * re * im;
      sumReal += re * Math.hypot(re, im);
      sumImag += im * Math.hypot(re, im);
    });
  }
  const turn = -Math.atan2(sine, cosine) / 2;
  const flipped = sumReal * Math.cos(turn) - sumImag * Math.sin(turn) < 0;
  return flipped ? turn - Math.PI * Math.sign(turn || -1) : turn;
}

/** Multiplies complex data by e^(iθ) and keeps the real part. */
export function phased(dataset: Dataset, degrees: number | 'auto'): Dataset<{ phase: number }> {
  const { space, values } = dataset;
  if (!space.complex)
    throw inputError('only complex data have a phase. Name the "imag" column.', { place: 'data.phase' });
  const planes = planesOf(space, values);
  const turn = degrees === 'auto' ? bestTurn(planes) : (degrees * Math.PI) / 180;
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
