// JCAMP-DX: labelled records `##LABEL=value` from ##TITLE to ##END, with `$$` comments. Blocks may nest.
import { type FileContents, type FormatFile, inputError } from '@wellposed/kit';
import { named, namesOf, sole } from '../choose.js';
import { damaged, quoted } from '../errors.js';
import { type DataLine, readOrdinates } from '../jcamp/ordinates.js';
import { checkedCount, checkLimit } from '../limits.js';
import { settingOf } from '../sheet/settings.js';
import { lines } from '../text/decode.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';

/** Records by their labels in capitals, without spaces or dashes. */
type Records = Map<string, { label: string; value: string }>;

/** A table of data with the records that hold for it. */
interface Page {
  readonly records: Records;
  readonly form: string;
  readonly lines: DataLine[];
}

const DATA = ['XYDATA', 'XYPOINTS', 'PEAKTABLE', 'DATATABLE'];

/** The tables of each block. A block of NTUPLES has several, such as the real and the imaginary part. */
function blocksOf({ bytes, path }: FormatFile): Page[][] {
  const open: { records: Records; pages: Page[] }[] = [];
  const blocks: Page[][] = [];
  let page: Page | undefined;
  let number = 0;
  for (const raw of lines(bytes, path)) {
    const text = raw.replace(/\$\$.*/, '').trim();
    const place = `${path}, line ${++number}`;
    const [, label, value] = /^##([^=]*)=\s*(.*)/.exec(text) ?? [];
    if (label === undefined) {
      if (text !== '') page?.lines.push({ text, place });
      continue;
    }
    const key = label.toUpperCase().replace(/[\s\-/_]/g, '');
    page = undefined;
    if (key === 'TITLE' || open.length === 0)
      checkLimit('parts', open.push({ records: new Map(), pages: [] }), 'The file has at least', path);
    const { records, pages } = open[open.length - 1];
    if (key === 'END') {
      if (pages.length > 0) blocks.push(pages);
      open.pop();
    } else if (DATA.includes(key)) {
      page = {
        records: key === 'DATATABLE' ? new Map(records) : records,
        form: value.replace(/\s/g, ''),
        lines: [],
      };
      checkLimit('parts', pages.push(page), 'The block has at least', path);
    } else records.set(key, { label: label.trim(), value });
  }
  if (open.some(({ pages }) => pages.length > 0)) throw damaged(path, 'it has no ##END');
  return blocks;
}

/** The abscissas and ordinates of a page, times their factors. */
function readPage({ records, form, lines }: Page, place: string) {
  const [, x, y] =
    /^\((\w)\+\+\((\w)\.\.\2\)\)/.exec(form) ?? /^\((\w)(\w)\w*(?:\.\.\w+)?\)/.exec(form) ?? [];
  if (!x)
    throw inputError(`Data of the form ${quoted(form)} are not read. Export them as XYDATA or as a table.`, {
      place,
    });
  const list = (key: string) => records.get(key)?.value.split(/\s*,\s*/) ?? [];
  // NTUPLES list an entry for each symbol, where a plain block has a record for each.
  const entry = (symbol: string, key: string, plain: string) =>
    list(key)[list('SYMBOL').indexOf(symbol)] ?? records.get(plain)?.value;
  function number(symbol: string, key: string, plain: string, otherwise = Number.NaN): number {
    const text = entry(symbol, key, plain);
    const value = text ? settingOf(text) : otherwise;
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    throw damaged(place, `##${plain} holds no number`);
  }
  const [xFactor, yFactor] = [number(x, 'FACTOR', 'XFACTOR', 1), number(y, 'FACTOR', 'YFACTOR', 1)];
  const column = (symbol: string, letter: string, values: Float64Array) => ({
    name: entry(symbol, 'VARNAME', `${letter}LABEL`) || letter.toLowerCase(),
    unit: entry(symbol, 'UNITS', `${letter}UNITS`),
    values,
  });

  if (!form.includes('++')) {
    const size = /\w+/.exec(form)?.[0].length ?? 2;
    const numbers = lines.flatMap(({ text, place }) =>
      (text.match(/[^\s,;()]+/g) ?? []).map((word) => {
        const value = parseNumber(word, PLAIN_POINT);
        if (Number.isNaN(value) && word !== '?') throw damaged(place, `${quoted(word)} is no number`);
        return value;
      }),
    );
    const count = number(y, '', 'NPOINTS', Math.floor(numbers.length / size));
    if (numbers.length !== size * count)
      throw damaged(place, `NPOINTS promises ${count} points, and it has ${numbers.length / size}`);
    const part = (at: number, factor: number) =>
      new Float64Array(count).map((_, point) => factor * numbers[size * point + at]);
    return { symbol: y, x: column(x, 'X', part(0, xFactor)), y: column(y, 'Y', part(1, yFactor)) };
  }
  const count = checkedCount([number(y, 'VARDIM', 'NPOINTS')], place);
  const [first, last] = [number(x, 'FIRST', 'FIRSTX'), number(x, 'LAST', 'LASTX')];
  const step = count > 1 ? (last - first) / (count - 1) : 0;
  const { values, anchors } = readOrdinates(lines, count, place);
  // Writers round the abscissa of a line, and some are out by a point.
  const astray = anchors.find(
    ({ x, index }) =>
      !(Math.abs(x * xFactor - first - index * step) <= 1.5 * Math.abs(step) + Math.abs(xFactor)),
  );
  if (astray) throw damaged(astray.place, 'its abscissa does not fit FIRSTX, LASTX and NPOINTS');
  return {
    symbol: y,
    x: column(
      x,
      'X',
      values.map((_, index) => first + index * step),
    ),
    y: column(
      y,
      'Y',
      values.map((value) => value * yFactor),
    ),
  };
}

/** Reads the only spectrum, or the one that `sheet` names by its title or number. */
export function readJcamp(file: FormatFile): FileContents {
  const { path, sheet } = file;
  const found = blocksOf(file);
  const titles = found.map(([{ records }]) => records.get('TITLE')?.value ?? '');
  const isOwn = (title: string) => title !== '' && titles.indexOf(title) === titles.lastIndexOf(title);
  const blocks = found.map((pages, at) => ({ pages, name: isOwn(titles[at]) ? titles[at] : String(at + 1) }));
  const numbered = sheet === undefined || titles.includes(sheet) ? undefined : blocks[Number(sheet) - 1];
  const { pages, name } =
    sheet === undefined ? sole(blocks, 'block', path) : (numbered ?? named(blocks, sheet, 'block', path));
  // A table of peaks beside a spectrum only annotates it.
  const spectra = pages.filter(({ form }) => form.includes('++'));
  const [real, imaginary, ...others] = (spectra.length > 0 ? spectra : pages)
    .slice(0, 3)
    .map((page) => readPage(page, path));
  if (others.length > 0 || (imaginary && (real.symbol !== 'R' || imaginary.symbol !== 'I')))
    throw inputError('A series of spectra in one block is not read. Export one spectrum, or a table.', {
      place: path,
    });
  const settings = Array.from(pages[0].records.values(), ({ label, value }) => [label, settingOf(value)]);
  return {
    shape: [real.x.values.length],
    ...real.y,
    imag: imaginary?.y.values,
    axes: [real.x],
    notes: {
      settings: Object.fromEntries(settings.filter(([label]) => label !== '')),
      sheet: name,
      sheets: namesOf(blocks),
    },
    locate: (row) => `${path}, point ${row + 1}`,
  };
}
