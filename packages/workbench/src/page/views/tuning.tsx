import type { Result } from '@wellposed/core';
import { useEffect } from 'preact/hooks';
import { Note } from '../parts/note.js';
import { Plot } from '../parts/plot.js';
import { Working } from '../parts/working.js';
import { useAsked } from '../state/asked.js';
import { wordsOf } from '../state/places.js';
import { activity, curves, drag, dragged, loadCurves, solved, stop, tuned } from '../state/runs.js';
import { CurveSlider } from './curve-slider.js';

/** The solution, over the curve along which its parameter is dragged. */
export function Tuning({ result }: { readonly result: Result }) {
  useEffect(() => void (curves.value?.answer || loadCurves()), [solved.value]);
  const { answer: plot } = useAsked('solutionPlot', result);
  const { answer: all, fault } = curves.value ?? {};
  const refusal = fault ?? tuned.value?.fault;
  return (
    <div class="tuning">
      {plot && <Plot svg={plot} label="The solution" />}
      {activity.value?.job === 'curves' && <Working isRun label="Tracing the curve" onStop={stop} />}
      {refusal && <Note kind="error" text={wordsOf(refusal)} />}
      {all?.length === 0 && <Note kind="info" text="This method has no parameter to vary here." />}
      {!all && !fault && !activity.value && (
        <button type="button" onClick={loadCurves}>
          Trace the curve
        </button>
      )}
      {all?.map((curve, at) => (
        <CurveSlider
          key={curve.channel}
          parameter={curve}
          value={dragged.value?.[at] ?? curve.chosen}
          onChange={(value) => drag(all, at, value)}
        />
      ))}
    </div>
  );
}
