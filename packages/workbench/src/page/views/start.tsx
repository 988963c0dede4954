import type { Opening } from '../../opening.js';
import { embedded } from '../embedded.js';
import { EXAMPLES, type Example } from '../examples.js';
import { FileButton } from '../parts/file-button.js';
import { open, takeFiles } from '../state/intake.js';
import { solve } from '../state/runs.js';

const POINTS = Array.from({ length: 81 }, (_, at) => at / 80);

function tryOut({ name }: Example): void {
  const opening = embedded<Record<string, Opening>>('examples')?.[name];
  if (!opening) return;
  open(opening, true);
  solve();
}

export function StartStep() {
  return (
    <div class="start">
      <h1 tabIndex={-1}>Find the cause behind your measurement</h1>
      <p class="lead">Give your data, say how they came about, and get an answer with its error band.</p>
      <div class="drop">
        <p>
          <strong>Drop a file of measurements here</strong>
          Text or CSV, Excel, NumPy, MATLAB, HDF5, a picture, an instrument's export, or a pipeline.yaml
        </p>
        <FileButton primary multiple onFiles={takeFiles}>
          Choose a file…
        </FileButton>
      </div>
      <h2>Or try an example, on made-up data</h2>
      <div class="cards">
        {EXAMPLES.map((example) => (
          <button key={example.title} type="button" class="card example" onClick={() => tryOut(example)}>
            <svg viewBox="-6 -8 92 60" aria-hidden="true">
              <polyline points={POINTS.map((x) => `${80 * x},${44 * (1 - example.sketch(x))}`).join(' ')} />
            </svg>
            <strong>{example.title}</strong>
            <span>{example.question}</span>
          </button>
        ))}
      </div>
      <p class="help">
        Your files stay on this computer. This page does all the work itself, and sends nothing anywhere.
      </p>
    </div>
  );
}
