// Valid YAML that does not say what its author typed, or that stands for more than can be held.

import type * as Yaml from 'yaml';

/** How many values the aliases of a file may stand for. */
const MOST_ALIASED = 1e7;
const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|python\/\w+)$/;
/** The places that hold a name of the user's choosing. No id, word or formula has a `#`. */
const NAMES = /(?:^|\.)(?:data\.(?!(?:use|truth|where)$)[\w.-]+|path|sheet|name|column|variable)$/;
const LABEL = /^ ?#(?:(?![A-Za-z][a-z])[^\s#].*|\S+\.[a-z]\w{1,4}\s*$| \d+\s*$)/;

/** What YAML has dropped from a value or done to it, if anything. `rest` is what follows the value on its line. */
function slipIn({ tag, anchor, type, value, source = '' }: Yaml.Scalar, rest: string, place: string) {
  if (tag !== undefined && !STANDARD_TAG.test(tag))
    return 'YAML takes a leading ! for a tag, and drops it. Put the value in quotes.';
  if (type !== 'PLAIN') return undefined;
  if (anchor && source === '')
    return `YAML takes &${anchor} for an anchor, and leaves no value. Put the value in quotes.`;
  if (rest.startsWith(',') && source.split('(').length > source.split(')').length)
    return `within brackets, YAML ends "${source}" at the comma. Put the value in quotes.`;
  const mayGoOn = NAMES.test(place) && !/\.[a-z]\w{1,4}$/i.test(source);
  // A # before a label such as 2 or B, or before the rest of a file's name, is seldom meant to start a comment.
  const dropped = (typeof value === 'string' ? LABEL : /^ ?#\d+\s*$/).exec(rest)?.[0];
  if (mayGoOn && dropped) {
    const cure = 'Put the value in quotes, or two spaces before a comment';
    return `YAML drops "${dropped.trim()}" from "${(source + dropped).trim()}" as a comment. ${cure}.`;
  }
  return undefined;
}

/** Refuses the first value under a node, which stands at `place` in a pipeline, that would be misread. */
export function checkReading(
  { isAlias, isCollection, isNode, isPair, isScalar }: typeof Yaml,
  root: unknown,
  text: string,
  place: string,
  refuse: (reason: string, offset: number) => never,
): void {
  // The number of values under each anchor, which is NaN until its end.
  const sizes = new Map<string, number>();
  let aliased = 0;

  function sizeOf(node: unknown, at: string): number {
    if (isPair(node)) return sizeOf(node.key, '') + sizeOf(node.value, `${at}.${node.key}`);
    if (!isNode(node)) return 0;
    const [start, end] = node.range ?? [0, 0];
    if (isAlias(node)) {
      const size =
        sizes.get(node.source) ??
        refuse(`no &${node.source} comes before this alias. A value that starts with * needs quotes.`, start);
      if (Number.isNaN(size)) refuse(`*${node.source} stands inside its own value. Write it out.`, start);
      aliased += size;
      if (aliased > MOST_ALIASED)
        refuse('the aliases stand for more than ten million values. Keep long lists in files.', start);
      return size;
    }
    if (isScalar(node) && (typeof node.value !== 'number' || node.tag || node.comment)) {
      const slip = slipIn(node, text.slice(end, end + 80).split('\n')[0], at);
      if (slip) refuse(slip, start);
    }
    if (node.anchor) sizes.set(node.anchor, Number.NaN);
    let size = 1;
    if (isCollection(node)) for (const item of node.items) size += sizeOf(item, at);
    if (node.anchor) sizes.set(node.anchor, size);
    return size;
  }

  sizeOf(root, place);
}
