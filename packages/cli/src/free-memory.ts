// How much more memory this process may take: the least that the machine, its container and its own limits allow.

import { readFileSync } from 'node:fs';
import { freemem, totalmem } from 'node:os';

/** A number of Linux's about this process, or NaN elsewhere and where there is no limit. */
function figure(file: string, name: string): number {
  try {
    return Number(new RegExp(`^${name}\\s+(\\d+)`, 'm').exec(readFileSync(`/proc/${file}`, 'utf8'))?.[1]);
  } catch {
    return Number.NaN;
  }
}

export function freeMemory(): number {
  // Only Linux counts the caches that it would give up as free.
  const machine =
    process.platform === 'linux' ? freemem() + 1024 * (figure('meminfo', 'SwapFree:') || 0) : totalmem();
  const limits = [
    (process.constrainedMemory() || Number.NaN) - process.memoryUsage.rss(),
    figure('self/limits', 'Max data size') - 1024 * figure('self/status', 'VmData:'),
    figure('self/limits', 'Max address space') - 1024 * figure('self/status', 'VmSize:'),
  ];
  return Math.max(0, Math.min(machine, ...limits.filter((bytes) => !Number.isNaN(bytes))));
}
