// Zero-order phase correction: z·e^(iφ) has the least imaginary part at φ = −½·arg Σ z².

/** That φ, or φ ± π if this makes the signal positive. `planes` are real and imaginary parts in turn. */
export function phaseCorrection(planes: readonly Float64Array[]): number {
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
