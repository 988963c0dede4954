// A form for any schema of options. Groups, lists and steps hold one another, so they share a file.

import { isWithin } from '@wellposed/core';
import type { JsonSchema } from '@wellposed/kit/engine';
import type { ComponentChildren } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { Fold } from '../parts/fold.js';
import { labelOf } from '../parts/words.js';
import { entriesOf } from '../state/project.js';
import { ChoiceControl, PathControl, TextControl } from './controls.js';
import { FaultContext, Row } from './row.js';
import { fits, nameOf, type Shape, schemaOf, shapesOf } from './shapes.js';
import { type Options, optionsOf, stepOf, withKey } from './values.js';

interface Edited {
  /** As an error names it: `forward.grid.from`. */
  readonly place: string;
  readonly value: unknown;
  onChange(value: unknown): void;
}

interface FieldProps extends Edited {
  readonly label: string;
  readonly schema: JsonSchema;
  readonly required?: boolean;
  onRemove?(): void;
}

/** A group of more options than this folds them away. */
const MOST_UNFOLDED = 6;

const placeOf = (place: string, name: string) => (place ? `${place}.${name}` : name);
const unlessEmpty = (value: object) => (Object.keys(value).length > 0 ? value : undefined);

function Remove({ label, onRemove }: Pick<FieldProps, 'label' | 'onRemove'>) {
  if (!onRemove) return null;
  return (
    <button type="button" class="link" aria-label={`Remove ${label}`} onClick={onRemove}>
      Remove
    </button>
  );
}

function Items({
  label,
  item,
  place,
  value,
  onChange,
}: Edited & { readonly label: string; readonly item: JsonSchema }) {
  const items: readonly unknown[] = Array.isArray(value) ? value : [];
  const [first] = shapesOf(item);
  const blank =
    first.kind === 'choice' ? first.values[0] : first.kind === 'text' || first.kind === 'path' ? '' : {};
  return (
    <>
      {items.map((inner, at) => (
        <Field
          key={`${at} of ${items.length}`}
          label={`${label} ${at + 1}`}
          schema={item}
          place={`${place}[${at}]`}
          value={inner}
          onChange={(next) => onChange(items.with(at, next ?? blank))}
          onRemove={() => onChange(unlessEmpty(items.toSpliced(at, 1)))}
        />
      ))}
      <button
        type="button"
        class="small"
        aria-label={`Add to ${label}`}
        onClick={() => onChange([...items, blank])}
      >
        Add
      </button>
    </>
  );
}

function Named({
  label,
  item,
  place,
  value,
  onChange,
}: Edited & { readonly label: string; readonly item: JsonSchema }) {
  const named = optionsOf(value);
  const [name, setName] = useState('');
  const add = () => {
    if (name.trim()) onChange({ [name.trim()]: '', ...named });
    setName('');
  };
  return (
    <>
      {Object.entries(named).map(([key, inner]) => (
        <Field
          key={key}
          label={key}
          schema={item}
          place={placeOf(place, key)}
          value={inner === '' ? undefined : inner}
          onChange={(next) => onChange(withKey(named, key, next ?? ''))}
          onRemove={() => onChange(unlessEmpty(withKey(named, key, undefined)))}
        />
      ))}
      <div class="path">
        <input
          type="text"
          aria-label={`A new name in ${label}`}
          placeholder="A name"
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            add();
          }}
        />
        <button type="button" aria-label={`Add to ${label}`} onClick={add}>
          Add
        </button>
      </div>
    </>
  );
}

function Inner({ shape, label, ...edited }: Edited & { readonly shape: Shape; readonly label: string }) {
  if (shape.kind === 'list') return <Items {...edited} label={label} item={shape.item} />;
  if (shape.kind === 'named') return <Named {...edited} label={label} item={shape.item} />;
  if (shape.kind !== 'group') return <p class="help">Only a program can give this.</p>;
  return (
    <OptionsForm
      {...edited}
      schema={shape.schema}
      first={Object.keys(shape.schema.properties ?? {}).length > MOST_UNFOLDED ? [] : 'all'}
      onChange={(next) => edited.onChange(unlessEmpty(next))}
    />
  );
}

