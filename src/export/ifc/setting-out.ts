// Where each of a member's `count` stands in the model. Lengths are in mm.
import { indices, largest, smallest } from '../../common/lists.js';
import type { Stretch } from '../../common/plan.js';
import type { Vec2, Vec3 } from '../../common/vectors.js';
import { inSpace, type Body, type Extrusion } from '../../model/body.js';
import type { MemberPlace, Pose, Prism } from '../../model/place.js';
import { polyline } from '../../rebar/path.js';
import type { Schedule, ScheduledMember } from '../../schedule/schedule.js';
import { ownConcrete, stairConcrete } from './concrete.js';
import { keyNumberer, type Key } from './identity.js';

/** One of a member's `count`. */
export interface Occurrence {
  readonly key: Key;
  /** The name of its storey. */
  readonly storey: string;
  /** In the grid's words. A lone member is nowhere. */
  readonly at?: string;
  readonly pose: Pose;
  /** In its own axes. */
  concrete(): Body;
}

/** The storey of lone members that have no group. */
const NO_GROUP = 'Members';
/** Between the members of the row, and from the row to the building. */
const GAP = 1000;
const AISLE = 4000;

function cornersOf({ along, profile, from, to }: Extrusion): Vec3[] {
  const outline: readonly Vec2[] =
    'radius' in profile
      ? [-profile.radius, profile.radius].map((by) => [
          profile.centre[0] + by,
          profile.centre[1] + by,
        ])
      : profile.flat();
  return outline.flatMap((corner) => [inSpace(along, corner, from), inSpace(along, corner, to)]);
}

/** What a member's concrete and bars take up along one of its own axes. */
function extentOf({ body = [], bars }: ScheduledMember, axis: 0 | 1): Stretch {
  const alongAxis = (point: Vec3): number => point[axis];
  const ofBars = bars.flatMap(({ path, offsets }) => {
    const points = polyline(path);
    return [smallest, largest].map((most) => most(points, alongAxis) + most(offsets, alongAxis));
  });
  const all = [...body.flatMap(cornersOf).map(alongAxis), ...ofBars].filter(Number.isFinite);
  return { from: smallest(all, (at) => at, 0), to: largest(all, (at) => at, 0) };
}

function prismsOf(members: readonly ScheduledMember[]): Prism[] {
  return members.flatMap(({ places = [] }) => places.map(({ prism }) => prism));
}

/** Gives a function that sets a lone member next in its level's row, in front of any building. */
function rowBefore({ members, building }: Schedule): (member: ScheduledMember) => Occurrence[] {
  const corners = prismsOf(members).flatMap(({ plan }) => plan.flat());
  const back = building ? smallest(corners, ([, y]) => y, building.grid.y[0].at) - AISLE : 0;
  const start = building?.grid.x[0].at ?? 0;
  const nextAtHeight = new Map<number, number>();
  return (member) => {
    const { id, group, count, body = [] } = member;
    const z = building?.levels.find(({ name }) => name === group)?.top ?? 0;
    const { from, to } = extentOf(member, 0);
    const y = building ? back - extentOf(member, 1).to : 0;
    return indices(count).map((i) => {
      const next = nextAtHeight.get(z) ?? start;
      const pose: Pose = { origin: [next - from, y, z], direction: [1, 0] };
      nextAtHeight.set(z, next + to - from + GAP);
      return { key: ['lone', group, id, i], storey: group ?? NO_GROUP, pose, concrete: () => body };
    });
  };
}

/** A calculator, or a member with no size and no bars, has nothing to show. */
function isModelled({ places, body, rows, status }: ScheduledMember): boolean {
  return Boolean(places ?? body) || rows.length > 0 || status === 'failed';
}

/**
 * The occurrences of each member of a whole project, by its slug. A placed member is known by its
 * place and not by its id, which changes when a new neighbour makes its places differ.
 */
export function setOut(whole: Schedule): Map<string, Occurrence[]> {
  const frame = prismsOf(whole.members.filter(({ type }) => type !== 'stair'));
  const nextInRow = rowBefore(whole);
  const numbered = keyNumberer();
  const standing = ({ type, body = [] }: ScheduledMember, place: MemberPlace): Occurrence => ({
    key: numbered([type, place.level, place.at]),
    storey: place.level,
    at: place.at,
    pose: place.pose,
    concrete: () => {
      if (place.hasOwnShape) return body;
      return type === 'stair' ? stairConcrete(body, place, frame) : ownConcrete(place);
    },
  });
  const occurrencesOf = (member: ScheduledMember): Occurrence[] =>
    member.places?.map((place) => standing(member, place)) ?? nextInRow(member);
  return new Map(
    whole.members.filter(isModelled).map((member) => [member.slug, occurrencesOf(member)]),
  );
}
