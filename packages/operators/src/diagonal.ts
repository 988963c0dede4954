import { multiplyEach } from '@wellposed/numerics';
import type { Operator } from './operator.js';
import { withForm } from './operator.js';
import { rootWeights, type Space } from './space/space.js';
import type { Spectrum } from './spectrum.js';

/** The operator U·diag(gains)·V* of a spectrum. */
export function diagonalOperator(spectrum: Spectrum, domain: Space, range: Space = domain): Operator {
  const { input, output } = spectrum;
  const [domainRoots, rangeRoots] = [rootWeights(domain), rootWeights(range)];
  const operator: Operator = {
    domain,
    range,
    spectrum: () => spectrum,
    apply: (unknown) => output.synthesize(multiplyEach(spectrum.gains, input.analyze(unknown))),
    adjoint(values) {
      // The bases are orthonormal under the weights, and a model's adjoint is the plain transpose.
      const unweighted = rangeRoots ? values.map((value, index) => value / rangeRoots[index] ** 2) : values;
      const back = input.synthesize(multiplyEach(spectrum.gains, output.analyze(unweighted)));
      return domainRoots ? back.map((value, index) => value * domainRoots[index] ** 2) : back;
    },
  };
  return withForm(operator, { kind: 'diagonal', spectrum });
}
