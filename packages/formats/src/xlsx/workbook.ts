import { inputError } from '@wellposed/kit';
import type { Archive, Visitor } from './archive.js';

/** The first and last numbers of the built-in formats of dates and times. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

const TIME_FORMATS = [18, 19, 20, 21, 32, 33, 45, 46, 47];

/** A `time` shows hours, minutes or seconds and no date. */
type DateStyle = 'date' | 'time' | undefined;

function styleOf(id: number, code: string | undefined): DateStyle {
  if (code !== undefined)
    return /[dy]|^[^hs]*m[^hs]*$/i.test(code) ? 'date' : /[hs]/i.test(code) ? 'time' : undefined;
  if (TIME_FORMATS.includes(id)) return 'time';
  return DATE_FORMATS.some(([from, to]) => id >= from && id <= to) ? 'date' : undefined;
}

/** By style number, whether a cell shows its number as a date or a time. */
function readDateStyles(archive: Archive, part: string): DateStyle[] {
  const codes = new Map<number, string>();
  const styles: DateStyle[] = [];
  let inCellStyles = false;
  archive.visit(part, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId'));
      inCellStyles ||= name === 'cellXfs';
      if (name === 'numFmt') codes.set(id, attribute('formatCode') ?? '');
      if (name !== 'xf' || !inCellStyles) return;
      const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
      styles.push(styleOf(id, code));
    },
    close(name) {
      inCellStyles &&= name !== 'cellXfs';
    },
  });
  return styles;
}

/** What the worksheets share. */
export interface Workbook {
  readonly sheets: readonly { name: string; part: string; hidden: boolean }[];
  /** The text that cells refer to by number. */
  readonly strings: readonly string[];
  /** By style number, whether a cell shows its number as a date or a time. */
  readonly dateStyles: readonly DateStyle[];
  /** Whether the program that wrote it left its formulas for a spreadsheet to calculate. */
  readonly awaitsCalculation: boolean;
}

/** The name in the archive of a target, which is absolute or relative to a folder. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The parts that a part refers to, each with the last word of its type. */
function relations(archive: Archive, part: string) {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const found: { id?: string; type?: string; part: string }[] = [];
  archive.visit(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      found.push({
        id: attribute('Id'),
        type: attribute('Type')?.split('/').at(-1),
        part: resolve(folder, target),
      });
    },
  });
  return found;
}

/** Gathers the text of values and strings, without their phonetic guides, until it is taken. */
export function textGatherer(): Required<Visitor> & { take(): string } {
  let [gathered, inside, phonetic] = ['', false, false];
  return {
    open(name) {
      phonetic ||= name === 'rPh';
      inside = !phonetic && (name === 't' || name === 'v');
    },
    text(text) {
      if (inside) gathered += text;
    },
    close(name) {
      inside = false;
      phonetic &&= name !== 'rPh';
    },
    take() {
      const text = gathered.replaceAll('_x000D_', '').trim();
      gathered = '';
      return text;
    },
  };
}

function readStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  const gatherer = textGatherer();
  archive.visit(part, {
    ...gatherer,
    close(name) {
      gatherer.close(name);
      if (name === 'si') strings.push(gatherer.take());
    },
  });
  return strings;
}

/** Reads what the worksheets share. */
export function readWorkbook(archive: Archive, place: string): Workbook {
  const main = relations(archive, '').find(({ type }) => type === 'officeDocument')?.part;
  const parts = main?.endsWith('.bin') === false ? relations(archive, main) : [];
  if (!main || !parts.some(({ type }) => type === 'worksheet')) {
    throw inputError('This zip archive is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.', {
      place,
    });
  }
  const partOf = (wanted: string) => parts.find(({ type }) => type === wanted)?.part ?? '';
  const sheets: Workbook['sheets'][number][] = [];
  let awaitsCalculation = false;
  archive.visit(main, {
    open(name, attribute) {
      if (name === 'calcPr') awaitsCalculation = ['1', 'true'].includes(attribute('fullCalcOnLoad') ?? '');
      const sheet =
        name === 'sheet' && parts.find(({ id, type }) => type === 'worksheet' && id === attribute('id'));
      if (!sheet) return;
      const hidden = (attribute('state') ?? 'visible') !== 'visible';
      sheets.push({ name: attribute('name') ?? '', part: sheet.part, hidden });
    },
  });
  return {
    sheets,
    awaitsCalculation,
    strings: readStrings(archive, partOf('sharedStrings')),
    dateStyles: readDateStyles(archive, partOf('styles')),
  };
}
