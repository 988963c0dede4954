// What studies and workers keep in Redis beside BullMQ's queue. Every key here expires unless its owner renews it.
//
// Replies go on a list of the study's own: as return values of jobs they would stay in the queue's stream of events.

import { deserialize, serialize } from 'node:v8';
import { VERSION } from '@wellposed/core';
import type { BatchReply, PackedStudy } from '@wellposed/studies';
import type { Redis } from 'ioredis';

export const PREFIX = 'wellposed';
export const QUEUE = 'batches';

/** In milliseconds: how often owners renew their keys, and how long a silent worker or study is taken to be alive. */
export const HEARTBEAT = 500;
export const WORKER_LEASE = 5000;
const STUDY_LEASE = 30_000;

/** A study travels in pieces of this many bytes, since the renewals of a worker's locks wait behind each on its connection. */
const PIECE = 1 << 20;

/** The data of a job. */
export interface Batch {
  readonly study: string;
  readonly release: string;
  readonly indices: readonly number[];
}

/** What a study and a worker must agree on: the version of Wellposed, and that of this package. */
export const releaseOf = (version: string): string =>
  version === VERSION ? version : `${version} with @wellposed/bullmq ${VERSION}`;

const WORKERS = `${PREFIX}:workers`;
const studyKey = (study: string) => `${PREFIX}:study:${study}`;
const repliesKey = (study: string) => `${PREFIX}:replies:${study}`;

/** Appends to a list that expires, in one step, and gives its new length. */
async function append(redis: Redis, key: string, bytes: Buffer): Promise<unknown> {
  const results = await redis.multi().rpush(key, bytes).pexpire(key, STUDY_LEASE).exec();
  for (const [error] of results ?? []) if (error) throw error;
  return results?.[0][1];
}

/** False if an outage lost a piece, or had one sent twice. */
export async function putStudy(
  redis: Redis,
  id: string,
  study: PackedStudy,
  onPiece = () => {},
): Promise<boolean> {
  const bytes = serialize(study);
  for (let piece = 1, start = 0; start < bytes.length; piece++, start += PIECE) {
    if ((await append(redis, studyKey(id), bytes.subarray(start, start + PIECE))) !== piece) return false;
    onPiece();
  }
  return true;
}

export async function getStudy(redis: Redis, id: string): Promise<PackedStudy | undefined> {
  const pieces: Buffer[] = [];
  for (let index = 0, count = await redis.llen(studyKey(id)); index < count; index++) {
    const piece = await redis.lindexBuffer(studyKey(id), index);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  return pieces.length > 0 ? deserialize(Buffer.concat(pieces)) : undefined;
}

export const hasStudy = async (redis: Redis, id: string) => (await redis.exists(studyKey(id))) > 0;

/** False if the study has expired already. */
export async function renewStudy(redis: Redis, id: string): Promise<boolean> {
  // This writes nothing, but a full server refuses it. There workers cannot announce themselves, and would be awaited for ever.
  await redis.set(`${PREFIX}:absent`, '', 'XX');
  return (await redis.pexpire(studyKey(id), STUDY_LEASE)) > 0;
}

export const removeStudy = (redis: Redis, id: string) => redis.del(studyKey(id), repliesKey(id));

export async function putReply(redis: Redis, study: string, job: string, reply: BatchReply): Promise<void> {
  await append(redis, repliesKey(study), serialize([job, reply]));
  // Checked afterwards, since the study may end at any moment.
  if (!(await hasStudy(redis, study))) await removeStudy(redis, study);
}

/** Waits for a reply for one heartbeat at most, during which the connection can do nothing else. */
export async function takeReply(redis: Redis, study: string): Promise<[job: string, BatchReply] | undefined> {
  const taken = await redis.blpopBuffer(repliesKey(study), HEARTBEAT / 1000);
  return taken ? deserialize(taken[1]) : undefined;
}

/** The server's clock, since the machines' clocks may differ. */
async function now(redis: Redis): Promise<number> {
  const [seconds, microseconds] = await redis.time();
  return Number(seconds) * 1000 + Number(microseconds) / 1000;
}

export async function announceWorkers(redis: Redis, ids: readonly string[]): Promise<void> {
  const time = await now(redis);
  await redis
    .multi()
    .zremrangebyscore(WORKERS, 0, time - WORKER_LEASE)
    .zadd(WORKERS, ...ids.flatMap((id) => [time, id]))
    .pexpire(WORKERS, WORKER_LEASE)
    .exec();
}

export const withdrawWorkers = (redis: Redis, ids: readonly string[]) => redis.zrem(WORKERS, ...ids);

export const countWorkers = async (redis: Redis) =>
  redis.zcount(WORKERS, (await now(redis)) - WORKER_LEASE, '+inf');
