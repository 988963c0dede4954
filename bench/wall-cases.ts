// An insulated steel wall under the flux q = Q·(1 − cos ωt), in closed form. Where k and c both grow as 1 + β·θ with the rise θ,
// Kirchhoff's θ + β·θ²/2 obeys the equation of the wall with constant properties.
import { linspace, type Random } from '@wellposed/numerics';
import { heatFlux } from 'wellposed';

const STEEL = { thickness: 0.02, conductivity: 45, density: 7850, heatCapacity: 480 };
const [FLUX, PERIOD, START] = [2e5, 100, 20];
const OMEGA = (2 * Math.PI) / PERIOD;

/** The temperature at a depth: a profile that follows the flux at once, and what each mode lags behind that. */
export function wallTemperature(depth: number, t: number, beta = 0): number {
  const { thickness, conductivity, density, heatCapacity } = STEEL;
  const [capacity, xi] = [density * heatCapacity * thickness, depth / thickness];
  const [sin, cos] = [Math.sin(OMEGA * t), Math.cos(OMEGA * t)];
  let rise =
    (t - sin / OMEGA) / capacity + ((1 - cos) * thickness * (1 / 3 - xi + xi ** 2 / 2)) / conductivity;
  for (let n = 1; n <= 40; n++) {
    const rate = (conductivity * (n * Math.PI) ** 2) / (capacity * thickness);
    const lag = (OMEGA * (rate * sin - OMEGA * (cos - Math.exp(-rate * t)))) / (rate ** 2 + OMEGA ** 2);
    rise -= (2 * Math.cos(n * Math.PI * xi) * lag) / (rate * capacity);
  }
  return START + (2 * FLUX * rise) / (1 + Math.sqrt(1 + 2 * beta * FLUX * rise));
}

export function heatedWall({ count = 101, depths = [0.005], beta = 0, sigma = 0.05, ...options } = {}) {
  const t = linspace(0, PERIOD, count);
  const exact = depths.map((depth) => t.map((time) => wallTemperature(depth, time, beta)));
  const law = (value: number) => (beta ? `${value}*(1 + ${beta}*(T - ${START}))` : value);
  return {
    forward: heatFlux({
      ...{ ...STEEL, ...options, depth: depths },
      conductivity: law(STEEL.conductivity),
      heatCapacity: law(STEEL.heatCapacity),
    }),
    data: (random: Random) => ({
      axes: { t },
      values: exact.map((sensor) => sensor.map((value) => value + sigma * random.normal())),
    }),
    figures: { initialValue: START },
    field: (time: number) => [FLUX * (1 - Math.cos(OMEGA * time))],
    derived: { faceTemperature: (time: number) => [wallTemperature(0, time, beta)] },
  };
}
