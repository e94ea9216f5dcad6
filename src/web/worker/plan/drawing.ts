// The concrete of each place on plan, through the engine's own layout. It asks nothing of what
// holds a piece up, so a half-made building is drawn too.
import type { Lift, Pad } from '../../../building/frame.js';
import { nameOf } from '../../../building/grid.js';
import type { Site } from '../../../building/input.js';
import { areasOf } from '../../../building/layout/areas.js';
import { padsOf } from '../../../building/layout/bases/index.js';
import { pilesOf } from '../../../building/layout/bases/piles.js';
import { retainersOf } from '../../../building/layout/bases/retainers.js';
import { liftsOf } from '../../../building/layout/columns.js';
import { lineOf, strokesOf } from '../../../building/layout/lines.js';
import { levelsOf, moved, type Placed } from '../../../building/layout/places.js';
import { stairwaysOf } from '../../../building/layout/stairways.js';
import { wallsDrawn } from '../../../building/layout/walls/panels.js';
import { first, last } from '../../../common/lists.js';
import { directionTo, gapBetween, rectangle, type Polygon } from '../../../common/plan.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { Level } from '../../../model/place.js';
import { middleOf } from '../../plan/geometry.js';
import type { Place } from '../../plan/types.js';

/** One place of a member, as an entry of its own. With `at: all`, it stands for them all. */
export interface Part {
  readonly placed: Placed;
  readonly place: Place;
}

export interface Shape {
  readonly level: Level;
  readonly floor?: Level | undefined;
  readonly at: string;
  readonly outline: Polygon;
  /** The point by which a list would name it, in place of `all`. */
  readonly point?: Vec2 | undefined;
}

/** In mm: what a footing or a wall is drawn with, until it is given a size. */
const UNSIZED_FOOTING = 1000;
const UNSIZED_WALL = 200;

function ofType(parts: readonly Part[], type: string): Placed[] {
  return parts.map(({ placed }) => placed).filter(({ entry }) => entry.type.type === type);
}

/** A rectangle round a point, or along a run. */
function about(points: readonly Vec2[], width: number, beyond: number): Polygon {
  const [from, to] = [first(points), last(points)];
  const length = gapBetween(from, to);
  const direction: Vec2 = length > 0 ? directionTo(from, to) : [1, 0];
  return rectangle(middleOf([from, to]), direction, length + beyond, width);
}

function thicknessOf({ sizes }: Placed): number {
  return (sizes as { thickness?: number }).thickness ?? UNSIZED_WALL;
}

function beamShapes({ placed }: Part, site: Site): Shape[] {
  return strokesOf(placed, site).map((stroke) => ({
    level: stroke.level,
    at: stroke.names.join(' to '),
    outline: lineOf([stroke]).outline,
  }));
}

function slabShapes({ placed }: Part, site: Site): Shape[] {
  return areasOf(placed, site.grid).flatMap(({ at, polygon }) => {
    const outline = polygon.map((corner) => moved(corner, placed));
    return levelsOf(placed, site).map((level) => ({ level, at, outline }));
  });
}

function stairShapes({ placed }: Part, site: Site): Shape[] {
  return stairwaysOf(placed, site).map(({ level, at, plan }) => ({
    level,
    at,
    outline: first(plan),
  }));
}

function wallShapes({ placed }: Part, site: Site): Shape[] {
  const placing = { ...placed.placing, thickness: thicknessOf(placed) };
  const walls = wallsDrawn({ ...placed, placing }, site);
  return walls.map((wall) => ({ ...wall, at: wall.names.join(' to ') }));
}

function retainerShapes({ placed, place }: Part, site: Site): Shape[] {
  const ends = place.points.map((end) => moved(end, placed));
  return retainersOf(placed, site).map(({ level, at }) => ({
    level,
    at,
    outline: about(ends, thicknessOf(placed), 0),
  }));
}

/** The types whose places depend on no other member. */
const ON_THEIR_OWN: Readonly<Record<string, (part: Part, site: Site) => Shape[]>> = {
  beam: beamShapes,
  slab: slabShapes,
  stair: stairShapes,
  wall: wallShapes,
  'retaining-wall': retainerShapes,
};

function liftShape({ level, at, outline, point, bottom }: Lift, { levels }: Site): Shape {
  return { level, floor: levels.find(({ top }) => top === bottom), at, outline, point };
}

function padShape({ entry, level, at, outline, feet }: Pad, { sizes }: Placed): Shape {
  const isSized = sizes.width !== undefined || /raft|pile-cap/.test(entry.type.type);
  const centres = feet.map(({ centre }) => centre);
  const drawn = isSized ? outline : about(centres, UNSIZED_FOOTING, UNSIZED_FOOTING);
  return { level, at, outline: drawn, point: feet[0]?.point };
}

/** A footing or a pile with nothing over it is drawn where it is named. */
function bareShapes({ placed, place: { points } }: Part, site: Site): Shape[] {
  if (points.length === 0) return [];
  const side = placed.sizes.width ?? placed.sizes.diameter ?? UNSIZED_FOOTING;
  const at = points.map((point) => nameOf(site.grid, point)).join(' to ');
  return [{ level: site.levels[0], at, outline: about(points, side, side) }];
}

const BASES = ['footing', 'pile-cap', 'combined-footing', 'pile'];

export function shapesOf(parts: readonly Part[], site: Site): Map<Part, Shape[]> {
  const all = parts.map(({ placed }) => placed);
  const lifts = liftsOf(ofType(parts, 'column'), site);
  const walls = ofType(parts, 'wall').flatMap((wall) => wallsDrawn(wall, site));
  const pads = padsOf(all, lifts, site, walls);
  const piles = pilesOf(ofType(parts, 'pile'), pads, site);

  const shapesOfPart = (part: Part): Shape[] => {
    const { type } = part.placed.entry.type;
    const isOwn = ({ entry }: Pick<Lift, 'entry'>): boolean => entry === part.placed.entry;
    const laid = [
      ...(ON_THEIR_OWN[type]?.(part, site) ?? []),
      ...lifts.filter(isOwn).map((lift) => liftShape(lift, site)),
      ...pads.filter(isOwn).map((pad) => padShape(pad, part.placed)),
      ...piles.filter(isOwn).map(({ level, at, plan, cap }) => ({
        ...{ level, at, outline: first(plan) },
        point: cap.feet[0]?.point,
      })),
    ];
    return laid.length === 0 && BASES.includes(type) ? bareShapes(part, site) : laid;
  };
  return new Map(parts.map((part) => [part, shapesOfPart(part)]));
}
