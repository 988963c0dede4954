// What the page shows of the data before anything is solved.
import {
  type Dataset,
  isRecord,
  isWellposedError,
  loadData,
  planPipeline,
  type Registry,
  runOf,
  type Table,
} from '@wellposed/core';
import { headerLabel } from '@wellposed/kit/engine';
import { samplesOf } from '@wellposed/operators';
import { figureSvg, readAs, readingOf, samplesFigure, type TableReport } from '@wellposed/report';
import type { Fault, Project } from '../protocol.js';
import { type Call, faultOf, monitorOf } from './call.js';

export interface Preview {
  readonly summary: string | undefined;
  readonly plot: string | undefined;
  /** The rest is for a file. */
  readonly report?: TableReport;
  readonly sheets?: readonly string[];
  readonly needsSheet?: boolean;
  readonly refusal?: Fault | undefined;
  /** Each column's label, and its first values where it holds numbers. */
  readonly head?: readonly { readonly label: string; readonly values: readonly number[] }[] | undefined;
  /** Some lines of a text file: the first, or those about a refusal. */
  readonly excerpt?:
    | { readonly first: number; readonly lines: readonly string[]; readonly marked?: number }
    | undefined;
}

const SHOWN = { rows: 5, lines: 30, aboutFault: 4, characters: 200, bytes: 2 ** 24 };

function plotOf(dataset: Dataset): Promise<string> {
  const { values, missing, units } = dataset;
  const { grid, channels } = dataset.space;
  const labelOf = (name: string) => headerLabel(name, units?.[name]);
  const texts = Object.fromEntries(
    [...grid.axes.map(({ name }) => name), ...channels].map((name) => [name, labelOf(name)]),
  );
  if (channels.length === 1 && !dataset.space.complex) texts.value = labelOf(channels[0]);
  const measured = missing ? values.map((value, at) => (missing[at] ? Number.NaN : value)) : values;
  return figureSvg(
    samplesFigure([{ name: 'data', samples: samplesOf({ ...dataset, values: measured }) }], {
      texts,
      dots: true,
    }),
  );
}

function firstValues(table: Table, position: number): number[] {
  try {
    return Array.from((table.samples ?? table.column)(position).subarray(0, SHOWN.rows));
  } catch (error) {
    if (isWellposedError(error)) return [];
    throw error;
  }
}

async function excerptOf(path: string, registry: Registry, place = ''): Promise<Preview['excerpt']> {
  const text = await registry
    .service('files')
    .text(path)
    .catch(() => '');
  if (!text || /[^\P{Cc}\t\r\n]/u.test(text.slice(0, 4096))) return undefined;
  const marked = Number(/, line (\d+)/.exec(place)?.[1]) || undefined;
  const [first, last] = marked
    ? [Math.max(1, marked - SHOWN.aboutFault), marked + SHOWN.aboutFault]
    : [1, SHOWN.lines];
  const lines = text.split(/\r\n?|\n/, last).slice(first - 1);
  return { first, marked, lines: lines.map((line) => line.slice(0, SHOWN.characters)) };
}

export async function previewOf({ draft, files }: Project, registry: Registry, call: Call): Promise<Preview> {
  if (!isRecord(draft.data) || draft.data.use !== 'file') {
    const { regularizer: _method, rule: _rule, refine: _refine, ...stages } = draft;
    const run = await runOf(planPipeline(stages, { registry }), registry, monitorOf(call));
    const { dataset } = await loadData({ ...run, check() {} });
    return { summary: `${dataset.space.grid.shape.join(' × ')} samples.`, plot: await plotOf(dataset) };
  }
  const { use: _use, ...options } = draft.data;
  const path = String(options.path);
  const isSmall = (files.get(path)?.size ?? 0) <= SHOWN.bytes;
  const { report, notes, sheets, needsSheet, table, dataset, refusal } = await readingOf(
    options,
    'data',
    registry,
    call.signal,
  );
  return {
    report,
    summary: report.samples && `${notes.format ? `This is ${notes.format}. ` : ''}${readAs(report.samples)}`,
    plot: dataset && (await plotOf(dataset)),
    sheets,
    needsSheet: needsSheet && options.sheet === undefined,
    refusal: refusal && faultOf(refusal),
    head:
      table &&
      report.columns?.map(({ name, unit }, at) => ({
        label: headerLabel(name, unit),
        values: firstValues(table, at + 1),
      })),
    excerpt: isSmall ? await excerptOf(path, registry, refusal?.place) : undefined,
  };
}
