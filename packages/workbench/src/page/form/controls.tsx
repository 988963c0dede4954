// The controls of single values.
import { useEffect, useRef, useState } from 'preact/hooks';
import { FileButton } from '../parts/file-button.js';
import { holdFile } from '../state/intake.js';
import { files } from '../state/project.js';
import type { Takes } from './shapes.js';
import { textOf, typedValue } from './typed-text.js';

export interface ControlProps {
  readonly value: unknown;
  /** What holds while nothing is given. */
  readonly fallback: unknown;
  onChange(value: unknown): void;
  /** What ties the control to its label, its help and its error. */
  readonly ties: {
    readonly id: string;
    readonly 'aria-describedby'?: string;
    readonly 'aria-invalid'?: boolean;
    readonly 'aria-required'?: boolean;
  };
}

/** Typing takes effect after this many milliseconds, so that half a number is no error. */
const PAUSE = 500;

export function TextControl({
  value,
  fallback,
  onChange,
  ties,
  takes,
}: ControlProps & { readonly takes: Takes }) {
  const [typed, setTyped] = useState<string>();
  const latest = useRef({ onChange, timer: 0, given: value });
  latest.current.onChange = onChange;
  useEffect(() => () => clearTimeout(latest.current.timer), []);
  const commit = (text: string) => {
    clearTimeout(latest.current.timer);
    const next = typedValue(text, takes);
    if (JSON.stringify(next) !== JSON.stringify(latest.current.given)) latest.current.onChange(next);
  };
  latest.current.given = value;
  return (
    <input
      {...ties}
      type="text"
      autocomplete="off"
      spellcheck={false}
      placeholder={textOf(fallback, takes)}
      value={typed ?? textOf(value, takes)}
      onInput={({ currentTarget: { value: text } }) => {
        setTyped(text);
        clearTimeout(latest.current.timer);
        latest.current.timer = window.setTimeout(commit, PAUSE, text);
      }}
      onKeyDown={({ key }) => key === 'Enter' && typed !== undefined && commit(typed)}
      onBlur={() => {
        if (typed !== undefined) commit(typed);
        setTyped(undefined);
      }}
    />
  );
}

const wordOf = (value: unknown) => (value === true ? 'yes' : value === false ? 'no' : String(value));

export function ChoiceControl({
  value,
  fallback,
  onChange,
  ties,
  values,
}: ControlProps & { readonly values: readonly unknown[] }) {
  const all = value === undefined || values.includes(value) ? values : [...values, value];
  return (
    <select
      {...ties}
      value={all.indexOf(value ?? fallback)}
      onChange={({ currentTarget }) => onChange(all[Number(currentTarget.value)])}
    >
      {!all.includes(fallback) && <option value={-1}>{ties['aria-required'] ? 'Choose…' : 'Not set'}</option>}
      {all.map((each, at) => (
        <option key={wordOf(each)} value={at}>
          {wordOf(each)}
        </option>
      ))}
    </select>
  );
}

export function PathControl(props: ControlProps) {
  const { value, onChange } = props;
  const take = async ([file]: readonly File[]) => {
    const name = file && (await holdFile(file));
    if (name) onChange(name);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button within does the same by keyboard
    <div
      class="path"
      onDrop={(event) => {
        event.preventDefault();
        take([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <ChoiceControl {...props} values={[...files.value.keys()].filter((path) => !/\.m?js$/i.test(path))} />
      <FileButton onFiles={take}>Browse…</FileButton>
      {typeof value === 'string' && !files.value.has(value) && (
        <p class="error">This file has not been given. Drop it on the page.</p>
      )}
    </div>
  );
}
