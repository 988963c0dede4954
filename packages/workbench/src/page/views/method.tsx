import { StepField } from '../form/fields.js';
import type { Options } from '../form/values.js';

/** The fields of a method and its rule. */
export function MethodFields({
  stages,
  onChange,
}: {
  readonly stages: Options;
  onChange(stage: string, step: unknown): void;
}) {
  const field = (label: string, stage: string, first?: string[]) => (
    <StepField
      {...{ label, stage, first }}
      place={stage}
      fallback="auto"
      value={stages[stage]}
      onChange={(step) => onChange(stage, step)}
    />
  );
  return (
    <>
      {field('Method', 'regularizer', ['min'])}
      {field('Rule for its parameter', 'rule')}
    </>
  );
}
