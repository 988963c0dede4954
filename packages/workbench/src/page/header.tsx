import { stepOf } from './form/values.js';
import { titleOf } from './models.js';
import { viewOf } from './state/places.js';
import { draft, type View, view } from './state/project.js';
import { activity, fault, stop } from './state/runs.js';

export function Header() {
  const [data, forward, method] = ['data', 'forward', 'regularizer'].map((stage) =>
    stepOf(draft.value[stage]),
  );
  const steps: readonly (readonly [View, string, unknown, boolean])[] = [
    ['data', 'Data', data.path ?? data.use, !!data.use],
    ['equation', 'Equation', forward.use && titleOf(String(forward.use)), !!data.use],
    ['answer', 'Answer', method.use === 'auto' ? undefined : method.use, !!data.use && !!forward.use],
  ];
  const faulty = fault.value && viewOf(fault.value);
  const go = (to: View) => () => {
    view.value = to;
  };
  return (
    <header>
      <span class="brand">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <rect width="24" height="24" rx="6" />
          <path d="M3 17c4 0 3-11 5.5-11S10 16 12.5 16s1.5-5 3.5-5 1.5 6 5 6" />
        </svg>
        Wellposed
      </span>
      <nav aria-label="Steps">
        <button type="button" aria-current={view.value === 'start' && 'step'} onClick={go('start')}>
          Start
        </button>
        {steps.map(([to, name, detail, isOpen], at) => (
          <button
            key={to}
            type="button"
            aria-current={view.value === to && 'step'}
            disabled={!isOpen}
            onClick={go(to)}
          >
            <span class={faulty === to ? 'count faulty' : 'count'}>{faulty === to ? '!' : at + 1}</span>
            {name}
            {!!detail && <small>{String(detail)}</small>}
          </button>
        ))}
      </nav>
      {activity.value && (
        <div class="running">
          <progress aria-label="Solving" />
          <button type="button" class="stop" onClick={stop}>
            Stop
          </button>
        </div>
      )}
    </header>
  );
}
