import { notice } from '../state/project.js';
import { save } from './save.js';

const MM_PER_INCH = 25.4;

/** A figure in pixels, at the width in print and the resolution that it states. */
async function pngOf(svg: Blob): Promise<Blob | null> {
  const text = await svg.text();
  const [mm, dpi] = ['width', 'dpi'].map((name) =>
    Number(new RegExp(`data-${name}="([\\d.]+)`).exec(text)?.[1]),
  );
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const width = Math.round((mm / MM_PER_INCH) * dpi);
  const height = Math.round((width * image.height) / image.width);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** The buttons that save a figure. */
export function SaveFigure({ name, svg }: { readonly name: string; readonly svg: Blob }) {
  async function savePng() {
    const png = await pngOf(svg);
    const reason = 'This browser cannot make a PNG so large. Save the SVG, or lower the size of the report.';
    if (png) save(`${name}.png`, png);
    else notice.value = { message: reason, reason };
  }
  return (
    <>
      <button
        type="button"
        class="small download"
        aria-label={`Download ${name}.svg`}
        onClick={() => save(`${name}.svg`, svg)}
      >
        SVG
      </button>
      <button type="button" class="small download" aria-label={`Download ${name}.png`} onClick={savePng}>
        PNG
      </button>
    </>
  );
}
