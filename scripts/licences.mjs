// The licences of all that a package depends on at run time, as one text.

import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NOTICE = /^(licen[cs]e|copying|notice)/i;

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return locate(name, dirname(from));
}

/** A package that ships no such file has the last section of its README, or only its manifest's word. */
function noticeIn(folder) {
  const files = readdirSync(folder).filter((name) => NOTICE.test(name));
  if (files.length > 0)
    return files.map((name) => readFileSync(join(folder, name), 'utf8').trim()).join('\n\n');
  const readme = readdirSync(folder).find((name) => /^readme/i.test(name));
  const section =
    readme && /^#+ licen[cs]e\s([\s\S]*copyright[\s\S]*)/im.exec(readFileSync(join(folder, readme), 'utf8'));
  if (section) return section[1].trim();
  const { name, license, author } = manifestIn(folder);
  if (!license) throw new Error(`${name} states no licence, so it may not be bundled.`);
  return `Licence: ${license}.${author ? ` Author: ${author.name ?? author}.` : ''}`;
}

/** The development dependencies of the package in `builtIn` count too. Packages with the same words share one entry. */
export function licencesOf(root, builtIn) {
  const further = Object.keys(manifestIn(builtIn).devDependencies).map((name) => locate(name, builtIn));
  const folders = new Set([root, ...further]);
  for (const folder of folders)
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) folders.add(locate(name, folder));
  folders.delete(root);
  const holders = new Map();
  for (const folder of folders) {
    const [{ name, version }, notice] = [manifestIn(folder), noticeIn(folder)];
    holders.set(notice, [...(holders.get(notice) ?? []), `${name} ${version}`]);
  }
  const entries = [...holders].map(([notice, names]) => `${names.sort().join('\n')}\n\n${notice}\n`);
  return ['Wellposed bundles code from these packages.\n', ...entries.sort()].join(`\n${'='.repeat(80)}\n`);
}
