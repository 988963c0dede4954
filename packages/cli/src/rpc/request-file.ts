// Requests in a file, for programs that can start a command but cannot talk to it.

import { fstatSync, readFileSync } from 'node:fs';
import { inputError } from '@wellposed/core';

export const FRAMING = 'Each message starts with "Content-Length: N" and an empty line, both ended by CR LF.';

export interface RequestFile {
  readonly bytes: Buffer;
  /** How many messages it holds. */
  readonly count: number;
}

/** What standard input holds, if it is a file. */
export function requestFile(): RequestFile | undefined {
  if (!fstatSync(0).isFile()) return undefined;
  const bytes = readFileSync(0);
  let count = 0;
  for (let start = 0; start < bytes.length; count++) {
    const end = bytes.indexOf('\r\n\r\n', start);
    const length = /^Content-Length: *(\d+)\r$/im.exec(bytes.toString('latin1', start, end + 1))?.[1];
    start = end + 4 + Number(length);
    if (start <= bytes.length) continue;
    throw inputError(`message ${count + 1} has no header, or is cut short. ${FRAMING}`, {
      place: 'standard input',
      code: 'usage',
    });
  }
  return { bytes, count };
}
