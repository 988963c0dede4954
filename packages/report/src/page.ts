// A page that needs no other file, runs no script and prints well.

import type { Figure } from './draw/chart.js';
import { element, textElement } from './markup.js';

const STYLE = `
body { max-width: 840px; margin: 2rem auto; padding: 0 1rem; background: #fff; color: #1a1a1a;
  font: 15px/1.45 Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; line-height: 1.25; margin: 0 0 0.3rem; }
.source { margin: 0 0 1rem; color: #444; }
h2 { font-size: 1.1rem; margin: 1.6rem 0 0.5rem; padding-bottom: 0.2rem; border-bottom: 1px solid #ccc; break-after: avoid; }
table { border-collapse: collapse; }
th, td { padding: 0.1rem 1.2rem 0.1rem 0; text-align: left; vertical-align: top; }
th { white-space: nowrap; }
@media screen { #cells { overflow-x: auto; } #cells table { white-space: nowrap; font-size: 0.8rem; } }
#figures { margin-bottom: 1.4rem; font-variant-numeric: tabular-nums; }
#figures tr { border-bottom: 1px solid #ddd; }
#figures th, #figures td { padding: 0.25rem 2.5rem 0.25rem 0; }
figure { margin: 0; break-inside: avoid; }
svg { display: block; max-width: 100%; height: auto; }
figcaption { color: #444; font-size: 0.9rem; }
ul { padding: 0; list-style: none; }
li { margin: 0.5rem 0; padding-left: 0.8rem; border-left: 4px solid #e69f00; }
pre { padding: 0.8rem; background: #f5f5f5; font-size: 0.8rem; white-space: pre-wrap; }
@page { margin: 18mm; }
@media print { body { margin: 0; padding: 0; font-size: 10pt; } svg { max-height: 215mm; } }
`;

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** A whole HTML document, from its title as text and its parts as markup. */
export function pageHtml(title: string, ...parts: readonly string[]): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    textElement('title', title),
    element('style', {}, STYLE),
    textElement('h1', title),
    ...parts,
    '</html>\n',
  ].join('\n');
}

/** Markup under a heading. */
export function sectionHtml(id: string, heading: string, ...markup: readonly string[]): string {
  return element('section', { id }, textElement('h2', heading), ...markup);
}

/** A drawn figure under its title, with its caption. */
export function figureHtml(id: string, { title, caption }: Figure, svg: string): string {
  return sectionHtml(id, title, element('figure', {}, svg, textElement('figcaption', caption)));
}

/** Rows of text. The first cell of each is its heading, unless the columns have headings. */
export function tableHtml(rows: readonly (readonly string[])[], columns?: readonly string[]): string {
  const row = (cells: readonly string[], headings: number) =>
    element('tr', {}, ...cells.map((cell, index) => textElement(index < headings ? 'th' : 'td', cell)));
  return element(
    'table',
    {},
    columns ? row(columns, columns.length) : '',
    ...rows.map((cells) => row(cells, columns ? 0 : 1)),
  );
}
