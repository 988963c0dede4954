import type { Registry } from '@wellposed/core';
import { readingOf } from '@wellposed/report';
import { registryFor } from '../load-pipeline.js';
import { type Inspection, inspectionPage } from '../output/inspection.js';
import { jsonLine } from '../output/json.js';
import { EXIT, type Terminal } from '../output/terminal.js';
import { parseSettings, withSettings } from '../settings.js';

export interface InspectFlags {
  readonly set?: readonly string[];
  readonly json?: boolean;
  readonly file?: string;
}

const MOST_TABLES = 12;

/** Prints the tables of a file, with their columns, roles and units and the lines skipped. Returns the exit status. */
export async function inspect(
  path: string,
  flags: InspectFlags,
  builtIns: Registry,
  { stdout, signal }: Terminal,
): Promise<number> {
  const registry = await registryFor(flags.file, builtIns);
  const settings = (await parseSettings(flags.set)).map(
    ([place, value]) => [place.replace(/^data\./, ''), value] as const,
  );
  const read = (sheet?: string) =>
    readingOf(
      withSettings({ path }, sheet === undefined ? settings : [...settings, ['sheet', sheet]]),
      '--set',
      registry,
      signal,
    );
  const first = await read();
  if (first.failure) throw first.failure;
  const { sheets, needsSheet } = first;
  const readings = needsSheet ? [] : [first];
  for (const sheet of needsSheet ? sheets.slice(0, MOST_TABLES) : []) {
    const reading = await read(sheet);
    readings.push({ ...reading, report: { ...reading.report, sheet } });
  }
  const inspection: Inspection = {
    path,
    format: readings.find(({ notes }) => notes.format)?.notes.format,
    sheets,
    needsSheet,
    tables: readings.map(({ report }) => report),
  };
  stdout.write(flags.json ? jsonLine(inspection) : inspectionPage(inspection));
  return readings.every(({ failure }) => failure) ? EXIT.input : 0;
}
