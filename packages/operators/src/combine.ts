// Products, stacks and sums of operators. Each keeps what structure survives: a dense part makes the whole dense, and
// parts that are diagonal in the same modes stay so.

import {
  add,
  joinPlanes,
  type Matrix,
  matrixByColumns,
  matrixByRows,
  multiplyEach,
  rowOf,
} from '@wellposed/numerics';
import { diagonalOperator } from './diagonal.js';
import { inputError } from './errors.js';
import { MOST_ENTRIES } from './limits.js';
import { checkSpacesMeet, type Form, formOf, matrixOf, type Operator, withForm } from './operator.js';
import { joinSpaces, lengthOf, splitAmong } from './space/space.js';
import type { Spectrum } from './spectrum.js';
import type { Task } from './task.js';

function checkParts(name: string, parts: readonly Operator[], sides: readonly ('domain' | 'range')[] = []) {
  if (parts.length === 0) throw inputError(`a ${name} needs at least one operator.`);
  for (const [index, part] of parts.entries()) {
    for (const side of sides) {
      const verb = side === 'domain' ? 'takes' : 'gives';
      checkSpacesMeet(parts[0][side], part[side], [
        `operator 1 of the ${name} ${verb}`,
        `operator ${index + 1} ${verb}`,
      ]);
    }
  }
}

/** Gives a combination a matrix of its own, if a part has one and the whole is not too large. */
function combined(
  operator: Operator,
  form: Form & { parts: readonly Operator[] },
  matrix = (task: Task) => matrixOf(operator, task),
) {
  const isDense =
    form.parts.some((part) => part.matrix) &&
    lengthOf(operator.domain) * lengthOf(operator.range) <= MOST_ENTRIES;
  return withForm(isDense ? { ...operator, matrix } : operator, form);
}

/** The spectra of some operators, if all were made from one. */
function spectraOf(parts: readonly Operator[]): Spectrum[] | undefined {
  const spectra = parts.map(formOf).flatMap((form) => (form?.kind === 'diagonal' ? [form.spectrum] : []));
  return spectra.length === parts.length ? spectra : undefined;
}

/** The matrix of a chain, from that of its first dense part, which costs far less than a product for each column. */
async function chainMatrix(parts: readonly Operator[], task: Task): Promise<Matrix> {
  const dense = parts.findIndex((part) => part.matrix);
  let matrix = await matrixOf(parts[dense], task);
  const mapRows = (from: Matrix, width: number, map: (row: Float64Array) => Float64Array) =>
    task.run(
      'forming the matrix',
      matrixByRows(from.rows, width, (row) => map(rowOf(from, row))),
    );
  if (dense > 0) {
    const before = chain(...parts.slice(0, dense));
    matrix = await mapRows(matrix, lengthOf(before.domain), (row) => before.adjoint(row));
  }
  if (dense === parts.length - 1) return matrix;
  const [after, { rows, columns, values }] = [chain(...parts.slice(dense + 1)), matrix];
  const steps = matrixByColumns(lengthOf(after.range), columns, (index) => {
    const column = new Float64Array(rows);
    for (let row = 0; row < rows; row++) column[row] = values[row * columns + index];
    return after.apply(column);
  });
  return task.run('forming the matrix', steps);
}

/** Operators applied in turn, the one that takes the unknown first: chain(A, B) is the product B·A. */
export function chain(...parts: readonly Operator[]): Operator {
  checkParts('chain', parts);
  if (parts.length === 1) return parts[0];
  for (let index = 1; index < parts.length; index++) {
    checkSpacesMeet(parts[index - 1].range, parts[index].domain, [
      `operator ${index} of the chain gives`,
      `operator ${index + 1} takes`,
    ]);
  }
  const [{ domain }, { range }] = [parts[0], parts[parts.length - 1]];
  const spectra = spectraOf(parts);
  if (spectra?.every(({ input }, index) => index === 0 || input === spectra[index - 1].output)) {
    const { input, frequencies, wavenumbers } = spectra[0];
    const gains = spectra.map((each) => each.gains).reduce((a, b) => multiplyEach(a, b));
    return diagonalOperator(
      { gains, input, output: spectra[parts.length - 1].output, frequencies, wavenumbers },
      domain,
      range,
    );
  }
  const operator: Operator = {
    domain,
    range,
    apply: (values) => parts.reduce((passed, part) => part.apply(passed), values),
    adjoint: (values) => parts.reduceRight((passed, part) => part.adjoint(passed), values),
  };
  return combined(operator, { kind: 'chain', parts }, (task) => chainMatrix(parts, task));
}

/** Operators of one unknown, with their results laid end to end. */
export function stack(...parts: readonly Operator[]): Operator {
  checkParts('stack', parts, ['domain']);
  if (parts.length === 1) return parts[0];
  const ranges = parts.map((part) => part.range);
  const operator: Operator = {
    domain: parts[0].domain,
    range: joinSpaces(ranges),
    apply: (values) => joinPlanes(parts.map((part) => part.apply(values))),
    adjoint: (values) =>
      splitAmong(ranges, values)
        .map((own, index) => parts[index].adjoint(own))
        .reduce((a, b) => add(a, b)),
  };
  return combined(operator, { kind: 'stack', parts }, async (task) => {
    const blocks: Float64Array[] = [];
    for (const part of parts) blocks.push((await matrixOf(part, task)).values);
    return { rows: lengthOf(operator.range), columns: lengthOf(operator.domain), values: joinPlanes(blocks) };
  });
}

/** The sum of operators between the same two spaces. */
export function sum(...parts: readonly Operator[]): Operator {
  checkParts('sum', parts, ['domain', 'range']);
  const [{ domain, range }] = parts;
  const total = (terms: Float64Array[]) => terms.reduce((a, b) => add(a, b));
  const spectra = spectraOf(parts);
  if (spectra?.every(({ input, output }) => input === spectra[0].input && output === spectra[0].output)) {
    const { input, output, frequencies, wavenumbers } = spectra[0];
    return diagonalOperator(
      { gains: total(spectra.map((each) => each.gains)), input, output, frequencies, wavenumbers },
      domain,
      range,
    );
  }
  const operator: Operator = {
    domain,
    range,
    apply: (values) => total(parts.map((part) => part.apply(values))),
    adjoint: (values) => total(parts.map((part) => part.adjoint(values))),
  };
  return combined(operator, { kind: 'sum', parts });
}
