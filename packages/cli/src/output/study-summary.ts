import { studyHeadline, studyTables } from '@wellposed/report';
import type { StudyResult } from '@wellposed/studies';
import { alignColumns } from './columns.js';

const MOST_ROWS = 200;

/** A study's tables, for a person. */
export function studySummaryOf(result: StudyResult): string {
  const tables = studyTables(result).map(({ title, note, columns, rows }) => {
    const more = rows.length > MOST_ROWS ? `  … and ${rows.length - MOST_ROWS} more rows.\n` : '';
    return `${title}. ${note}\n${alignColumns([columns, ...rows.slice(0, MOST_ROWS)], '  ')}${more}`;
  });
  return [...tables, studyHeadline(result)].join('\n');
}
