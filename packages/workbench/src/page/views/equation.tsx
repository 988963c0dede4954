// Step 2: the model, and its options.
import { useRef, useState } from 'preact/hooks';
import type { Entry } from '../../protocol.js';
import { OptionsForm } from '../form/fields.js';
import { stepOf } from '../form/values.js';
import { firstOptionsOf, GROUPS, isOffered, titleOf } from '../models.js';
import { Note } from '../parts/note.js';
import { Panel } from '../parts/panel.js';
import { catalogue, change, draft, entriesOf } from '../state/project.js';
import { fault, solve } from '../state/runs.js';
import { Suggestion } from './suggestion.js';

const FIGURES = ['constants', 'quantities', 'peaks'];

function groupsOf(entries: readonly Entry[]): (readonly [string, Entry[]])[] {
  const listed = Object.entries(GROUPS).map(
    ([name, offers]) =>
      [name, Object.keys(offers).flatMap((id) => entries.filter((entry) => entry.id === id))] as const,
  );
  const further = ['From plugins', entries.filter(({ id }) => !isOffered(id))] as const;
  return [further, ...listed].filter(([, own]) => own.length > 0);
}

/** The models, as radio buttons, so that the arrow keys move among them and Tab leaves them. */
function Models({ chosen }: { readonly chosen: unknown }) {
  const [search, setSearch] = useState('');
  // Whoever moves through the models and comes back finds the options as they were typed.
  const typed = useRef(new Map<unknown, unknown>()).current.set(chosen, draft.value.forward);
  const words = search.toLowerCase().split(/\s+/);
  const found = entriesOf('forward').filter(({ id, summary }) =>
    words.every((word) => `${id} ${titleOf(id)} ${summary}`.toLowerCase().includes(word)),
  );
  return (
    <section class="pane" aria-label="Models">
      <div class="pane-head">
        <h1 tabIndex={-1}>What did you measure?</h1>
        <input
          type="search"
          aria-label="Search the models"
          placeholder="Search"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      </div>
      {!chosen && <Suggestion />}
      {groupsOf(found).map(([name, entries]) => (
        <fieldset key={name}>
          <legend>{name}</legend>
          <div class="cards">
            {entries.map(({ id, summary }) => (
              <label key={id} class="card">
                <input
                  type="radio"
                  name="model"
                  value={id}
                  checked={id === chosen}
                  onChange={() => change('forward', typed.get(id) ?? { use: id })}
                />
                <strong>{titleOf(id)}</strong>
                <span>{summary}</span>
              </label>
            ))}
          </div>
        </fieldset>
      ))}
      {catalogue.value && found.length === 0 && (
        <p class="help">
          No model has these words. An integral equation or a matrix serves for any linear one.
        </p>
      )}
    </section>
  );
}

export function EquationStep() {
  const forward = stepOf(draft.value.forward);
  const entry = entriesOf('forward').find(({ id }) => id === forward.use);
  const figures = Object.fromEntries(Object.entries(draft.value).filter(([key]) => FIGURES.includes(key)));
  const own = fault.value?.place === 'forward' && fault.value;
  return (
    <>
      <Models chosen={forward.use} />
      <Panel
        key={entry?.id}
        title={entry ? titleOf(entry.id) : 'The equation'}
        fault={fault.value}
        onSubmit={solve}
        actions={
          <button type="submit" class="primary" disabled={!entry}>
            Solve
          </button>
        }
      >
        <p class="help intro">
          {entry ? `${entry.summary}.` : 'Choose what you measured, and its settings appear here.'}
        </p>
        {own && <Note kind="error" text={own.reason} />}
        {entry && catalogue.value && (
          <div>
            <OptionsForm
              schema={entry.schema}
              place="forward"
              value={forward}
              first={firstOptionsOf(entry.id)}
              onChange={(next) => change('forward', next)}
            />
            <OptionsForm
              schema={catalogue.value.figures}
              place=""
              value={figures}
              foldLabel="Constants, quantities and peaks"
              onChange={(next) => {
                for (const key of FIGURES) if (next[key] !== figures[key]) change(key, next[key]);
              }}
            />
          </div>
        )}
      </Panel>
    </>
  );
}
