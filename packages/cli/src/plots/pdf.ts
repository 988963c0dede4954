// Redraws a plot's SVG with PDFKit. It knows the few elements and attributes that plots are made of, and no more of SVG.

import { buffer } from 'node:stream/consumers';
import { parseHTML } from 'linkedom/worker';
import PDFDocument from 'pdfkit';
import { loadFonts } from './assets.js';
import type { PrintSize } from './print-size.js';

type Page = PDFKit.PDFDocument;

interface SvgElement {
  readonly localName: string;
  readonly textContent: string;
  readonly firstChild: { readonly textContent: string } | null;
  readonly children: Iterable<SvgElement>;
  normalize(): void;
  getAttribute(name: string): string | null;
}

/** The attributes that an element passes on to those within it, with their defaults. */
const PLAIN = {
  color: '#000',
  fill: '#000',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-width': '1',
  'stroke-opacity': '1',
  'stroke-dasharray': '',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'font-size': '16',
  'font-weight': '400',
  'text-anchor': 'start',
};

type Style = typeof PLAIN;

const numbersIn = (text: string) => (text.match(/-?[\d.]+(?:e[-+]?\d+)?/g) ?? []).map(Number);

function colorOf(paint: string, { color }: Style): PDFKit.Mixins.ColorValue {
  if (paint === 'currentColor') return color;
  return paint.startsWith('rgb') ? (numbersIn(paint) as [number, number, number]) : paint;
}

/** Fills and strokes the path that `trace` makes. Its colours must be set before it starts. */
function paint(page: Page, style: Style, trace: () => unknown): void {
  const [fills, strokes] = [style.fill !== 'none', style.stroke !== 'none'];
  if (fills) page.fillColor(colorOf(style.fill, style), Number(style['fill-opacity']));
  if (strokes) {
    page.strokeColor(colorOf(style.stroke, style), Number(style['stroke-opacity']));
    page
      .lineWidth(Number(style['stroke-width']))
      .lineCap(style['stroke-linecap'])
      .lineJoin(style['stroke-linejoin']);
    if (style['stroke-dasharray']) page.addContent(`[${numbersIn(style['stroke-dasharray']).join(' ')}] 0 d`);
  }
  trace();
  page.addContent(fills ? (strokes ? 'B' : 'f') : strokes ? 'S' : 'n');
}

/** A line of text, which may end in an exponent. */
function write(page: Page, element: SvgElement, style: Style, x: number, y: number): void {
  const runs = [
    {
      words: element.firstChild?.textContent.replace(/\s+/g, ' ') ?? '',
      size: Number(style['font-size']),
      drop: 0,
    },
    ...Array.from(element.children, (span) => ({
      words: span.textContent,
      size: Number(span.getAttribute('font-size')),
      drop: Number(span.getAttribute('dy')),
    })),
  ];
  page.font(Number(style['font-weight']) > 500 ? 'bold' : 'regular').fillColor(colorOf(style.fill, style), 1);
  const widths = runs.map(({ words, size }) => page.fontSize(size).widthOfString(words));
  let left =
    x - (['start', 'middle', 'end'].indexOf(style['text-anchor']) * widths.reduce((a, b) => a + b)) / 2;
  for (const [index, { words, size, drop }] of runs.entries()) {
    page.fontSize(size).text(words, left, y + drop, { lineBreak: false, baseline: 'alphabetic' });
    left += widths[index];
  }
}

function draw(page: Page, element: SvgElement, outer: Style): void {
  const text = (name: string) => element.getAttribute(name) ?? '';
  const style = Object.fromEntries(
    Object.entries(outer).map(([name, value]) => [name, text(name) || value]),
  ) as Style;
  const size = Number(style['font-size']);
  const at = (name: string) => (Number.parseFloat(text(name)) || 0) * (text(name).endsWith('em') ? size : 1);
  page.save();
  for (const [, step, given] of text('transform').matchAll(/(translate|rotate)\((.*?)\)/g)) {
    const [first, second = 0] = numbersIn(given);
    if (step === 'rotate') page.rotate(first);
    else page.translate(first, second);
  }
  const shapes: Record<string, () => unknown> = {
    rect: () => page.rect(at('x'), at('y'), at('width'), at('height')),
    line: () => page.moveTo(at('x1'), at('y1')).lineTo(at('x2'), at('y2')),
    circle: () => page.circle(at('cx'), at('cy'), at('r')),
    path: () => page.path(text('d')),
  };
  const kind = element.localName;
  if (Object.hasOwn(shapes, kind)) paint(page, style, shapes[kind]);
  else if (kind === 'image')
    page.image(text('xlink:href'), at('x'), at('y'), { width: at('width'), height: at('height') });
  else if (kind === 'text') write(page, element, style, at('x'), at('y') + at('dy'));
  else for (const child of element.children) draw(page, child, style);
  page.restore();
}

export async function pdfOf(svg: string, { width, height, inches }: PrintSize): Promise<Uint8Array> {
  const root = parseHTML(svg).document.documentElement as unknown as SvgElement;
  // The parser splits a text at each escaped character.
  root.normalize();
  const [[title], [regular, bold], points] = [root.children, await loadFonts(), 72 * inches];
  const page = new PDFDocument({
    size: [width * points, height * points],
    margin: 0,
    // The first version with transparency. With no font of its own and a fixed date, one plot always gives the same bytes.
    pdfVersion: '1.4',
    font: '',
    info: { Title: title.textContent, Creator: 'Wellposed', CreationDate: new Date(0) },
  });
  page.registerFont('regular', regular).registerFont('bold', bold).scale(points);
  draw(page, root, PLAIN);
  page.end();
  return buffer(page);
}
