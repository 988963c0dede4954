import { readFileSync, writeFileSync } from 'node:fs';

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** A whole page of docs/reference, which names the command that writes it. */
export function generatedPage(title: string, command: string, parts: readonly string[]): string {
  const notice = `This page of [the manual](../README.md) is written by \`${command}\`. Do not edit it.`;
  return `${[`# ${title}`, notice, ...parts].join('\n\n')}\n`;
}

/** A page's text with new content between `<!-- name -->` and `<!-- end -->`. */
function withBlock(path: string, name: string, content: string): string {
  const page = readFileSync(path, 'utf8');
  const block = new RegExp(`<!-- ${name} -->[\\s\\S]*?<!-- end -->`);
  if (!block.test(page)) throw new Error(`${path} has no block <!-- ${name} -->.`);
  return page.replace(block, () => `<!-- ${name} -->\n${content}\n<!-- end -->`);
}

export function writeBlock(path: string, name: string, content: string): void {
  writeFileSync(path, withBlock(path, name, content));
}
