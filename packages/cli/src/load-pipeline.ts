import { dirname, resolve } from 'node:path';
import {
  createPipeline,
  type Environment,
  inputError,
  isRecord,
  isWithin,
  type Pipeline,
  type PipelineText,
  type Registry,
  readPipelineText,
  textsIn,
} from '@wellposed/core';
import { changesOf, createStudy, type Study } from '@wellposed/studies';
import { withPluginModules } from './load-plugins.js';
import type { Terminal } from './output/terminal.js';
import { isPath } from './resolve-module.js';
import { type Settings, withSettings } from './settings.js';

interface Located {
  /** Adds the file and line to an error that names one of the file's options. */
  locate(error: unknown): unknown;
  /** The file itself, and every text in it taken as a path. Any file that it names is among them. */
  inputs(): string[];
}

/** A pipeline or a study: a file, its text, or its content. Its paths are relative to `folder`, or else to the file. */
export type Source = { readonly folder?: string | undefined } & (
  | { readonly path: string }
  | { readonly name: string; readonly text: string }
  | { readonly content: unknown }
);

/** What a command's argument names. `-` is standard input. */
export async function sourceNamed(path: string, { readInput }: Terminal): Promise<Source> {
  return path === '-' && readInput ? { name: 'standard input', text: await readInput() } : { path };
}

/** An environment in which paths are relative to a folder. */
export function environmentAt(directory: string, registry: Registry): Environment {
  return { registry, resolvePath: (path) => resolve(directory, path) };
}

/** Loads the plugins that a file lists. Their paths are made absolute, so that the pipeline runs from anywhere. */
export async function withPlugins(
  content: unknown,
  directory: string,
  registry: Registry,
): Promise<[unknown, Registry]> {
  if (!isRecord(content)) return [content, registry];
  const listed: unknown = content.plugins ?? [];
  if (!Array.isArray(listed) || !listed.every((entry) => typeof entry === 'string'))
    throw inputError('expected a list of packages or paths, such as [./my-equation.js].', {
      place: 'plugins',
    });
  const plugins = listed.map((entry) => (isPath(entry) ? resolve(directory, entry) : entry));
  return [{ ...content, plugins }, await withPluginModules(registry, listed, directory)];
}

/** A registry with the plugins that a pipeline file lists, if one is given. The rest of the file may be unfinished. */
export async function registryFor(path: string | undefined, registry: Registry): Promise<Registry> {
  if (path === undefined) return registry;
  const { content, locate } = await textOf({ path }, registry);
  try {
    return (await withPlugins(content, dirname(resolve(path)), registry))[1];
  } catch (error) {
    throw locate(error);
  }
}

async function textOf(source: Source, registry: Registry): Promise<PipelineText> {
  if ('content' in source) return { content: source.content, locate: (error) => error };
  if ('text' in source) return readPipelineText(source.text, source.name);
  return readPipelineText(await registry.service('files').text(source.path), source.path);
}

/** Loads the plugins that a source lists, replaces some of its values, and makes something of it. */
export async function readDefinition<Made>(
  source: Source,
  registry: Registry,
  settings: Settings,
  make: (content: unknown, environment: Environment) => Made,
): Promise<Made & Located> {
  const text = await textOf(source, registry);
  const own = 'path' in source ? [source.path] : [];
  const directory = resolve(source.folder ?? dirname(own[0] ?? '.'));
  const isSet = (error: unknown) =>
    isRecord(error) && settings.some(([place]) => isWithin(String(error.place), place));
  const locate = (error: unknown) => (isSet(error) ? error : text.locate(error));
  try {
    const [content, extended] = await withPlugins(withSettings(text.content, settings), directory, registry);
    const inputs = () => [...own, ...textsIn(content).map((named) => resolve(directory, named))];
    return { ...make(content, environmentAt(directory, extended)), locate, inputs };
  } catch (error) {
    throw locate(error);
  }
}

/** Reads a pipeline file, with some of its values replaced. */
export function readPipeline(
  source: Source,
  registry: Registry,
  settings: Settings = [],
): Promise<Located & { readonly pipeline: Pipeline }> {
  return readDefinition(source, registry, settings, (content, environment) => ({
    pipeline: createPipeline(content, environment),
  }));
}

/** Reads a study file, with some of its values replaced. */
export function readStudy(
  source: Source,
  registry: Registry,
  settings: Settings = [],
): Promise<Located & { readonly study: Study }> {
  return readDefinition(source, registry, settings, (content, environment) => {
    const swept = isRecord(content) && isRecord(content.sweep) ? Object.entries(content.sweep) : [];
    for (const [place] of settings) {
      const setsIt = (key: string, entry: unknown) =>
        changesOf(key, entry).some(([other]) => isWithin(place, other));
      const [over] =
        swept.find(
          ([key, entries]) =>
            Array.isArray(entries) && entries.length > 0 && entries.every((entry) => setsIt(key, entry)),
        ) ?? [];
      if (over === undefined) continue;
      const cure = isWithin(place, over) ? `Write --set 'sweep.${place}=[value]'` : 'Change its cases';
      throw inputError(
        `the sweep over "${over}" would replace this. ${cure}, or end that sweep with --set sweep.${over}=null.`,
        { place: `--set ${place}` },
      );
    }
    return { study: createStudy(content, environment) };
  });
}
