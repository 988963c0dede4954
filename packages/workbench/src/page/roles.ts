// The role of each column, as options of the `file` stage.
import type { TableReport } from '@wellposed/report';
import { type Options, withKey } from './form/values.js';

/** Each role, as a reading names it, with its option and its label. */
export const ROLES = [
  { role: 'axis', option: 'axes', label: 'Coordinate' },
  { role: 'value', option: 'value', label: 'Measured' },
  { role: 'imaginary part', option: 'imag', label: 'Imaginary part' },
  { role: 'sigma', option: 'sigma', label: 'Uncertainty' },
  { role: 'truth', option: 'truth', label: 'True answer' },
] as const;

export const ROLE_OPTIONS = [...ROLES.map(({ option }) => option), 'each'];

/** How an option names each column: by its name, unless another has the same. A position is text too, since a number under `sigma` would be the noise itself. */
function keysOf({ columns = [] }: TableReport): string[] {
  const names = columns.map(({ name }) => name.toLowerCase());
  return columns.map(({ name }, at) =>
    name && names.indexOf(names[at]) === names.lastIndexOf(names[at]) ? name : String(at + 1),
  );
}

const optionFor = (option: string, options: Options) =>
  option === 'value' && options.each ? 'each' : option;

/** The roles that the file was read with, or if it was refused those that the options state. */
export function rolesOf(report: TableReport, options: Options): string[] {
  const stated = (key: string) =>
    ROLES.find(({ option }) =>
      [options[optionFor(option, options)]]
        .flat()
        .some((given) => (option === 'sigma' ? given : String(given)) === key),
    )?.role;
  return keysOf(report).map((key, at) => {
    const read = ROLES.find(({ role }) => role === report.columns?.[at].role)?.role;
    return read ?? stated(key) ?? 'unused';
  });
}

/** The options with one column in another role. What had been guessed of the others is stated, so that they stay. */
export function withRole(report: TableReport, options: Options, column: number, role: string): Options {
  const before = rolesOf(report, options);
  const after = before.map((old, at) =>
    at === column ? role : role === 'truth' && old === role ? 'unused' : old,
  );
  const keys = keysOf(report);
  return ROLES.reduce((changed, each) => {
    const option = optionFor(each.option, options);
    const isStated = options[option] !== undefined && options[option] !== true;
    if (isStated && each.role !== role && each.role !== before[column]) return changed;
    const own = keys.filter((_, at) => after[at] === each.role);
    return withKey(changed, option, own.length > 1 || (option === 'each' && own.length > 0) ? own : own[0]);
  }, options);
}

/** The options with the measured columns as independent traces, or as the channels of one measurement. */
export function withTraces(report: TableReport, options: Options, areTraces: boolean): Options {
  const roles = rolesOf(report, options);
  const measured = keysOf(report).filter((_, at) => roles[at] === 'value');
  return withKey(
    withKey(options, areTraces ? 'value' : 'each', undefined),
    areTraces ? 'each' : 'value',
    measured,
  );
}
