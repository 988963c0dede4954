import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cauchySurface, pipeline, synthetic } from 'wellposed';
import { refusal } from '../../../../test/support.js';
import { windingNumber } from '../../src/cauchy/surface/mesh/mesh.js';
import { panelsOf } from '../../src/cauchy/surface/panel.js';
import { joined, load, OCTAHEDRON } from './support.js';

const { vertices, triangles } = OCTAHEDRON;
const facets = triangles.map((triangle) => triangle.map((vertex) => vertices[vertex]));
const area = (mesh) => panelsOf(mesh).reduce((sum, panel) => sum + panel.area, 0);
const read = (content) => load({ path: 'mesh' }, { mesh: content });

const textStl = `solid s\r\n${facets
  .map(
    (corners) =>
      ` facet normal 0 0 0\r\n outer loop\r\n${corners.map((p) => `  VERTEX ${p.map((v) => v.toExponential(3)).join(' ')}\r\n`).join('')} endloop\r\n endfacet\r\n`,
  )
  .join('')}endsolid s`;

function binaryStl() {
  const bytes = new Uint8Array(84 + 50 * facets.length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('solid, though binary'));
  view.setUint32(80, facets.length, true);
  for (const [facet, corners] of facets.entries()) {
    for (const [at, value] of corners.flat().entries())
      view.setFloat32(96 + 50 * facet + 4 * at, value, true);
  }
  return bytes;
}

test('the built-in surfaces are closed and outward, with the sizes stated', async () => {
  const [ball, cuboid] = [await load({ radius: 2 }), await load({ geometry: 'cuboid', size: [1, 1, 0.5] })];
  expect([ball.vertices.length, cuboid.vertices.length]).toEqual([362, 402]);
  expect(area(cuboid)).toBeCloseTo(4, 12);
  expect(area(ball) / (16 * Math.PI)).toBeCloseTo(1, 1);
  for (const mesh of [ball, cuboid]) {
    expect((await load({ vertices: mesh.vertices, triangles: mesh.triangles })).warnings).toEqual([]);
  }
  expect((await load({ ...OCTAHEDRON, divisions: 3 })).vertices).toHaveLength(38);
});

describe('files', () => {
  test.each([
    ['ASCII', textStl],
    ['binary', binaryStl()],
  ])('%s STL is welded', async (_, content) => {
    const mesh = await read(content);
    expect(mesh.triangles.map((triangle) => triangle.map((vertex) => mesh.vertices[vertex]))).toEqual(facets);
    expect([mesh.vertices.length, mesh.warnings]).toEqual([6, []]);
  });

  test('OBJ faces may be concave, have corners in line, and run over lines', async () => {
    const outline = ['0 0', '1 0', '2 0', '2 1', '1 1', '1 2', '0 2'];
    const sides = outline.map((_, at) => `f ${at + 1} ${((at + 1) % 7) + 1} ${((at + 1) % 7) + 8} ${at + 8}`);
    const points = [0, 1].flatMap((z) => outline.map((point) => `v ${point} ${z} 0.5 0.5 0.5 # coloured`));
    const mesh = await read(
      [...points, 'f -4 -3 -2 \\', '-1 -7 -6 -5', 'v 9 9 9', 'f 7 6 5 4 3 2 1', ...sides].join('\n'),
    );
    expect([mesh.vertices.length, mesh.warnings]).toEqual([14, []]);
    expect(area(mesh)).toBeCloseTo(14, 12);
  });

  test('an OBJ face may have a keyhole, from any corner and with the slit’s vertices written once or twice', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(9),
        fc.boolean(),
        fc.integer({ min: 1, max: 5 }),
        fc.integer({ min: 1, max: 5 }),
        async (start, twice, x, y) => {
          const outline = [
            '0 0',
            '8 0',
            '8 8',
            '0 8',
            `${x} ${y}`,
            `${x + 2} ${y}`,
            `${x + 2} ${y + 2}`,
            `${x} ${y + 2}`,
            '0 0',
            `${x} ${y}`,
          ];
          const points = [0, 1].flatMap((z) => outline.map((point) => `v ${point} ${z}`));
          const loop = [1, 2, 3, 4, twice ? 9 : 1, 5, 8, 7, 6, twice ? 10 : 5];
          const face = [...loop.slice(start), ...loop.slice(0, start)];
          const walls = [
            [1, 2, 3, 4],
            [5, 8, 7, 6],
          ].flatMap((ring) =>
            ring.map((a, at) => `f ${a} ${ring[(at + 1) % 4]} ${ring[(at + 1) % 4] + 10} ${a + 10}`),
          );
          const lids = [face.toReversed(), face.map((vertex) => vertex + 10)].map(
            (lid) => `f ${lid.join(' ')}`,
          );
          const mesh = await read([...points, ...lids, ...walls].join('\n'));
          expect(mesh.warnings).toEqual([]);
          expect(area(mesh)).toBeCloseTo(2 * 60 + 32 + 8, 10);
        },
      ),
      { seed: 1, numRuns: 40 },
    ));

  test.each([
    ['v 0 0 0\nv 1 0\n', /mesh, line 2: a vertex needs three finite numbers/],
    ['v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4', /line 4: the corner "4" names none of the 3/],
    ['v 0 0 0\nf 0 1 1', /the corner "0"/],
    ['v 0 0 0\nf 1 1', /at least three corners/],
    ['x,y,z\n1,2,3', /no triangles/],
    [textStl.slice(0, textStl.lastIndexOf('endloop')), /ends inside a facet/],
    [textStl.replace(/ {2}VERTEX.*\r\n/, ''), /line 6: a facet needs three/],
    [binaryStl().subarray(0, 300), /announces 8 triangles and holds 4/],
    [binaryStl().fill(255, 96, 100), /triangle 1: a corner is not finite/],
  ])('a malformed file is refused (%#)', async (content, message) => {
    expect((await refusal(() => read(content))).message).toMatch(message);
  });
});

