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
import { METHODS, type Method, PROTOCOL, parametersOf } from './requests.js';
import type { Session } from './session.js';
import type { Client, Outcome } from './thread.js';

const NUMBERS = { input: ErrorCodes.InvalidParams, computation: -32000, interrupted: -32800 };

const refusalOf = (failure: FailureEvent) =>
  new ResponseError(NUMBERS[failure.kind], failure.message, failure);

/** Answers requests until the input ends. It fails if the messages can no longer be told apart. */
export function serveRequests(
  input: Readable,
  output: Writable,
  session: Session,
  version: string,
): Promise<void> {
  let isBinary = false;
  const writer = new StreamMessageWriter(output, {
    contentTypeEncoder: { name: 'wellposed', encode: async (message) => writeBody(message, isBinary) },
  });

  /** A body that cannot be read is answered here, so that nobody waits for ever. */
  async function decode(body: Uint8Array): Promise<Message> {
    let json: unknown;
    try {
      const read = readBody(body);
      json = read.json;
      const message = read.withArrays(json) as Message;
      if ([Message.isRequest, Message.isNotification, Message.isResponse].some((is) => is(message)))
        return message;
      throw new Error('it is no request, notification or response.');
    } catch (cause) {
      const failure = errorEvent(
        inputError(`the message cannot be read: ${messageOf(cause)}`, { code: 'usage' }),
      );
      const { id = null, result } = isRecord(json) ? json : {};
      const code = json === undefined ? ErrorCodes.ParseError : ErrorCodes.InvalidRequest;
      const refusal = { jsonrpc: '2.0', id, error: { code, message: failure.message, data: failure } };
      // A spoilt reply to a call fails that call.
      if (result !== undefined) return refusal;
      await writer.write(refusal);
      return { jsonrpc: '2.0', method: '$/refused' } as Message;
    }
  }

  const reader = new StreamMessageReader(input, { contentTypeDecoder: { name: 'wellposed', decode } });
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
      call: async (call) => connection.sendRequest('call', call),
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
    input.on('end', resolve).on('close', resolve);
    output.on('error', () => resolve());
    reader.onError((cause) => {
      const cure = 'Each message starts with "Content-Length: N" and an empty line, both ended by CR LF.';
      reject(
        inputError(`${messageOf(cause).split('\n')[0]} ${cure}`, { place: 'standard input', code: 'usage' }),
      );
    });
    connection.listen();
  });
}
