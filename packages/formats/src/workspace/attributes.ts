// The CF conventions of NetCDF, which many HDF5 files follow too: value = stored × scale_factor + add_offset.
import type { Block } from '../block.js';
import type { Settings } from '../sheet/settings.js';

/** Text, or one or more numbers, by name. */
export type Attributes = Readonly<Record<string, string | readonly number[] | undefined>>;

/** What NetCDF writes where nothing was stored, by type. */
const DEFAULT_FILL: Readonly<Record<string, number>> = {
  ...{ i2: -32_767, u2: 65_535, i4: -2_147_483_647, u4: 4_294_967_295 },
  ...{ f4: Math.fround(9.969209968386869e36), f8: 9.969209968386869e36 },
};

/** Those that hold text or a single number, but for the libraries' own. */
export function settingsOf(attributes: Attributes): Settings {
  const entries = Object.entries(attributes).flatMap(([name, value]): [string, string | number][] => {
    if (value === undefined || /^(?:_|MATLAB_|CLASS$|NAME$)/.test(name)) return [];
    if (typeof value === 'string') return [[name, value]];
    return value.length === 1 && Number.isFinite(value[0]) ? [[name, value[0]]] : [];
  });
  return Object.fromEntries(entries);
}

/** The values as their attributes say that they are meant, with NaN for those that they declare missing. */
export function unpacked(block: Block, attributes: Attributes, type: string, isNetcdf: boolean): Block {
  const numbers = (name: string) => (typeof attributes[name] === 'object' ? attributes[name] : []);
  const fill = numbers('_FillValue');
  const marks = [
    ...fill,
    ...numbers('missing_value'),
    ...(isNetcdf && fill.length === 0 ? [DEFAULT_FILL[type]] : []),
  ];
  const stored = type === 'f4' ? marks.map(Math.fround) : marks;
  const [[scale = 1], [offset = 0]] = [numbers('scale_factor'), numbers('add_offset')];
  const [least = numbers('valid_min')[0], most = numbers('valid_max')[0]] = numbers('valid_range');
  const wrap = attributes._Unsigned === 'true' && type[0] === 'i' ? 2 ** (8 * Number(type[1])) : 0;
  const values = block.values.map((value) => {
    const whole = value < 0 ? value + wrap : value;
    return stored.includes(value) || (!wrap && (value < least || value > most))
      ? Number.NaN
      : whole * scale + offset;
  });
  const unit = [attributes.units, attributes.unit].find((text) => typeof text === 'string');
  return { ...block, values, unit, field: isNetcdf, notes: { settings: settingsOf(attributes) } };
}
