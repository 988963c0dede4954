// The modes of the measured face: products of sin(pπx/a), p ≥ 1, or of cos(pπx/a), p ≥ 0, orthonormal on the grid.
import { type Basis, type Grid, inputError, productGrid } from '@wellposed/kit';
import { overAxes } from '@wellposed/numerics';
import { type Box, refineBox, type Side } from '../../box/box.js';
import { reshape } from '../../common/blocks.js';
import { filonRule, filonWeights, trapezoidIntegrals } from './filon.js';

export interface FaceOptions {
  readonly sides: 'dirichlet' | 'neumann';
  readonly quadrature: 'trapezoid' | 'filon';
  readonly highestMode?: number;
}

export interface Face {
  /** The data's grid, which may lack the ends. */
  readonly grid: Grid;
  /** Every node, with the weights under which `basis` is orthonormal. */
  readonly whole: Grid;
  readonly basis: Basis;
  readonly wavenumbers: readonly Float64Array[];
  /** The size of each mode's wave vector. */
  readonly frequencies: Float64Array;
  /** The standard deviation of each coefficient when every sample has noise of size 1. */
  readonly noiseGains: Float64Array;
  /** The coefficients of values on the whole grid, by the chosen quadrature. */
  integrate(values: Float64Array): Float64Array;
  /** From the data's grid to the whole one, by the side condition. */
  complete(values: Float64Array): Float64Array;
  crop(values: Float64Array): Float64Array;
}

function highestOn({ intervals }: Side, { sides, quadrature, highestMode }: FaceOptions): number {
  const filon = quadrature === 'filon';
  if (filon && intervals % 2 === 1) {
    throw inputError(
      `Filon's rule needs an odd number of nodes, ends included, and an axis has ${intervals + 1}. Use "trapezoid".`,
      { place: 'forward.quadrature' },
    );
  }
  const most = intervals - Number(filon || sides === 'dirichlet');
  if (highestMode === undefined) return filon ? intervals / 2 : most;
  if (highestMode <= most) return highestMode;
  throw inputError(
    `an axis of ${intervals + 1} nodes resolves modes up to ${most}. Give that many or fewer.`,
    {
      place: 'forward.highestMode',
    },
  );
}

function lineOf(side: Side, options: FaceOptions) {
  const { from, to, intervals, first } = side;
  const wave = options.sides === 'dirichlet' ? 'sine' : 'cosine';
  const [lowest, highest] = [Number(wave === 'sine'), highestOn(side, options)];
  const perMode = (value: (mode: number) => number) => {
    const values = new Float64Array(highest + 1 - lowest);
    for (let index = 0; index < values.length; index++) values[index] = value(index + lowest);
    return values;
  };
  const endShare = (node: number) => (node === 0 || node === intervals ? 0.5 : 1);
  // The trapezoid weights, scaled to mean 1, are `stretch` inside.
  const stretch = wave === 'sine' ? 1 : 1 + 1 / intervals;
  const heights = perMode((mode) => Math.sqrt((2 * endShare(mode)) / (intervals * stretch)));
  const by =
    (rule: (values: Float64Array) => Float64Array) => (values: Float64Array, output: Float64Array) => {
      const integrals = rule(values);
      for (let index = 0; index < output.length; index++)
        output[index] = stretch * heights[index] * integrals[index + lowest];
    };
  const analyze = by((values) => trapezoidIntegrals(values, wave));
  const filon = options.quadrature === 'filon';
  return {
    endShare,
    wavenumbers: perMode((mode) => (mode * Math.PI) / (to - from)),
    noiseGains: perMode((mode) => {
      if (!filon) return 1;
      const { even, odd } = filonWeights(mode, intervals);
      return Math.hypot(even, odd) * Math.SQRT1_2;
    }),
    analyze,
    integrate: filon ? by(filonRule(intervals, wave, highest)) : analyze,
    synthesize(coefficients: Float64Array, output: Float64Array) {
      for (let index = 0; index < coefficients.length; index++)
        output[index + lowest] = (coefficients[index] * heights[index]) / endShare(index + lowest);
      output.set(trapezoidIntegrals(output, wave));
    },
    complete(values: Float64Array, output: Float64Array) {
      output.set(values, first);
      if (wave === 'sine') return;
      // A parabola with no slope at the end.
      if (first === 1) output[0] = (4 * output[1] - output[2]) / 3;
      if (first + values.length === intervals)
        output[intervals] = (4 * output[intervals - 1] - output[intervals - 2]) / 3;
    },
    crop: (values: Float64Array, output: Float64Array) =>
      output.set(values.subarray(first, first + output.length)),
  };
}

/** The modes of a box under a side condition. */
export function faceOf(box: Box, options: FaceOptions): Face {
  const lines = box.sides.map((side) => lineOf(side, options));
  const { axes, shape: nodes, size } = refineBox(box, 1).grid;
  const wavenumbers = lines.map((line) => line.wavenumbers);
  const modes = wavenumbers.map(({ length }) => length);
  const sweep =
    (
      map: 'analyze' | 'integrate' | 'synthesize' | 'complete' | 'crop',
      from: readonly number[],
      to: readonly number[],
    ) =>
    (values: Float64Array) =>
      reshape(values, from, to, (axis) => lines[axis][map]);
  const shares = () => axes.map(({ values }, axis) => values.map((_, node) => lines[axis].endShare(node)));
  const unchanged = size === box.grid.size ? (values: Float64Array) => values : undefined;
  return {
    grid: box.grid,
    whole: productGrid(axes, options.sides === 'neumann' ? overAxes(shares()) : undefined),
    basis: { analyze: sweep('analyze', nodes, modes), synthesize: sweep('synthesize', modes, nodes) },
    wavenumbers,
    frequencies: overAxes(wavenumbers, (a, b) => Math.sqrt(a * a + b * b)),
    noiseGains: overAxes(lines.map((line) => line.noiseGains)),
    integrate: sweep('integrate', nodes, modes),
    complete: unchanged ?? sweep('complete', box.grid.shape, nodes),
    crop: unchanged ?? sweep('crop', nodes, box.grid.shape),
  };
}
