// What `helmholtz` and `diffusion` have in common: a region, its boundary conditions, and one unknown.
import { type FunctionOption, functionOption, pathOption } from '@wellposed/kit';
import { z } from 'zod';

export const UNKNOWN = 'unknown';

const pair = z.tuple([z.number(), z.number()]);
const shapes = {
  polygon: z.array(pair).min(3).optional().describe('Its corners [x, y], in order.'),
  circle: z.tuple([z.number(), z.number(), z.number().positive()]).optional().describe('[x, y, radius].'),
};

const countGiven = (...options: unknown[]) => options.filter((option) => option !== undefined).length;

const region = z
  .strictObject({
    interval: pair
      .refine(([from, to]) => from < to, 'give [from, to], the smaller first')
      .optional()
      .describe('[from, to].'),
    ...shapes,
    path: pathOption.optional().describe('A mesh of Gmsh, version 2.2 or 4.1.'),
    holes: z
      .array(
        z
          .strictObject(shapes)
          .refine(
            ({ polygon, circle }) => countGiven(polygon, circle) === 1,
            'give a "polygon" or a "circle"',
          ),
      )
      .optional()
      .describe('Polygons and circles to cut out.'),
    size: z.number().positive().optional().describe('The length of the edges of the elements.'),
  })
  .refine(
    ({ interval, polygon, circle, path }) => countGiven(interval, polygon, circle, path) === 1,
    'give one of "interval", "polygon", "circle" and "path"',
  )
  .refine(({ holes, polygon, circle }) => !holes?.length || polygon || circle, {
    path: ['holes'],
    message: 'only a polygon or a circle can have holes cut out. Leave this out',
  });

export type Region = z.output<typeof region>;

const conditionKeys = {
  where: functionOption.optional().describe('A condition in x, y and z, or the name of a physical group.'),
  value: functionOption.optional().describe('u there, or `unknown`.'),
  flux: functionOption
    .optional()
    .describe('a∇u·n with n outward, so that a positive flux flows in, or `unknown`.'),
  transfer: functionOption.optional().describe('h in the Robin condition a∇u·n + h·u = flux.'),
};
const overTime = z.boolean().optional().describe('Whether the unknown here varies in time.');

export type Condition = z.output<z.ZodObject<typeof conditionKeys>> & { readonly overTime?: boolean };

function checkConditions(conditions: readonly Condition[], context: z.RefinementCtx): void {
  for (const [index, { where, value, flux, transfer, overTime }] of conditions.entries()) {
    const refuse = (message: string, ...key: string[]) =>
      context.addIssue({ code: 'custom', path: [index, ...key], message });
    if (countGiven(value, flux) !== 1) refuse('give either a "value" or a "flux"');
    else if (transfer !== undefined && flux === undefined) refuse('this goes with a "flux"', 'transfer');
    if (transfer === UNKNOWN)
      refuse('this cannot be sought. Name it among the "constants", with a range', 'transfer');
    if (overTime !== undefined && (value ?? flux) !== UNKNOWN)
      refuse('this goes with an unknown. A known formula may simply hold t', 'overTime');
    if (where === undefined && index < conditions.length - 1)
      refuse('with no "where" this takes the rest of the boundary, so it must come last');
  }
}

/** The options of both equations. */
export function regionOptions<Keys extends z.ZodRawShape>(conditions: Keys) {
  return {
    region: region.describe(
      'An `interval`, a `polygon`, a `circle` or the `path` of a mesh, with `holes` and the `size` of the elements.',
    ),
    a: z
      .union([z.array(z.array(functionOption).min(1).max(3)).min(1).max(3), functionOption])
      .default(1)
      .describe(
        'The coefficient: a function of x, y and z, a symmetric tensor of those as a list of rows, or `unknown`.',
      ),
    source: functionOption.optional().describe('A function of x, y and z, or `unknown`. 0 by default.'),
    boundary: z
      .array(z.strictObject({ ...conditionKeys, ...conditions }))
      .min(1)
      .superRefine((given, context) => checkConditions(given as Condition[], context))
      .optional()
      .describe(
        'A list of `{ where, value }` or `{ where, flux }`. The first that matches holds, and what none matches is insulated. By default u = 0 all round.',
      ),
    sensors: z
      .array(z.union([z.number(), z.array(z.number()).min(1).max(3)]))
      .min(1)
      .optional()
      .describe('Points [x, y, z] at which u is read, for synthetic data or data with no such columns.'),
  };
}

export const transientKeys = { overTime };

/** The equation in time. */
export interface Transient {
  readonly alpha: number;
  readonly q?: FunctionOption;
  readonly initialValue?: FunctionOption;
  readonly initialVelocity?: FunctionOption;
  readonly times?: ArrayLike<number>;
}

export interface Common {
  readonly region: Region;
  readonly a: FunctionOption | FunctionOption[][];
  readonly source?: FunctionOption;
  readonly boundary?: readonly Condition[];
  readonly sensors?: readonly (number | readonly number[])[];
}

/** ∂ₜ^α u = div(a∇u) + reaction·u + source·q, or with no `transient` the same with 0 on the left. */
export interface Equation extends Common {
  readonly boundary: readonly Condition[];
  /** The option that multiplies u, with its place. */
  readonly reaction: readonly [option: FunctionOption, place: string];
  readonly transient?: Transient;
}

export const ZERO_BOUNDARY: readonly Condition[] = [{ value: 0 }];

const SOUGHT = ['source', 'a', 'q', 'initialValue', 'initialVelocity'] as const;

/** What is unknown: an option, or the value or flux of the boundary condition at this index. */
export type Sought = (typeof SOUGHT)[number] | number;

export function soughtIn(given: Common & Partial<Transient>): Sought[] {
  return [
    ...SOUGHT.filter((name) => given[name] === UNKNOWN),
    ...(given.boundary ?? []).flatMap(({ value, flux }, index) =>
      (value ?? flux) === UNKNOWN ? [index] : [],
    ),
  ];
}

/** Refuses any number of unknowns but one. `choices` names the options that can be one. */
export function checkUnknown(
  given: Common & Partial<Transient>,
  choices: string,
  context: z.RefinementCtx,
): void {
  const refuse = (path: (string | number)[], message: string) =>
    context.addIssue({ code: 'custom', path, message });
  const [first, second] = soughtIn(given).map((sought) =>
    typeof sought === 'string'
      ? [sought]
      : ['boundary', sought, given.boundary?.[sought].value === UNKNOWN ? 'value' : 'flux'],
  );
  if (Array.isArray(given.a) && given.a.flat().includes(UNKNOWN))
    refuse(
      ['a'],
      'only a scalar can be sought. Write "a: unknown", or name the entries among the "constants"',
    );
  else if (!first)
    refuse(
      [],
      `nothing is sought. Write the word "unknown" in place of ${choices}, or of a "value" or a "flux" in "boundary"`,
    );
  else if (second) {
    const other = first.length > 1 ? `boundary[${first[1]}].${first[2]}` : first[0];
    refuse(second, `"${other}" is unknown too, and only one thing can be sought. Give one of the two`);
  }
}