describe('repair', () => {
  test('any triangles that face inward are turned over, with a warning', () =>
    fc.assert(
      fc.asyncProperty(fc.subarray([...triangles.keys()], { minLength: 1 }), async (turned) => {
        const mesh = await load({
          vertices,
          triangles: triangles.map(([a, b, c], at) => (turned.includes(at) ? [a, c, b] : [a, b, c])),
        });
        expect(mesh.triangles).toEqual(triangles);
        expect(mesh.warnings[0].message).toContain(
          `${turned.length === 8 ? 'inward' : 'inconsistently'}, so ${turned.length} of its 8`,
        );
      }),
      { seed: 1, numRuns: 40, examples: [[[...triangles.keys()]]] },
    ));

  test('a collapsed triangle is dropped', async () => {
    const mesh = await load({ vertices: [...vertices, [1, 1e-9, 0]], triangles: [...triangles, [0, 6, 2]] });
    expect(mesh.triangles).toEqual(triangles);
    expect(mesh.warnings).toMatchObject([
      { code: 'mesh-repaired', message: expect.stringContaining('degenerate') },
    ]);
  });

  test('a cavity faces away from the body', async () => {
    const mesh = await load(joined(OCTAHEDRON, OCTAHEDRON, 3));
    expect(windingNumber(mesh, [0.1, 0.1, 0.1])).toBeCloseTo(0, 12);
    expect(windingNumber(mesh, [2, 0.1, 0.1])).toBeCloseTo(1, 12);
  });

  const projectivePlane = ['012', '023', '034', '045', '051', '124', '235', '341', '452', '513'].map((face) =>
    [...face].map(Number),
  );
  test.each([
    ['invalid-boundary', /is open/, { vertices, triangles: triangles.slice(1) }],
    ['invalid-boundary', /non-manifold/, { vertices, triangles: [...triangles, triangles[0]] }],
    ['invalid-boundary', /non-manifold/, joined(OCTAHEDRON, OCTAHEDRON, 1, 2)],
    ['invalid-boundary', /one-sided/, { vertices, triangles: projectivePlane }],
    ['invalid-boundary', /several bodies/, joined(OCTAHEDRON, OCTAHEDRON, 1, 3)],
    [
      'invalid-boundary',
      /on a line/,
      {
        vertices: [...vertices, [0.5, 0.5, 0]],
        triangles: [...triangles.slice(1), [0, 6, 4], [6, 2, 4], [0, 2, 6]],
      },
    ],
    [
      'invalid-boundary',
      /no volume/,
      {
        vertices,
        triangles: [
          [0, 2, 4],
          [0, 4, 2],
        ],
      },
    ],
    ['malformed-mesh', /only 6 vertices/, { vertices, triangles: [[0, 1, 6]] }],
    ['too-large', /past the limit/, { divisions: 17 }],
    ['too-large', /past the limit/, { geometry: 'cuboid', divisions: 1e6 }],
  ])('%s is refused (%#)', async (code, reason, options) => {
    expect(await refusal(() => load(options))).toMatchObject({ code, reason: expect.stringMatching(reason) });
  });
});

test.each([
  [{ path: 'a.obj', geometry: 'ball' }, /only one of/],
  [{ vertices }, /go together/],
  [{ geometry: 'cuboid', radius: 2 }, /radius/],
  [{ size: [1, 1, 1] }, /geometry: cuboid/],
])('an option of another surface is refused (%#)', async (options, message) => {
  const error = await refusal(() =>
    pipeline({ data: synthetic({ truth: 1 }), forward: cauchySurface(options) }),
  );
  expect(error.message).toMatch(message);
});
