import { inChunks } from '../chunks.js';
import { latexText } from './latex-text.js';
import type { PaperTable } from './paper.js';

/** What a page of the standard classes holds, with the caption and the gaps between groups. */
const MOST_ROWS = 32;

const line = (cells: readonly string[]) => `    ${cells.map((cell) => latexText(cell)).join(' & ')} \\\\`;

/** A label that repeats the one above is left blank, and a gap sets off each group. */
function bodyOf(rows: PaperTable['rows'], labels: number): string[] {
  return rows.flatMap((row, index) => {
    if (index === 0) return line(row);
    const same = row.findIndex((text, column) => column >= labels - 1 || text !== rows[index - 1][column]);
    const shown = line(row.map((text, column) => (column < same ? '' : text)));
    return same < labels - 1 ? ['    \\addlinespace', shown] : shown;
  });
}

function floatsOf({ id, title, note, columns, rows, labels, across }: PaperTable): string[] {
  const span = `\\multicolumn{${columns.length - labels}}{c}{${latexText(across ?? '')}}`;
  const over = `    ${'& '.repeat(labels)}${span} \\\\ \\cmidrule(l){${labels + 1}-${columns.length}}`;
  return inChunks(rows, MOST_ROWS).map((some, part) =>
    [
      '\\begin{table}',
      '  \\centering\\small',
      `  \\caption{${latexText(part === 0 ? `${title}. ${note}` : `${title}, continued.`, 1000)}}`,
      `  \\label{tab:${id}${part === 0 ? '' : `-${part + 1}`}}`,
      `  \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{\\begin{tabular}{${'l'.repeat(columns.length)}}`,
      '    \\toprule',
      ...(across === undefined ? [] : [over]),
      line(columns),
      '    \\midrule',
      ...bodyOf(some, labels),
      '    \\bottomrule',
      '  \\end{tabular}}',
      '\\end{table}\n',
    ].join('\n'),
  );
}

/** Tables to `\input` into a document. One that is too wide shrinks to the line, and one that is too long is split. */
export function latexOf(tables: readonly PaperTable[]): string {
  return ['% Needs \\usepackage{booktabs,graphicx}.', ...tables.flatMap(floatsOf)].join('\n');
}
