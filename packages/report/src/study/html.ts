import type { ReportOptions } from '@wellposed/core';
import type { StudyResult } from '@wellposed/studies';
import type { Figure } from '../draw/chart.js';
import { figureSvg } from '../draw/figure.js';
import { textElement } from '../markup.js';
import { figureHtml, pageHtml, sectionHtml, tableHtml } from '../page.js';
import { pipelineSection } from '../pipeline-section.js';
import { headingOf } from './labels.js';
import { studyFigures } from './plots.js';
import { studyHeadline, studyTables } from './tables.js';

function titleOf({ study: { forward, sweep } }: StudyResult): string {
  const model = typeof forward === 'string' ? forward : forward?.use;
  const swept = Object.keys(sweep).map((key) => headingOf(key, Object.keys(sweep)));
  return `A study${model && !sweep.forward ? ` of ${model}` : ''}${swept.length > 0 ? `, by ${new Intl.ListFormat('en-GB').format(swept)}` : ''}`;
}

/** A study's plots and tables as one page. */
export async function studyHtml(result: StudyResult, report: ReportOptions): Promise<string> {
  const { fits, parameters, solutions } = studyFigures(result, report);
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
    report.title ?? titleOf(result),
    textElement('p', studyHeadline(result), { class: 'source' }),
    ...(await drawn('fit', fits)),
    ...(await drawn('solutions', solutions)),
    ...findings,
    cells,
    ...(await drawn('parameter', parameters)),
    await pipelineSection(result.study),
  );
}
