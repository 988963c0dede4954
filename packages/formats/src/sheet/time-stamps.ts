// A logger's dates and times, as seconds since the first of them.
import type { ReadOptions } from '@wellposed/kit';

const DAY = 86_400;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(?:${MONTHS.join('|')})[a-z]{0,6}\\.?`;
const DATE = [
  String.raw`\d{4}[-./]\d\d?[-./]\d\d?`,
  String.raw`\d\d?[-./]\d\d?[-./]\d{4}`,
  String.raw`\d\d?[-/]\d\d?[-/]\d\d`,
  String.raw`\d\d\.\d\d\.\d\d|\d\d?\.\d\d?\.\d\d(?= )`,
  String.raw`\d\d?\.?[-/ ]?${MONTH}[-/ ]?(?:\d{4}|\d\d)`,
  String.raw`${MONTH} \d\d?,? \d{4}`,
].join('|');
const TIME = String.raw`(\d{1,7}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?:\s?([AP])\.?M\.?)? ?(?:Z|UTC|GMT|([+-]\d\d):?(\d\d)?)?`;
const STAMP = new RegExp(`^(?:(${DATE})(?:[T_, ]+(?=\\d)|$))?(?:${TIME})?$`, 'i');

/** The ways to read a date's three numbers. */
const [DAY_FIRST, MONTH_FIRST, YEAR_FIRST] = [0, 1, 2];

interface Stamp {
  /** Days since 1970 in each of those orders; NaN where that is no date. None for a bare time. */
  readonly days?: readonly number[];
  /** Since midnight. None for a bare date. */
  readonly seconds?: number;
}

function dayOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 69 ? year + 2000 : year, month - 1, day));
  return date.getUTCMonth() === month - 1 ? date.getTime() / (1000 * DAY) : Number.NaN;
}

/** A date with points has its day first, unless the user has said that `dates` are otherwise. */
function daysOf(date: string, dates: ReadOptions['dates']): number[] {
  const [a, b, c] = (date.match(/\d+/g) ?? []).map(Number);
  const month = MONTHS.indexOf(/[a-z]{3}/.exec(date.toLowerCase())?.[0] ?? '') + 1;
  const certain = month ? dayOf(b, month, a) : /^\d{4}/.test(date) ? dayOf(a, b, c) : undefined;
  if (certain !== undefined) return [certain, certain, Number.NaN];
  const dayFirst = dayOf(c, b, a);
  const monthFirst = date.includes('.') && dates !== 'month-first' ? dayFirst : dayOf(c, a, b);
  return [dayFirst, monthFirst, c < 100 ? dayOf(a, b, c) : Number.NaN];
}

/** Other spellings, each with the usual one: 20260304T140500, C's `Wed Mar  4 14:05:00 2026`, and a bare month. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(\d{4})(\d\d)(\d\d)[T_](\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6'],
  [/^[A-Z][a-z]{2} ([A-Z][a-z]{2}) +(\d\d?) ([\d:.]+) (?:UTC |GMT )?(\d{4})$/, '$2 $1 $4 $3'],
  [/^(?:19|20)\d\d-(?:0[1-9]|1[0-2])$/, '$&-01'],
];

function stampOf(cell: string | number, dates?: ReadOptions['dates']): Stamp | undefined {
  if (typeof cell === 'number' || cell.length < 6 || cell.length > 64) return undefined;
  const [, elapsed, rest] = /^(\d+) days?,? (.+)/.exec(cell) ?? [];
  const within = elapsed ? stampOf(rest)?.seconds : undefined;
  if (within !== undefined) return { seconds: Number(elapsed) * DAY + within };
  const usual = () => RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), cell);
  const [, date, hour, minute, second, half, zone = '0', zoneMinute = '0'] =
    STAMP.exec(cell) ?? STAMP.exec(usual()) ?? [];
  // A bare 14:05 may be hours and minutes, or minutes and seconds.
  if (!(date || second || half)) return undefined;
  const days = date ? daysOf(date, dates) : undefined;
  if (!hour) return { days };
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const minutes = Number(minute) - 60 * Number(zone) - Number(zoneMinute) * (zone[0] === '-' ? -1 : 1);
  return { days, seconds: 3600 * hours + 60 * minutes + Number(second?.replace(',', '.') ?? 0) };
}

/** Whether a cell holds a date, a time, or both. */
export const isStamp = (cell: string | number = '') => stampOf(cell) !== undefined;

/** Whether two cells are a date and its time. */
export const isSplitStamp = (date: string | number = '', time: string | number = '') =>
  stampOf(date)?.days !== undefined && String(time).includes(':') && isStamp(`${date} ${time}`);

/** A column of stamps in seconds, with the first row that has no place in time, and why. */
interface Timeline {
  /** NaN for a missing stamp, and infinite for one that cannot be placed. */
  readonly seconds: Float64Array;
  readonly fault: string;
  /** A guess that the user should hear of. */
  readonly doubt?: string;
}

const UNPLACED = 'cannot be placed in time after the stamps above it.';
const SET_DATES = 'Set dates: day-first or dates: month-first.';

/** Bare times run forward. One that falls back by over half a day has passed midnight. */
function daysOfTimes(seconds: readonly number[]): number[] {
  let [day, latest] = [0, -Infinity];
  return seconds.map((time) => {
    if (time < latest && !(latest - time > DAY / 2 && latest < DAY)) return Number.NaN;
    if (time < latest) day++;
    latest = time;
    return day;
  });
}

/**
 * The order of day and month: the only one that gives dates, or runs one way, or goes from day to day, or in even steps.
 * `sure` is false where the other order would fit a record that is taken once a month.
 */
function orderOf(
  readings: readonly number[][],
  seconds: readonly number[],
): { order?: number; sure?: boolean } {
  const valid = readings.map((days) => days.filter(Number.isFinite).length);
  const steps = readings.map((days) =>
    days.map((day, row) => day - days[row - 1]).filter((step) => step !== 0 && !Number.isNaN(step)),
  );
  const within = (order: number, most: number) => steps[order].every((step) => Math.abs(step) <= most);
  const fitting = [DAY_FIRST, MONTH_FIRST].filter((order) => valid[order] === Math.max(valid[0], valid[1]));
  if (valid[YEAR_FIRST] >= valid[fitting[0]] && within(YEAR_FIRST, 31) && steps[YEAR_FIRST].length > 0)
    return { order: YEAR_FIRST, sure: true };
  if (fitting.length === 1 || String(steps[0]) === String(steps[1])) return { order: fitting[0], sure: true };
  const only = (test: (order: number) => boolean) =>
    test(DAY_FIRST) === test(MONTH_FIRST) ? undefined : fitting.find(test);
  const daily = only((order) => within(order, 1));
  if (daily !== undefined) return { order: daily, sure: new Set(seconds).size > 1 };
  const isEven = (order: number) =>
    steps[order].length > 2 && steps[order].every((step) => Math.abs(step / steps[order][0] - 1) < 0.12);
  return { order: only((order) => steps[order].every((step) => step * steps[order][0] > 0)) ?? only(isEven) };
}

/** Gathers a column of stamps. The order of day and month can be told only from all of them. */
export function clock(dates: ReadOptions['dates']) {
  const marks: number[] = [];
  const seconds: number[] = [];
  const readings: number[][] = [[], [], []];
  let dated: boolean | undefined;
  return {
    /** Takes the next cell, or nothing for one that is missing. */
    add(cell: string | number | undefined): void {
      const stamp = cell === undefined ? undefined : stampOf(cell, dates);
      dated ??= stamp && stamp.days !== undefined;
      const fits = stamp !== undefined && dated === (stamp.days !== undefined);
      marks.push(fits ? 0 : cell === undefined ? Number.NaN : Infinity);
      if (!fits) return;
      seconds.push(stamp.seconds ?? 0);
      for (const [order, day] of stamp.days?.entries() ?? []) readings[order].push(day);
    },
    finish(): Timeline {
      const stated = dates && { order: dates === 'day-first' ? DAY_FIRST : MONTH_FIRST, sure: true };
      const { order, sure } = stated ?? (dated ? orderOf(readings, seconds) : { order: 0, sure: true });
      const [one, other] = readings;
      const days = !dated
        ? daysOfTimes(seconds)
        : order === undefined
          ? one.map((day, at) => (day - one[0] === other[at] - other[0] ? day : Number.NaN))
          : readings[order];
      const first = days.findIndex(Number.isFinite);
      let at = -1;
      const since = (mark: number) => {
        if (mark !== 0) return mark;
        at++;
        const time = (days[at] - days[first]) * DAY + (seconds[at] - seconds[first]);
        return Number.isNaN(time) ? Infinity : Math.round(1e9 * time) / 1e9;
      };
      const taken = `The dates were read with the ${order === DAY_FIRST ? 'day' : 'month'} first`;
      return {
        seconds: Float64Array.from(marks, since),
        fault:
          order === undefined
            ? `This date ${UNPLACED} It may have the day or the month first. ${SET_DATES}`
            : `This cell ${UNPLACED} Write every stamp as 2026-03-04 14:05:00, or give seconds.`,
        doubt:
          sure || order === undefined ? undefined : `${taken}, though the other order fits too. ${SET_DATES}`,
      };
    },
  };
}
