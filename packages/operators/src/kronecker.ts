// (A ⊗ B)·x applies A along the first axis of x and B along the second. Its singular values are the products of those of
// A and B, and its singular vectors the Kronecker products of theirs.

import { alongAxis, overAxes, sizeOf } from '@wellposed/numerics';
import { spectrumOf } from './diagonal.js';
import { inputError } from './errors.js';
import { type Operator, withForm } from './operator.js';
import { countingGrid, productGrid } from './space/grid.js';
import { lengthOf, type Space, spaceOn } from './space/space.js';
import type { Basis, Spectrum } from './spectrum.js';

type LineMap = (line: Float64Array) => Float64Array;

/** Applies one map along each axis of a block, which changes its shape `from` one `to` another. */
function alongEach(
  values: Float64Array,
  from: readonly number[],
  to: readonly number[],
  maps: readonly LineMap[],
) {
  return maps.reduce((block, map, axis) => {
    const shape = [...to.slice(0, axis), ...from.slice(axis)];
    return alongAxis(block, shape, axis, to[axis], (line, output) => output.set(map(line)));
  }, values);
}

function productSpace(spaces: readonly Space[]): Space {
  const grids = spaces.map((space) => space.grid);
  const weights = grids.some((grid) => grid.weights)
    ? overAxes(grids.map((grid) => grid.weights ?? new Float64Array(grid.size).fill(1)))
    : undefined;
  const axes = grids.flatMap((grid) => grid.axes);
  if (axes.length > 3 || grids.some((grid) => grid.scattered || grid.counted)) {
    const shape = grids.flatMap((grid) => grid.shape);
    return spaceOn({ ...countingGrid(shape.length > 3 ? [sizeOf(shape)] : shape), weights });
  }
  const isClash = new Set(axes.map((axis) => axis.name)).size < axes.length;
  return spaceOn(
    productGrid(
      isClash ? axes.map((axis, index) => ({ ...axis, name: axis.name + (index + 1) })) : axes,
      weights,
    ),
  );
}

/** The operator that applies each of some real operators along its own axis, the first along the slowest. */
export function kronecker(...parts: readonly Operator[]): Operator {
  const isPlain = ({ complex, channels }: Space) => !complex && channels.length === 1;
  if (parts.length === 0 || !parts.every(({ domain, range }) => isPlain(domain) && isPlain(range)))
    throw inputError(
      'a Kronecker product needs one or more operators, each between real spaces of one channel.',
    );
  if (parts.length === 1) return parts[0];
  const [domains, ranges] = [parts.map((part) => part.domain), parts.map((part) => part.range)];
  const [columns, rows] = [domains.map(lengthOf), ranges.map(lengthOf)];
  const operator: Operator = {
    domain: productSpace(domains),
    range: productSpace(ranges),
    apply: (values) =>
      alongEach(
        values,
        columns,
        rows,
        parts.map((part) => (line) => part.apply(line)),
      ),
    adjoint: (values) =>
      alongEach(
        values,
        rows,
        columns,
        parts.map((part) => (line) => part.adjoint(line)),
      ),
    async spectrum(task) {
      const spectra: Spectrum[] = [];
      for (const part of parts) spectra.push(await spectrumOf(part, task));
      const ranks = spectra.map(({ gains }) => gains.length);
      const product = (bases: Basis[], lengths: number[]): Basis => ({
        analyze: (values) =>
          alongEach(
            values,
            lengths,
            ranks,
            bases.map((basis) => (line) => basis.analyze(line)),
          ),
        synthesize: (values) =>
          alongEach(
            values,
            ranks,
            lengths,
            bases.map((basis) => (line) => basis.synthesize(line)),
          ),
        spread: bases.every((basis) => basis.spread)
          ? (values) =>
              alongEach(
                values,
                ranks,
                lengths,
                bases.map((basis) => (line) => basis.spread?.(line) ?? line),
              )
          : undefined,
      });
      return {
        gains: overAxes(spectra.map(({ gains }) => gains)),
        input: product(
          spectra.map(({ input }) => input),
          columns,
        ),
        output: product(
          spectra.map(({ output }) => output),
          rows,
        ),
      };
    },
  };
  return withForm(operator, { kind: 'kronecker', parts });
}
