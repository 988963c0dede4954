// A second method on the same problem.
import { batch, signal } from '@preact/signals';
import type { Result } from '@wellposed/core';
import { useMemo } from 'preact/hooks';
import type { Draft } from '../../protocol.js';
import { Note } from '../parts/note.js';
import { Panel } from '../parts/panel.js';
import { Plot } from '../parts/plot.js';
import { SaveFigure } from '../parts/save-figure.js';
import { Working } from '../parts/working.js';
import { useAsked } from '../state/asked.js';
import { wordsOf } from '../state/places.js';
import { change } from '../state/project.js';
import { activity, compare, compared, solve, solved, stop } from '../state/runs.js';
import { MethodFields } from './method.js';

const edited = signal<Draft | undefined>(undefined);

export function SecondMethodPanel({ onAdopted }: { onAdopted(): void }) {
  const isDefault = solved.value?.result.pipeline.regularizer.use === 'auto';
  const stages = edited.value ?? { regularizer: { use: isDefault ? 'tikhonov' : 'auto' }, rule: undefined };
  const outcome =
    JSON.stringify(compared.value?.stages) === JSON.stringify(stages) ? compared.value : undefined;
  function adopt() {
    batch(() => {
      for (const [stage, step] of Object.entries(stages)) change(stage, step);
      edited.value = undefined;
    });
    onAdopted();
    solve();
  }
  return (
    <Panel
      title="A second method, B"
      fault={outcome?.fault}
      onSubmit={() => compare(edited.value ?? stages)}
      actions={
        <>
          <button type="submit" class="primary">
            Compare
          </button>
          {outcome?.answer && (
            <button type="button" onClick={adopt}>
              Keep B
            </button>
          )}
        </>
      }
    >
      <MethodFields
        stages={stages}
        onChange={(stage, step) => {
          edited.value = { ...stages, [stage]: step };
        }}
      />
    </Panel>
  );
}

function SideBySide({ first, second }: { readonly first: Result; readonly second: Result }) {
  const { answer, fault } = useAsked(
    'compare',
    useMemo(() => [first, second] as const, [first, second]),
  );
  if (!answer) return fault ? <Note kind="error" text={fault.message} /> : null;
  const { plot, summary, names, rows } = answer;
  return (
    <>
      <Plot svg={plot} label="Both solutions" />
      <div class="pane-head">
        <p class="summary">{summary}</p>
        <span class="pair">
          <SaveFigure name="comparison" svg={new Blob([plot], { type: 'image/svg+xml' })} />
        </span>
      </div>
      <table class="facts">
        <thead>
          <tr>
            <td />
            {names.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, a, b]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{a}</td>
              <td>{b}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Comparison({ result }: { readonly result: Result }) {
  const { answer, fault } = compared.value ?? {};
  if (activity.value?.job === 'comparison')
    return <Working isRun label="Starting" progress={activity.value.progress} onStop={stop} />;
  if (fault) return <Note kind="error" title="The second method gave no answer" text={wordsOf(fault)} />;
  if (answer) return <SideBySide first={result} second={answer.result} />;
  return (
    <p class="empty">
      Choose a second method, and press Compare. A feature that both find is likelier to be real.
    </p>
  );
}
