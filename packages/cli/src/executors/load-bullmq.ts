import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inputError, messageOf, VERSION } from '@wellposed/core';
import type { Executor, WorkerHost } from '@wellposed/studies';
import { resolvePackage } from '../resolve-module.js';

const NAME = '@wellposed/bullmq';

/** What the command uses of that package. It is optional, so not even its types are imported. */
interface Bullmq {
  redisExecutor(url: string, options: Pick<WorkerHost, 'notify'>): Executor;
  serveStudies(url: string, host: WorkerHost): Promise<void>;
}

async function locate(installation: URL): Promise<URL | undefined> {
  for (const folder of [process.cwd(), fileURLToPath(installation)]) {
    const found = await resolvePackage(NAME, folder).catch(() => undefined);
    if (found) return found;
  }
  const inClone = new URL('packages/bullmq/bundle/index.js', installation);
  return existsSync(inClone) ? inClone : undefined;
}

/** Imports `@wellposed/bullmq` from the user's project, or from beside the running command. */
export async function loadBullmq(installation: URL): Promise<Bullmq> {
  const refuse = (reason: string, cause?: unknown) =>
    inputError(reason, { place: '--redis', code: 'missing-package', cause });
  const url = await locate(installation);
  if (!url) {
    throw refuse(
      `this needs the optional package ${NAME}. Install version ${VERSION} of it in this project or beside wellposed; ` +
        'in a clone of Wellposed, "npm start" builds it. On one machine, --workers N needs nothing more.',
    );
  }
  return import(url.href).catch((cause: unknown) => {
    throw refuse(`${NAME} failed as it was loaded: ${messageOf(cause)}. Install it again.`, cause);
  });
}
