// Jumps, kinks and spikes, each on a node or between two.
import { createRandom, quantile, type Steps } from '@wellposed/numerics';
import { once } from '@wellposed/operators';
import type { Assumption, Feature } from '../fields/hypothesis.js';
import type { Projection } from '../fields/projection.js';
import { type Atom, type Dictionary, peakHeight } from './atoms.js';
import { counted, type Found, featureAt, type Kind, type Setting } from './kind.js';
import { sampleSets } from './sampler.js';
import { grow, polish, type Scored } from './search.js';
import { Gram, Selection, type Snapshot } from './selection.js';

/** The places within a cell at which a feature may lie. Lines with more cells than `upTo` are fine enough without. */
const WITHIN = { places: 4, upTo: 512 };
/** Atoms within this many cells are one feature that lies between them. */
const ADJACENT = 2;
/** A kink changes the slope by about this many times the answer's height over the line. */
const SLOPE = 8;

function dictionaryOf(projection: Projection, order: Dictionary['order'], places: number): Dictionary {
  const size = projection.points.scaled[0].length;
  const scale = [peakHeight(projection, 1), projection.pilot.height, SLOPE * projection.pilot.height][order];
  const [first, last] = [Math.min(1, order), size - Math.max(1, order)];
  const atoms: Atom[] = [];
  for (let plane = 0; plane < projection.planes; plane++) {
    for (let index = first * places; index <= last * places; index++) {
      const [cell, part] = [Math.floor(index / places), (index % places) / places];
      const weights = part ? [scale * (1 - part), scale * part] : [scale];
      atoms.push({ start: plane * size + cell, weights, place: cell + part - (order === 1 ? 0.5 : 0) });
    }
  }
  return { order, atoms };
}

/** The places and sizes of a set's features, with atoms that touch joined into one. */
function joined({ atoms, amplitudes }: Snapshot, dictionary: Dictionary) {
  const placed = atoms
    .map((atom, index) => ({ place: dictionary.atoms[atom].place, size: Math.abs(amplitudes[index]) }))
    .sort((a, b) => a.place - b.place);
  const groups: typeof placed = [];
  placed.forEach(({ place, size }, index) => {
    const before = index > 0 && place - placed[index - 1].place <= ADJACENT ? groups.pop() : undefined;
    const total = size + (before?.size ?? 0);
    groups.push({
      place: before && total ? (before.place * before.size + place * size) / total : place,
      size: total,
    });
  });
  return groups;
}

/** The features of the best set that most samples have too, each with the interval of its place among them. */
function featuresOf(
  best: Snapshot,
  sets: readonly Snapshot[],
  dictionary: Dictionary,
  projection: Projection,
): Feature[] {
  const centres = joined(best, dictionary);
  const places = centres.map((): number[] => []);
  for (const set of sets) {
    const taken = new Set<number>();
    for (const { place } of joined(set, dictionary).sort((a, b) => b.size - a.size)) {
      const distances = centres.map((centre) => Math.abs(centre.place - place));
      const nearest = distances.indexOf(Math.min(...distances));
      if (!taken.has(nearest)) places[nearest].push(place);
      taken.add(nearest);
    }
  }
  const kind = (['spike', 'jump', 'kink'] as const)[dictionary.order];
  return places
    .filter((own) => 2 * own.length > sets.length)
    .flatMap((own) =>
      featureAt(
        projection,
        kind,
        [0.025, 0.5, 0.975].map((share) => quantile(Float64Array.from(own), share)),
      ),
    );
}

function kindOf(dictionary: () => Dictionary, projection: Projection): Kind {
  const select = ({ background, ridge }: Setting, atoms: readonly number[]) => {
    const selection = new Selection(new Gram(dictionary(), background), ridge, projection);
    selection.become(atoms);
    return selection;
  };
  const found = (selection: Selection, { atoms, cost }: Scored): Found => ({
    selection,
    count: atoms.length,
    power: selection.snapshot().amplitudes.reduce((sum, amplitude) => sum + amplitude ** 2, 0) / atoms.length,
    charge: cost - selection.cost,
    *resumed(setting) {
      const next = select(setting, atoms);
      return found(next, yield* grow(next, setting));
    },
    *improved(setting) {
      const next = select(setting, atoms);
      return found(next, yield* polish(next, yield* grow(next, setting), setting));
    },
    *sampled(setting, count) {
      const chain = select(setting, atoms);
      const best = chain.snapshot();
      const sets = yield* sampleSets(chain, count, createRandom(1));
      const features = featuresOf(best, sets, dictionary(), projection);
      return { selection: chain, sets, features, words: counted(features.length, features[0]?.kind) };
    },
  });
  return function* (setting): Steps<Found> {
    const selection = select(setting, []);
    return found(selection, yield* grow(selection, setting));
  };
}

/** For each that is assumed, its features on the nodes alone, to which a grid may have been fitted, and then anywhere. */
export function sharpKinds(projection: Projection, assume: readonly Assumption[]): Kind[][] {
  const places = projection.points.scaled[0].length <= WITHIN.upTo ? [1, WITHIN.places] : [1];
  return ([0, 1, 2] as const)
    .filter((order) => assume.includes((['spikes', 'jumps', 'kinks'] as const)[order]))
    .map((order) =>
      places.map((count) =>
        kindOf(
          once(() => dictionaryOf(projection, order, count)),
          projection,
        ),
      ),
    );
}
