import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { inputError, isRecord, type Registry, suggest } from '@wellposed/core';
import { describePlugin } from '@wellposed/kit/engine';
import { dataStepFor, kindOf, type Options } from '@wellposed/report';
import { choiceLines, comment, dataLines, FURTHER, forwardLines, yamlOf } from '../init/text.js';
import { tried } from '../init/trial.js';
import { environmentAt, withPlugins } from '../load-pipeline.js';
import { quoted } from '../output/terminal.js';
import { writeNew } from '../output/write.js';
import { parseSettings, withSettings } from '../settings.js';
import type { CommandSetup } from '../setup.js';

export interface InitFlags {
  readonly set?: readonly string[];
  readonly out: string;
}

/** The model and the file among the arguments, in either order. */
function sorted(words: readonly string[], registry: Registry): { model?: string; file?: string } {
  const ids = registry.plugins('forward').map(({ id }) => id);
  const model = words.find((word) => ids.includes(word));
  const files = words.toSpliced(model ? words.indexOf(model) : words.length, 1);
  const unknown = model
    ? undefined
    : (files.find((word) => !/[./\\]/.test(word) && !existsSync(word)) ?? (files[1] && files[0]));
  if (!unknown) return { model, file: files[0] };
  throw inputError(`"${unknown}" is neither a model nor the only file. ${suggest(unknown, ids)}`, {
    code: 'unknown-plugin',
  });
}

/** A path as a pipeline in a folder names it: from there, unless it was given whole and lies elsewhere. */
function pathFrom(folder: string, path: string): string {
  const from = relative(folder, resolve(path));
  return (isAbsolute(path) && from.startsWith('..') ? path : from).replaceAll(sep, '/');
}

const optionsIn = (step: unknown): Options =>
  isRecord(step) ? step : step === undefined ? {} : { use: step };

/** Writes a commented pipeline for a model, a file of measurements or both, and says what to do next. */
export async function init(
  words: readonly string[],
  flags: InitFlags,
  { registry: builtIns, terminal }: CommandSetup,
): Promise<void> {
  const { signal, stdout, stderr } = terminal;
  const [out, settings] = [flags.out, await parseSettings(flags.set)];
  const [isPrinted, folder] = [out === '-', resolve(dirname(out))];
  const [, registry] = await withPlugins(withSettings({}, settings), folder, builtIns);
  const { model: asked, file } = sorted(words, registry);
  const start = { data: { path: file }, forward: { use: asked } };
  const { data, forward, ...rest } = withSettings(start, settings) as Options;
  const [{ use: _file, ...reading }, { use, ...chosen }] = [data, forward].map(optionsIn);
  const named = use === undefined ? undefined : String(use);
  const read = reading.path === undefined ? undefined : await dataStepFor(reading, named, registry, signal);
  const step = read && {
    ...read,
    options: { ...read.options, path: pathFrom(folder, String(reading.path)) },
  };
  const model = named ?? step?.model;
  const plugin =
    model === undefined ? undefined : describePlugin(registry.plugin('forward', model, 'forward'));
  const options = { use: model, ...(step && kindOf(model)?.forward?.(step.headers)), ...chosen };
  const content = { ...rest, data: step ? { use: 'file', ...step.options } : 'synthetic', forward: options };
  const environment = environmentAt(folder, registry);
  const stray = Object.keys(chosen).find((name) => !plugin?.options.some((option) => option.name === name));
  if (stray)
    throw inputError(
      plugin
        ? `"${model}" has no such option. ${suggest(
            stray,
            plugin.options.map(({ name }) => name),
          )}`
        : 'name the model too.',
      { place: `--set forward.${stray}`, code: 'unknown-option' },
    );
  const trial = plugin && (await tried(content, plugin, environment, signal));

  const origin =
    !named && model ? `The model ${model} is a guess, since the file has ${kindOf(model)?.sign}.` : '';
  const lacking = [
    ...(step ? [] : ['data.path']),
    ...(trial ? [...trial.lacking.keys()].map((name) => `forward.${name}`) : ['forward.use']),
  ];
  const obstacle = step && (trial?.obstacle ?? step.headers.reading.report.refusal);
  const tasks = [
    lacking.length > 0 ? `Fill in ${lacking.join(', ')}.` : '',
    obstacle ? `Mend this, which stops the run: ${obstacle}` : '',
  ];
  const command = `wellposed run ${quoted(isPrinted ? 'pipeline.yaml' : out)} --out results`;
  const models = registry.plugins('forward').toSorted((a, b) => a.id.localeCompare(b.id));
  const parts = [
    [
      ...[origin, ...tasks].filter(Boolean).flatMap((text) => comment(text)),
      ...comment(`To run it: ${command}`),
      'version: 1',
    ],
    dataLines(step, describePlugin(registry.plugin('data', 'file'))),
    plugin && trial ? forwardLines(plugin, options, trial) : choiceLines(models),
    Object.entries(rest).map(([key, value]) => `${key}: ${yamlOf(value)}`),
    ...Object.entries(FURTHER).flatMap(([key, lines]) => (key in rest ? [] : [lines])),
  ];
  const text = `${parts.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
  if (isPrinted) stdout.write(text);
  else await writeNew({ [out]: text });
  const advice = [
    isPrinted ? '' : `Wrote ${out}.`,
    origin,
    step && !model
      ? 'The headers do not show what was measured. The pipeline lists the models, and "wellposed init MODEL FILE" adds the options of one.'
      : '',
    ...(step?.doubts ?? []).map((doubt) => `Check this: ${doubt}`),
    ...tasks,
    `${tasks.some(Boolean) ? 'Then run' : 'Run'}:\n\n  ${command}`,
  ];
  (isPrinted ? stderr : stdout).write(`${advice.filter(Boolean).join('\n')}\n`);
}
