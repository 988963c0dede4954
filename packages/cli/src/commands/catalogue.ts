import { inputError, type Registry, STAGES, suggest } from '@wellposed/core';
import { describePlugin, type PluginDescription } from '@wellposed/kit/engine';
import { alignColumns } from '../output/columns.js';
import { jsonLine } from '../output/json.js';

type Listed = Pick<PluginDescription, 'id' | 'summary'>;

/** The plugins of one stage, or of every stage with the formats and priors that modules have added. */
export function list(stage: string | undefined, json: boolean, registry: Registry): string {
  const stages = STAGES.filter((known) => stage === undefined || known === stage);
  if (stages.length === 0)
    throw inputError(`there is no stage "${stage}". ${suggest(String(stage), STAGES)}`);
  const sorted = stages.map((each) => registry.plugins(each).toSorted((a, b) => a.id.localeCompare(b.id)));
  if (json) return jsonLine(sorted.flat().map(({ stage, id, summary }) => ({ stage, id, summary })));
  const added = (stage === undefined ? (['format', 'prior'] as const) : [])
    .map((kind) => [`added ${kind}s`, registry.all<Listed>(kind)] as const)
    .filter(([, members]) => members.length > 0);
  return [...stages.map((each, index) => [each, sorted[index]] as const), ...added]
    .map(([heading, members]) => {
      const rows = members.map(({ id, summary }) => [id, summary]);
      return `${heading}\n${alignColumns(rows, '  ')}`;
    })
    .join('\n');
}

function page({ stage, id, summary, options }: PluginDescription): string {
  const entries = options.map((option) => {
    const note = option.required
      ? ', required'
      : option.default === undefined
        ? ''
        : `, default ${JSON.stringify(option.default)}`;
    return `  ${option.name} (${option.type}${note})\n      ${option.description}\n`;
  });
  return `${id} (${stage})\n${summary}.\n\n${entries.length > 0 ? `Options\n${entries.join('')}` : 'It has no options.\n'}`;
}

/** The options of each plugin with an id. */
export function describe(id: string, json: boolean, registry: Registry): string {
  const found = registry
    .plugins()
    .filter((plugin) => plugin.id === id)
    .map(describePlugin);
  if (found.length === 0) {
    const ids = [...new Set(registry.plugins().map((plugin) => plugin.id))];
    throw inputError(`there is no plugin "${id}". ${suggest(id, ids)}`, { code: 'unknown-plugin' });
  }
  return json ? jsonLine(found) : found.map(page).join('\n');
}
