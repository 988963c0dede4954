// The `report` section. Core only checks it and keeps it with the result.
import { z } from 'zod';

type ByAxis<Value> = { readonly [Axis in 'x' | 'y' | 'color']?: Value | undefined };

/** How one plot is drawn. `color` is the colour scale of a map. */
export interface PlotOptions {
  /** The text on each axis. */
  readonly labels?: ByAxis<string> | undefined;
  /** The two ends of each axis. One that is null is left to the data. */
  readonly limits?: ByAxis<readonly (number | null)[]> | undefined;
  /** Whether each axis is logarithmic. */
  readonly log?: ByAxis<boolean> | undefined;
  /** `width` and `height` in mm, `font` in points, and the `dpi` of a PNG. */
  readonly size?: { readonly [Key in 'width' | 'height' | 'font' | 'dpi']?: number | undefined } | undefined;
}

/** How a report is drawn. The options of a plot are the solution's, and `size` is also that of the others. */
export interface ReportOptions extends PlotOptions {
  /** The heading of the report. By default it names the problem. */
  readonly title?: string | undefined;
  /** For a study: the key of the sweep whose solutions share one panel. */
  readonly overlay?: string | undefined;
  /** The options of other plots, by name: `fit`, `picard`, `convergence`. */
  readonly plots?: Readonly<Record<string, PlotOptions>> | undefined;
}

const byAxis = <Value extends z.ZodType>(value: Value, meaning: string) =>
  z.strictObject({ x: value, y: value, color: value }).partial().describe(meaning);
const within = (min: number, max: number, meaning: string) => z.number().min(min).max(max).describe(meaning);
const ends = z
  .array(z.number().nullable())
  .length(2)
  .refine(([from, to]) => from === null || to === null || from < to, 'the lower limit comes first');
const size = z.strictObject({
  width: within(40, 600, 'In mm. By default 180, or less for a single map.'),
  height: within(30, 600, 'In mm.'),
  font: within(4, 24, 'The size of the labels in points. By default 8.'),
  dpi: within(50, 1200, 'Of a PNG. By default 300.'),
});
const plot = z.strictObject({
  labels: byAxis(z.string(), "The text on each axis, and under a map's colour scale."),
  limits: byAxis(ends, 'The two ends of each axis. One that is null is left to the data.'),
  log: byAxis(z.boolean(), 'Whether each axis is logarithmic.'),
  size: size
    .partial()
    .refine(
      ({ width = 180, font = 8 }) => width >= 5 * font,
      'the width in mm must be at least 5 times the font',
    )
    .describe('The size in print.'),
});
const OTHERS = ['field', 'fit', 'picard', 'rule', 'evidence', 'convergence'] as const;

/** That section, as a file gives it. */
export const reportSchema = plot
  .extend({
    title: z.string().describe('The heading of the report.'),
    overlay: z.string().describe('For a study: the key of the sweep whose solutions share one panel.'),
    plots: z.strictObject(Object.fromEntries(OTHERS.map((name) => [name, plot.partial()]))).partial(),
  })
  .partial()
  .describe(
    "The title, the size of the plots, and the solution's axes. Those of others go under `plots`.",
  ) as z.ZodType<ReportOptions>;
