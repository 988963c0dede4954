// An answer on a plane as a grey image, with one pixel for each value.

import type { Result } from '@wellposed/core';
import { extentOf, type Interval, limited } from './draw/chart.js';
import { arePixels, textIn } from './plots/labels.js';

/** Rows of 16-bit greys from the top down. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly greys: Uint16Array;
  /** The values that black and white stand for. */
  readonly range: Interval;
}

/** It lies as in the plot, and has the limits of its colours. Undefined unless the answer is one real value on a grid of two linear axes. */
export function pictureOf({ solution, diagnostics, pipeline }: Result): Picture | undefined {
  const { axes, shape, values, imag, channels, scattered, logarithmic } = solution;
  if (shape.length !== 2 || shape.includes(1) || imag || channels || scattered || logarithmic)
    return undefined;
  const isArray = arePixels(
    Object.keys(axes).map((name) => textIn(diagnostics.labels?.solution, name) ?? name),
  );
  const [height, width] = isArray ? shape : shape.toReversed();
  const range = limited(extentOf([values]), { label: '', limits: pipeline.report?.limits?.color });
  const greys = new Uint16Array(values.length).map((_, at) => {
    const value = values[isArray ? at : (at % width) * height + height - 1 - Math.floor(at / width)];
    return Math.round(65_535 * Math.min(1, Math.max(0, (value - range[0]) / (range[1] - range[0]))));
  });
  return { width, height, greys, range };
}
