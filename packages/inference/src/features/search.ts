// The set of atoms with the most evidence. A set stands for all that differ from it by the uncertainty of each place.
import type { Steps } from '@wellposed/numerics';
import { type Setting, setCost } from './kind.js';
import type { Selection } from './selection.js';

/** The search goes on for this many atoms after the last that paid. */
const PATIENCE = 2;
/** A large set grows by this share between two sweeps. */
const BATCH = 0.125;
/** Of two neighbours, one is tried this many atoms to either side, and the other then wherever is best. */
const SHIFTS = [1, -1, 2, -2, 4, -4, 8, -8];
const MOST_ROUNDS = 6;
/** A move must gain this much, so that rounding error cannot choose it. */
const GAIN = 0.01;

export interface Scored {
  readonly atoms: readonly number[];
  readonly cost: number;
}

const byPlace = ({ chosen }: Selection) => [...chosen].sort((a, b) => a - b);

/** Moves each atom to its best place given the others, and drops those that do not pay if asked to. */
function sweep(selection: Selection, prune: boolean): Scored {
  const among = selection.gram.squares.length;
  let widths = 0;
  for (const atom of [...selection.chosen]) {
    selection.remove(atom);
    const { best, least, total } = selection.scan();
    if (best < 0 || (prune && total + 2 * Math.log(2 * among) > 0)) continue;
    selection.add(best);
    // Places that spread over much of the line are shared with the other atoms, whose order `setCost` has counted.
    widths += Math.min(least - total, 2 * Math.log(among / (selection.chosen.length || 1)));
  }
  return {
    atoms: [...selection.chosen],
    cost: selection.cost + setCost(selection.chosen.length, among) - widths,
  };
}

/** Moves neighbours together, where neither can move alone, or puts one atom in the place of two. */
function* movePairs(selection: Selection): Steps<void> {
  const among = selection.gram.squares.length;
  for (let index = 0; index + 1 < selection.chosen.length; index++) {
    let pair = byPlace(selection).slice(index, index + 2);
    let least = selection.cost - GAIN;
    for (const atom of pair) selection.remove(atom);
    for (let moved = true, round = 0; moved && round < MOST_ROUNDS; round++) {
      moved = false;
      const from = pair[round % 2];
      for (const shift of SHIFTS) {
        const atom = from + shift;
        if (atom < 0 || atom >= among || selection.chosen.includes(atom)) continue;
        selection.add(atom);
        const scan = selection.scan();
        if (selection.cost + scan.least < least) {
          [least, moved] = [selection.cost + scan.least - GAIN, true];
          pair = round % 2 ? [scan.best, atom] : [atom, scan.best];
        }
        selection.remove(atom);
      }
    }
    const single = selection.scan();
    const saving = 2 * Math.log((2 * among) / (selection.chosen.length + 2));
    for (const atom of selection.cost + single.least - saving < least ? [single.best] : pair)
      selection.add(atom);
    yield 0;
  }
}

/** Adds atoms while they pay and the set has any hope. There is one at least, so that every kind has a score. */
export function* grow(selection: Selection, setting: Setting): Steps<Scored> {
  let [best, drop] = [sweep(selection, false), Infinity];
  for (let misses = 0; misses <= PATIENCE; misses++) {
    const { energy, chosen } = selection;
    const count = chosen.length;
    if (setting.hopeless(count, selection, drop)) break;
    for (let added = 0; added < Math.max(1, Math.floor(count * BATCH)); added++) {
      const { best: atom } = selection.scan();
      if (atom >= 0) selection.add(atom);
    }
    const next = sweep(selection, false);
    if (next.atoms.length <= count) break;
    drop = (energy - selection.energy) / (next.atoms.length - count);
    if (next.cost < best.cost - GAIN || best.atoms.length === 0) [best, misses] = [next, -1];
    yield 0;
  }
  selection.become(best.atoms);
  return best;
}

/** Improves a set by every move, until none helps. */
export function* polish(selection: Selection, start: Scored, setting: Setting): Steps<Scored> {
  let best = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    yield* movePairs(selection);
    sweep(selection, true);
    const next = yield* grow(selection, setting);
    const gain = best.cost - next.cost;
    if (gain > 0) best = next;
    if (gain < 1) break;
  }
  selection.become(best.atoms);
  return best;
}
