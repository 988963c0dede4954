/// <reference path="./saxen.d.ts" />
// An .xlsx file is a zip archive of XML parts. It is read here with a zip and an XML library, because the sizes
// of the parts must be checked before they are unpacked, and errors need the numbers of the rows.
import { Parser } from 'saxen';
import { damaged } from '../errors.js';
import { checkLimit } from '../limits.js';
import { chunks } from '../text/decode.js';
import { listZip } from '../zip.js';

/** Hooks on the elements of a part. Names come without their namespace prefix. */
export interface Visitor {
  open(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML parts of a workbook. */
export interface Archive {
  /** Visits a part, pausing after each chunk of it. A part that is absent has no elements. */
  stream(part: string, visitor: Visitor): Generator<void>;
  /** Visits a part whose content is kept, and so has the smaller limit of text. */
  visit(part: string, visitor: Visitor): void;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** saxen cuts a character reference to 16 bits, so those beyond are spelled out before it sees them. */
function withWideCharacters(text: string): string {
  if (!text.includes('&#')) return text;
  return text.replace(/&#(x[\da-f]+|\d+);/gi, (reference, digits) => {
    const code = Number(`0${digits}`);
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

function* parse(xml: Uint8Array, visitor: Visitor, place: string): Generator<void> {
  const refuse = (error: Error) => {
    throw damaged(place, `its XML is broken (${error.message})`);
  };
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) =>
      visitor.open(local(name), (wanted) => {
        const all = attributes();
        for (const key in all) if (local(key) === wanted) return decode(withWideCharacters(all[key]));
        return undefined;
      }),
    )
    .on('text', (text, decode) => visitor.text?.(decode(withWideCharacters(text))))
    .on('cdata', (text) => visitor.text?.(text))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    // saxen drops an attribute that it cannot parse with only a warning, and a cell's type or place with it.
    .on('warn', refuse)
    .on('error', refuse);
  for (const chunk of chunks(xml, place)) {
    parser.write(chunk);
    yield;
  }
  parser.end();
}

/** Opens a zip archive, unpacking nothing yet. */
export function openArchive(bytes: Uint8Array, place: string): Archive {
  const parts = listZip(bytes, place);
  function* stream(part: string, visitor: Visitor, limit: 'unpacked' | 'text' = 'unpacked'): Generator<void> {
    const found = parts.find(({ name }) => name.toLowerCase() === part.toLowerCase());
    if (!found) return;
    checkLimit(limit, found.size, `The part ${found.name} unpacks to`, place);
    yield* parse(found.unpack(), visitor, place);
  }
  return {
    stream,
    visit(part, visitor) {
      for (const _ of stream(part, visitor, 'text'));
    },
  };
}
