// The examples that need nothing but the package. Each is a YAML file that opens with a comment, and the files that it names.

import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputError, suggest } from '@wellposed/core';
import { alignColumns } from '../output/columns.js';
import { quoted } from '../output/terminal.js';
import { writeNew } from '../output/write.js';

/** The folders under examples/ that are packed, with their headings. */
export const EXAMPLE_FOLDERS = {
  'quick-start': 'To start with',
  measurements: 'Measurements, with made-up data',
  studies: 'Studies',
  papers: 'From the papers',
};

const LONGEST_SUMMARY = 100;

async function examplesIn(installation: URL) {
  const groups = Object.entries(EXAMPLE_FOLDERS).map(async ([group, heading]) => {
    const folder = fileURLToPath(new URL(`examples/${group}/`, installation));
    const files = (await readdir(folder)).sort();
    const examples = files
      .filter((file) => file.endsWith('.yaml'))
      .map(async (file) => {
        const text = await readFile(join(folder, file), 'utf8');
        const words = text.split(/[\s,{}[\]]+/);
        const name = file === 'pipeline.yaml' ? group : file.slice(0, -'.yaml'.length);
        const data = files.filter((other) =>
          words.some((word, at) => word === other && words[at - 1].endsWith(':')),
        );
        return { name, text, folder, data, path: `examples/${group}/${file}` };
      });
    return { heading, examples: await Promise.all(examples) };
  });
  return Promise.all(groups);
}

/** The first sentence of the opening comment. */
function summaryOf(text: string): string {
  const opening = (/^(?:#.*\r?\n)+/.exec(text)?.[0] ?? '').replace(/(?:^|\s*\n)(?:# ?)?/g, ' ');
  const [sentence] = opening.trim().split(/(?<!et al)(?:\.|:(?= +wellposed))(?: |$)/);
  return sentence.length > LONGEST_SUMMARY
    ? sentence.slice(0, LONGEST_SUMMARY).replace(/\W*\s\S*$/, ' …')
    : sentence;
}

/** Lists the examples, or copies one to a folder, which by default has its name. Returns what to print. */
export async function example(
  name: string | undefined,
  out: string | undefined,
  installation: URL,
): Promise<string> {
  const groups = await examplesIn(installation);
  if (name === undefined) {
    if (out !== undefined)
      throw inputError('name the example to copy there.', { place: '--out', code: 'usage' });
    const pages = groups.map(
      ({ heading, examples }) =>
        `${heading}\n${alignColumns(
          examples.map((each) => [each.name, summaryOf(each.text)]),
          '  ',
        )}`,
    );
    return `${pages.join('\n')}\n"wellposed example NAME" copies one to a folder of that name.\n`;
  }
  const all = groups.flatMap(({ examples }) => examples);
  const found = all.find((each) => each.name === name);
  if (!found)
    throw inputError(
      `there is no example "${name}". ${suggest(
        name,
        all.map((each) => each.name),
      )}`,
      { code: 'usage' },
    );
  const [command, file] = /^(?:sweep|repeats):/m.test(found.text)
    ? ['study', 'study.yaml']
    : ['run', 'pipeline.yaml'];
  const at = (own: string) => join(out ?? name, own);
  const files = { [at(file)]: found.text.replaceAll(found.path, file) };
  for (const own of found.data) files[at(own)] = await readFile(join(found.folder, own), 'utf8');
  await writeNew(files);
  return `Wrote ${Object.keys(files).join(', ')}. Run:\n\n  wellposed ${command} ${quoted(at(file))} --out ${quoted(at('results'))}\n`;
}
