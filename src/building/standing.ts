// Members where they stand, and the way between their own axes and the building's.
import { remembered } from '../common/memory.js';
import { tidy, toPlaces } from '../common/numbers.js';
import { across, along, leftOf, minus, step } from '../common/plan.js';
import type { Vec2, Vec3 } from '../common/vectors.js';
import { barsIn, type DetailedMember } from '../model/member.js';
import { toBuilding, type Pose } from '../model/place.js';
import type { BarSet } from '../rebar/bar-set.js';
import { isLongBar, rodsOf, type Rod } from '../rebar/rods.js';
import type { Element } from './frame.js';

/** A detailed member in one of its places. Places that were worked alike share one `member`. */
export interface Standing<Concrete extends Element = Element> {
  readonly element: Concrete;
  readonly pose: Pose;
  readonly member: DetailedMember;
}

/** The pose of a member whose own point `own` lies at `point`, with its z = 0 at `level`. */
export function poseAbout(point: Vec2, own: Vec2, direction: Vec2, level: number): Pose {
  const [x, y] = step(step(point, direction, -own[0]), leftOf(direction), -own[1]);
  return { origin: [x, y, level], direction };
}

export function toOwnPlan({ origin, direction }: Pose, point: Vec2): Vec2 {
  const offset = minus(point, [origin[0], origin[1]]);
  return [tidy(along(direction, offset)), tidy(across(direction, offset))];
}

/** A direction, in the axes of something whose x lies along `own`. */
export function directionIn(own: Vec2, way: Vec2): Vec2 {
  return [toPlaces(along(own, way), 9), toPlaces(across(own, way), 9)];
}

export function toOwn(pose: Pose, [x, y, z]: Vec3): Vec3 {
  return [...toOwnPlan(pose, [x, y]), tidy(z - pose.origin[2])];
}

const ownRods = new WeakMap<DetailedMember['bars'], readonly Rod[]>();
const standingRods = new WeakMap<Standing, readonly Rod[]>();

/** A spacer is placed with its beam, between two links, so later bars go round it. */
function isInTheWay(set: BarSet): boolean {
  return isLongBar(set) || set.role === 'spacer';
}

function inBuilding(pose: Pose, rods: readonly Rod[]): Rod[] {
  return rods.map(({ from, to, diameter }) => ({
    from: toBuilding(pose, from),
    to: toBuilding(pose, to),
    diameter,
  }));
}

/** A member's long bars, in the building's axes. */
export function longBarsOf(standing: Standing): readonly Rod[] {
  const { member, pose } = standing;
  const { bars } = member;
  const own = remembered(ownRods, bars, () => barsIn(member).filter(isInTheWay).flatMap(rodsOf));
  return remembered(standingRods, standing, () => inBuilding(pose, own));
}

/** Some of a member's bars, in the building's axes. */
export function rodsWhere({ member, pose }: Standing, isWanted: (set: BarSet) => boolean): Rod[] {
  return inBuilding(pose, barsIn(member).filter(isWanted).flatMap(rodsOf));
}

export function spacersOf(beam: Standing): Rod[] {
  return rodsWhere(beam, ({ role }) => role === 'spacer');
}

/** Its long bars, without the spacers. */
export function fixedBarsOf(beam: Standing): Rod[] {
  return rodsWhere(beam, isLongBar);
}

/** Rods in the building's axes, as a member with this pose has them. */
export function seenFrom(pose: Pose, rods: readonly Rod[]): Rod[] {
  return rods.map(({ from, to, diameter }) => ({
    from: toOwn(pose, from),
    to: toOwn(pose, to),
    diameter,
  }));
}

/** Whether a beam has the bars of one that lies the other way, so that its x is reversed. */
export function isTurned({ element, pose }: Standing): boolean {
  return element.kind === 'run' && along(element.direction, pose.direction) < 0;
}
