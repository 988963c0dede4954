// An option's label, help and error, around its control.
import { isWithin } from '@wellposed/core';
import { type ComponentChildren, createContext } from 'preact';
import { useContext, useId } from 'preact/hooks';
import type { Fault } from '../../protocol.js';
import { sentence } from '../parts/words.js';
import type { ControlProps } from './controls.js';

/** The fault that the fields within are to show. */
export const FaultContext = createContext<Fault | undefined>(undefined);

interface RowProps {
  readonly label: string;
  readonly place: string;
  readonly help?: string | undefined;
  readonly required?: boolean;
  /** It holds fields of its own, which show the faults within it. Where they are `boxed` in it, its note comes first. */
  readonly isGroup?: boolean | 'boxed';
  /** What stands at the end of the label's line. */
  readonly aside?: ComponentChildren;
  children(ties: ControlProps['ties']): ComponentChildren;
}

/** A description, in which backticks mark what is typed as it stands. */
const marked = (text: string) =>
  text.split('`').map((part, at) => (at % 2 ? <code key={part}>{part}</code> : part));

export function Row({ label, place, help, required, isGroup, aside, children }: RowProps) {
  const id = useId();
  const fault = useContext(FaultContext);
  const isAtFault = !!fault?.place && (isGroup ? fault.place === place : isWithin(fault.place, place));
  const note = (
    <div id={`${id}-note`}>
      {isAtFault && (
        <p class="error" role="alert">
          {sentence(fault.reason)}
        </p>
      )}
      {help && <p class="help">{marked(help)}</p>}
    </div>
  );
  return (
    <div class="row" data-place={place}>
      <div class="row-head">
        <label for={id} id={`${id}-label`}>
          {label}
        </label>
        {required && <span class="required">required</span>}
        {aside}
      </div>
      {isGroup === 'boxed' && note}
      {children({
        id,
        'aria-describedby': `${id}-note`,
        'aria-invalid': isAtFault,
        'aria-required': required,
      })}
      {isGroup !== 'boxed' && note}
    </div>
  );
}
