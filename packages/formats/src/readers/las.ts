// A well log: sections that open with ~, of lines `MNEMONIC.UNIT value : description`. ~C names the curves, the first
// being the index, and ~A holds them. NULL declares the number for a missing sample.
import type { FileContents, FormatFile } from '@wellposed/kit';
import { damaged } from '../errors.js';
import { settingOf } from '../sheet/settings.js';
import { lines } from '../text/decode.js';
import { recordGatherer } from '../text/records.js';

const ITEM = /^([^.]*)\.(\S*?)(?:\s+(.*))?:(?!\d\d)/;

/** Reads the curves of LAS 1.2 or 2.0, wrapped or not, or the first log of 3.0. */
export function readLas({ bytes, path }: FormatFile): FileContents {
  const settings = new Map<string, string | number>();
  const curves: { name: string; unit?: string }[] = [];
  let records: ReturnType<typeof recordGatherer> | undefined;
  let [section, line] = ['', 0];
  for (const raw of lines(bytes, path)) {
    const text = raw.trim();
    line++;
    if (text === '' || text.startsWith('#')) continue;
    if (text.startsWith('~')) {
      if (records) break;
      section = text
        .toUpperCase()
        .replace('LOG_DEFINITION', 'C')
        .replace('LOG_DATA', 'A')
        .replace(/\w+_DEFINITION|\w+_DATA/, 'O')[1];
      if (section === 'A' && curves.length === 0) throw damaged(path, 'it names no curves');
      if (section === 'A')
        records = recordGatherer(curves.length, /^y/i.test(String(settings.get('WRAP'))), path);
    } else if (records) records.add(text.split(settings.get('DLM') === 'COMMA' ? /\s*,\s*/ : /\s+/), line);
    else if (section !== 'O') {
      const [, name, unit, value = ''] = ITEM.exec(text) ?? ITEM.exec(`${text} :`) ?? [];
      if (name === undefined) continue;
      if (section === 'C') curves.push({ name: name.trim(), unit: unit || undefined });
      else if (value.trim()) settings.set(name.trim(), settingOf(value.split(/\s:/)[0]));
    }
  }
  if (!records) throw damaged(path, 'it has no section ~A');
  const { columns, locate } = records.finish();
  return {
    columns: curves.map((curve, at) => ({
      ...curve,
      values: columns[at].map((value) => (value === settings.get('NULL') ? Number.NaN : value)),
      role: at === 0 ? 'axis' : undefined,
    })),
    notes: { settings: Object.fromEntries(settings) },
    locate,
  };
}
