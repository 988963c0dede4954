import type { Result } from '@wellposed/core';
import { useEffect, useMemo } from 'preact/hooks';
import { Note } from '../parts/note.js';
import { save } from '../parts/save.js';
import { SaveFigure } from '../parts/save-figure.js';
import { Working } from '../parts/working.js';
import { useAsked } from '../state/asked.js';
import { notice } from '../state/project.js';
import { solved } from '../state/runs.js';
import { helper } from '../state/workers.js';

const PIPELINE = 'pipeline.yaml';

const CONTENTS: Readonly<Record<string, string>> = {
  [PIPELINE]: 'The settings that repeat this answer. Drop it here, or give it to “wellposed run”.',
  'report.html': 'The report, as one file to open or pass on.',
  'solution.csv': 'The answer and its band, for a spreadsheet.',
  'figures.csv': 'The constants, quantities and peaks.',
  'result.json': 'All of the result, for programs.',
  'solution.svg': 'Solution',
  'field.svg': 'Field',
  'fit.svg': 'Fit and residual',
  'picard.svg': 'Picard plot',
  'rule.svg': 'Parameter',
  'evidence.svg': 'Evidence',
};

/** The pipeline beside the files that it reads, and the rest in a folder. */
async function saveAll(outputs: ReadonlyMap<string, Blob>): Promise<void> {
  const inputs = [...(solved.value?.project.files ?? [])].filter(([path]) =>
    solved.value?.inputs.includes(path),
  );
  const placed = [...outputs].map(
    ([name, file]) => [name === PIPELINE ? name : `results/${name}`, file] as const,
  );
  const { answer, fault } = await helper.ask('zip', new Map([...placed, ...inputs]));
  if (answer) save('wellposed.zip', answer);
  notice.value = fault;
}

function FigureCard({ name, file }: { readonly name: string; readonly file: Blob }) {
  const url = useMemo(() => URL.createObjectURL(file), [file]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return (
    <div class="card figure">
      <img src={url} alt="" />
      <strong>{CONTENTS[name] ?? name}</strong>
      <SaveFigure name={name.replace('.svg', '')} svg={file} />
    </div>
  );
}

export function Downloads({ result }: { readonly result: Result }) {
  const { answer: outputs, fault, pending } = useAsked('downloads', result);
  if (pending) return <Working label="Preparing the files" onStop={() => helper.stop()} />;
  if (!outputs)
    return <Note kind={fault ? 'error' : 'info'} text={fault?.message ?? 'The preparation was stopped.'} />;
  const isFigure = ([name]: [string, Blob]) => name.endsWith('.svg');
  return (
    <>
      <div class="pane-head">
        <p class="summary">One archive holds the data, the pipeline, the report and every figure.</p>
        <button type="button" class="primary" onClick={() => saveAll(outputs)}>
          Download all
        </button>
      </div>
      <h2>Files</h2>
      <div class="cards">
        {[...outputs]
          .filter((output) => !isFigure(output))
          .map(([name, file]) => (
            <button key={name} type="button" class="card download" onClick={() => save(name, file)}>
              <strong>{name}</strong>
              <span>{CONTENTS[name]}</span>
            </button>
          ))}
      </div>
      <h2>Figures</h2>
      <div class="cards">
        {[...outputs].filter(isFigure).map(([name, file]) => (
          <FigureCard key={name} name={name} file={file} />
        ))}
      </div>
    </>
  );
}
