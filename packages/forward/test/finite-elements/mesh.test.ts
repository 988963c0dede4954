import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  createRandom,
  dissectionOrder,
  eliminationOf,
  finish,
  mismatch,
  randomVector,
  simplexGeometry,
  sparseLdlSteps,
} from '@wellposed/numerics';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { helmholtz } from 'wellposed';
import { create, quietTask, refusal } from '../../../../test/support.js';
import { readGmsh } from '../../src/finite-elements/mesh/gmsh.js';
import {
  cornersOf,
  countOf,
  distance,
  facetsOf,
  indicesWhere,
  pointOf,
} from '../../src/finite-elements/mesh/mesh.js';
import { refine } from '../../src/finite-elements/mesh/refine.js';
import { meshOf } from '../../src/finite-elements/mesh/region.js';
import { directFactoring } from '../../src/finite-elements/solve.js';
import { coefficientOf, stiffnessOf } from '../../src/finite-elements/stiffness.js';
import { twoGridFactoring } from '../../src/finite-elements/two-grid.js';
import { ELL, fixture, missBy, SQUARE } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'wellposed-mesh-'));
afterAll(() => rmSync(folder, { recursive: true }));

const made = (region) => meshOf(region, () => () => 0, undefined, quietTask());
const total = (mesh, simplices) =>
  simplexGeometry(mesh.coordinates, simplices).measures.reduce((a, b) => a + b);
const loaded = (name) => finish(readGmsh(readFileSync(fixture(name)), name));

function leastAngle(mesh) {
  const angles = Array.from({ length: countOf(mesh.elements) }, (_, element) => {
    const corners = Array.from(cornersOf(mesh.elements, element), (node) => pointOf(mesh, node));
    const [a, b, c] = corners
      .map((corner, at) => distance(corner, corners[(at + 1) % 3]))
      .sort((x, y) => x - y);
    return Math.acos((b * b + c * c - a * a) / (2 * b * c));
  });
  return (Math.min(...angles) * 180) / Math.PI;
}

describe('a triangulation', () => {
  it('fills any star-shaped polygon exactly, in either sense and at any scale', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.double({ min: 0.2, max: 1, noNaN: true }), { minLength: 4, maxLength: 14 }),
        fc.constantFrom(1, -1),
        fc.constantFrom(1e-9, 1, 1e5),
        async (radii, sense, unit) => {
          const turn = (2 * Math.PI) / radii.length;
          const polygon = radii.map((radius, at) =>
            [7 + radius * Math.cos(turn * at), sense * radius * Math.sin(turn * at)].map(
              (value) => unit * value,
            ),
          );
          const area = radii.reduce(
            (sum, radius, at) => sum + (radius * radii.at(at - 1) * Math.sin(turn)) / 2,
            0,
          );
          const mesh = await made({ polygon, size: 0.25 * unit });
          expect(total(mesh, mesh.elements) / unit ** 2).toBeCloseTo(area, 10);
          expect(new Set(mesh.elements.nodes).size).toBe(mesh.coordinates[0].length);
          expect(countOf(facetsOf(mesh.coordinates[0].length, mesh.elements))).toBe(countOf(mesh.facets));
        },
      ),
      { seed: 1, numRuns: 25 },
    ));

  it.each([
    { polygon: ELL, size: 0.1 },
    {
      polygon: [...SQUARE, [0, 0]],
      holes: [
        { circle: [0.5, 0.5, 0.01] },
        {
          polygon: [
            [0.02, 0.1],
            [0.3, 0.1],
            [0.3, 0.12],
            [0.02, 0.12],
          ],
        },
      ],
      size: 0.1,
    },
    { circle: [0, 0, 1], holes: [{ circle: [0.3, 0, 0.68] }], size: 0.1 },
  ])('has no thin triangles, round small holes and in narrow gaps', async (region) => {
    expect(leastAngle(await made(region))).toBeGreaterThan(20);
  });

  it('puts nodes where a condition ends, and finds a slanted side in spite of rounding', async () => {
    const boundary = [{ where: 'x + y == 0.7 && 0.123 <= x <= 0.456', flux: 'unknown' }, { value: 0 }];
    const { domain } = await create(
      helmholtz({
        region: {
          polygon: [
            [0, 0],
            [0.7, 0],
            [0, 0.7],
          ],
          size: 0.1,
        },
        boundary,
      }),
    );
    const { values } = domain.grid.axes[0];
    expect([values[0], values.at(-1)].sort()).toEqual([expect.closeTo(0.123, 7), expect.closeTo(0.456, 7)]);
    expect(domain.grid.weights.reduce((a, b) => a + b)).toBeCloseTo(0.333 * Math.SQRT2, 7);
  });
});

