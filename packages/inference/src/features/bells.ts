// Peaks that are Gaussian bells, and fronts that are their integrals, of any place and width. A new one is found on a
// coarse lattice, and all are then fitted by Gauss-Newton steps. Each stands in the selection with its derivatives by
// place and by the logarithm of its width, so that the evidence and the band are those of Laplace's method.
import { QUANTILE_975, type Steps } from '@wellposed/numerics';
import type { Assumption } from '../fields/hypothesis.js';
import type { Projection } from '../fields/projection.js';
import { type Atom, peakHeight } from './atoms.js';
import { counted, type Found, featureAt, type Kind, type Setting, setCost } from './kind.js';
import { Gram, Selection, solveTransposed } from './selection.js';

/** Widths are standard deviations: from this many cells, or this share of a long line, to this share of the line. */
const WIDTHS = { cells: 0.7, narrowest: 1 / 400, widest: 0.2 };
/** One that is wider than both of these is smooth: cells, and a share of the line. */
const SHARP = { cells: 2, share: 0.005 };
/** The derivatives hold about this far: for the place in widths, and for the logarithm of the width. */
const REACH = { place: 0.5, width: 0.3 };
/** Gauss-Newton steps: after each new bell, and in the end. They stop once none is this share of the reach. */
const STEPS = { quick: 5, thorough: 20, settled: 0.03 };
/** No real peak is quite Gaussian, so the posterior allows a skewness of about 0.3 and an excess kurtosis of about 0.5. */
const DISTORTIONS = [
  (u: number) => (0.3 / 6) * (u ** 3 - 3 * u),
  (u: number) => (0.5 / 24) * (u ** 4 - 6 * u * u + 3),
];
/** No more are added past this number, or once a step takes this many multiplications. */
const MOST = { bells: 16, work: 2e6 };
/** So many of the weakest bells are tried for removal. */
const WEAKEST = 3;

interface Bell {
  readonly plane: number;
  /** In cells. */
  readonly place: number;
  readonly width: number;
  readonly amplitude: number;
}

interface Fit {
  readonly bells: readonly Bell[];
  readonly selection: Selection;
  readonly cost: number;
}

