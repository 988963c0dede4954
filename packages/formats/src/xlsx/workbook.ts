import { inputError } from '@wellposed/kit';
import type { Archive, Visitor } from './archive.js';
import { type DateStyle, readDateStyles } from './styles.js';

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
