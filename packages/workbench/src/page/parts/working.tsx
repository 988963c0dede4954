import type { Stage } from '@wellposed/core';
import { useEffect, useState } from 'preact/hooks';
import type { Progress } from '../../protocol.js';

const DOING: Readonly<Record<Stage, string>> = {
  data: 'Reading the data',
  noise: 'Adding the noise',
  forward: 'Setting up the equation',
  regularizer: 'Solving',
  rule: 'Choosing the parameter',
  refine: 'Refining the answer',
};

interface WorkingProps {
  /** What to say until there is progress to tell. */
  readonly label: string;
  readonly progress?: Progress | undefined;
  /** It is the solver's, so the header need not show it too. */
  readonly isRun?: boolean;
  onStop(): void;
}

/** Work under way, and the way to end it. It fades in late, so that quick work makes no flicker. */
export function Working({ label, progress, isRun, onStop }: WorkingProps) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const detail = [progress?.activity, seconds > 0 && `${seconds} s`].filter(Boolean).join(' · ');
  return (
    <div class={isRun ? 'working run' : 'working'}>
      <p role="status">{progress ? DOING[progress.stage] : label}…</p>
      {progress?.fraction === undefined ? (
        <progress aria-label={label} />
      ) : (
        <progress aria-label={label} value={progress.fraction} />
      )}
      <p class="help">{detail}</p>
      <button type="button" class="stop" onClick={onStop}>
        Stop
      </button>
    </div>
  );
}
