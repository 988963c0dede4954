import { batch } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { titleOf } from '../models.js';
import { Note } from '../parts/note.js';
import { useAsked } from '../state/asked.js';
import { change, project } from '../state/project.js';

/** The model that the file's headers point to. Taking it also reads the file as that model needs. */
export function Suggestion() {
  const { files, revision, draft } = project.value;
  const { answer, pending } = useAsked(
    'suggest',
    useMemo(() => ({ files, revision, draft }), [revision, draft.data]),
  );
  if (!answer || pending) return null;
  const { data, forward, sign } = answer;
  const take = () =>
    batch(() => {
      change('data', data);
      change('forward', forward);
    });
  return (
    <Note kind="info" text={`The file has ${sign}, so “${titleOf(forward.use)}” may fit.`}>
      <button type="button" onClick={take}>
        Use it
      </button>
    </Note>
  );
}
