// What is seen of a member, a joint and a floor.
import { first, maxBy } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { commonTo } from '../../../common/regions.js';
import { distance, type Vec3 } from '../../../common/vectors.js';
import { clashesWithin } from '../../../members/common/fit.js';
import { toBuilding, type Clash, type Prism } from '../../../model/place.js';
import { apart, boundsOf } from '../../../rebar/bounds.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import type { Box, Strand } from '../../solid/model.js';
import { centreOf, cornersOf, grown, inAxesOf, middleOf, prismOf } from './boxes.js';
import type { Joint } from './joints.js';
import type { Stand } from './stands.js';
import { CHORD, strandsThrough, wholeStrands } from './strands.js';

/** What is seen of a member in one place. A strand's `row` counts all the rows of its schedule. */
export interface Sight extends Stand {
  readonly strands: readonly Strand[];
  readonly label?: Vec3 | undefined;
}

export interface Sights {
  readonly sights: readonly Sight[];
  readonly clashes: readonly Clash[];
  readonly window?: Box;
}

/** In mm: how far beyond a joint its bars are shown. */
const BEYOND_A_JOINT = 450;

const ownClashes = new WeakMap<ScheduledMember['bars'], Clash[]>();

/** In the axes that the member is shown in. */
function clashesOf({ member, place, pose }: Stand, aggregate: number): Clash[] {
  const within = remembered(ownClashes, member.bars, () => clashesWithin(member, aggregate));
  const withOthers = place?.clashes.map(({ at, words }) => ({
    at: inAxesOf(place.pose, at),
    words,
  }));
  return [...(withOthers ?? []), ...within].map(({ at, words }) => ({
    at: toBuilding(pose, at),
    words,
  }));
}

export function memberSights(stand: Stand, aggregate: number): Sights {
  const strands = wholeStrands(stand.member, CHORD.close);
  return { sights: [{ ...stand, strands }], clashes: clashesOf(stand, aggregate) };
}

export function floorSights(stands: readonly Stand[], level: string, aggregate: number): Sights {
  const known = new Map<ScheduledMember, Strand[]>();
  const here = stands.filter(({ place }) => place?.level === level);
  const sights = here.map((stand) => {
    const { member, place } = stand;
    const strands = remembered(known, member, () => wholeStrands(member, CHORD.distant));
    return { ...stand, strands, label: place && centreOf(place.prism) };
  });
  return { sights, clashes: here.flatMap((stand) => clashesOf(stand, aggregate)) };
}

/** The corners of the concrete that two prisms share, if they share any. */
function commonCorners(one: Prism, other: Prism): Vec3[] {
  const bottom = Math.max(one.bottom, other.bottom);
  const top = Math.min(one.top, other.top);
  return bottom < top ? cornersOf({ plan: commonTo(one.plan, other.plan), bottom, top }) : [];
}

/** Clear of the joint: at the far end of a beam or a column, and at a far corner of any other. */
function labelOf({ member, place, strands }: Sight, core: Box, window: Box): Vec3 | undefined {
  const inWindow = place ? commonCorners(place.prism, prismOf(window)) : [];
  // The column above has no bar in the joint, and its name would lie on those of the one below.
  if (inWindow.length === 0 || strands.length === 0) return undefined;
  const corners = inWindow.map((corner) => inAxesOf(core.pose, corner));
  const box = boundsOf(corners);
  const [x, y, z] = middleOf(box);
  const farEnds: Readonly<Record<string, Vec3[]>> = {
    beam: [
      [box.x0, y, z],
      [x, box.y0, z],
      [box.x1, y, z],
      [x, box.y1, z],
    ],
    column: [
      [x, y, box.z0],
      [x, y, box.z1],
    ],
  };
  const furthest = maxBy(farEnds[member.type] ?? corners, (point) =>
    Math.round(distance(point, middleOf(core.bounds))),
  );
  return toBuilding(core.pose, furthest ?? first(corners));
}

export function jointSights(stands: readonly Stand[], { core }: Joint, aggregate: number): Sights {
  const window = grown(core, BEYOND_A_JOINT);
  const touching = prismOf(grown(core, 1));
  const sights = stands
    .map((stand) => ({ ...stand, strands: strandsThrough(stand, core, window) }))
    .filter(
      ({ strands, place }) =>
        strands.length > 0 || (place && commonCorners(place.prism, touching).length > 0),
    )
    .map((sight) => ({ ...sight, label: labelOf(sight, core, window) }));
  const clashes = sights
    .flatMap((sight) => clashesOf(sight, aggregate))
    .filter(({ at }) => !apart(boundsOf([inAxesOf(core.pose, at)]), window.bounds, 0));
  return { sights, clashes, window };
}
