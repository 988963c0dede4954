// Touchstone: `!` comments, an option line such as `# GHz S MA R 50`, then for each frequency the n × n parameters of
// an n-port as pairs: real and imaginary (RI), or magnitude (MA) or decibels (DB) and an angle in degrees.
import { type FileContents, type FormatFile, inputError } from '@wellposed/kit';
import { extensionOf } from '../extension.js';
import { checkedCount } from '../limits.js';
import { settingOf } from '../sheet/settings.js';
import { lines } from '../text/decode.js';
import { recordGatherer } from '../text/records.js';

/** Before version 2, impedances and admittances are stored relative to the resistance. This is its power in each parameter. */
const powerOf = (parameter: string, at: number) =>
  ({ Z: 1, Y: -1, H: [1, 0, 0, -1][at], G: [-1, 0, 0, 1][at] })[parameter] ?? 0;

/** Reads the parameters as complex columns `S11`, `S21`, …, against the frequency in the file's own unit. */
export function readTouchstone({ bytes, path }: FormatFile): FileContents {
  const keywords = new Map<string, string | number>();
  let options: string | undefined;
  let records: ReturnType<typeof recordGatherer> | undefined;
  let [ports, line, latest] = [Number(/^s(\d+)p$/.exec(extensionOf(path))?.[1]), 0, -Infinity];
  for (const raw of lines(bytes, path)) {
    const text = raw.replace(/!.*/, '').trim();
    const [, keyword, value] = /^\[(.*)\]\s*(.*)/.exec(text) ?? [];
    line++;
    if (keyword && records) break;
    if (keyword) keywords.set(keyword.toLowerCase(), settingOf(value));
    else if (text.startsWith('#')) options ??= text;
    else if (text !== '' && (!keywords.has('version') || keywords.has('network data'))) {
      const words = text.split(/[\s,]+/);
      ports = Number(keywords.get('number of ports') ?? (ports || (words.length === 3 ? 1 : 2)));
      // The noise figures of a two-port follow, from a low frequency again.
      if (ports === 2 && words.length === 5 && Number(words[0]) <= latest) break;
      latest = Number(words[0]);
      if (!/^full$/i.test(String(keywords.get('matrix format') ?? 'full')))
        throw inputError('A triangle of parameters is not read. Save the full matrix.', { place: path });
      records ??= recordGatherer(
        1 + 2 * checkedCount([Math.min(ports, 999), ports], path),
        ports > 2 || keywords.has('version'),
        path,
      );
      records.add(words, line);
    }
  }
  const { columns, locate } = (records ?? recordGatherer(1, false, path)).finish();
  const option = (pattern: RegExp, otherwise: string) => pattern.exec(options ?? '')?.[1] ?? otherwise;
  const [parameter, format] = [
    option(/\b([SYZHG])\b/i, 'S').toUpperCase(),
    option(/\b(RI|MA|DB)\b/i, 'MA').toUpperCase(),
  ];
  const prefix = option(/\b([kMG]?)Hz\b/i, 'G')
    .toUpperCase()
    .replace('K', 'k');
  const resistance = Number(option(/\bR\s+([\d.]+)/i, '50'));
  const byColumn = ports === 2 && keywords.get('two-port data order') !== '12_21';
  const parameters = Array.from({ length: ports * ports }, (_, at) => {
    const [first, second] = columns.slice(1 + 2 * at);
    const scale = keywords.has('version') ? 1 : resistance ** powerOf(parameter, at);
    const indices = [Math.floor(at / ports) + 1, (at % ports) + 1];
    const part = (stored: readonly number[], turn: (angle: number) => number) =>
      stored.map((value, row) => {
        const magnitude = format === 'DB' ? 10 ** (first[row] / 20) : first[row];
        return scale * (format === 'RI' ? value : magnitude * turn((second[row] * Math.PI) / 180));
      });
    const name = parameter + (byColumn ? indices.reverse() : indices).join(ports > 9 ? '_' : '');
    return { name, values: part(first, Math.cos), imag: part(second, Math.sin) };
  });
  return {
    columns: [{ name: 'frequency', values: columns[0], unit: `${prefix}Hz`, role: 'axis' }, ...parameters],
    notes: { settings: { parameter, format, R: resistance } },
    locate,
  };
}
