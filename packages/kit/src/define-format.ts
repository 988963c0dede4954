import type { Format } from '@wellposed/core';

/** Makes a reader of one kind of file. It serves every option that takes a table or an array. */
export function defineFormat(format: Format): Format {
  return format;
}
