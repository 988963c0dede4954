/** The ending of a file's name, in lower case, before any `.gz`. */
export const extensionOf = (path: string) =>
  /\.(\w+)$/.exec(path.replace(/\.gz$/i, ''))?.[1].toLowerCase() ?? '';
