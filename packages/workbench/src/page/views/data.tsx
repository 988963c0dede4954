// Step 1: how the data were read, and the options that correct that.
import type { JsonSchema } from '@wellposed/kit/engine';
import { OptionsForm, StepField } from '../form/fields.js';
import { schemaOf } from '../form/shapes.js';
import { type Options, stepOf, withKey } from '../form/values.js';
import { Fold } from '../parts/fold.js';
import { Note } from '../parts/note.js';
import { Panel } from '../parts/panel.js';
import { Plot } from '../parts/plot.js';
import { Working } from '../parts/working.js';
import { ROLE_OPTIONS } from '../roles.js';
import { useAsked } from '../state/asked.js';
import { wordsOf } from '../state/places.js';
import { change, draft, entriesOf, project, view } from '../state/project.js';
import { fault } from '../state/runs.js';
import { helper } from '../state/workers.js';
import { Columns } from './columns.js';
import { FileText } from './file-text.js';
import { Suggestion } from './suggestion.js';

/** The options of `file`, with the sheets that this file has to choose from. */
function fileSchema(sheets: readonly string[]): JsonSchema {
  const { schema = {} } = entriesOf('data').find(({ id }) => id === 'file') ?? {};
  const sheet = { description: 'The file holds several tables. This one is read.', enum: [...sheets] };
  return sheets.length > 1
    ? { ...schema, properties: { ...schema.properties, sheet: schemaOf(sheet) } }
    : schema;
}

export function DataStep() {
  const data = stepOf(draft.value.data);
  const { answer, fault: thrown, pending } = useAsked('read', project.value);
  const { summary, plot, report, sheets = [], refusal = thrown } = answer ?? {};
  const isFile = data.use === 'file';
  // What was said of one table's columns does not hold for another's.
  function edit(next: Options) {
    const kept =
      next.sheet === data.sheet
        ? next
        : ROLE_OPTIONS.reduce((rest, name) => withKey(rest, name, undefined), next);
    change('data', next.path === data.path ? kept : withKey({ use: 'file' }, 'path', next.path));
  }
  const noise = (
    <StepField
      label="Noise to add"
      stage="noise"
      place="noise"
      value={draft.value.noise}
      onChange={(next) => change('noise', next)}
    />
  );
  return (
    <>
      <Panel
        title="Your data"
        fault={(!pending && refusal) || fault.value}
        actions={
          <button
            type="button"
            class="primary"
            onClick={() => {
              view.value = 'equation';
            }}
          >
            Next: the equation
          </button>
        }
      >
        {isFile ? (
          <OptionsForm
            schema={fileSchema(sheets)}
            place="data"
            value={data}
            onChange={edit}
            first={sheets.length > 1 ? ['sheet', 'sigma'] : ['sigma']}
          />
        ) : (
          <StepField
            label="Source"
            stage="data"
            fallback="file"
            place="data"
            value={data}
            onChange={(next) => change('data', next)}
          />
        )}
        {(!isFile || draft.value.noise !== undefined) && noise}
      </Panel>
      <section class="pane" aria-label="How the data were read" aria-busy={pending}>
        {pending && <Working label="Reading" onStop={() => helper.stop()} />}
        {!pending && !answer && !refusal && (
          <Note kind="info" text="The reading was stopped. Change an option, or drop another file." />
        )}
        {answer?.needsSheet ? (
          <>
            <p class="summary">This file holds several tables. Which one has your measurement?</p>
            <div class="cards">
              {sheets.map((sheet) => (
                <button key={sheet} type="button" class="card" onClick={() => edit({ ...data, sheet })}>
                  <strong>{sheet}</strong>
                </button>
              ))}
            </div>
          </>
        ) : (
          refusal && <Note kind="error" title="These data cannot be used yet" text={wordsOf(refusal)} />
        )}
        {summary && !draft.value.forward && <Suggestion />}
        {summary && <p class="summary">{summary}</p>}
        {report?.warnings.map(({ message }) => (
          <Note
            key={message}
            kind="warning"
            text={message.replace(/ Set "value" and "axes".*/, ' Check their roles below.')}
          />
        ))}
        {plot && <Plot svg={plot} label="The data" />}
        {report?.columns && (
          <Columns report={report} head={answer?.head ?? []} options={data} onChange={edit} />
        )}
        {answer?.excerpt && (
          <Fold label="The file as text" isForced={!!refusal}>
            <FileText {...answer.excerpt} skipped={report?.skipped ?? []} />
          </Fold>
        )}
        {report && Object.keys(report.settings).length > 0 && (
          <Fold label="Settings in its header">
            <table class="facts">
              <tbody>
                {Object.entries(report.settings).map(([name, value]) => (
                  <tr key={name}>
                    <th scope="row">{name}</th>
                    <td>{value}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Fold>
        )}
      </section>
    </>
  );
}
