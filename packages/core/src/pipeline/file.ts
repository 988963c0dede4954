import { inputError } from '@wellposed/operators';
import { FUNCTION_MARK, mapFormat } from '../plugins/schemas.js';
import { FORMAT_VERSION, type PipelineFile } from './definition.js';
import { toPlain, withoutLongLists } from './plain.js';
import type { Plan, PlannedStep } from './plan.js';

export function refuseFunction(place: string): never {
  throw inputError(
    'a file or a worker cannot be given a function in code. Write it as a formula or a list of values.',
    { place, code: 'not-serializable' },
  );
}

/** A plan as a pipeline file. By default a function given in code is an error. */
export function fileOf(
  plan: Plan,
  onFunction: (place: string) => unknown = refuseFunction,
  most?: number,
): PipelineFile {
  const named = ({ plugin, options }: PlannedStep): object => ({
    use: plugin.id,
    ...mapFormat(plugin.options, options, 'step', named),
  });
  const file = {
    version: FORMAT_VERSION,
    plugins: plan.plugins.length > 0 ? plan.plugins : undefined,
    constants: plan.constants,
    data: named(plan.data),
    noise: plan.noise && named(plan.noise),
    forward: named(plan.forward),
    regularizer: named(plan.regularizer),
    rule: named(plan.rule),
    refine: plan.refine.map(named),
    quantities: plan.quantities,
    peaks: plan.peaks,
    report: plan.report,
  };
  return toPlain(most ? withoutLongLists(file, most) : file, onFunction) as PipelineFile;
}

/**
 * A plan as a result records it. A function given in code leaves a mark, which is refused if it is read back. A list of
 * more than `most` values leaves a note.
 */
export function recordOf(plan: Plan, most?: number): PipelineFile {
  return fileOf(plan, () => FUNCTION_MARK, most);
}
