// What a lift has above and below it, in its own axes. Lengths are in mm.
import { largest, smallest } from '../../common/lists.js';
import { roundUp } from '../../common/numbers.js';
import { gapBetween, minus } from '../../common/plan.js';
import type { Vec2, Vec3 } from '../../common/vectors.js';
import { AXES, convexParts, distanceInside, sideAlong } from '../../members/column/geometry.js';
import type { LiftCage } from '../../members/column/lift.js';
import { pointAbout } from '../../members/column/limbs.js';
import { DOWELS } from '../../members/column/place/lift/dowels.js';
import { isSloping, rodsOfRoute } from '../../members/column/place/lift/route.js';
import type { Below, LiftAbove } from '../../members/column/surroundings.js';
import { toBuilding } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { Rod } from '../../rebar/rods.js';
import type { Lift, Stack } from '../frame.js';
import { directionIn, toOwn, toOwnPlan } from '../standing.js';
import { beamPiece, centredPose } from './joints.js';

/** An overhang of less than this is an error of rounding. */
const FLUSH = 1;
/** Across a step of less than this, bars may still rise within the ties above. */
const NEARLY_FLUSH = 10;

/** A lap from below may be this much longer than the lift above asks, if it is the user's own. */
const LAP_MARGIN = 500;

/** Those of its bars that have left their seats by the top of the laps at its foot. */
function rodsAmongLaps({ routes, waiting }: LiftCage): Rod[] {
  const lapsEnd = largest(waiting, ({ lap }) => lap.to) + LAP_MARGIN;
  return routes.flatMap((route) =>
    rodsOfRoute(route).filter(
      ({ from, to }, i) =>
        from[2] < lapsEnd && (route.role === DOWELS || i > 0 || isSloping([from, to])),
    ),
  );
}

export function liftAbove(lift: Lift, upper: Lift, cage: LiftCage): LiftAbove {
  const [own, theirs] = [centredPose(lift), centredPose(upper)];
  const seen = (point: Vec3): Vec3 => toOwn(own, toBuilding(theirs, point));
  const seenOnPlan = (at: Vec2): Vec2 => {
    const [x, y] = seen([...at, 0]);
    return [x, y];
  };
  const direction = directionIn(lift.direction, upper.direction);
  const rise = upper.bottom - lift.bottom;
  return {
    section: upper.section,
    centre: toOwnPlan(own, upper.centre),
    direction,
    cover: cage.cover,
    storey: cage.storey,
    bars: cage.waiting.map(({ at, inward, lap, ...bar }) => ({
      ...bar,
      at: seenOnPlan(at),
      inward: pointAbout([0, 0], direction, inward),
      lap: { from: lap.from + rise, to: lap.to + rise },
    })),
    others: rodsAmongLaps(cage).map((rod) => ({ ...rod, from: seen(rod.from), to: seen(rod.to) })),
  };
}

/** From a point to the nearest concrete of a lift, on plan. */
function distanceOutside(lift: Lift, point: Vec2): number {
  const { round, depth } = lift.section;
  if (round) return gapBetween(lift.centre, point) - depth / 2;
  const own = toOwnPlan(centredPose(lift), point);
  return smallest(convexParts(lift.section), (part) => {
    const offset = minus(own, part.centre);
    const beyond = AXES.map((axis) =>
      Math.max(Math.abs(offset[axis]) - sideAlong(part, axis) / 2, 0),
    );
    return Math.hypot(...beyond);
  });
}

function overhangOf(upper: Lift, lower: Lift): number {
  if (upper.outline === lower.outline) return 0;
  const overhang = largest(upper.outline, (corner) => distanceOutside(lower, corner), 0);
  const allowed = upper.section.round ? FLUSH + upper.section.depth / 500 : FLUSH;
  return overhang < allowed ? 0 : roundUp(overhang, 5);
}

/** Bars that rise within the lift above are cranked above the floor, and the others under it. */
function reachesAFace(upper: Lift, lower: Lift): boolean {
  const inside = (corner: Vec2): number =>
    distanceInside(lower.section, toOwnPlan(centredPose(lower), corner));
  return upper.outline === lower.outline || smallest(upper.outline, inside) < NEARLY_FLUSH;
}

/** `lapsReach` is how far above its floor the laps of the lift below it end. */
export function belowOf(
  { lifts, base }: Stack,
  lift: Lift,
  lapsReach: number,
  settings: Settings,
): Below {
  const lower = lifts[lifts.indexOf(lift) - 1];
  if (lower) {
    const sendsCranks = reachesAFace(lift, lower);
    return { kind: 'lift', overhang: overhangOf(lift, lower), lapsReach, sendsCranks };
  }
  if (!base) return { kind: 'nothing' };
  if (base.kind === 'run') return { kind: 'beam', beam: beamPiece(lift, base, settings) };
  const isUnlapped = lift.entry.values.footing_depth !== undefined;
  return { kind: 'footing', depth: base.top - base.bottom, isUnlapped };
}
