// JSON-RPC on a pair of streams.

import type { Readable, Writable } from 'node:stream';
import { errorEvent, type FailureEvent, inputError, isRecord, messageOf } from '@wellposed/core';
import {
  type CancellationToken,
  createMessageConnection,
  ErrorCodes,
  Message,
  type RequestMessage,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import { readBody, writeBody } from './body.js';
import { FileMessageReader, FRAMING } from './request-file.js';
import { METHODS, type Method, PROTOCOL, parametersOf } from './requests.js';
import type { Session } from './session.js';
import type { Client, Outcome } from './thread.js';

const NUMBERS = { input: ErrorCodes.InvalidParams, computation: -32000, interrupted: -32800 };

const refusalOf = (failure: FailureEvent) =>
  new ResponseError(NUMBERS[failure.kind], failure.message, failure);

/** Answers requests until the input ends, or all those of a file. It fails if the messages can no longer be told apart. */
export function serveRequests(
  source: Readable | Uint8Array[],
  output: Writable,
  session: Session,
  version: string,
): Promise<void> {
  let isBinary = false;
  const isFile = Array.isArray(source);
  /** Notes that a message has been dealt with. */
  let settle = () => {};
  const writer = new (class extends StreamMessageWriter {
    override async write(message: Message): Promise<void> {
      await super.write(message);
      if (!('method' in message)) settle();
    }
  })(output, {
    contentTypeEncoder: { name: 'wellposed', encode: async (message) => writeBody(message, isBinary) },
  });

  /** A body that cannot be read is answered here, so that nobody waits for ever. */
  async function decode(body: Uint8Array): Promise<Message> {
    let json: unknown;
    try {
      const read = readBody(body);
      json = read.json;
      const message = read.withArrays(json) as Message;
      if (![Message.isRequest, Message.isNotification, Message.isResponse].some((is) => is(message)))
        throw new Error('it is no request, notification or response.');
      if (!Message.isRequest(message)) settle();
      return message;
    } catch (cause) {
      const failure = errorEvent(
        inputError(`the message cannot be read: ${messageOf(cause)}`, { code: 'usage' }),
      );
      const { id = null, result } = isRecord(json) ? json : {};
      const code = json === undefined ? ErrorCodes.ParseError : ErrorCodes.InvalidRequest;
      const refusal = { jsonrpc: '2.0', id, error: { code, message: failure.message, data: failure } };
      // A spoilt reply to a call fails that call.
      if (result !== undefined && !isFile) return refusal;
      await writer.write(refusal);
      return { jsonrpc: '2.0', method: '$/refused' } as Message;
    }
  }

  const reader = isFile
    ? new FileMessageReader(source, decode)
    : new StreamMessageReader(source, { contentTypeDecoder: { name: 'wellposed', decode } });
  // A handler is not told the id of its request.
  let latest: Message;
  const connection = createMessageConnection(reader, writer, undefined, {
    messageStrategy: {
      handleMessage(message, next) {
        latest = message;
        return next(message);
      },
    },
  });

  function clientOf({ id }: RequestMessage, token: CancellationToken): Client {
    const controller = new AbortController();
    if (token.isCancellationRequested) controller.abort();
    else token.onCancellationRequested(() => controller.abort());
    return {
      signal: controller.signal,
      tell: (event) => void connection.sendNotification('event', { id, event }).catch(() => {}),
      async call(call) {
        if (isFile) throw new Error('a file of requests cannot answer. Send them through a pipe.');
        return connection.sendRequest('call', call);
      },
    };
  }

  async function answer(method: Method, given: unknown, client: Client): Promise<Outcome> {
    client.signal.throwIfAborted();
    if (method !== 'initialize') return session(method, given, client);
    isBinary = parametersOf(method, given).arrays === 'binary';
    return { value: { version, protocol: PROTOCOL } };
  }

  let queue: Promise<unknown> = Promise.resolve();
  connection.onRequest((name, given, token) => {
    const method = METHODS.find((known) => known === name);
    if (!method) {
      const failure = errorEvent(
        inputError(`"${name}" is no request. There are: ${METHODS.join(', ')}.`, { code: 'usage' }),
      );
      return new ResponseError(ErrorCodes.MethodNotFound, failure.message, failure);
    }
    const client = clientOf(latest as RequestMessage, token);
    queue = queue
      .then(() => answer(method, given, client))
      .then(
        (outcome) => ('value' in outcome ? outcome.value : refusalOf(outcome.failure)),
        (error: unknown) => refusalOf(errorEvent(error, client.signal)),
      );
    return queue;
  });

  return new Promise((resolve, reject) => {
    if (isFile) {
      let left = source.length;
      settle = () => void (--left === 0 && resolve());
      if (left === 0) resolve();
    } else source.on('end', resolve).on('close', resolve);
    output.on('error', () => resolve());
    reader.onError((cause) => {
      reject(
        inputError(`${messageOf(cause).split('\n')[0]} ${FRAMING}`, {
          place: 'standard input',
          code: 'usage',
        }),
      );
    });
    connection.listen();
  });
}
