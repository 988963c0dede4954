// ∂u/∂n from u on the whole boundary, by the second equation of A: (M/2 − Kᵀ)·g = −T·f.
import { type DirichletToNeumann, spaceOn, type Task } from '@wellposed/kit';
import { createRandom, joinPlanes, luSteps, norm, type Steps, scaled } from '@wellposed/numerics';
import { gridOfPoints } from '../points.js';
import type { Boundary } from './boundary.js';
import { applyBlocks, columnsAt, type Planes } from './calderon.js';
import { type Layout, valuesAt } from './layout.js';
import { applyMass } from './panel.js';

const POWER_STEPS = 12;

/** The spectral radius of (M/2 − Kᵀ)⁻¹M, by the power method. */
function* amplificationOf(step: (planes: Planes) => Planes, start: Planes): Steps<number> {
  let [planes, growth] = [start, 0];
  for (let done = 0; done < POWER_STEPS; done++) {
    const size = norm(joinPlanes(planes));
    planes = step(planes.map((plane) => scaled(plane, 1 / size)));
    growth = norm(joinPlanes(planes));
    yield done / POWER_STEPS;
  }
  return growth;
}

/** Factors the equation. `slopeOf` takes u to radius·∂u/∂n, for fields of `parts` planes. */
export async function neumannSolver({ mesh, panels, equations }: Boundary, parts: number, task: Task) {
  const [hypersingular, adjoint] = equations[1];
  const count = mesh.vertices.length;
  const planes = Array.from({ length: Math.max(parts, adjoint.length) }, (_, plane) => plane * count);
  const matrix = await task.run(
    'forming the matrix',
    columnsAt([[adjoint]], [...mesh.vertices.keys()], planes.length),
  );
  const factors = await task.run('factoring the matrix', luSteps(matrix));
  const solve = (rightSide: Planes) => {
    const solution = factors.solve(joinPlanes(rightSide));
    return planes.map((start) => solution.subarray(start, start + count));
  };
  const random = createRandom(0);
  const start = planes.map(() => new Float64Array(count).map(() => random.uniform()));
  const step = (field: Planes) => solve(field.map((plane) => applyMass(panels, plane)));
  return {
    amplification: factors.singular
      ? Number.POSITIVE_INFINITY
      : await task.run('looking for a resonance', amplificationOf(step, start)),
    slopeOf: (value: Planes): Planes =>
      solve(applyBlocks([hypersingular], [value]).map((plane) => scaled(plane, -1))).slice(0, parts),
  };
}

/** The map, in terms of the model's unknown. */
export async function neumannMap(
  boundary: Boundary,
  layout: Layout,
  task: Task,
): Promise<DirichletToNeumann> {
  const { amplification, slopeOf } = await neumannSolver(boundary, layout.parts, task);
  const space = spaceOn(gridOfPoints(boundary.mesh.vertices), { complex: layout.answer.complex });
  return {
    amplification,
    solve(unknown, measured) {
      const [value] = layout.complete(measured, unknown);
      const slope = slopeOf(value);
      return {
        derivative: { space, values: scaled(joinPlanes(slope), 1 / boundary.radius) },
        unknown: valuesAt(layout.missing, [...value, ...slope]),
      };
    },
  };
}
