// A pipeline as YAML with comments. What is lacking is a key with no value, which a run refuses by its name.

import type { OptionDescription, PluginDescription } from '@wellposed/kit/engine';
import { type DataStep, type Options, readAs } from '@wellposed/report';
import type { Trial } from './trial.js';

const WIDTH = 110;
const MOST_COLUMNS = 12;
const FILL_IN = '# FILL IN';

/** Text as lines of comment. A file's own words may hold anything. */
export function comment(text: string, indent = ''): string[] {
  const lines = [''];
  for (const word of text.split(/[\s\p{Cc}]+/u).filter(Boolean)) {
    if (lines[lines.length - 1] && `${indent}#${lines.at(-1)} ${word}`.length > WIDTH) lines.push('');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.map((line) => `${indent}#${line}`);
}

export function yamlOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(yamlOf).join(', ')}]`;
  const isPlain =
    typeof value === 'string' &&
    /^(?:\/|(?:\.\.\/)*)[A-Za-z_][\w./-]*$/.test(value) &&
    !/^(?:true|false|null)$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}

const entries = (options: Options) =>
  Object.entries(options).map(([name, value]) => `  ${name}: ${yamlOf(value)}`);

/** An option that is not set, to be switched on by taking its mark away. */
const offered = ({ name, default: usual }: OptionDescription) =>
  `  # ${name}:${usual === undefined ? '' : ` ${yamlOf(usual)}`}`;

export function dataLines(step: DataStep | undefined, file: PluginDescription): string[] {
  const offers = file.options
    .filter(({ name }) =>
      ['sigma', 'where', ...(step?.headers.reading.dataset ? [] : ['axes', 'value'])].includes(name),
    )
    .filter(
      ({ name }) =>
        !(step && name in step.options) && !(name === 'where' && step?.headers.reading.report.shape),
    )
    .flatMap((option) => [...comment(option.description, '  '), offered(option)]);
  if (!step)
    return [
      'data:',
      '  use: file',
      ...comment('The file of measurements.', '  '),
      `  path: ${FILL_IN}`,
      ...offers,
    ];
  const { columns = [], samples, refusal } = step.headers.reading.report;
  const listed = columns.slice(0, MOST_COLUMNS).map(({ name }, at) => `${at + 1} ${name}`);
  const notes = [
    step.sheets.length > 0 && `The file's tables: ${step.sheets.slice(0, MOST_COLUMNS).join(', ')}.`,
    listed.length > 0 &&
      `Its columns: ${listed.join(', ')}${columns.length > MOST_COLUMNS ? ` and ${columns.length - MOST_COLUMNS} more` : ''}.`,
    samples ? readAs(samples) : `It cannot be read as it is: ${refusal}`,
    ...step.doubts.map((doubt) => `Check this: ${doubt}`),
  ];
  return [
    'data:',
    ...notes.flatMap((note) => (note ? comment(note, '  ') : [])),
    '  use: file',
    ...entries(step.options),
    ...offers,
  ];
}

export function forwardLines(
  { summary, options }: PluginDescription,
  given: Options,
  { lacking }: Trial,
): string[] {
  const own = options.filter(({ name }) => !name.includes('.'));
  const described = (option: OptionDescription) => {
    const inner = options.flatMap(({ name }) =>
      name.match(/^([^.]+)\.([^.]+)$/)?.[1] === option.name ? name.split('.')[1] : [],
    );
    const takes = option.type.replace(/\boptions\b/, inner.length > 0 ? `{ ${inner.join(', ')} }` : '$&');
    return comment(`${option.description} Takes: ${takes}.`, '  ');
  };
  const lineOf = (option: OptionDescription) => {
    const { name } = option;
    if (lacking.has(name))
      return `  ${name}: ${FILL_IN}${lacking.get(name) ? `: ${lacking.get(name)?.replace(/\s+/g, ' ')}` : ''}`;
    return name in given ? `  ${name}: ${yamlOf(given[name])}` : offered(option);
  };
  const isFirst = ({ name }: OptionDescription) => Number(lacking.has(name) || name in given);
  return [
    'forward:',
    ...comment(`${summary}.`, '  '),
    `  use: ${yamlOf(given.use)}`,
    ...own
      .toSorted((a, b) => isFirst(b) - isFirst(a))
      .flatMap((option) => [...described(option), lineOf(option)]),
  ];
}

/** For want of a model, all of them. */
export const choiceLines = (models: readonly Pick<PluginDescription, 'id' | 'summary'>[]): string[] => [
  'forward:',
  `  use: ${FILL_IN} with one of these`,
  ...models.map(({ id, summary }) => `  #   ${id}: ${summary}`),
];

/** The sections that most pipelines do without, by their keys. */
export const FURTHER: Readonly<Record<string, readonly string[]>> = {
  regularizer: [
    '# The default method needs no setting. It takes bounds on the answer:',
    '# regularizer: { use: auto, min: 0 }',
  ],
  quantities: ['# Figures of the answer, each with its interval:', '# quantities: { area: total(1) }'],
  report: [
    '# The plots, with their size in mm:',
    '# report: { title: My sample, labels: { y: Amplitude }, size: { width: 85, height: 60 } }',
  ],
};
