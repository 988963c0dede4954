// p(θ, s) = ∫ f along the line x·cos θ + y·sin θ = s. A ray steps from one line of pixels to the next along the axis that
// it runs nearer to, and interpolates linearly across it (Joseph's method). The adjoint spreads by the same weights.
import type { Operator, Space } from '@wellposed/kit';

/** A square of `pixels` × `pixels`, each `size` wide, about the axis of rotation, and the rays through it. */
export interface Scan {
  readonly pixels: number;
  readonly size: number;
  /** In degrees. */
  readonly angles: Float64Array;
  /** The distance s of each ray of a view from the axis. */
  readonly offsets: Float64Array;
}

/** A ray meets line k of the pixels at `start` + k·`slope` across it, and runs `length` between two lines. */
type Visit = (
  ray: number,
  image: Float64Array,
  start: number,
  slope: number,
  length: number,
  first: number,
  end: number,
) => void;

/**
 * The image is held twice, with x and with y slowest, so that a ray always reads neighbours in memory. Each line has a zero
 * at either end, and one more for a ray that rounding has put just beyond.
 */
const BORDER = 2;

/** The map from an image, x slowest, to its sinogram, with a row for each angle. */
export function projector({ pixels, size, angles, offsets }: Scan, domain: Space, range: Space): Operator {
  const width = pixels + 2 * BORDER;
  const [byX, byY] = [new Float64Array(pixels * width), new Float64Array(pixels * width)];
  const middle = (pixels - 1) / 2;

  const eachRay = (visit: Visit) => {
    for (const [view, angle] of angles.entries()) {
      const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
      const isSteep = Math.abs(cos) >= Math.abs(sin);
      const [across, slope] = isSteep ? [cos, -sin / cos] : [sin, -cos / sin];
      for (let bin = 0; bin < offsets.length; bin++) {
        const start = middle + offsets[bin] / size / across - middle * slope;
        const isLevel = Math.abs(slope) < 1e-9;
        if (isLevel && (start <= -1 || start >= pixels)) continue;
        const [enters, leaves] = isLevel ? [0, pixels] : [(-1 - start) / slope, (pixels - start) / slope];
        const first = Math.max(0, Math.ceil(Math.min(enters, leaves)));
        const end = Math.min(pixels, Math.floor(Math.max(enters, leaves)) + 1);
        if (first < end)
          visit(
            view * offsets.length + bin,
            isSteep ? byY : byX,
            start + BORDER,
            slope,
            size / Math.abs(across),
            first,
            end,
          );
      }
    }
  };

  return {
    domain,
    range,
    apply(values) {
      byX.fill(0);
      byY.fill(0);
      for (let x = 0; x < pixels; x++) {
        byX.set(values.subarray(x * pixels, (x + 1) * pixels), x * width + BORDER);
        for (let y = 0; y < pixels; y++) byY[y * width + BORDER + x] = values[x * pixels + y];
      }
      const sinogram = new Float64Array(angles.length * offsets.length);
      eachRay((ray, image, start, slope, length, first, end) => {
        let sum = 0;
        for (let line = first | 0; line < end; line++) {
          const place = start + line * slope;
          const at = line * width + (place | 0);
          sum += image[at] + (place - (place | 0)) * (image[at + 1] - image[at]);
        }
        sinogram[ray] = length * sum;
      });
      return sinogram;
    },
    adjoint(sinogram) {
      byX.fill(0);
      byY.fill(0);
      eachRay((ray, image, start, slope, length, first, end) => {
        const value = length * sinogram[ray];
        for (let line = first | 0; line < end; line++) {
          const place = start + line * slope;
          const at = line * width + (place | 0);
          const upper = (place - (place | 0)) * value;
          image[at] += value - upper;
          image[at + 1] += upper;
        }
      });
      const values = new Float64Array(pixels * pixels);
      for (let x = 0; x < pixels; x++) {
        for (let y = 0; y < pixels; y++)
          values[x * pixels + y] = byX[x * width + BORDER + y] + byY[y * width + BORDER + x];
      }
      return values;
    },
  };
}
