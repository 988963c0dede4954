import type { Archive } from './archive.js';

/** The first and last numbers of the built-in formats of dates and times. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

const TIME_FORMATS = [18, 19, 20, 21, 32, 33, 45, 46, 47];

/** A `time` shows hours, minutes or seconds and no date. */
export type DateStyle = 'date' | 'time' | undefined;

function styleOf(id: number, code: string | undefined): DateStyle {
  if (code !== undefined)
    return /[dy]|^[^hs]*m[^hs]*$/i.test(code) ? 'date' : /[hs]/i.test(code) ? 'time' : undefined;
  if (TIME_FORMATS.includes(id)) return 'time';
  return DATE_FORMATS.some(([from, to]) => id >= from && id <= to) ? 'date' : undefined;
}

/** By style number, whether a cell shows its number as a date or a time. */
export function readDateStyles(archive: Archive, part: string): DateStyle[] {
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
