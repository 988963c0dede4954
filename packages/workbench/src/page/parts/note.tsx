import type { ComponentChildren } from 'preact';
import { sentence } from './words.js';

interface NoteProps {
  readonly kind: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly title?: string;
  /** What can be done about it. */
  readonly children?: ComponentChildren;
}

export function Note({ kind, title, text, children }: NoteProps) {
  return (
    <div class={`note ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <p>
        {title && <strong>{title}</strong>}
        {sentence(text)}
      </p>
      {children}
    </div>
  );
}
