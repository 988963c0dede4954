import { inputError } from '@wellposed/core';

/** The port that a flag names. A file that follows a bare `--serve` is taken for one. */
export function portOf(flag: string, place: string): number {
  if (/^\d+$/.test(flag) && Number(flag) <= 65_535) return Number(flag);
  const cure = place === '--serve' ? ', or put --serve after the file' : '';
  throw inputError(`"${flag}" is not a port. Give a number up to 65535${cure}.`, { place });
}

/** The origin that `--allow-origin` names, as a browser would send it. */
export function originOf(flag: string): string {
  const url = URL.canParse(flag) ? new URL(flag) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !flag.includes('*'))
    return url.origin;
  throw inputError(
    `"${flag}" is not one origin. Give a scheme, a host and any port, as in http://localhost:8888, and repeat the flag for each.`,
    { place: '--allow-origin', code: 'usage' },
  );
}
