// A Markov chain over sets of atoms: Gibbs steps move each, and Metropolis steps move two together, add one or remove one.
import type { Random, Steps } from '@wellposed/numerics';
import type { Selection, Snapshot } from './selection.js';

/** Of a large set, this many atoms are moved between two samples. */
const MOST_MOVES = 12;

function move(selection: Selection, random: Random): void {
  const [atom] = selection.chosen;
  selection.remove(atom);
  const scan = selection.scan();
  selection.add(scan.best < 0 ? atom : scan.pick(random));
}

/** Shifts one atom a little, with the place of another summed out and then drawn anew. */
function movePair(selection: Selection, random: Random): void {
  const { chosen, gram } = selection;
  const { atoms } = gram.dictionary;
  const first = chosen[Math.floor(random.uniform() * chosen.length)];
  const others = chosen.filter((atom) => atom !== first);
  const second = others[Math.floor(random.uniform() * others.length)];
  const shifted = first + (random.uniform() < 0.5 ? -1 : 1) * Math.ceil(8 * random.uniform() ** 3);
  if (!atoms[shifted] || chosen.includes(shifted)) return;
  selection.remove(second);
  const before = selection.cost + selection.scan().total;
  selection.remove(first);
  selection.add(shifted);
  const scan = selection.scan();
  if (scan.best >= 0 && 2 * Math.log(random.uniform()) < before - selection.cost - scan.total)
    selection.add(scan.pick(random));
  else selection.become([...others, first]);
}

/** A set without atoms belongs to the smooth priors, so the last stays. */
function addOrRemove(selection: Selection, random: Random): void {
  const { chosen, gram } = selection;
  const charge = 2 * Math.log(2 * gram.squares.length);
  const threshold = 2 * Math.log(random.uniform());
  if (random.uniform() < 0.5) {
    const scan = selection.scan();
    if (threshold < -(scan.total + charge)) selection.add(scan.pick(random));
  } else if (chosen.length > 1) {
    const atom = chosen[Math.floor(random.uniform() * chosen.length)];
    selection.remove(atom);
    if (!(threshold < selection.scan().total + charge)) selection.add(atom);
  }
}

/** Sets from the posterior, starting at the one selected. */
export function* sampleSets(selection: Selection, count: number, random: Random): Steps<Snapshot[]> {
  const samples: Snapshot[] = [];
  while (samples.length < count) {
    for (let moves = Math.min(MOST_MOVES, selection.chosen.length); moves > 0; moves--)
      move(selection, random);
    if (selection.chosen.length > 1) movePair(selection, random);
    addOrRemove(selection, random);
    samples.push(selection.snapshot());
    yield samples.length / count;
  }
  return samples;
}
