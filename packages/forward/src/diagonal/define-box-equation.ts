// datum_n = gain(λ_n)·unknown_n, in the eigenmodes −Lφ_n = λ_n·φ_n of Lu = div(a∇u) + c·u on a box.

import { defineForward } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import type { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { operatorOptions } from '../box/eigenmodes.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides } from '../box/sides.js';
import { type DiagonalDefinition, type DiagonalPlugin, notFinite, withOptions } from './definition.js';

type Gain = (eigenvalue: number) => number;

/** The loop over the modes pauses after this many. */
const MODES_PER_STEP = 256;

const added = { ...boxOptions, ...operatorOptions };
const { sides: _sides, ...withoutSides } = added;

/** An author's own `sides` stays theirs, and the box then has zero boundary values. */
type Added<Schema extends z.ZodObject> = 'sides' extends keyof Schema['shape']
  ? typeof withoutSides
  : typeof added;

function* gainsAt(id: string, gain: Gain, eigenvalues: Float64Array): Steps<Float64Array> {
  const gains = new Float64Array(eigenvalues.length);
  for (let mode = 0; mode < gains.length; mode++) {
    gains[mode] = gain(eigenvalues[mode]);
    if (!Number.isFinite(gains[mode])) throw notFinite(id, `the eigenvalue ${eigenvalues[mode]}`);
    if (mode % MODES_PER_STEP === 0) yield mode / gains.length;
  }
  return gains;
}

/**
 * Defines an equation on an interval, a rectangle or a cuboid, from its gain at an eigenvalue of the spatial operator.
 * It gains the options `domain`, `points`, `a`, `c`, `sides` and `scheme`. With insulated sides an eigenvalue may be 0.
 */
export function defineBoxEquation<Schema extends z.ZodObject>(
  definition: DiagonalDefinition<Schema, Gain>,
): DiagonalPlugin<Schema, Added<Schema>> {
  const { id, summary } = definition;
  const ownsSides = 'sides' in (definition.options?.shape ?? {});
  const plugin = defineForward({
    id,
    summary,
    options: withOptions(definition, (ownsSides ? withoutSides : added) as typeof added),
    create(options, { data, task }) {
      const gain = definition.gain(options as z.output<Schema>);
      const equation: ModalEquation = {
        operator: boxOperator({ a: options.a, c: options.c, scheme: options.scheme }),
        gains: (eigenvalues, later) => later.run('computing the gains', gainsAt(id, gain, eigenvalues)),
      };
      return modalModel(
        equation,
        boxWithSides(ownsSides ? { ...options, sides: undefined } : options, data),
        task,
      );
    },
  });
  return plugin as unknown as DiagonalPlugin<Schema, Added<Schema>>;
}
