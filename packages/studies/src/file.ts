import { mapFormat, type Step, stepsOf, toPlain } from '@wellposed/core';
import type { StudyFile } from './definition.js';
import type { Design } from './design.js';

/** A planned step's options with each `pathOption` passed through `change`, those of the steps within it included. */
function mapPaths(
  schema: Step['plugin']['options'],
  options: object,
  change: (path: string, name: string) => string,
): Record<string, unknown> {
  const own = mapFormat(schema, options, 'path', (path: string, place) =>
    change(path, /(\w+)(\[\d+\])*$/.exec(place)?.[1] ?? place),
  );
  return mapFormat(schema, own, 'step', (step: Step) => ({
    ...step,
    options: mapPaths(step.plugin.options, step.options as object, change),
  }));
}

/** The files that a study's options name, and the names of those options. */
function pathOptionsOf(design: Design) {
  const [paths, names] = [new Set<string>(), new Set<string>()];
  for (const { plugin, options } of design.cells.flatMap(({ plan }) => stepsOf(plan))) {
    mapPaths(plugin.options, options, (path, name) => {
      paths.add(path);
      names.add(name);
      return path;
    });
  }
  return { paths, names };
}

export const pathsOf = (design: Design): string[] => [...pathOptionsOf(design).paths];

/** The definition with its paths resolved, so that it runs from anywhere. */
export function studyFileOf(design: Design, onFunction: (place: string) => unknown): StudyFile {
  const { resolvePath = (path) => path } = design.environment;
  const { paths, names } = pathOptionsOf(design);
  const resolved = (value: unknown, key: string): unknown => {
    if (typeof value === 'string')
      return names.has(key.split('.').at(-1) ?? '') && paths.has(resolvePath(value))
        ? resolvePath(value)
        : value;
    if (Array.isArray(value))
      return typeof value[0] === 'number' ? value : value.map((entry) => resolved(entry, key));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([inner, entry]) => [inner, resolved(entry, inner)]));
  };
  return resolved(toPlain(design.written, onFunction), '') as StudyFile;
}
