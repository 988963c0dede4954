import { useEffect, useRef, useState } from 'preact/hooks';
import { Header } from './header.js';
import { Note } from './parts/note.js';
import { takeFiles } from './state/intake.js';
import { generation, notice, view } from './state/project.js';
import { AnswerStep } from './views/answer.js';
import { DataStep } from './views/data.js';
import { EquationStep } from './views/equation.js';
import { StartStep } from './views/start.js';

const VIEWS = { start: StartStep, data: DataStep, equation: EquationStep, answer: AnswerStep };

/** Takes files that are dropped anywhere but on a field, and tells whether some are held over the page. */
function useDrops(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const hasFiles = ({ dataTransfer }: DragEvent) => !!dataTransfer?.types.includes('Files');
    document.ondragover = (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(true);
    };
    document.ondragleave = ({ relatedTarget }) => relatedTarget || setOver(false);
    document.ondrop = (event) => {
      setOver(false);
      if (event.defaultPrevented || !hasFiles(event)) return;
      event.preventDefault();
      takeFiles([...(event.dataTransfer?.files ?? [])]);
    };
  }, []);
  return isOver;
}

export function App() {
  const View = VIEWS[view.value];
  const main = useRef<HTMLElement>(null);
  // The button that led here is gone, so the keyboard goes on from the new step's heading.
  useEffect(() => {
    if (document.activeElement === document.body && view.value !== 'start')
      main.current?.querySelector('h1')?.focus();
  }, [view.value, generation.value]);
  return (
    <div class={useDrops() ? 'app dropping' : 'app'}>
      <Header />
      {notice.value && (
        <Note kind="error" text={notice.value.message}>
          <button
            type="button"
            onClick={() => {
              notice.value = undefined;
            }}
          >
            Dismiss
          </button>
        </Note>
      )}
      <main ref={main}>
        <View key={generation.value} />
      </main>
    </div>
  );
}
