// A run with constants, quantities and peaks, made of plain runs: many that are only posed, to fit the constants; one that
// gives the answer; and two for each constant, at the ends of its interval, that widen the band.
import {
  type Answered,
  answerSpace,
  type Dataset,
  type Diagnostics,
  type Engine,
  type Model,
  type Run,
} from '@wellposed/core';
import type { Limits } from '@wellposed/numerics';
import { bandedSamplesOf, isWellposedError } from '@wellposed/operators';
import type { PosedProblem } from '../released/problem.js';
import { fittedConstants } from './constants/fit.js';
import { mapValues, shown, type Values } from './constants/priors.js';
import { settingOf } from './constants/setting.js';
import { derivedFields, widenedBand } from './figures/fields.js';
import { type Case, checkFigures, type Found, figuresOf } from './figures/figures.js';
import { labelsOf } from './labels.js';
import type { Weighed } from './likelihood.js';

/** The stages of a run whose model has no constants. Weights that are given take the place of its own. */
export type PlainPose = (
  run: Run,
  dataset: Dataset,
  made: Model | undefined,
  weighed?: Weighed,
) => Promise<{
  readonly problem: PosedProblem;
  readonly weighed: Weighed;
  regularize(): Promise<{ choose(): Promise<Answered & { found(): Found }> }>;
}>;

function limitsOf({ plan }: Run): Limits {
  const [min, max] = ['min', 'max'].map((side) => plan.regularizer.options[side]);
  return { min: typeof min === 'number' ? min : undefined, max: typeof max === 'number' ? max : undefined };
}

/** It stands apart so that a result that waits to be read keeps no problem alive. */
const withMore = (make: () => Diagnostics, more: Partial<Diagnostics>) => ({ ...make(), ...more });

export const withFigures =
  (pose: PlainPose): Engine['pose'] =>
  async (run, given, made) => {
    const { task } = run.monitor;
    const setting = await settingOf(run, given, made);
    const poseAt = async (values: Values, quiet: boolean, weighed?: Weighed) => {
      const plain = await setting.at(values, quiet);
      const posed = await pose(plain.run, setting.dataset, plain.made, weighed);
      return { ...posed, limits: limitsOf(plain.run), task: plain.run.monitor.task };
    };
    const fitted = await fittedConstants(
      setting,
      async (values, weighed) => {
        const trial = await poseAt(values, true, weighed);
        if (!weighed) checkFigures(setting, trial.problem, values);
        return trial;
      },
      task,
    );
    const posed = await poseAt(fitted.values, false);
    checkFigures(setting, posed.problem, fitted.values);

    const caseAt = async (values: Values, central: Case): Promise<Case[]> => {
      const isSame = (name: string) =>
        Math.abs(values[name] - central.values[name]) <= 1e-9 * Math.abs(values[name]);
      if ([...setting.used].every(isSame)) return [{ ...central, values }];
      try {
        const answered = await (
          await (await poseAt(values, true, { ...central.weighed, revised: undefined })).regularize()
        ).choose();
        for (const index of run.plan.refine.keys()) await answered.refine(index);
        return [{ ...answered.found(), values }];
      } catch (error) {
        if (!isWellposedError(error)) throw error;
        const where = Object.entries(values).map(([name, value]) => `${name} = ${shown(value)}`);
        task.warn(
          'band-incomplete',
          `There is no answer at ${where.join(', ')}, so the band and the intervals may be too narrow. Narrow the constants' ranges. The cause: ${error.message}`,
        );
        return [];
      }
    };

    const conclude = async (answered: Answered & { found(): Found }) => {
      const conclusion = await answered.conclude();
      const central = { ...answered.found(), values: fitted.values };
      const causes: Case[][] = [];
      for (const ends of central.estimate.band || central.draws ? fitted.extremes : []) {
        task.progress('widening the band', causes.length / fitted.extremes.length);
        const cases: Case[] = [];
        for (const end of ends) cases.push(...(await caseAt(end, central)));
        causes.push(cases);
      }
      const { constants: amplitudes, ...figures } = await figuresOf(setting, central, causes, task);
      const constants = {
        ...mapValues(fitted.figures, (figure, name) =>
          Object.hasOwn(setting.units, name) ? { ...figure, unit: setting.units[name] } : figure,
        ),
        ...amplitudes,
      };
      const fieldOf = ({ problem, estimate }: Case) => ({
        space: answerSpace(problem.model),
        values: estimate.answer,
      });
      const derived = await derivedFields(central, causes, task);
      const { evidence = {} } = fitted;
      return {
        ...conclusion,
        // A measurement that pools or transforms its samples passes on a sigma of its own estimate.
        ...(!given.sigma && { noise: { ...conclusion.noise, estimated: true } }),
        ...(causes.length > 0 && {
          solution: bandedSamplesOf(
            fieldOf(central),
            widenedBand(
              fieldOf(central),
              central.estimate.band,
              causes.map((ends) => ends.map(fieldOf)),
              posed.limits,
            ),
          ),
        }),
        ...(derived && { derived }),
        ...(Object.keys(constants).length > 0 && { constants }),
        ...figures,
        async diagnostics() {
          const make = await conclusion.diagnostics();
          const labels = labelsOf(
            run.plan.forward.plugin.summary,
            setting,
            setting.dataset,
            central.problem.model,
          );
          return withMore.bind(undefined, make, {
            labels,
            ...(Object.keys(evidence).length > 0 && { evidence }),
          });
        },
      };
    };

    return {
      async regularize() {
        const path = await posed.regularize();
        return {
          async choose() {
            const answered = await path.choose();
            return { refine: answered.refine, conclude: () => conclude(answered) };
          },
        };
      },
    };
  };
