// The slabs of a building.
import { groupBy, zip } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import type { DetailedMember } from '../../model/member.js';
import type { Floor, Frame, Run } from '../frame.js';
import { numberer } from '../likeness.js';
import { longBarsOf, seenFrom, spacersOf, toOwn, type Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';
import { decksOf } from './decks.js';
import { laidSlabs } from './laying.js';

export { depthNeeded } from './depth.js';

/** Storeys with like slabs are laid once, if the long bars of their beams lie alike. */
export function layFloors(
  frame: Frame,
  beams: readonly Standing<Run>[],
  workshop: Workshop,
): Standing<Floor>[] {
  const byRun = groupBy(beams, ({ element }) => element);
  const numberOf = numberer<object>();
  const byBeams = new Map<string, DetailedMember[]>();
  const byBars = new Map<string, DetailedMember[]>();
  return decksOf(frame, workshop).flatMap(({ storey: { floors, runs, pose }, designed }) => {
    if (!designed) return [];
    const under = runs.flatMap((run) => byRun.get(run) ?? []);
    const places = under.map((beam) => [numberOf(beam.member), toOwn(pose, beam.pose.origin)]);
    const members = remembered(byBeams, JSON.stringify([numberOf(designed), places]), () => {
      const rods = seenFrom(pose, under.flatMap(longBarsOf));
      return remembered(byBars, JSON.stringify([numberOf(designed), rods]), () => {
        const spacers = seenFrom(pose, under.flatMap(spacersOf));
        return laidSlabs(floors, designed, { rods, spacers }, workshop);
      });
    });
    return zip(floors, members).map(([element, member]) => ({ element, pose, member }));
  });
}
