import { crc32 } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { assetOf, loadFonts } from './assets.js';
import type { PrintSize } from './print-size.js';

/** A larger picture gets fewer dots to the inch. This one takes 240 MB while it is drawn. */
const MOST_PIXELS = 6e7;
/** Where the signature and the header of a PNG end. */
const HEADER = 33;

let ready: Promise<Buffer[]> | undefined;

async function load(): Promise<Buffer[]> {
  await initWasm(assetOf('@resvg/resvg-wasm/index_bg.wasm')).catch((error: unknown) => {
    // The program may use the library too, which starts only once.
    if (!/already initialized/i.test(String(error))) throw error;
  });
  return loadFonts();
}

/** The chunk that states the dots to a metre, by which journals and word processors size a picture. */
function resolutionChunk(dpi: number): Buffer {
  const chunk = Buffer.from(`\0\0\0\x09pHYs${'\0'.repeat(8)}\x01\0\0\0\0`, 'latin1');
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(dpi / 0.0254), at);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return chunk;
}

export async function pngOf(
  svg: string,
  { width, height, inches, dpi: asked }: PrintSize,
): Promise<Uint8Array> {
  ready ??= load();
  const dpi = Math.min(asked, Math.sqrt(MOST_PIXELS / (width * height)) / inches);
  const renderer = new Resvg(svg, {
    fitTo: { mode: 'width', value: Math.round(width * inches * dpi) },
    background: '#fff',
    font: { fontBuffers: await ready, defaultFontFamily: 'Arimo' },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return Buffer.concat([png.subarray(0, HEADER), resolutionChunk(dpi), png.subarray(HEADER)]);
}
