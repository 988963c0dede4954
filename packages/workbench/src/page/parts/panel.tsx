import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Fault } from '../../protocol.js';
import { FaultContext } from '../form/row.js';

interface PanelProps {
  readonly title: string;
  readonly fault: Fault | undefined;
  /** The buttons at its foot. Enter in a field does what the one of the type `submit` does. */
  readonly actions: ComponentChildren;
  readonly children: ComponentChildren;
  onSubmit?(): void;
}

/** The settings of a step, beside what they give. A fault's field is brought into view. */
export function Panel({ title, fault, actions, children, onSubmit }: PanelProps) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (!fault?.place) return;
    const row = form.current?.querySelector('[role=alert]')?.closest('.row');
    row?.scrollIntoView({ block: 'nearest' });
    if (!document.activeElement?.matches('input, select, [role=slider]'))
      row?.querySelector<HTMLElement>('input, select:not(.form-of)')?.focus();
  }, [fault]);
  return (
    <form
      ref={form}
      class="panel"
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
      }}
    >
      <div class="fields">
        <h1 tabIndex={-1}>{title}</h1>
        <FaultContext.Provider value={fault}>{children}</FaultContext.Provider>
      </div>
      <div class="actions">{actions}</div>
    </form>
  );
}
