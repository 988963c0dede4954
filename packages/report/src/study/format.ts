import { inputError, type ReportOptions, suggest } from '@wellposed/core';
import type { StudyResult } from '@wellposed/studies';
import { figureSvg } from '../draw/figure.js';
import { reportOptions } from '../options.js';
import { withoutFolders } from '../without-folders.js';
import { cellsCsv, runsCsv } from './csv.js';
import { studyHtml } from './html.js';
import { latexOf } from './latex.js';
import { markdownOf } from './markdown.js';
import { paperTables } from './paper.js';
import { studyFigures } from './plots.js';
import { solutionsCsv } from './solutions.js';
import { studyTables } from './tables.js';

const FORMATS = {
  'runs-csv': runsCsv,
  'cells-csv': cellsCsv,
  markdown: (result: StudyResult) => markdownOf(studyTables(result)),
  latex: (result: StudyResult) => latexOf(paperTables(result)),
  html: studyHtml,
  svg: (result: StudyResult, report: ReportOptions) =>
    studyFigures(result, report).fits.slice(0, 1).map(figureSvg).at(0),
  'solutions-svg': (result: StudyResult, report: ReportOptions) =>
    studyFigures(result, report).solutions.map(figureSvg).at(0),
  'solutions-csv': (result: StudyResult) =>
    result.runs.some((run) => run.solution) ? [...(solutionsCsv(result) ?? [])].join('') : undefined,
};

/** What `formatStudy` can write. */
export type StudyFormat = keyof typeof FORMATS;

/** A study's tables, its report or a plot, as the text of a file. The result may come from parsing result.json. `options` overrule its `report` section. */
export async function formatStudy(
  result: StudyResult,
  format: StudyFormat,
  options: ReportOptions = {},
): Promise<string> {
  if (!Object.hasOwn(FORMATS, format))
    throw inputError(`there is no format "${format}". ${suggest(String(format), Object.keys(FORMATS))}`);
  if (!Array.isArray(result?.runs) || !Array.isArray(result.summary?.cells))
    throw inputError('this is not the result of a study. Give what "await study.run()" returns.', {
      place: 'result',
    });
  if (options.title !== undefined && format !== 'html')
    throw inputError('only the "html" format has a title. Leave this out.', { place: 'title' });
  const report = reportOptions(result.study.report, options);
  if (options.overlay !== undefined && !Object.hasOwn(result.study.sweep, options.overlay))
    throw inputError(
      `"${options.overlay}" is no key of the sweep. ${suggest(options.overlay, Object.keys(result.study.sweep))}`,
      { place: 'overlay' },
    );
  const text = await FORMATS[format](withoutFolders(result, result.study), report);
  if (text !== undefined) return text;
  if (format !== 'svg')
    throw inputError('this study kept no solution. Run it with "solutions: first", or "solutions: true".', {
      code: 'no-plot',
    });
  throw inputError('this study has no plot. Sweep a number, such as noise.level, over runs that succeed.', {
    code: 'no-plot',
  });
}

/** Every format, by file name. A plot that the study does not have is `undefined`. */
export async function studyFiles(given: StudyResult): Promise<Record<string, string | undefined>> {
  const result = withoutFolders(given, given.study);
  const report = reportOptions(result.study.report);
  return {
    'report.html': await studyHtml(result, report),
    'runs.csv': runsCsv(result),
    'cells.csv': cellsCsv(result),
    'summary.md': FORMATS.markdown(result),
    'summary.tex': FORMATS.latex(result),
    'convergence.svg': await FORMATS.svg(result, report),
    'solutions.svg': await FORMATS['solutions-svg'](result, report),
  };
}
