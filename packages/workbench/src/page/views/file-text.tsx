import type { TableReport } from '@wellposed/report';
import type { Preview } from '../../worker/preview.js';

/** Numbered lines of a file, with those that were passed over and the one at fault marked. */
export function FileText({
  first,
  lines,
  marked,
  skipped,
}: NonNullable<Preview['excerpt']> & Pick<TableReport, 'skipped'>) {
  const numbered = lines.map((text, at) => ({ text, line: first + at }));
  return (
    <table class="text">
      <tbody>
        {numbered.map(({ text, line }) => {
          const passed = skipped.find(({ from, to }) => from <= line && line <= to);
          return (
            <tr key={line} class={line === marked ? 'marked' : passed && 'skipped'}>
              <th scope="row">{line}</th>
              <td>{text}</td>
              <td class="why">{passed?.as}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
