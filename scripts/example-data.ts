// Remakes the data of examples/measurements from the closed forms of the benchmark: `npx tsx scripts/example-data.ts`.

import { writeFileSync } from 'node:fs';
import { createRandom } from '@wellposed/numerics';
import { CASES, type Case } from '../bench/measurement-cases.js';

/** The case behind each file, and its header. */
const FILES: Readonly<Record<string, readonly [keyof typeof CASES, string]>> = {
  'echoes.csv': ['relaxation, decay', 'time_ms,real,imaginary'],
  'spectrum.csv': ['impedance', 'frequency_Hz,real_ohm,imaginary_ohm'],
  'deer.csv': ['dipolar', 'time_us,signal'],
  'correlation.csv': ['light-scattering', 'lag_ms,correlation'],
  'photons.csv': ['lifetimes', 'time_ns,counts'],
  'projection.csv': ['abel, profile', 'offset_mm,intensity'],
  'positions.csv': ['derivative', 'time_s,position_m'],
  'survey.csv': ['potential-field', 'east_km,north_km,height_km,gravity_mGal'],
  'microphones.csv': ['holography', 'x_m,y_m,real_Pa,imaginary_Pa'],
};

function write(name: string, header: string, columns: readonly ArrayLike<number>[]): void {
  const rows = Array.from(columns[0], (_, row) =>
    columns.map((column) => Number(column[row].toPrecision(6))),
  );
  writeFileSync(
    new URL(`../examples/measurements/${name}`, import.meta.url),
    `${[header, ...rows].join('\n')}\n`,
  );
}

for (const [name, [kind, header]] of Object.entries(FILES)) {
  const { data, forward }: Case = CASES[kind]();
  const { axes = {}, values, imag } = data(createRandom(1));
  const coordinates = Object.values(axes);
  write(name, header, [...coordinates, values, ...(imag ? [imag] : [])] as Float64Array[]);
  const { responseCounts } = (forward as { options: { responseCounts?: number[] } }).options;
  if (responseCounts)
    write('response.csv', header, [coordinates[0], responseCounts.map((share) => Math.round(1e5 * share))]);
}

// Gaussian lines of the width 1.5 nm, as an instrument whose own is 3 nm shows them.
const width = Math.hypot(1.5, 3);
const line = (x: number, centre: number) => (1.5 / width) * Math.exp(-(((x - centre) / width) ** 2) / 2);
const random = createRandom(1);
const wavelengths = Array.from({ length: 151 }, (_, at) => 520 + 0.4 * at);
write('lines.csv', 'Wavelength (nm),Intensity (counts)', [
  wavelengths,
  wavelengths.map((x) => 1000 * line(x, 542) + 700 * line(x, 549) + 400 * line(x, 566) + 2 * random.normal()),
]);
