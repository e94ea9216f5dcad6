// The joints of a building: where a column meets a floor or its base, and where two beams meet.
import { first, groupBy } from '../../../common/lists.js';
import { holds } from '../../../common/regions.js';
import type { Vec3 } from '../../../common/vectors.js';
import {
  toBuilding,
  type Building,
  type MemberPlace,
  type Met,
  type Prism,
} from '../../../model/place.js';
import { boundsOf } from '../../../rebar/bounds.js';
import type { PlaceName } from '../../protocol.js';
import type { Box } from '../../solid/model.js';
import { centreOf, cornersOf, inAxesOf, middleOf, prismOf } from './boxes.js';
import type { Stand } from './stands.js';

export interface Joint extends PlaceName {
  /** The concrete that its members share. */
  readonly core: Box;
}

/** One member's share of a joint. */
interface Share extends PlaceName {
  /** Of that member. */
  readonly place: MemberPlace;
  readonly corners: readonly Vec3[];
}

/** In mm. Faces that are nearer than this meet. */
const TOUCHING = 1;
const BASES = ['footing', 'combined-footing', 'pile-cap', 'raft'];

function ownCorners({ pose, prism }: MemberPlace): Vec3[] {
  return cornersOf(prism).map((corner) => inAxesOf(pose, corner));
}

/** A beam's whole section, along the stretch that another member takes up. */
function shareOfBeam(place: MemberPlace, { from, to, at }: Met): Share {
  const bounds = { ...boundsOf(ownCorners(place)), x0: from, x1: to };
  const corners = cornersOf(prismOf({ pose: place.pose, bounds }));
  return { level: place.level, at, place, corners };
}

/** The concrete that carries a column, or that it carries, from the height of that end. */
function depthAt(place: MemberPlace, height: number, others: readonly MemberPlace[]): Prism {
  const [x, y] = centreOf(place.prism);
  const met = others.find(
    ({ prism: { plan, top } }) => Math.abs(top - height) < TOUCHING && holds(plan, [x, y]),
  );
  return { plan: place.prism.plan, bottom: met?.prism.bottom ?? height, top: height };
}

function sharesOfColumn(
  place: MemberPlace,
  plates: readonly MemberPlace[],
  { levels }: Building,
): Share[] {
  const above = levels.findIndex(({ name }) => name === place.level);
  const ends = [
    { level: place.level, height: place.prism.top },
    { level: (levels[above - 1] ?? levels[0]).name, height: place.prism.bottom },
  ];
  return ends.map(({ level, height }) => {
    const corners = cornersOf(depthAt(place, height, plates));
    return { level, at: place.at, place, corners };
  });
}

/** It lies square to its first member, which is a column if it has one. */
function jointOf(shares: readonly Share[]): Joint {
  const { level, at, place } = first(shares);
  const corners = shares.flatMap((share) => share.corners);
  const bounds = boundsOf(corners.map((corner) => inAxesOf(place.pose, corner)));
  return { level, at, core: { pose: place.pose, bounds } };
}

export function jointsOf(stands: readonly Stand[], building: Building): Joint[] {
  const placesOf = (...types: string[]): MemberPlace[] =>
    stands.flatMap(({ member, place }) => (place && types.includes(member.type) ? [place] : []));
  const plates = placesOf('slab', ...BASES);
  const shares = [
    ...placesOf('column').flatMap((place) => sharesOfColumn(place, plates, building)),
    ...placesOf('beam').flatMap((place) => place.meets.map((met) => shareOfBeam(place, met))),
  ];
  return [...groupBy(shares, ({ level, at }) => `${level}\n${at}`).values()]
    .map(jointOf)
    .filter(({ core: { bounds } }) => bounds.z1 - bounds.z0 > TOUCHING)
    .sort((a, b) => a.at.localeCompare(b.at, 'en', { numeric: true }));
}

/** In the building's axes. */
export function middleOfJoint({ core }: Joint): Vec3 {
  return toBuilding(core.pose, middleOf(core.bounds));
}
