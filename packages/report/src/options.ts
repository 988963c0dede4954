import { isRecord, type ReportOptions, reportSchema, validate } from '@wellposed/core';

function merged(stored: unknown, given: unknown): unknown {
  if (!isRecord(stored) || !isRecord(given)) return given ?? stored;
  const keys = Object.keys({ ...stored, ...given });
  return Object.fromEntries(keys.map((key) => [key, merged(stored[key], given[key])]));
}

/** The `report` section that a result has kept, with options from code in the place of its own. */
export const reportOptions = (stored: ReportOptions = {}, given: ReportOptions = {}): ReportOptions =>
  validate(reportSchema, merged(stored, given), 'report', 'a report');
