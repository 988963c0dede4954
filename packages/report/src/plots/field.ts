import { isRecord, type Result, type Samples } from '@wellposed/core';
import { inChunks } from '../chunks.js';
import { COLORS, type Figure } from '../draw/chart.js';
import { mapRows } from './charts.js';
import { labelled } from './labels.js';
import { layoutOf } from './layout.js';
import type { Sensors } from './mesh.js';

/** The `field` and the `sensors` among a model's findings, where it has them. */
export function meshFindings({ details }: Result): { field?: Samples; sensors?: Sensors } {
  const { field, sensors } = details.forward ?? {};
  const isField = isRecord(field) && isRecord(field.axes) && !!field.values && isRecord(sensors);
  return isField ? { field: field as unknown as Samples, sensors: sensors as Sensors } : {};
}

/** The state that the solution gives, on its mesh and with the sensors. */
export function fieldFigure(result: Result): Figure | undefined {
  const { field, sensors } = meshFindings(result);
  if (!field || !sensors) return undefined;
  const { line, views } = layoutOf(field, sensors);
  const values = Float64Array.from(field.values);
  const maps = mapRows(views, '', [{ title: '', label: 'u', values, scale: 'own' }]).flat();
  const guides = Array.from(sensors.x ?? [], (value, at) => ({
    axis: 'x' as const,
    value,
    color: COLORS.vermilion,
    label: at ? undefined : 'sensor',
  }));
  const series = line && [{ style: 'line' as const, color: COLORS.blue, x: line.nodes, y: values }];
  return {
    title: 'Field',
    caption:
      'The field u that the solution gives, at the last time if there are times, with the sensors marked.' +
      (maps.length > 1 ? ' Each sensor is shown in the slice that is nearest to it.' : ''),
    rows: labelled(
      series
        ? [[{ x: line, y: { label: 'u' }, series, guides: guides.length < values.length / 4 ? guides : [] }]]
        : inChunks(
            maps.map((map) => ({ ...map, edges: maps.length === 1 })),
            3,
          ),
      { ...result.diagnostics.labels?.data, ...result.diagnostics.labels?.solution },
    ),
  };
}
