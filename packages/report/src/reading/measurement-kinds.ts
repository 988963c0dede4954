// What a file's headers show of the kind of measurement, and which of its columns each kind takes.

import type { Reading } from './reading.js';

export type Options = Readonly<Record<string, unknown>>;

/** The words of a file. */
export interface Headers {
  readonly columns: readonly string[];
  /** Its name, its format, its tables and its settings. */
  readonly notes: string;
  readonly reading: Reading;
}

interface Kind {
  /** What gives it away, in words that follow "the file has". */
  readonly sign: string;
  shows(headers: Headers): unknown;
  /** The table to read, of several. */
  readonly sheet?: RegExp;
  /** Options of the data stage, where its own guess would be wrong. */
  data?(headers: Headers): Options | undefined;
  forward?(headers: Headers): Options | undefined;
}

const TIME = /^(?:t$|t[ _([/]|time|date|elapsed)/;
const TEMPERATURE = /temp|thermo|°C|^T\d*(?:$|[ _([/])/;
const AMBIENT = /ambient|room|surround/i;
const PLACE = [/^(?:x|east)/i, /^(?:y|north)/i, /^(?:z|height|elev|alt|up)/i];

const named = ({ columns }: Headers, name: RegExp) =>
  columns.filter((column) => name.test(column) || name.test(column.toLowerCase()));
const says = ({ columns, notes }: Headers, words: RegExp) => words.test(`${columns.join('\n')}\n${notes}`);
const isComplex = ({ reading }: Headers) => reading.report.samples?.complex;
const placeIn = (headers: Headers) => PLACE.flatMap((name) => named(headers, name).slice(0, 1));

function sensorIn(headers: Headers): Options | undefined {
  const [[time], [sensor]] = [
    named(headers, TIME),
    named(headers, TEMPERATURE).filter((name) => !AMBIENT.test(name)),
  ];
  const [ambient] = named(headers, AMBIENT);
  return time && sensor ? { axes: time, value: ambient ? [sensor, ambient] : sensor } : undefined;
}

/** A recovery grows from its first sample, which after an inversion has the other sign. */
function relaxationIn(headers: Headers): Options | undefined {
  const { space, values } = headers.reading.dataset ?? {};
  if (!space || !values) return undefined;
  const recovery = says(headers, /saturation/i) ? 'saturation-recovery' : 'inversion-recovery';
  if (space.grid.shape.filter((length) => length > 1).length === 2)
    return { kind: space.grid.axes.map(({ name }) => (/echo/i.test(name) ? 'decay' : recovery)) };
  const { size } = space.grid;
  const [first, last] = [0, size - 1].map((at) => [values[at], space.complex ? values[size + at] : 0]);
  if (Math.hypot(...last) < 0.8 * Math.hypot(...first)) return undefined;
  const along = (first[0] * last[0] + first[1] * last[1]) / Math.hypot(...last) ** 2;
  return { kind: along < -0.2 ? 'inversion-recovery' : 'saturation-recovery' };
}

/** By the model's id. The first that shows is suggested, so the surest signs come first. */
export const KINDS: Readonly<Record<string, Kind>> = {
  impedance: {
    sign: 'complex values against a frequency',
    shows: (headers) =>
      isComplex(headers) && /freq|hz|^f$/i.test(String(headers.reading.report.samples?.axes)),
  },
  holography: {
    sign: 'complex pressures over an area',
    shows: (headers) =>
      isComplex(headers) &&
      placeIn(headers).length > 1 &&
      named(headers, /press|Pa\b|^p(?![a-z])/).length > 0,
  },
  'potential-field': {
    sign: 'a gravity or magnetic field at places and heights',
    shows: (headers) => placeIn(headers).length === 3 && says(headers, /anomal|gravity|magnet|nT\b|mGal/i),
    data(headers) {
      const axes = placeIn(headers);
      const rest = headers.columns.filter((name) => !axes.includes(name));
      const value =
        rest.findLast((name) => /anomal|gravity|magnet|field|nT\b|mGal/i.test(name)) ?? rest.at(-1);
      return axes.length === 3 ? { axes, value } : undefined;
    },
  },
  'light-scattering': {
    sign: 'the words of a correlator',
    shows: (headers) => says(headers, /correlation|^g[2₂]|refractive ?index/im),
    sheet: /correlation/i,
    // A correlator writes the lag, and then a column for each detector.
    data: ({ reading }) => (reading.report.shape?.length === 2 ? { axes: 1, value: 2 } : undefined),
  },
  dipolar: {
    sign: 'the words of a DEER trace',
    shows: (headers) => says(headers, /(?<![a-z])(?:p?deer|peldor|dipolar)/i),
  },
  lifetimes: {
    sign: 'the words of photon counting',
    shows: (headers) =>
      says(headers, /time calibration|tcspc|lifetime|fluoresc|ns\/(?:ch|bin)|[_([/][np]s[)\]]?\ncounts/i),
  },
  relaxation: {
    sign: 'the words of an NMR measurement',
    shows: (headers) =>
      says(headers, /echo|cpmg|nmr|recovery|relax|magneti[sz]ation/i) ||
      /(?<![a-z])t[12](?!\d)/i.test(headers.notes),
    forward: relaxationIn,
  },
  'heat-flux': { sign: 'a temperature against time', shows: sensorIn, data: sensorIn },
  tomography: { sign: 'the words of a sinogram', shows: (headers) => says(headers, /sinogram/i) },
  abel: {
    sign: 'the words of a projection',
    shows: (headers) => says(headers, /(?<![a-z])(?:abel|vmi)|projection|line.of.sight/i),
  },
  convolution: {
    sign: 'a picture or a spectrum',
    shows: (headers) =>
      says(headers, /blur|\.(?:png|tiff?|fits)$/im) ||
      named(headers, /^(?:wavelength|wavenumber|energy)/).length > 0,
  },
};

export const kindOf = (model: string | undefined): Kind | undefined =>
  model !== undefined && Object.hasOwn(KINDS, model) ? KINDS[model] : undefined;
