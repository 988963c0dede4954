import type { StudyResult } from '@wellposed/studies';
import type { Figure } from '../draw/chart.js';
import { figureSvg } from '../draw/figure.js';
import { textElement } from '../markup.js';
import { figureHtml, pageHtml, sectionHtml, tableHtml } from '../page.js';
import { pipelineSection } from '../pipeline-section.js';
import type { ReportOptions } from '../report.js';
import { studyFigures } from './figures.js';
import { studyHeadline, studyTables } from './tables.js';

/** A study's plots and tables as one page. */
export async function studyHtml(
  result: StudyResult,
  { title = 'Wellposed study' }: ReportOptions,
): Promise<string> {
  const { fits, parameters } = studyFigures(result);
  const drawn = (name: string, figures: Figure[]) =>
    Promise.all(
      figures.map(async (figure, index) =>
        figureHtml(`${name}-${index + 1}`, figure, await figureSvg(figure)),
      ),
    );
  const [cells, ...findings] = studyTables(result).map(({ id, title, note, rows, columns }) =>
    sectionHtml(id, title, textElement('p', note), tableHtml(rows, columns)),
  );
  return pageHtml(
    title,
    textElement('p', studyHeadline(result)),
    ...(await drawn('fit', fits)),
    ...findings,
    cells,
    ...(await drawn('parameter', parameters)),
    await pipelineSection(result.study),
  );
}
