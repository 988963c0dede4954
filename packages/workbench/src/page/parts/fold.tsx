import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

interface FoldProps {
  readonly label: string;
  /** It opens by itself, as when it holds an error, and stays open once that is mended. */
  readonly isForced?: boolean;
  readonly children: ComponentChildren;
}

export function Fold({ label, isForced, children }: FoldProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details open={isOpen || isForced} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{label}</summary>
      {children}
    </details>
  );
}
