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

/** An environment that is looked up at each call. Each maker below stands alone, so that a bundle takes only its own. */
type Surroundings = () => Environment;

function extended(environment: Surroundings, extension: Extension | undefined): Environment {
  const base = environment();
  if (!extension) return base;
  const registry = base.registry.extend(extension);
  // Files that the caller supplies know nothing of the working directory, and get each path as it was written.
  return extension.services?.files ? { registry } : { ...base, registry };
}

export const pipelineIn =
  (environment: Surroundings): Composers['pipeline'] =>
  (definition, extension) =>
    createPipeline(definition, extended(environment, extension));

export const prepareIn =
  (environment: Surroundings): Composers['prepare'] =>
  <Definition>(stages: unknown, extension?: Extension): Prepared<Data, Definition> => {
    const { on } = createPrepared(stages, extended(environment, extension));
    return { solve: async (data, options) => on(data).run(options) as Promise<Result<Definition>> };
  };

export const simulateDataIn =
  (environment: Surroundings): Composers['simulateData'] =>
  (options, extension) =>
    simulated(options, extended(environment, extension));

export const studyIn =
  (environment: Surroundings): Composers['study'] =>
  (definition, extension) =>
    createStudy(definition, extended(environment, extension));

export const parsePipelineIn =
  (environment: Surroundings): Composers['parsePipeline'] =>
  async (text, extension) => {
    const { content, locate } = await readPipelineText(text, 'the pipeline');
    try {
      return createPipeline(content, extended(environment, extension));
    } catch (error) {
      throw locate(error);
    }
  };