describe('a file of Gmsh', () => {
  it.each(['plate-22.msh', 'plate-41.msh', 'plate-22-bin.msh', 'plate-41-bin.msh'])(
    '%s has its groups in formulas and in "where"',
    async (name) => {
      const boundary = [
        { where: 'inlet', flux: 'unknown' },
        { where: 'far end', value: 1 },
        { where: 9, flux: 0 },
      ];
      const step = helmholtz({ region: { path: fixture(name) }, a: 'steel ? 4 : 1', boundary });
      expect(await missBy(step, 2, 'x < 1 ? 3.5 - x/2 : 5 - 2*x')).toBeLessThan(1e-12);
      const mesh = loaded(name);
      expect([mesh.coordinates[0].length, total(mesh, mesh.elements)]).toEqual([36, expect.closeTo(2, 12)]);
    },
  );

  it('is refined into tetrahedra that meet face to face', () => {
    const mesh = refine(loaded('cube-41.msh'));
    expect(total(mesh, mesh.elements)).toBeCloseTo(1, 12);
    expect(total(mesh, facetsOf(mesh.coordinates[0].length, mesh.elements))).toBeCloseTo(6, 12);
  });

  const text = readFileSync(fixture('plate-22.msh'), 'utf8');
  const tiny = (nodes, elements) =>
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}\n${nodes.map((node, at) => `${at + 1} ${node}\n`).join('')}$EndNodes\n` +
    `$Elements\n${elements.length}\n${elements.map((element, at) => `${at + 1} ${element}\n`).join('')}$EndElements\n`;
  const fan = (centre) =>
    tiny(
      ['0 0 0', '1 0 0', '1 1 0', '0 1 0', centre],
      ['1 2', '2 3', '3 4', '4 1'].map((side) => `2 0 ${side} 5`),
    );
  it.each([
    [fan('1.3 0.5 0'), /line 15: element 2, at \(1.1, 0.5\), is inverted/],
    [fan('0.5 1 0'), /line 16: element 3, .* is flat/],
    [fan('0.5 0.5 1'), /only triangles, and their z varies/],
    [tiny(['0 0 0', '1 0 0'], ['2 0 1 2 3']), /line 11: element 1 has the node 3/],
    [tiny(['0 0 0'], ['3 0 1 1 1 1']), /line 10: element 1 is of type 3/],
    [tiny(['0 0 O'], []), /line 6: "O" stands where a number should/],
    [text.slice(0, 2000), /ends too early/],
    [text.replace('2.2 0 8', '4 0 8'), /version 4\./],
    ['solid cube', /no mesh of Gmsh/],
  ])('that is faulty is refused with the place', async (content, message) => {
    const path = join(folder, 'faulty.msh');
    writeFileSync(path, content);
    const error = await refusal(() => create(helmholtz({ region: { path }, source: 'unknown' })));
    expect([error.code, error.message]).toEqual(['malformed-mesh', expect.stringMatching(message)]);
  });
});

describe('the linear solvers', () => {
  const matrixOn = (mesh, k2) =>
    stiffnessOf(
      mesh.elements,
      simplexGeometry(mesh.coordinates, mesh.elements),
      coefficientOf(mesh, '1 + x'),
      new Float64Array(countOf(mesh.elements)).fill(k2),
      mesh.coordinates[0].map(() => 0),
    );

  it('agree on a refined mesh, whether they factor or iterate', () => {
    const coarse = refine(loaded('cube-41.msh'));
    const mesh = refine(coarse);
    const free = indicesWhere(mesh.coordinates[0].length, (node) => mesh.coordinates[2][node] > 0);
    const old = free.filter((node) => node < coarse.coordinates[0].length);
    const [matrix, side] = [matrixOn(mesh, 10), randomVector(mesh.coordinates[0].length, createRandom(1))];
    const [direct, iterative] = [
      directFactoring(mesh.coordinates, free),
      twoGridFactoring(mesh, free, directFactoring(coarse.coordinates, old)),
    ].map((factor) => finish(factor(matrix)));
    expect(direct.negative).toBe(1);
    expect(mismatch(direct.solve([side])[0], iterative.solve([side])[0])).toBeLessThan(1e-8);
  });

  it('fill in a third of what the natural order does', async () => {
    const mesh = await made({ polygon: SQUARE, size: 0.02 });
    const [matrix, all] = [matrixOn(mesh, -1), indicesWhere(mesh.coordinates[0].length, () => true)];
    const [natural, dissected] = [all, dissectionOrder(matrix, mesh.coordinates, all)].map((order) =>
      eliminationOf(matrix, order),
    );
    expect(dissected.entries).toBeLessThan(natural.entries / 3);
    expect(finish(sparseLdlSteps(matrix, dissected)).pivots.every((pivot) => pivot > 0)).toBe(true);
  });
});
