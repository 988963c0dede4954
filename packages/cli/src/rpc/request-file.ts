// Requests in a file, for programs that can start a command but cannot talk to it.

import { fstatSync, readFileSync } from 'node:fs';
import { inputError } from '@wellposed/core';
import { AbstractMessageReader, type DataCallback, Disposable, type Message } from 'vscode-jsonrpc/node';

export const FRAMING = 'Each message starts with "Content-Length: N" and an empty line, both ended by CR LF.';

/** The bodies of the messages on standard input, if that is a file. A stream's reader would not tell that one is cut short. */
export function requestFile(): Uint8Array[] | undefined {
  if (!fstatSync(0).isFile()) return undefined;
  const bytes = readFileSync(0);
  const bodies: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf('\r\n\r\n', start);
    const length = /^Content-Length: *(\d+)\r$/im.exec(bytes.toString('latin1', start, end + 1))?.[1];
    start = end + 4 + Number(length);
    if (!(start <= bytes.length))
      throw inputError(`message ${bodies.length + 1} has no header, or is cut short. ${FRAMING}`, {
        place: 'standard input',
        code: 'usage',
      });
    bodies.push(bytes.subarray(end + 4, start));
  }
  return bodies;
}

/** Gives a connection those messages, in order. */
export class FileMessageReader extends AbstractMessageReader {
  constructor(
    private readonly bodies: readonly Uint8Array[],
    private readonly decode: (body: Uint8Array) => Promise<Message>,
  ) {
    super();
  }

  override listen(take: DataCallback): Disposable {
    const readAll = async () => {
      for (const body of this.bodies) take(await this.decode(body));
    };
    readAll().catch((error: unknown) => this.fireError(error));
    return Disposable.create(() => {});
  }
}
