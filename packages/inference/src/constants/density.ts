// A density on (0, 1), from few values of its logarithm f. Between two points f is taken as the lower of the two parabolas
// through them and a neighbour, and the gap between those parabolas says where another value is needed.

export interface Probe {
  readonly at: number;
  /** The logarithm of the density, or −∞. */
  readonly height: number;
}

/** The ends are approached this closely, since a model may refuse the ends themselves. */
export const MARGIN = 1e-6;
/** Below the maximum by this much, a point holds no mass worth resolving. */
const DEEP = 6;
/** A maximum may be higher than it looks by this many times its fall to a neighbour. */
const HIDDEN = 3;
/** The share of the mass that one gap may leave in doubt. */
const DOUBT = 0.01;
const NARROWEST = 1e-11;
const STEPS = 24;

export const highest = (probes: readonly Probe[]) => probes.reduce((a, b) => (b.height > a.height ? b : a));

function parabola(a: Probe | undefined, b: Probe, c: Probe | undefined) {
  if (!a || !c || !Number.isFinite(a.height + b.height + c.height)) return undefined;
  const slope = (b.height - a.height) / (b.at - a.at);
  const bend = ((c.height - b.height) / (c.at - b.at) - slope) / (c.at - a.at);
  return {
    value: (at: number) => a.height + (at - a.at) * (slope + bend * (at - b.at)),
    vertex: (a.at + b.at) / 2 - slope / (2 * bend),
  };
}

/** The masses of equal steps across the gap after a probe, in units of the maximum's density: at least, and at most. */
function massesIn(probes: readonly Probe[], gap: number, top: number): [number[], number[]] {
  const [left, right] = [probes[gap], probes[gap + 1]];
  const width = right.at - left.at;
  const fits = [parabola(probes[gap - 1], left, right), parabola(left, right, probes[gap + 2])];
  const [floor, ceiling] = [Math.min(left.height, right.height), Math.max(left.height, right.height)];
  const masses = (pick: typeof Math.min) =>
    Array.from({ length: STEPS }, (_, step) => {
      if (floor === -Infinity) return 0;
      const share = (step + 0.5) / STEPS;
      const straight = left.height + share * (right.height - left.height);
      const height = pick(...fits.map((fit) => fit?.value(left.at + share * width) ?? straight));
      return (Math.exp(Math.min(height, ceiling + 1) - top) * width) / STEPS;
    });
  return [masses(Math.min), masses(Math.max)];
}

const total = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const gapsOf = (probes: readonly Probe[]) => probes.slice(1).map((_, gap) => gap);

/** The probes that no neighbour overtops, by their index, the highest first. */
export function localMaxima(probes: readonly Probe[]): number[] {
  const over = (index: number, height: number) => probes[index]?.height > height;
  return probes
    .flatMap(({ height }, index) =>
      height === -Infinity || over(index - 1, height) || over(index + 1, height) ? [] : [index],
    )
    .sort((a, b) => probes[b].height - probes[a].height);
}

/** Where to look next for the highest point, among the maxima that could still be it or rival it. */
export function towardsMaximum(probes: readonly Probe[]): number | undefined {
  const top = highest(probes).height;
  for (const index of localMaxima(probes).slice(0, 3)) {
    const [left, here, right] = [probes[index - 1], probes[index], probes[index + 1]];
    const sides = [left, right].filter((side) => side && side.height > -Infinity);
    const fall = Math.max(0, ...sides.map((side) => here.height - side.height));
    if (here.height + HIDDEN * fall < top - DEEP) continue;
    if (!left && here.at > MARGIN) return MARGIN;
    if (!right && here.at < 1 - MARGIN) return 1 - MARGIN;
    const reach = (side: Probe | undefined) => (side ? Math.abs(side.at - here.at) : 0);
    const far = reach(left) > reach(right) ? left : right;
    if (reach(far) < NARROWEST) continue;
    const fit = parabola(left, here, right);
    const gain = fit ? fit.value(fit.vertex) - here.height : 0;
    const isLopsided = reach(far) > 10 * Math.min(reach(left), reach(right));
    if (fit && gain > 0.1 && !isLopsided) return fit.vertex;
    const drop = here.height - far.height;
    if (drop === Infinity && reach(far) > DOUBT) return (here.at + far.at) / 2;
    if (drop > DEEP && drop < Infinity) return here.at + stepDown(drop) * (far.at - here.at);
    if (fit && gain > 0.1) return fit.vertex;
  }
  return undefined;
}

/** The share of a gap after which a parabola from its maximum has fallen by 2, if it falls by `drop` in all. */
const stepDown = (drop: number) => Math.max(0.15, Math.min(0.5, Math.sqrt(2 / drop)));

/** Where to look next so that the mass is known. */
export function towardsMass(probes: readonly Probe[]): number | undefined {
  const climb = towardsMaximum(probes);
  if (climb !== undefined) return climb;
  const top = highest(probes).height;
  const [first, last] = [probes[0], probes[probes.length - 1]];
  if (first.at > MARGIN && first.height > top - DEEP) return MARGIN;
  if (last.at < 1 - MARGIN && last.height > top - DEEP) return 1 - MARGIN;
  const masses = gapsOf(probes).map((gap) => massesIn(probes, gap, top).map(total));
  const doubts = masses.map(([least, most], gap) => {
    const [high, low] = [probes[gap], probes[gap + 1]].sort((a, b) => b.height - a.height);
    const [drop, width] = [high.height - low.height, Math.abs(low.at - high.at)];
    if (width < NARROWEST || high.height < top - DEEP) return { mass: 0, at: high.at };
    if (drop < DEEP) return { mass: most - least, at: (high.at + low.at) / 2 };
    const share = drop === Infinity ? 0.5 : stepDown(drop);
    return { mass: share * width * Math.exp(high.height - top), at: high.at + share * (low.at - high.at) };
  });
  const worst = doubts.reduce((a, b) => (b.mass > a.mass ? b : a));
  return worst.mass > DOUBT * total(masses.map(([least]) => least)) ? worst.at : undefined;
}

/** Probes a function at the seeds, and then wherever `next` says, up to `most` times in all. They come back in order. */
export async function explore(
  height: (at: number) => Promise<number>,
  seeds: readonly number[],
  next: (probes: readonly Probe[]) => number | undefined,
  most: number,
): Promise<Probe[]> {
  const probes: Probe[] = [];
  const add = async (wanted: number) => {
    const at = Math.min(1 - MARGIN, Math.max(MARGIN, wanted));
    if (probes.some((probe) => probe.at === at)) return false;
    probes.push({ at, height: await height(at) });
    probes.sort((a, b) => a.at - b.at);
    return true;
  };
  for (const seed of seeds) await add(seed);
  while (probes.length < most && highest(probes).height > -Infinity) {
    const at = next(probes);
    if (at === undefined || !(await add(at))) break;
  }
  return probes;
}

/** The points below which these shares of the mass lie. */
export function quantilesOf(probes: readonly Probe[], shares: readonly number[]): number[] {
  const maximum = highest(probes);
  const masses = gapsOf(probes).flatMap((gap) => massesIn(probes, gap, maximum.height)[0]);
  return shares.map((share) => {
    let rest = share * total(masses);
    for (const [step, mass] of masses.entries()) {
      if (rest < mass) {
        const [left, right] = probes.slice(Math.floor(step / STEPS));
        return left.at + (((step % STEPS) + rest / mass) / STEPS) * (right.at - left.at);
      }
      rest -= mass;
    }
    return maximum.at;
  });
}
