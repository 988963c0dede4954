// Triangles with a value at each corner, as pixels and as lines. Points are in pixels, three to a triangle.

type Points = readonly [x: readonly number[], y: readonly number[]];

/** More edges than this would hide the colours. */
const MOST_OUTLINED = 5000;

/** The level of each pixel of a square, linear within each triangle and `ground` outside. Later triangles lie in front. */
export function shaded(
  [xs, ys]: Points,
  levels: ArrayLike<number>,
  side: number,
  ground: number,
): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(side * side).fill(ground);
  for (let at = 0; at < xs.length; at += 3) {
    const [[ax, bx, cx], [ay, by, cy]] = [xs.slice(at, at + 3), ys.slice(at, at + 3)];
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    for (let y = Math.ceil(Math.min(ay, by, cy)); y <= Math.max(ay, by, cy); y++) {
      for (let x = Math.ceil(Math.min(ax, bx, cx)); x <= Math.max(ax, bx, cx); x++) {
        const b = ((x - ax) * (cy - ay) - (y - ay) * (cx - ax)) / area;
        const c = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / area;
        if (b > -1e-9 && c > -1e-9 && b + c < 1 + 1e-9)
          pixels[y * side + x] = Math.min(
            ground - 1,
            (1 - b - c) * levels[at] + b * levels[at + 1] + c * levels[at + 2],
          );
      }
    }
  }
  return pixels;
}

/** The edges as an SVG path, which is empty if they are too many. */
export function outlined([xs, ys]: Points): string {
  if (xs.length > 3 * MOST_OUTLINED) return '';
  return xs
    .map((x, at) => `${'MLL'[at % 3]}${x.toFixed(1)} ${ys[at].toFixed(1)}${at % 3 === 2 ? 'z' : ''}`)
    .join('');
}