function kindOf(
  projection: Projection,
  order: 0 | 1,
  [narrowest, widest]: readonly number[],
  sharpest: number,
): Kind {
  const { points, pilot, planes } = projection;
  const size = points.scaled[0].length;
  const atomOf = (
    { plane, place, width }: Omit<Bell, 'amplitude'>,
    factor: (offset: number) => number,
  ): Atom => {
    const scale = order
      ? pilot.height / (Math.sqrt(2 * Math.PI) * width)
      : peakHeight(projection, 2.5 * width);
    const [first, last] = [
      Math.max(0, Math.ceil(place - 5 * width)),
      Math.min(size - 1, Math.floor(place + 5 * width)),
    ];
    const weights: number[] = [];
    for (let cell = first; cell <= last; cell++) {
      const offset = (cell - place) / width;
      weights.push(scale * factor(offset) * Math.exp((-offset * offset) / 2));
    }
    return { start: plane * size + first, weights, place };
  };
  const lattice: Omit<Bell, 'amplitude'>[] = [];
  for (let width = widest / Math.SQRT2; width > narrowest / Math.SQRT2; width /= 2) {
    const count = Math.ceil(size / width - 1e-6);
    for (let plane = 0; plane < planes; plane++)
      for (let index = 0; index <= count; index++)
        lattice.push({ plane, place: (index * (size - 1)) / count, width: Math.max(width, narrowest) });
  }
  const coarse = lattice.map((bell) => atomOf(bell, () => 1));
  const range = Math.max(1, Math.log(widest / narrowest));
  /** The typical amplitude of a derivative is that of its bell times the reach, where the selection expects `typical`. */
  const leverOf = (bell: Bell, { ridge }: Setting) =>
    Math.abs(bell.amplitude) * Math.sqrt(ridge / pilot.variance);

  const isTooMany = (bells: readonly Bell[]) =>
    bells.length >= MOST.bells ||
    bells.reduce((sum, { width }) => sum + 3 * Math.min(size, 10 * width), 0) * projection.design.rows >
      MOST.work;

  function fitOf(bells: readonly Bell[], setting: Setting, distorted = false): Fit {
    const atoms = bells.flatMap((bell) => {
      const lever = leverOf(bell, setting);
      return [
        atomOf(bell, () => 1),
        atomOf(bell, (offset) => lever * REACH.place * offset),
        atomOf(bell, (offset) => lever * REACH.width * (offset * offset - order)),
      ];
    });
    for (const bell of distorted ? bells : [])
      for (const distortion of DISTORTIONS)
        atoms.push(atomOf(bell, (offset) => leverOf(bell, setting) * distortion(offset)));
    const selection = new Selection(
      new Gram({ order, atoms }, setting.background),
      setting.ridge,
      projection,
    );
    selection.become([...atoms.keys()]);
    const volume = 2 * Math.PI * REACH.place * REACH.width;
    const places = bells.reduce(
      (sum, { width }) => sum + 2 * Math.log((planes * size * range) / (volume * width)),
      0,
    );
    return { bells, selection, cost: selection.cost + places + setCost(bells.length, 1) };
  }

  function* settle(start: readonly Bell[], setting: Setting, steps: number): Steps<Fit> {
    let fit = fitOf(start, setting);
    for (let step = 0, largest = 1; step < steps && largest > STEPS.settled; step++) {
      const { amplitudes } = fit.selection.snapshot();
      const moves = fit.bells.map((bell, index) =>
        [1, 2].map(
          (by) => (amplitudes[3 * index + by] * leverOf(bell, setting)) / amplitudes[3 * index] || 0,
        ),
      );
      largest = 0;
      const bells = fit.bells.map((bell, index) => {
        const [along, wider] = moves[index].map((move) => move / Math.max(1, Math.hypot(...moves[index])));
        const place = Math.max(
          -bell.width,
          Math.min(size - 1 + bell.width, bell.place + along * REACH.place * bell.width),
        );
        const width = Math.max(narrowest, Math.min(widest, bell.width * Math.exp(wider * REACH.width)));
        largest = Math.max(
          largest,
          Math.abs(place - bell.place) / (REACH.place * width),
          Math.abs(Math.log(width / bell.width)) / REACH.width,
        );
        return { ...bell, place, width, amplitude: amplitudes[3 * index] };
      });
      fit = fitOf(bells, setting);
      yield 0;
    }
    return fit;
  }

  function* grow(start: Fit, setting: Setting, steps: number): Steps<Fit> {
    const plain = new Gram({ order, atoms: coarse }, setting.background);
    let best = start;
    for (let fit = start, misses = 0, drop = Infinity; misses < 2; misses++) {
      const { bells, selection: before } = fit;
      if (isTooMany(bells) || setting.hopeless(bells.length, before, drop)) break;
      const own = fit.selection.gram.dictionary.atoms;
      const selection = new Selection(
        new Gram({ order, atoms: [...coarse, ...own] }, setting.background, plain),
        setting.ridge,
        projection,
      );
      selection.become(own.map((_, index) => coarse.length + index));
      const next = selection.scan().best;
      if (next < 0) break;
      selection.add(next);
      const amplitude = selection.snapshot().amplitudes[own.length];
      fit = yield* settle([...fit.bells, { ...lattice[next], amplitude }], setting, steps);
      drop = before.energy - fit.selection.energy;
      if (fit.cost < best.cost || best.bells.length === 0) [best, misses] = [fit, -1];
    }
    return best;
  }

  function* prune(fit: Fit, setting: Setting): Steps<Fit> {
    const strength = (index: number) =>
      fit.bells[index].amplitude ** 2 * fit.selection.gram.squares[3 * index];
    for (const weak of fit.bells.length > 1
      ? [...fit.bells.keys()].sort((a, b) => strength(a) - strength(b)).slice(0, WEAKEST)
      : []) {
      const without = yield* settle(
        fit.bells.filter((_, index) => index !== weak),
        setting,
        STEPS.thorough / 2,
      );
      if (without.cost < fit.cost) return yield* prune(without, setting);
    }
    return fit;
  }

  const found = ({ bells, selection, cost }: Fit): Found => ({
    selection,
    count: bells.length,
    power: bells.reduce((sum, { amplitude }) => sum + amplitude ** 2, 0) / bells.length,
    charge: cost - selection.cost,
    *resumed(setting) {
      return found(yield* grow(yield* settle(bells, setting, STEPS.quick), setting, STEPS.quick));
    },
    *improved(setting) {
      const pruned = yield* prune(yield* settle(bells, setting, STEPS.thorough), setting);
      return found(yield* grow(pruned, setting, STEPS.thorough / 2));
    },
    *sampled(setting) {
      const fit = fitOf((yield* settle(bells, setting, STEPS.quick)).bells, setting, true);
      const set = fit.selection.snapshot();
      const features = fit.bells
        .flatMap((bell, index) => {
          if (bell.width > sharpest) return [];
          const variance = set.atoms.reduce(
            (sum, _, column) =>
              sum +
              solveTransposed(
                set.factor,
                set.atoms.map((__, row) => Number(row === column)),
              )[3 * index + 1] **
                2,
            0,
          );
          const margin = QUANTILE_975 * REACH.place * bell.width * Math.sqrt(variance * setting.ridge);
          return featureAt(
            projection,
            order ? 'jump' : 'spike',
            [-margin, 0, margin].map((offset) => bell.place - order / 2 + offset),
          );
        })
        .sort((a, b) => a.position.value - b.position.value);
      const soft = fit.bells.filter(
        ({ width, place }) => width > sharpest && projection.inside(Math.round(place)),
      ).length;
      const words = [
        ...counted(features.length, features[0]?.kind),
        ...counted(soft, order ? 'gradual step' : 'bell-shaped peak'),
      ];
      return { selection: fit.selection, sets: [set], features, words };
    },
  });
  return function* (setting) {
    return found(yield* grow(fitOf([], setting), setting, STEPS.quick));
  };
}

/** Narrow ones count as spikes and jumps, and wide ones as smooth. */
export function bellKinds(projection: Projection, assume: readonly Assumption[]): Kind[] {
  const size = projection.points.scaled[0].length;
  const sharpest = Math.max(SHARP.cells, SHARP.share * size);
  return (['spikes', 'jumps'] as const).flatMap((sharp, order) => {
    const narrowest = assume.includes(sharp)
      ? Math.max(WIDTHS.cells, WIDTHS.narrowest * size)
      : 1.01 * sharpest;
    const widest = assume.includes('smooth') ? WIDTHS.widest * size : sharpest;
    return narrowest < widest ? [kindOf(projection, order ? 1 : 0, [narrowest, widest], sharpest)] : [];
  });
}
