// The beams and slabs at the top of each lift, and how they hold it. Lengths are in mm.
import { first, groupBy, itemAt, largest, last, smallest } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { clamp } from '../../common/numbers.js';
import { mapPair, type Pair } from '../../common/pairs.js';
import { along, leftOf, minus, rectangle, step, type Polygon } from '../../common/plan.js';
import { areaOf, holds, without } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Piece, Unheld } from '../../members/column/surroundings.js';
import type { Pose } from '../../model/place.js';
import type { Settings } from '../../model/settings.js';
import type { Floor, Frame, Lift, Prism, Run, Stack } from '../frame.js';
import { materialsOf } from '../materials.js';
import { toOwnPlan } from '../standing.js';

export interface Joint {
  readonly beams: readonly Run[];
  readonly slabs: readonly Floor[];
}

export type Joints = (lift: Lift) => Joint;

/** A beam or slab that is dropped further than this is not part of the floor, as at a landing. */
export const DEEPEST_DROP = 600;

/** A beam holds a column along any way that is within 60° of its own. */
const LEAST_COSINE = 0.5 - 1e-6;

/** No leg runs further than this from the centre of its column. */
export const LEG_REACH = 2000;

/** The squares of slab that are tried beside a column, the largest first. */
const SLAB_SQUARES = [LEG_REACH, 1000, 500];

const THICK_LINK = 12;

/** In mm². */
const SLIVER = 100;

function isAtTop(lift: Lift, { top }: Prism): boolean {
  return top >= lift.top - DEEPEST_DROP;
}

/** A slab that only reaches the column's face has its centre beside it. */
function reaches({ plan }: Floor, { centre, outline }: Lift): boolean {
  return holds(plan, centre) || outline.some((corner) => holds(plan, corner));
}

export function jointsOf({ runs, floors }: Frame): Joints {
  const meetings = runs.flatMap((run) => run.meetings.map((meeting) => ({ run, ...meeting })));
  const byOther = groupBy(
    meetings.filter(({ role }) => role !== 'carried'),
    ({ other }) => other,
  );
  const byLevel = groupBy(floors, ({ level }) => level);
  const known = new Map<Lift, Joint>();
  const jointAt: Joints = (lift) => {
    const entering = (byOther.get(lift) ?? []).map(({ run }) => run);
    const slabs = (byLevel.get(lift.level) ?? []).filter((floor) => reaches(floor, lift));
    return {
      beams: entering.filter((run) => isAtTop(lift, run)),
      slabs: slabs.filter((floor) => isAtTop(lift, floor)),
    };
  };
  return (lift) => remembered(known, lift, () => jointAt(lift));
}

function depthOf(lift: Lift, pieces: readonly Prism[]): number {
  return largest(pieces, ({ bottom }) => lift.top - bottom, 0);
}

export function floorDepthOf(lift: Lift, { beams, slabs }: Joint): number {
  return depthOf(lift, [...beams, ...slabs]);
}

/** With its origin at the middle of the lift's foot, as its surroundings have. */
export function centredPose({ centre, bottom, direction }: Lift): Pose {
  return { origin: [...centre, bottom], direction };
}

function pieceIn(lift: Lift, plan: Polygon, { bottom, top }: Prism, cover = 0): Piece {
  const pose = centredPose(lift);
  return {
    plan: plan.map((corner) => toOwnPlan(pose, corner)),
    bottom: bottom - lift.bottom,
    top: top - lift.bottom,
    cover,
  };
}

/** As much of a beam as a leg could reach, so that like joints are described alike. */
export function beamPiece(lift: Lift, run: Run, settings: Settings): Piece {
  const middle = along(run.direction, minus(lift.centre, run.origin));
  const clipped = run.outline.map((corner) => {
    const station = along(run.direction, minus(corner, run.origin));
    const kept = clamp(station, middle - LEG_REACH, middle + LEG_REACH);
    return step(corner, run.direction, kept - station);
  });
  const near = run.reaches.filter(
    ({ from, to }) => from < middle + LEG_REACH && to > middle - LEG_REACH,
  );
  const depth = smallest(near, (reach) => reach.depth, run.depth);
  const cover = materialsOf(run, settings).covers.side + THICK_LINK;
  return pieceIn(lift, clipped, { ...run, bottom: run.top - depth }, cover);
}

const QUARTERS: readonly Vec2[] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** In each quarter round the column's centre, the largest square that is all slab. */
function slabPieces(lift: Lift, floor: Floor): Piece[] {
  const [x, y] = lift.centre;
  return QUARTERS.flatMap(([east, north]) => {
    const squares = SLAB_SQUARES.map((side) =>
      rectangle([x + (east * side) / 2, y + (north * side) / 2], [1, 0], side, side),
    );
    const whole = squares.find((square) => areaOf(without([square], floor.plan)) < SLIVER);
    return whole ? [pieceIn(lift, whole, floor)] : [];
  });
}

export function floorPieces(lift: Lift, { beams, slabs }: Joint, settings: Settings): Piece[] {
  return [
    ...beams.map((run) => beamPiece(lift, run, settings)),
    ...slabs.flatMap((floor) => slabPieces(lift, floor)),
  ];
}

/** The depth of what holds a lift's top along a way. It is 0 if nothing does. */
function heldBy(lift: Lift, { beams, slabs }: Joint, way: Vec2): number {
  const inLine = beams.filter(({ direction }) => Math.abs(along(direction, way)) >= LEAST_COSINE);
  return depthOf(lift, [...inLine, ...slabs]);
}

/** IS 456 cl. 25.1.3: from the level under a lift that holds the column, to the soffit over it. */
function unheldAlong({ lifts }: Stack, index: number, joints: Joints, way: Vec2): Unheld {
  const isHeld = (lift: Lift): boolean => heldBy(lift, joints(lift), way) > 0;
  const foot = lifts.slice(0, index).findLast(isHeld)?.top ?? first(lifts).bottom;
  const head = lifts.slice(index).find(isHeld);
  if (!head) return { length: last(lifts).top - foot, isFree: true };
  return { length: head.top - floorDepthOf(head, joints(head)) - foot, isFree: false };
}

/** Nothing if the lift is held both ways at its foot and its top. */
export function unheldOf(stack: Stack, index: number, joints: Joints): Pair<Unheld> | undefined {
  const lift = itemAt(stack.lifts, index);
  const clearHeight = lift.top - lift.bottom - floorDepthOf(lift, joints(lift));
  const ways: Pair<Vec2> = [lift.direction, leftOf(lift.direction)];
  const unheld = mapPair(ways, (way) => unheldAlong(stack, index, joints, way));
  return unheld.some(({ length, isFree }) => isFree || length > clearHeight + 1)
    ? unheld
    : undefined;
}
