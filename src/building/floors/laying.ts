// Lays the slabs of one storey, unless an earlier build laid the same.
import { zip } from '../../common/lists.js';
import { detailFloor } from '../../members/slab/floor/detailing.js';
import { layDeck, type BeamBars } from '../../members/slab/floor/laying.js';
import type { DesignedDeck } from '../../members/slab/floor/levels.js';
import type { DetailedMember } from '../../model/member.js';
import type { Floor } from '../frame.js';
import { renamed, unnamed } from '../names.js';
import type { Workshop } from '../workshop.js';

/** A member for each of `floors`. `beamBars` are in the deck's axes. */
export function laidSlabs(
  floors: readonly Floor[],
  designed: DesignedDeck,
  beamBars: BeamBars,
  { work }: Workshop,
): DetailedMember[] {
  const keys = floors.map(({ entry }) => entry.values);
  // A slab's notes grow with each storey that it is designed for.
  const notes = designed.floors.map(({ shared }) => shared.notes);
  const job = `slabs ${JSON.stringify([keys.map(unnamed), notes, designed.deck, beamBars])}`;
  const members = work.recall(job, () => {
    const laid = layDeck(designed, beamBars);
    return floors.map((_, slab) => detailFloor(laid, slab));
  });
  return zip(members, keys).map(([member, own]) => renamed(member, own));
}
