// All that the page can ask of a worker.

import {
  execute,
  figuresSchema,
  planPipeline,
  type Registry,
  type Result,
  reportSchema,
  textsIn,
} from '@wellposed/core';
import { jsonSchemaOf, optionsSchemaOf } from '@wellposed/kit/engine';
import { plotSvg, reportHtml } from '@wellposed/report';
import { pipelineIn } from '../opening.js';
import type { Catalogue, Entry, Project } from '../protocol.js';
import { type Call, monitorOf } from './call.js';
import { comparisonOf } from './comparison.js';
import { curvesOf, residualRule } from './curves.js';
import { downloadsOf, zipOf } from './downloads.js';
import { filesOf } from './files.js';
import { type Libraries, moduleLoader } from './modules.js';
import { previewOf } from './preview.js';
import { suggestionFor } from './suggestion.js';
import { createTrials } from './trials.js';

/** The size of the solution's plot that leaves room for the parameter's curve on a small laptop. */
const OVER_CURVE = { width: 180, height: 72, font: 8 };

export function createRequests(builtIns: Registry, libraries: Libraries) {
  const load = moduleLoader(libraries);
  const trial = createTrials();

  async function registryOf(project: Project, read?: Set<string>): Promise<Registry> {
    const files = filesOf(project, read);
    let registry = builtIns.extend({ services: { files } });
    for (const path of textsIn(project.draft.plugins))
      registry = registry.extend({ plugins: await load(await files.text(path), path) });
    return registry;
  }

  return {
    async catalogue(project: Project): Promise<Catalogue> {
      const entries = (await registryOf(project)).plugins().map((plugin): Entry => {
        const { stage, id, summary } = plugin;
        return { stage, id, summary, schema: optionsSchemaOf(plugin) };
      });
      return {
        entries: entries.sort((a, b) => a.id.localeCompare(b.id)),
        figures: jsonSchemaOf(figuresSchema),
        report: jsonSchemaOf(reportSchema),
      };
    },
    pipelineIn: (file: File) => pipelineIn(file.name, () => file.text()),
    read: async (project: Project, call: Call) => previewOf(project, await registryOf(project), call),
    suggest: async (project: Project, { signal }: Call) =>
      suggestionFor(project.draft, await registryOf(project), signal),
    check: async (project: Project) =>
      void planPipeline(project.draft, { registry: await registryOf(project) }),
    /** The result, and the files that it took. */
    async solve(project: Project, call: Call) {
      const read = new Set<string>();
      const registry = await registryOf(project, read);
      const result = await execute(planPipeline(project.draft, { registry }), registry, monitorOf(call));
      return { result, inputs: [...read] };
    },
    /** The result at a parameter that was set by hand. */
    tune: async ([project, value]: [Project, number | readonly number[]], call: Call) =>
      trial(project, await registryOf(project), { use: 'fixed', value }, call),
    /** What the parameter can be dragged along. */
    curves: async ([project, result]: [Project, Result], call: Call) =>
      curvesOf(result, async (around) =>
        trial(project, await registryOf(project), residualRule({ around }), call),
      ),
    solutionPlot: (result: Result) => plotSvg(result, 'solution', { size: OVER_CURVE }),
    report: (result: Result) => reportHtml(result),
    compare: comparisonOf,
    downloads: downloadsOf,
    zip: zipOf,
  };
}

export type Requests = ReturnType<typeof createRequests>;
