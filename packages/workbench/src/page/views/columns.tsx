import type { TableReport } from '@wellposed/report';
import type { Preview } from '../../worker/preview.js';
import type { Options } from '../form/values.js';
import { shortNumber } from '../parts/words.js';
import { ROLES, rolesOf, withRole, withTraces } from '../roles.js';

interface ColumnsProps {
  readonly report: TableReport;
  readonly head: NonNullable<Preview['head']>;
  readonly options: Options;
  onChange(options: Options): void;
}

const MOST_COLUMNS = 60;

/** The top of a table, with a choice of role over each column. */
export function Columns({ report, head, options, onChange }: ColumnsProps) {
  const roles = rolesOf(report, options);
  const all = report.columns ?? [];
  const columns = all.slice(0, MOST_COLUMNS).map((column, at) => ({ ...column, at, use: roles[at] }));
  const rows = [...Array(Math.max(0, ...head.map(({ values }) => values.length))).keys()];
  return (
    <>
      <div class="scroll">
        <table class="columns">
          <thead>
            <tr>
              {columns.map(({ name, at, use }) => (
                <th key={at} scope="col" class={use}>
                  <span title={name}>{head[at]?.label ?? name}</span>
                  <select
                    aria-label={`Role of ${name}`}
                    value={use}
                    onChange={({ currentTarget }) =>
                      onChange(withRole(report, options, at, currentTarget.value))
                    }
                  >
                    {ROLES.map(({ role, label }) => (
                      <option key={role} value={role}>
                        {label}
                      </option>
                    ))}
                    <option value="unused">{report.samples ? 'Not used' : 'Not set'}</option>
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                {columns.map(({ at, use }) => (
                  <td key={at} class={use}>
                    {Number.isFinite(head[at]?.values[row]) ? shortNumber(head[at].values[row], 7) : '–'}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              {columns.map(({ at, range, missing, fault, role }) => (
                <td key={at} title={fault}>
                  {fault
                    ? 'unreadable'
                    : (range?.map((end) => shortNumber(end)).join(' to ') ??
                      (role === 'words' || role === 'labels' ? role : ''))}
                  {!!missing && `, ${missing} missing`}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="help">
        The first {rows.length} of {report.rows} rows, and each column's range. If a column was misread,
        change its role.
        {all.length > MOST_COLUMNS && ` Columns past the first ${MOST_COLUMNS} are named under More options.`}
      </p>
      {(roles.filter((role) => role === 'value').length > 1 || !!options.each) && (
        <label class="check">
          <input
            type="checkbox"
            checked={!!options.each}
            onChange={({ currentTarget }) => onChange(withTraces(report, options, currentTarget.checked))}
          />
          The measured columns are separate measurements, each with an answer of its own
        </label>
      )}
    </>
  );
}
