// Each member of a schedule in each of its places.
import type { Body } from '../../../model/body.js';
import { ownConcrete } from '../../../export/ifc/concrete.js';
import { setOut } from '../../../export/ifc/setting-out.js';
import type { MemberPlace, Pose } from '../../../model/place.js';
import type { Schedule, ScheduledMember } from '../../../schedule/schedule.js';

export interface Stand {
  readonly member: ScheduledMember;
  /** A lone member has none. */
  readonly place: MemberPlace | undefined;
  readonly pose: Pose;
  /** In its own axes. */
  concrete(): Body;
}

const OWN_AXES: Pose = { origin: [0, 0, 0], direction: [1, 0] };

/** Those of the building, with the concrete that the IFC model gives them. */
export function standsOf(schedule: Schedule): Stand[] {
  const placed = schedule.members.filter(({ places }) => places);
  const occurrences = setOut({ ...schedule, members: placed });
  return placed.flatMap((member) =>
    (occurrences.get(member.slug) ?? []).map(({ pose, concrete }, i) => ({
      member,
      place: member.places?.[i],
      pose,
      concrete,
    })),
  );
}

/** A member by itself, in its own axes, with the concrete of its joints. */
export function alone(member: ScheduledMember, place: MemberPlace | undefined): Stand {
  const isPrism = place && !place.hasOwnShape && member.type !== 'stair';
  const concrete = (): Body =>
    isPrism ? ownConcrete({ ...place, seniors: [] }) : (member.body ?? []);
  return { member, place, pose: OWN_AXES, concrete };
}
