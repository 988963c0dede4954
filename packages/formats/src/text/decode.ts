import { inputError } from '@wellposed/kit';
import { checkLimit } from '../limits.js';

const CHUNK_BYTES = 1 << 16;

function* decodeAs(bytes: Uint8Array, encoding: string, fatal = false): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
  yield decoder.decode();
}

/** The encoding that a byte-order mark states, or that the zero bytes of UTF-16 betray. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    for (const _ of decodeAs(bytes, 'utf-8', true));
    return true;
  } catch {
    return false;
  }
}

/** Text in pieces. Unmarked bytes that are not UTF-8 are Windows-1252: numbers read alike in every code page. */
export function* chunks(bytes: Uint8Array, place: string): Generator<string> {
  for (const chunk of decodeAs(bytes, markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'))) {
    if (chunk.includes('\0')) {
      const reason = 'The file is not text in UTF-8, UTF-16 or Windows-1252, nor a known binary format.';
      throw inputError(`${reason} Save it as UTF-8 text, .npy, .xlsx or .mat.`, { place });
    }
    yield chunk;
  }
}

/** The whole text, without its byte-order mark. */
export function decode(bytes: Uint8Array, place: string): string {
  checkLimit('text', bytes.length, 'The text has', place);
  return [...chunks(bytes, place)].join('');
}

/** The lines of a text, whatever ends them, without holding more than a chunk of it. */
export function* lines(bytes: Uint8Array, place: string): Generator<string> {
  let open = '';
  let afterReturn = false;
  for (const chunk of chunks(bytes, place)) {
    const text: string = afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    afterReturn = text.endsWith('\r');
    const parts = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    checkLimit('line', open.length + parts[0].length, 'A line has at least', place);
    parts[0] = open + parts[0];
    open = parts.pop() ?? '';
    yield* parts;
  }
  // DOS programs end a file with Ctrl-Z.
  if (open !== '' && open !== '\x1a') yield open;
}
