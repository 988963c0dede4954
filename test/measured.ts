import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The measured data belong to others, and are not in the repository. docs/gallery.md says where to get them. */
export const dataFolder =
  process.env.WELLPOSED_DATA ?? fileURLToPath(new URL('../../shared/data', import.meta.url));

/** The path of a measured file. The test is skipped, with a message, where the file is absent. */
export function measuredFile(name: string, { skip }: { skip(note: string): never }): string {
  const path = `${dataFolder}/${name}`;
  if (existsSync(path)) return path;
  console.warn(`Skipped: ${name} is not in the folder that WELLPOSED_DATA names.`);
  return skip(`${name} is absent`);
}
