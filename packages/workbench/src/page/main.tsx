import { render } from 'preact';
import type { Opening } from '../opening.js';
import { App } from './app.js';
import { embedded } from './embedded.js';
import { open } from './state/intake.js';

const opening = embedded<Opening>('opening');
if (opening) open(opening);
render(<App />, document.getElementById('app') as HTMLElement);
