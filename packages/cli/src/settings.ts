import { inputError, override, readSetting } from '@wellposed/core';

type Setting = readonly [place: string, value: unknown];
export type Settings = readonly Setting[];

/** Reads `a.b=value`. */
async function parseSetting(setting: string): Promise<Setting> {
  const split = setting.indexOf('=');
  if (split < 1)
    throw inputError(`"${setting}" sets nothing. Write it as in noise.level=0.01.`, { place: '--set' });
  const [place, text] = [setting.slice(0, split).trim(), setting.slice(split + 1).trim()];
  return [place, await readSetting(text, place)];
}

/** Reads the values of `--set`. */
export const parseSettings = (flags: readonly string[] = []): Promise<Settings> =>
  Promise.all(flags.map(parseSetting));

/** A copy of a file's content with some values replaced, in order. */
export const withSettings = (content: unknown, settings: Settings): unknown =>
  settings.reduce((changed, [place, value]) => override(changed, place, value), content);