/** One option, in the form that its value has or that was picked for it. */
function Field({ label, schema, required, onRemove, ...edited }: FieldProps) {
  const { place, value, onChange } = edited;
  const shapes = shapesOf(schema);
  const [picked, setPicked] = useState(0);
  const fitting =
    value === undefined || fits(shapes[picked] ?? shapes[0], value)
      ? picked
      : shapes.findIndex((each) => fits(each, value));
  const at = shapes[fitting] ? fitting : 0;
  const shape = shapes[at];
  const remove = <Remove label={label} onRemove={onRemove} />;
  if (shape.kind === 'step')
    return <StepField {...edited} label={label} stage={shape.stage} aside={remove} />;
  const pick = (index: number) => {
    const next = shapes[index];
    setPicked(index);
    onChange(next.kind === 'choice' && next.values.length === 1 ? next.values[0] : undefined);
  };
  const aside = (
    <>
      {shapes.length > 1 && (
        <select
          class="form-of"
          aria-label={`Form of ${label}`}
          value={at}
          onChange={({ currentTarget }) => pick(Number(currentTarget.value))}
        >
          {shapes.map((each, index) => (
            <option key={nameOf(each)} value={index}>
              {nameOf(each)}
            </option>
          ))}
        </select>
      )}
      {remove}
    </>
  );
  const isGroup = !['text', 'choice', 'path'].includes(shape.kind) && ('boxed' as const);
  return (
    <Row {...{ label, place, required, aside, isGroup }} help={schema.description}>
      {(ties) => {
        const control = { value, onChange, ties, fallback: schema.default };
        if (shape.kind === 'text') return <TextControl {...control} takes={shape.takes} />;
        if (shape.kind === 'choice') return <ChoiceControl {...control} values={shape.values} />;
        if (shape.kind === 'path') return <PathControl {...control} />;
        return (
          <fieldset
            id={ties.id}
            aria-labelledby={`${ties.id}-label`}
            aria-describedby={ties['aria-describedby']}
          >
            <Inner {...edited} value={value ?? (required ? {} : undefined)} shape={shape} label={label} />
          </fieldset>
        );
      }}
    </Row>
  );
}

interface FormProps extends Omit<Edited, 'onChange'> {
  readonly schema: JsonSchema;
  /** The options to show besides those that are required or were given. The rest are folded away. */
  readonly first?: readonly string[] | 'all' | undefined;
  readonly foldLabel?: string;
  onChange(value: Options): void;
}

/** The fields of a set of options. `use` is kept, and any other unknown option can be removed. */
export function OptionsForm({
  schema,
  place,
  value,
  onChange,
  first = [],
  foldLabel = 'More options',
}: FormProps) {
  const options = optionsOf(value);
  const { properties = {}, required = [] } = schema;
  const faulty = useContext(FaultContext)?.place ?? '';
  // A field stays where it is while it is edited.
  const [given] = useState(Object.keys(options));
  const isNeeded = (name: string) => required.includes(name) && (first !== 'all' || value !== undefined);
  const unknown = Object.keys(options).filter((name) => name !== 'use' && !(name in properties));
  const names = Object.keys(properties);
  const leading =
    first === 'all' ? names : [...required, ...first, ...given].filter((name) => name in properties);
  const folded = names.filter((name) => !leading.includes(name));
  const field = (name: string) => (
    <Field
      key={name}
      label={labelOf(name)}
      schema={schemaOf(properties[name])}
      place={placeOf(place, name)}
      required={isNeeded(name)}
      value={options[name]}
      onChange={(next) => onChange(withKey(options, name, next))}
      onRemove={name in properties ? undefined : () => onChange(withKey(options, name, undefined))}
    />
  );
  const set = folded.filter((name) => name in options).length;
  return (
    <>
      {[...new Set([...leading, ...unknown])].map(field)}
      {folded.length > 0 && (
        <Fold
          label={set > 0 ? `${foldLabel} (${set} set)` : foldLabel}
          isForced={folded.some((name) => isWithin(faulty, placeOf(place, name)))}
        >
          {folded.map(field)}
        </Fold>
      )}
    </>
  );
}

interface StepProps extends Edited {
  readonly label: string;
  readonly stage: string;
  /** The plugin that holds while none is named. */
  readonly fallback?: string;
  readonly first?: readonly string[];
  readonly aside?: ComponentChildren;
}

/** A choice among the plugins of a stage, and the options of the chosen one. */
export function StepField({ label, stage, fallback, first, aside, place, value, onChange }: StepProps) {
  const step = { use: fallback, ...stepOf(value) };
  const entries = entriesOf(stage);
  const entry = entries.find(({ id }) => id === step.use);
  return (
    <>
      <Row {...{ label, place, aside }} isGroup help={entry && `${entry.summary}.`}>
        {(ties) => (
          <ChoiceControl
            {...{ ties, fallback }}
            values={entries.map(({ id }) => id)}
            value={step.use}
            onChange={(use) => onChange(use === undefined ? undefined : { use })}
          />
        )}
      </Row>
      {entry && (
        <OptionsForm
          key={entry.id}
          {...{ place, first, onChange }}
          schema={entry.schema}
          value={step}
          foldLabel={`Options of ${entry.id}`}
        />
      )}
    </>
  );
}
