import { escapeText } from '@wellposed/report';
import type { Pages } from './server.js';

/** The script of the live page. It sets text and never markup, and passes over events that it does not know. */
const LIVE_SCRIPT = `
const part = (id) => document.getElementById(id);
const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
const running = () => document.querySelector('#steps .running');
const source = new EventSource('/events');
let points = [];

function finish(text, className = '') {
  source.close();
  Object.assign(part('state'), { textContent: text, className });
  part('work').hidden = true;
  running()?.setAttribute('class', 'stopped');
}

function drawResiduals() {
  const scale = (values, from, to) => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { least, most, at: (value) => from + (to - from) * (Math.log(value / least) / Math.log(most / least) || 0) };
  };
  const x = scale(points.map((point) => point.iteration), 70, 830);
  const y = scale(points.map((point) => point.residualNorm), 170, 10);
  part('residuals').setAttribute('points', points.map((point) => [x.at(point.iteration), y.at(point.residualNorm)]).join(' '));
  const labels = { first: x.least, last: x.most.toLocaleString('en'), least: y.least.toExponential(2), most: y.most.toExponential(2) };
  for (const [id, text] of Object.entries(labels)) part(id).textContent = text;
  part('iterations').hidden = points.length < 2;
}

const handlers = {
  'run-start'({ steps }) {
    part('steps').replaceChildren(...steps.map(({ stage, plugin }) => {
      const item = make('li', plugin);
      item.prepend(make('b', stage));
      return item;
    }));
  },
  'stage-start': () => document.querySelector('#steps li:not([class])')?.setAttribute('class', 'running'),
  'stage-end'({ milliseconds }) {
    running()?.append(make('small', Math.round(milliseconds).toLocaleString('en') + ' ms'));
    running()?.setAttribute('class', 'done');
    part('work').hidden = true;
  },
  progress({ activity, fraction }) {
    part('activity').textContent = activity + ': ' + Math.round(100 * fraction) + ' %';
    part('progress').value = fraction;
    part('work').hidden = false;
  },
  'study-start': ({ resumed, total }) => handlers.run({ done: resumed, total }),
  run: ({ done, total }) => handlers.progress({ activity: done + ' of ' + total + ' runs', fraction: done / total }),
  iteration(event) {
    // A count that falls belongs to a new iteration.
    if (event.iteration <= points.at(-1)?.iteration) points = [];
    if (event.iteration < 1 || !(event.residualNorm > 0)) return;
    points.push(event);
    drawResiduals();
  },
  warning: ({ message }) => part('warnings').append(make('p', message)),
  result() {
    finish('Finished.');
    const frame = part('report');
    frame.onload = () => {
      const page = frame.contentDocument?.documentElement;
      if (!page) return;
      // The report lists the warnings itself.
      part('warnings').hidden = true;
      new ResizeObserver(() => requestAnimationFrame(() => (frame.style.height = page.offsetHeight + 1 + 'px'))).observe(page);
    };
    Object.assign(frame, { src: '/report', hidden: false });
  },
  error: ({ message }) => finish('Error: ' + message, 'error'),
};

source.onopen = () => (part('state').textContent = 'Running…');
// A later command on this port is another run, so the page does not reconnect.
source.onerror = () => finish('The connection to the command was lost. Reload to try again.', 'error');
source.onmessage = ({ data }) => {
  const event = JSON.parse(data);
  handlers[event.type]?.(event);
};
`;

const STYLE = `
body { max-width: 872px; margin: 2rem auto; color: #1a1a1a; font: 15px/1.45 Helvetica, Arial, sans-serif; }
main { padding: 0 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0; }
#state { margin: 0.2rem 0 1rem; }
#state.error { padding-left: 0.8rem; border-left: 4px solid #d55e00; }
#steps { display: flex; flex-wrap: wrap; gap: 6px; padding: 0; list-style: none; }
#steps li { flex: 1 1 7rem; padding: 0.3rem 0.5rem; border-top: 4px solid #ccc; background: #f5f5f5; color: #666; }
#steps .running { border-color: #e69f00; color: inherit; }
#steps .done { border-color: #0072b2; color: inherit; }
#steps .stopped { border-color: #d55e00; color: inherit; }
#steps b, #steps small { display: block; }
progress { width: 100%; accent-color: #0072b2; }
figure { margin: 1rem 0; }
svg { width: 100%; font-size: 12px; }
figcaption { color: #444; font-size: 0.9rem; }
#warnings p { padding-left: 0.8rem; border-left: 4px solid #e69f00; }
iframe { width: 100%; border: 0; }
`;

const pageOf = (title: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
<p id="state" role="status">Connecting…</p>
<ol id="steps"></ol>
<label id="work" hidden><span id="activity"></span><progress id="progress"></progress></label>
<figure id="iterations" hidden>
<svg viewBox="0 0 840 200" role="img" aria-label="The residual norm by iteration">
<path d="M70 10V170H830" fill="none" stroke="#666"/>
<polyline id="residuals" fill="none" stroke="#0072b2" stroke-width="2"/>
<text id="most" x="64" y="18" text-anchor="end"></text><text id="least" x="64" y="170" text-anchor="end"></text>
<text id="first" x="70" y="188"></text><text id="last" x="830" y="188" text-anchor="end"></text>
</svg>
<figcaption>The residual norm by iteration, both on logarithmic scales.</figcaption>
</figure>
<div id="warnings"></div>
</main>
<iframe id="report" title="Report" hidden></iframe>
<script type="module">${LIVE_SCRIPT}</script>
</html>
`;

/** The page that follows the events, and the report that it shows after the `result` event. */
export function livePages(title: string, report: Pages['/report']): Pages {
  return { '/': () => pageOf(escapeText(title)), '/report': report };
}
