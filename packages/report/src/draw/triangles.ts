// Triangles with a value at each corner, as pixels and as lines. Points are in pixels, three to a triangle.

type Points = readonly [x: readonly number[], y: readonly number[]];

/** More edges than this would hide the colours. */
const MOST_OUTLINED = 5000;

/** The level of each pixel of a rectangle, linear within each triangle and `ground` outside. Later triangles lie in front. */
export function shaded(
  [xs, ys]: Points,
  levels: ArrayLike<number>,
  [width, height]: readonly [number, number],
  ground: number,
): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(width * height).fill(ground);
  for (let at = 0; at < xs.length; at += 3) {
    const [[ax, bx, cx], [ay, by, cy]] = [xs.slice(at, at + 3), ys.slice(at, at + 3)];
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    for (
      let y = Math.max(0, Math.ceil(Math.min(ay, by, cy)));
      y <= Math.min(height - 1, Math.max(ay, by, cy));
      y++
    ) {
      for (
        let x = Math.max(0, Math.ceil(Math.min(ax, bx, cx)));
        x <= Math.min(width - 1, Math.max(ax, bx, cx));
        x++
      ) {
        const b = ((x - ax) * (cy - ay) - (y - ay) * (cx - ax)) / area;
        const c = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / area;
        if (b > -1e-9 && c > -1e-9 && b + c < 1 + 1e-9)
          pixels[y * width + x] = Math.min(
            ground - 1,
            (1 - b - c) * levels[at] + b * levels[at + 1] + c * levels[at + 2],
          );
      }
    }
  }
  return pixels;
}

/** The edges of the triangles whose corners are all seen, as an SVG path, which is empty if they are too many. */
export function outlined([xs, ys]: Points, isSeen: (point: number) => boolean): string {
  if (xs.length > 3 * MOST_OUTLINED) return '';
  return xs
    .map((x, at) => `${'MLL'[at % 3]}${x.toFixed(1)} ${ys[at].toFixed(1)}${at % 3 === 2 ? 'z' : ''}`)
    .filter((_, at) => [0, 1, 2].every((corner) => isSeen(at - (at % 3) + corner)))
    .join('');
}
