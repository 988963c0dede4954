// The files that PNG and PDF are made with. They come from packages, so no font of the system is needed.

import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

export const assetOf = (path: string): Promise<Buffer> =>
  readFile(createRequire(import.meta.url).resolve(path));

/** Arimo has the widths of Helvetica and Arial, which the SVG asks for, and Latin, Greek, Cyrillic and the usual signs. */
export const loadFonts = (): Promise<Buffer[]> =>
  Promise.all(
    ['400Regular', '700Bold'].map((face) => assetOf(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`)),
  );
