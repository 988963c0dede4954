import { useEffect, useState } from 'preact/hooks';
import { helper, type Input, type Name, type Outcome } from './workers.js';

/** What the helper answers for an input. Until it has answered for this one, its last outcome stands, as `pending`. */
export function useAsked<Asked extends Name>(
  name: Asked,
  input: Input<Asked>,
): Outcome<Asked> & { pending: boolean } {
  const [last, setLast] = useState<{ readonly input: unknown; readonly outcome: Outcome<Asked> }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    helper.ask(name, input, { signal }).then((outcome) => signal.aborted || setLast({ input, outcome }));
    return () => controller.abort();
  }, [name, input]);
  return { ...last?.outcome, pending: last?.input !== input };
}
