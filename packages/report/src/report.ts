import { inputError, isRecord, type Result, type RuleFindings, suggest } from '@wellposed/core';
import type { Figure } from './draw/chart.js';
import { figureSvg } from './draw/figure.js';
import { factsOf } from './facts.js';
import { figureTable } from './figures.js';
import { element, textElement } from './markup.js';
import { figureHtml, pageHtml, sectionHtml, tableHtml } from './page.js';
import { pipelineSection } from './pipeline-section.js';
import { evidenceFigure } from './plots/evidence.js';
import { fieldFigure } from './plots/field.js';
import { fitFigure } from './plots/fit.js';
import { picardFigure } from './plots/picard.js';
import { ruleFigure } from './plots/rule.js';
import { solutionFigure } from './plots/solution.js';
import { withoutFolders } from './without-folders.js';

/** The plots that a result may have. */
export type PlotName = 'solution' | 'field' | 'fit' | 'picard' | 'rule' | 'evidence';

/** The options of a report in HTML. */
export interface ReportOptions {
  /** The heading of the report. By default it names the model. */
  readonly title?: string;
}

/** Any run's result, whatever its stages found. */
type AnyResult = Omit<Result, 'details'> & { readonly details: { readonly rule: RuleFindings } };

const PLOTS: Record<PlotName, (result: Result) => Figure | undefined> = {
  solution: solutionFigure,
  field: fieldFigure,
  fit: fitFigure,
  picard: picardFigure,
  rule: ruleFigure,
  evidence: evidenceFigure,
};

const NAMES = Object.keys(PLOTS) as PlotName[];

function checked(result: AnyResult): Result {
  const parts = ['solution', 'parameter', 'noise', 'details', 'diagnostics', 'pipeline'] as const;
  const missing = parts.find((part) => !isRecord(result?.[part]));
  if (!missing) return withoutFolders(result as Result, result.pipeline);
  throw inputError(
    `this is not the result of a run, as it has no "${missing}". Give what "await pipeline.run()" returns, or the parsed content of result.json.`,
    { place: 'result' },
  );
}

/** One plot of a result as an SVG document. The result may come from a run or from parsing result.json. */
export async function plotSvg(result: AnyResult, name: PlotName): Promise<string> {
  if (!NAMES.includes(name)) throw inputError(`there is no plot "${name}". ${suggest(String(name), NAMES)}`);
  const figure = PLOTS[name](checked(result));
  if (figure) return figureSvg(figure);
  if (name === 'evidence' || name === 'field') {
    const cause = name === 'field' ? 'its model has no mesh' : 'no constant was fitted';
    throw inputError(`this result has no "${name}" plot, as ${cause}. Choose another plot.`, {
      code: 'no-plot',
    });
  }
  throw inputError(
    `this result has no "${name}" plot, as its method computes no spectrum${name === 'rule' ? ' and its rule chose from no curve' : ''}. ` +
      'Choose another plot, or a method such as "tikhonov".',
    { code: 'no-plot' },
  );
}

/** The report and every plot, by file name. A plot that the result does not have is `undefined`. */
export async function reportFiles(
  given: AnyResult,
  { title }: ReportOptions = {},
): Promise<{ 'report.html': string } & Record<`${PlotName}.svg`, string | undefined>> {
  const result = checked(given);
  const plots: Record<string, string | undefined> = {};
  const sections: string[] = [];
  for (const name of NAMES) {
    const figure = PLOTS[name](result);
    const svg = figure && (await figureSvg(figure));
    plots[`${name}.svg`] = svg;
    if (figure && svg) sections.push(figureHtml(name, figure, svg));
  }
  const warnings = result.warnings.map(({ message }) => textElement('li', message));
  const [headings, ...figures] = figureTable(result);
  const html = pageHtml(
    title ?? `Wellposed report: ${result.pipeline.forward.use}`,
    headings ? element('section', { id: 'figures' }, tableHtml(figures, headings)) : '',
    // The reason is the caption of the rule's plot, where there is one.
    tableHtml(factsOf(result).filter(([name]) => name !== 'Why' || !plots['rule.svg'])),
    warnings.length > 0 ? sectionHtml('warnings', 'Warnings', element('ul', {}, ...warnings)) : '',
    ...sections,
    await pipelineSection(result.pipeline),
  );
  return { 'report.html': html, ...(plots as Record<`${PlotName}.svg`, string | undefined>) };
}

/** A result as one HTML document that opens offline. The result may come from a run or from parsing result.json. */
export async function reportHtml(result: AnyResult, options?: ReportOptions): Promise<string> {
  return (await reportFiles(result, options))['report.html'];
}
