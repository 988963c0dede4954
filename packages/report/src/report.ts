import {
  inputError,
  isRecord,
  type PlotOptions,
  type ReportOptions,
  type Result,
  type RuleFindings,
  suggest,
} from '@wellposed/core';
import type { Figure } from './draw/chart.js';
import { figureSvg } from './draw/figure.js';
import { factsOf } from './facts.js';
import { figureTable } from './figures.js';
import { element, textElement } from './markup.js';
import { optionsFor, reportOptions, styled } from './options.js';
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

/** The plots, in the order of the report. */
export const PLOT_NAMES = Object.keys(PLOTS) as PlotName[];

function checked(result: AnyResult): Result {
  const parts = ['solution', 'parameter', 'noise', 'details', 'diagnostics', 'pipeline'] as const;
  const missing = parts.find((part) => !isRecord(result?.[part]));
  if (!missing) return withoutFolders(result as Result, result.pipeline);
  throw inputError(
    `this is not the result of a run, as it has no "${missing}". Give what "await pipeline.run()" returns, or the parsed content of result.json.`,
    { place: 'result' },
  );
}

/** One plot of a result as an SVG document. The result may come from a run or from parsing result.json. `options` overrule its `report` section. */
export async function plotSvg(result: AnyResult, name: PlotName, options: PlotOptions = {}): Promise<string> {
  if (!PLOT_NAMES.includes(name))
    throw inputError(`there is no plot "${name}". ${suggest(String(name), PLOT_NAMES)}`);
  const figure = PLOTS[name](checked(result));
  const report = reportOptions(
    result.pipeline.report,
    name === 'solution' ? options : { plots: { [name]: options } },
  );
  if (figure) return figureSvg(styled(figure, optionsFor(report, name)));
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

/** Where the data come from, and the model. */
function sourceOf({ data, forward }: Result['pipeline']): string {
  const steps = Array.isArray(data.sets) ? data.sets : [data];
  const paths = new Set(steps.flatMap(({ path }) => (typeof path === 'string' ? [path] : [])));
  const source =
    paths.size > 0 ? [...paths].join(', ') : `${data.use === 'synthetic' ? 'synthetic' : 'given'} data`;
  return `From ${source}, by the model ${forward.use}.`;
}

/** The report and every plot, by file name. A plot that the result does not have is `undefined`. */
export async function reportFiles(
  given: AnyResult,
  options?: ReportOptions,
): Promise<{ 'report.html': string } & Record<`${PlotName}.svg`, string | undefined>> {
  const result = checked(given);
  const report = reportOptions(result.pipeline.report, options);
  const plots: Record<string, string | undefined> = {};
  const sections: string[] = [];
  for (const name of PLOT_NAMES) {
    const figure = PLOTS[name](result);
    const svg = figure && (await figureSvg(styled(figure, optionsFor(report, name))));
    plots[`${name}.svg`] = svg;
    if (figure && svg) sections.push(figureHtml(name, figure, svg));
  }
  const warnings = result.warnings.map(({ message }) => textElement('li', message));
  const [headings, ...figures] = figureTable(result);
  const html = pageHtml(
    report.title ?? result.diagnostics.labels?.title ?? result.pipeline.forward.use,
    textElement('p', sourceOf(result.pipeline), { class: 'source' }),
    headings ? element('section', { id: 'figures' }, tableHtml(figures, headings)) : '',
    warnings.length > 0 ? sectionHtml('warnings', 'Warnings', element('ul', {}, ...warnings)) : '',
    sections[0],
    // The reason is the caption of the rule's plot, where there is one.
    sectionHtml(
      'summary',
      'Summary',
      tableHtml(factsOf(result).filter(([name]) => name !== 'Why' || !plots['rule.svg'])),
    ),
    ...sections.slice(1),
    await pipelineSection(result.pipeline),
  );
  return { 'report.html': html, ...(plots as Record<`${PlotName}.svg`, string | undefined>) };
}

/** A result as one HTML document that opens offline. The result may come from a run or from parsing result.json. */
export async function reportHtml(result: AnyResult, options?: ReportOptions): Promise<string> {
  return (await reportFiles(result, options))['report.html'];
}
