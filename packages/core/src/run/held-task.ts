import type { Task } from '@wellposed/operators';

/** A task whose warnings can be held back, while it is open whether the work that raises them will be kept. */
export interface HeldTask extends Task {
  hold(): void;
  /** Passes on the warnings held, and holds no more. */
  release(): void;
  /** Drops them, and holds no more. */
  discard(): void;
}

export function heldTask(task: Task): HeldTask {
  let held: Parameters<Task['warn']>[] | undefined;
  return {
    ...task,
    warn: (...warning) => void (held ? held.push(warning) : task.warn(...warning)),
    hold() {
      held ??= [];
    },
    release() {
      for (const warning of held ?? []) task.warn(...warning);
      held = undefined;
    },
    discard() {
      held = undefined;
    },
  };
}
