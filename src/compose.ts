import {
  createPipeline,
  createPrepared,
  type Environment,
  type Extension,
  type Pipeline,
  type PipelineDefinition,
  type Prepared,
  type Result,
  readPipelineText,
  type Stages,
} from '@wellposed/core';
import { createStudy, type Study, type StudyDefinition } from '@wellposed/studies';
import { type Data, type SimulatedData, type SimulationOptions, simulated } from './data.js';

/** Each entry exports these with their documentation. */
export interface Composers {
  pipeline<const Definition extends PipelineDefinition>(
    definition: Stages<Definition, PipelineDefinition>,
    extension?: Extension,
  ): Pipeline<Definition>;
  prepare<const Definition extends Omit<PipelineDefinition, 'data'>>(
    stages: Stages<Definition, Omit<PipelineDefinition, 'data'>>,
    extension?: Extension,
  ): Prepared<Data, Definition>;
  simulateData(options: SimulationOptions, extension?: Extension): Promise<SimulatedData>;
  study(definition: StudyDefinition, extension?: Extension): Study;
  parsePipeline(text: string, extension?: Extension): Promise<Pipeline>;
}

/** The ways to make a pipeline, in an environment that is looked up at each call. */
export function composers(environment: () => Environment): Composers {
  const extended = (extension: Extension | undefined) => {
    const base = environment();
    if (!extension) return base;
    const registry = base.registry.extend(extension);
    // Files that the caller supplies know nothing of the working directory, and get each path as it was written.
    return extension.services?.files ? { registry } : { ...base, registry };
  };
  return {
    pipeline: (definition, extension) => createPipeline(definition, extended(extension)),
    prepare<Definition>(stages: unknown, extension?: Extension): Prepared<Data, Definition> {
      const { on } = createPrepared(stages, extended(extension));
      return { solve: async (data, options) => on(data).run(options) as Promise<Result<Definition>> };
    },
    simulateData: (options, extension) => simulated(options, extended(extension)),
    study: (definition, extension) => createStudy(definition, extended(extension)),
    async parsePipeline(text, extension) {
      const { content, locate } = await readPipelineText(text, 'the pipeline');
      try {
        return createPipeline(content, extended(extension));
      } catch (error) {
        throw locate(error);
      }
    },
  };
}
