import { render } from 'preact';
import type { Opening } from '../opening.js';
import { App } from './app.js';
import { embedded } from './embedded.js';
import { begin } from './state/intake.js';

function blobOf(base64: string): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes]);
}

const opening = embedded<Opening>('opening');
if (opening)
  begin(
    opening.draft,
    opening.files.map(([path, base64]) => [path, blobOf(base64)]),
  );
render(<App />, document.getElementById('app') as HTMLElement);
