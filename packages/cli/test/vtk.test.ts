import { expect, it } from 'vitest';
import { gaussian, helmholtz, pipeline, synthetic } from 'wellposed';
import { TINY } from '../../../test/support.js';
import { vtkFiles } from '../src/output/vtk.js';

it('writes the nodes, the elements and each field of a result on a mesh', async () => {
  const forward = helmholtz({
    region: { circle: [0, 0, 1], size: 0.5 },
    source: 'unknown',
    sensors: [
      [0, 0],
      [0.5, 0],
      [0, 0.5],
    ],
  });
  const result = await pipeline({
    data: synthetic({ truth: 1 }),
    noise: gaussian({ level: 0.01 }),
    forward,
  }).run();
  const { nodes, elements } = result.details.forward;
  const files = vtkFiles(result);
  const sections = [...files['solution.vtk']]
    .join('')
    .split(/^(?=POINT|CELL|SCALARS)/m)
    .slice(1)
    .map((section) => section.trim().split('\n'));
  expect(sections.map(([heading, ...rows]) => [heading, rows.length])).toEqual([
    [`POINTS ${nodes} double`, nodes],
    [`CELLS ${elements} ${4 * elements}`, elements],
    [`CELL_TYPES ${elements}`, elements],
    [`POINT_DATA ${nodes}`, 0],
    ...['value', 'lower', 'upper'].map((name) => [`SCALARS ${name} double 1`, nodes + 1]),
  ]);
  expect(sections[4].slice(2).map(Number)).toEqual([...result.solution.values]);
  expect([...files['sensors.vtk']].join('')).toContain('CELLS 3 6\n1 0\n1 1\n1 2\n');
});

it('writes none for a result with no mesh', async () => {
  expect(Object.values(vtkFiles(await pipeline(TINY).run())).filter(Boolean)).toEqual([]);
});
