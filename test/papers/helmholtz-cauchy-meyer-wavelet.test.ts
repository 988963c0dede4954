import { expect, test } from 'vitest';
import { aPriori, fixed, meyerWavelet, pipeline } from 'wellposed';
import { meyerWindow } from '../../packages/regularizers/src/meyer-wavelet.js';
import { gaussianBeam, gaussianLine, typicalError } from '../../reproduce/slab-cases.js';
import {
  expectRelative,
  expectWithin,
  fittedRate,
  maxDifference,
  refusal,
  relativeError,
  warningCodes,
} from '../support.js';
import { expectSlabExample, expectSymbols, nodes, solveStored } from './cauchy-slab-support.js';
import reference from './fixtures/helmholtz-cauchy-meyer-wavelet.json';

const { case_1d: line, case_2d: plane } = reference;
const x = nodes(-8, 16, 128);
const atLevel = async (data, slab, value) =>
  (await solveStored(data, slab, meyerWavelet(), fixed({ value }))).solution.values;
/** At a vanishing depth the answer is the projection itself. */
const project = (values, axes = { x }) => atLevel({ axes, values }, { depth: 1e-12 }, 0);

test('the symbols and the window match the reference', () => {
  for (const row of reference.symbols) expectSymbols(row.omega ** 2 - row.k ** 2, row.x, row, 1e-10);
  for (const { omega_over_pi, value } of reference.meyer_window)
    expectWithin(meyerWindow(omega_over_pi / 2), value, 1e-14);
});

test('the projection keeps cos πy, removes sin πy and is idempotent', async () => {
  const cosine = x.map((y) => Math.cos(Math.PI * y));
  expect(maxDifference(await project(cosine), cosine)).toBeLessThan(1e-12);
  expect(
    maxDifference(
      await project(x.map((y) => Math.sin(Math.PI * y))),
      x.map(() => 0),
    ),
  ).toBeLessThan(1e-12);
  const once = await project(line.phi_noisy);
  expect(maxDifference(await project(once), once)).toBeLessThan(1e-12);
});

test('the stored projections and solution are reproduced, with the error at each level', async () => {
  expect(maxDifference(await project(line.phi_noisy), line.projected_phi_J0)).toBeLessThan(1e-9);
  const side = nodes(-4, 8, 16);
  expect(maxDifference(await project(plane.phi, { x: side, y: side }), plane.projected_phi)).toBeLessThan(
    1e-9,
  );
  const solve = (level) =>
    atLevel({ axes: { x }, values: [line.phi_noisy, line.psi_noisy] }, { k2: 4, depth: 0.5 }, level);
  expect(maxDifference(await solve(1), line.solution_J1)).toBeLessThan(1e-9);
  for (const [level, error] of Object.entries(line.error_by_J)) {
    expectRelative(relativeError(await solve(Number(level)), line.exact_u), error, 1e-3);
  }
});

test('the three rules give their levels, and only the published ones warn of themselves', async () => {
  const run = (k, options, rule) =>
    solveStored(
      { axes: { x }, values: line.phi_noisy },
      { k2: k * k, depth: 0.5 },
      meyerWavelet(options),
      aPriori(rule),
    );
  for (const { delta, s_minus_r, k, J_rule_A, J_rule_B, J_safe_1d } of reference.level_rules) {
    for (const [name, level] of [
      ['A', J_rule_A],
      ['B', J_rule_B],
      [undefined, J_safe_1d],
    ]) {
      const result = await run(k, { aPriori: name }, { delta, smoothness: s_minus_r || undefined });
      expect(result.parameter.value).toBe(level);
      expect(warningCodes(result).includes('outside-theory')).toBe(name !== undefined);
    }
  }
  expect((await refusal(() => run(15, { aPriori: 'A' }, { delta: 1e-3, smoothness: 6 }))).place).toBe(
    'rule.smoothness',
  );
});

test('rule A diverges as the noise falls, and the safe rule converges', async () => {
  const sigmas = [1e-3, 1e-6, 1e-9];
  const rate = async (name) => {
    const method = { regularizer: meyerWavelet({ aPriori: name }), rule: aPriori() };
    return fittedRate(
      sigmas,
      await Promise.all(sigmas.map((sigma) => typicalError(gaussianLine(sigma), method))),
    );
  };
  expect(await rate('A')).toBeLessThan(0);
  expect(await rate('safe')).toBeGreaterThan(0.4);
  const unsafe = pipeline({
    ...gaussianLine(1e-3)(1),
    regularizer: meyerWavelet({ aPriori: 'A' }),
    rule: aPriori(),
  });
  expect(warningCodes(await unsafe.run())).toContain('noise-amplified');
});

test('example 5.4 has its errors at the levels 1 and 0', async () => {
  const error = (value) =>
    typicalError(gaussianBeam, { regularizer: meyerWavelet(), rule: fixed({ value }) }, 1);
  expect(await error(1)).toBeLessThan(1e-3);
  expectWithin(await error(0), 0.018, 0.002);
});

test('the example file', () => expectSlabExample('helmholtz-cauchy-meyer-wavelet', 0.004), 30_000);
