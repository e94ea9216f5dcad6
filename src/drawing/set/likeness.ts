// Members that differ only in their names and marks are drawn once.
import { groupBy, type NonEmpty } from '../../common/lists.js';
import { withoutDust } from '../../common/numbers.js';
import type { Vec3 } from '../../common/vectors.js';
import { OUT_OF_CORNERS } from '../../model/neighbourhood.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { polyline } from '../../rebar/path.js';
import type { ScheduledMember } from '../../schedule/schedule.js';

/** Degrees to a chord: a bend is known by its ends. */
const WHOLE_BENDS = 180;

export function fingerprint(value: unknown): string {
  return JSON.stringify(value, withoutDust);
}

/** Where a bar is set across a beam, to pass the bars of a column, is not dimensioned. */
function placeOf({ path, offsets }: BarSet, type: string): unknown {
  if (type !== 'beam') return [path, offsets];
  const points = polyline(path, WHOLE_BENDS);
  const fromSide = (offset: Vec3): string =>
    fingerprint(points.map(([x, , z]) => [x + offset[0], z + offset[2]]));
  return offsets.map(fromSide).sort();
}

/** The same for members with the same concrete, and the same bars in the same places. */
export function likenessOf(member: ScheduledMember): string {
  const { type, description, status, rows, places } = member;
  const bars = rows.map(({ size, steel, cutLength, dimensions, origin, change, sets }) => [
    [size.name, steel.name, cutLength, dimensions, origin, change],
    sets.map((set) => fingerprint([placeOf(set, type), set.spacing])).sort(),
  ]);
  const met = places?.[0]?.meets.map(({ from, to, role }) => [from, to, role]);
  const leavesACorner = member.assumptions.includes(OUT_OF_CORNERS);
  return fingerprint([type, description, status, bars, met, leavesACorner]);
}

export function alikeMembers(members: readonly ScheduledMember[]): NonEmpty<ScheduledMember>[] {
  return [...groupBy(members, likenessOf).values()];
}
