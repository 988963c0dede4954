// Step 3: the method, and all that can be done with its answer.

import type { Result } from '@wellposed/core';
import type { JsonSchema } from '@wellposed/kit/engine';
import { useState } from 'preact/hooks';
import { OptionsForm } from '../form/fields.js';
import { withKey } from '../form/values.js';
import { Fold } from '../parts/fold.js';
import { Note } from '../parts/note.js';
import { Panel } from '../parts/panel.js';
import { Tabs } from '../parts/tabs.js';
import { shortNumber } from '../parts/words.js';
import { Working } from '../parts/working.js';
import { useAsked } from '../state/asked.js';
import { viewOf, wordsOf } from '../state/places.js';
import { catalogue, change, draft, project, view } from '../state/project.js';
import { activity, failed, fault, resetParameter, shown, solve, solved, stop, tuned } from '../state/runs.js';
import { helper } from '../state/workers.js';
import { Comparison, SecondMethodPanel } from './comparison.js';
import { Downloads } from './downloads.js';
import { MethodFields } from './method.js';
import { Tuning } from './tuning.js';

const REFINERS: JsonSchema = {
  type: 'array',
  items: { format: 'step', title: 'refine step' },
  description: 'Steps that improve the answer, in order.',
};

function Report({ result }: { readonly result: Result }) {
  const { answer, fault, pending } = useAsked('report', result);
  if (pending) return <Working label="Drawing the report" onStop={() => helper.stop()} />;
  if (!answer)
    return <Note kind={fault ? 'error' : 'info'} text={fault?.message ?? 'The drawing was stopped.'} />;
  return <iframe title="The report" sandbox="" srcdoc={answer} />;
}

const TABS = { Report, Parameter: Tuning, Compare: Comparison, Download: Downloads };

/** Why what is on show is not the plain answer to the settings, if it is not. */
function AnswerStatus() {
  const failure = failed.value?.project === project.value ? failed.value : undefined;
  const step = failure?.fault && viewOf(failure.fault);
  const earlier = solved.value ? ' The answer below is the one from before.' : '';
  if (failure?.fault)
    return (
      <Note kind="error" title="This could not be solved" text={wordsOf(failure.fault) + earlier}>
        {step && step !== 'answer' && (
          <button
            type="button"
            onClick={() => {
              view.value = step;
            }}
          >
            Go to the {step}
          </button>
        )}
      </Note>
    );
  if (failure) return <Note kind="info" text={`The run was stopped.${earlier}`} />;
  if (!solved.value) return <p class="empty">Press Solve. The method “auto” suits most data as it is.</p>;
  if (solved.value.project === project.value) return null;
  return (
    <Note
      kind="warning"
      text="The settings have changed since this answer. Press Solve to bring it up to date."
    />
  );
}

function ByHand() {
  const { parameter } = tuned.value?.answer ?? {};
  if (!parameter) return null;
  return (
    <span class="by-hand">
      Set by hand: {parameter.name} ={' '}
      {[parameter.value]
        .flat()
        .map((value) => shortNumber(value))
        .join(', ')}
      <button type="button" class="link" onClick={resetParameter}>
        Undo
      </button>
    </span>
  );
}

export function AnswerStep() {
  const [tab, setTab] = useState<keyof typeof TABS>('Report');
  const Tab = TABS[tab];
  const result = activity.value?.job === 'solve' ? undefined : shown.value;
  const { refine, report } = draft.value;
  return (
    <>
      {result && tab === 'Compare' ? (
        <SecondMethodPanel onAdopted={() => setTab('Report')} />
      ) : (
        <Panel
          title="The method"
          fault={fault.value}
          onSubmit={solve}
          actions={
            <button type="submit" class="primary">
              Solve
            </button>
          }
        >
          <MethodFields stages={draft.value} onChange={change} />
          <Fold
            label="Refiners, and the look of the report"
            isForced={/^(refine|report)/.test(fault.value?.place ?? '')}
          >
            <OptionsForm
              schema={{ properties: { refine: REFINERS, report: catalogue.value?.report ?? {} } }}
              place=""
              value={withKey(withKey({}, 'refine', refine), 'report', report)}
              first="all"
              onChange={(next) =>
                next.refine === refine ? change('report', next.report) : change('refine', next.refine)
              }
            />
          </Fold>
        </Panel>
      )}
      <section class="pane answer" aria-label="The answer">
        {activity.value?.job === 'solve' ? (
          <Working isRun label="Starting" progress={activity.value.progress} onStop={stop} />
        ) : (
          <AnswerStatus />
        )}
        {result && (
          <Tabs
            names={Object.keys(TABS) as (keyof typeof TABS)[]}
            current={tab}
            onPick={(name) => setTab(name)}
            aside={<ByHand />}
          >
            <Tab result={result} />
          </Tabs>
        )}
      </section>
    </>
  );
}
