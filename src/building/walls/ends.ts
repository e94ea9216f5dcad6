// What each end of a wall meets, in the wall's own axes. Lengths are in mm.
import { largest, maxBy, minBy, smallest } from '../../common/lists.js';
import { tidy } from '../../common/numbers.js';
import type { Side } from '../../common/pairs.js';
import {
  across,
  along,
  drawnIn,
  minus,
  passageThrough,
  reversed,
  step,
  type Polygon,
} from '../../common/plan.js';
import { commonTo } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import { outward } from '../../members/common/strip/axes.js';
import type { WallBrief } from '../../members/wall/brief.js';
import { thickestLevelBar } from '../../members/wall/geometry.js';
import { laneOf } from '../../members/wall/grids.js';
import type { Abutment, Return } from '../../members/wall/surroundings.js';
import type { Lift, Wall, WallEnd } from '../frame.js';
import { materialsOf } from '../materials.js';
import { directionIn, toOwnPlan } from '../standing.js';
import { briefOf, poseOfWall } from './keys.js';

/** A column's ties lie outside the bars that go into it. */
const TIE = 8;

function seenBy(wall: Wall, outline: Polygon): Polygon {
  return outline.map((corner) => toOwnPlan(poseOfWall(wall), corner));
}

/** U bars go into the limb that the wall's centre line comes to first. */
function againstColumn(wall: Wall, brief: WallBrief, side: Side, column: Lift): Abutment {
  const out = outward(side);
  const met = seenBy(wall, commonTo([column.outline], [wall.outline]).flat());
  const entryTo = (part: Polygon): number => {
    const passage = passageThrough(part, wall.origin, wall.direction);
    return passage ? Math.min(out * passage.from, out * passage.to) : Infinity;
  };
  const limb = minBy(column.parts, entryTo) ?? column.outline;
  const cover = materialsOf(column, brief.settings).covers.side + TIE;
  return {
    kind: 'abutment',
    face: out * smallest(met, ([x]) => out * x, out * side * wall.length),
    core: seenBy(wall, drawnIn(limb, cover)),
  };
}

/** How far a leg may run along a wall from a point: to an opening, or to the cover of its end. */
function roomAlong(other: Wall, from: Vec2, way: Vec2, cover: number): number {
  const sense = Math.sign(along(other.direction, way));
  const station = along(other.direction, minus(from, other.origin));
  const edges = [0, other.length, ...other.openings.flatMap(({ at, width }) => [at, at + width])];
  const ahead = edges.map((edge) => sense * (edge - station)).filter((distance) => distance > 0);
  return smallest(ahead, (distance) => distance, other.length) - cover;
}

function intoWall(
  wall: Wall,
  brief: WallBrief,
  side: Side,
  { other, form, turn, leads }: Exclude<WallEnd, { form: 'column' }>,
): Return | undefined {
  const theirs = briefOf(other, brief.settings);
  const sine = across(other.direction, wall.direction);
  const isLeftFar = outward(side) * sine > 0;
  const grid = theirs?.grids.at(isLeftFar ? -1 : 0);
  if (!theirs || !grid) return undefined;
  /** Where the centre line meets the line that has some y in the other wall. */
  const crossing = (y: number): Vec2 => {
    const toLine =
      y - other.thickness / 2 - across(other.direction, minus(wall.origin, other.origin));
    return step(wall.origin, wall.direction, toLine / sine);
  };
  const lane = crossing(laneOf(grid, 'horizontal', thickestLevelBar(brief)));
  const cover = largest([brief, theirs], ({ materials }) => materials.covers.end);
  const roomOf = (way: Vec2): number => tidy(roomAlong(other, lane, way, cover));
  const way = form === 'tee' ? maxBy([turn, reversed(turn)], roomOf) : turn;
  const own = (point: Vec2): Vec2 => toOwnPlan(poseOfWall(wall), point);

  const { top, bottom } = brief.materials.covers;
  return {
    kind: 'wall',
    direction: directionIn(wall.direction, way),
    nearFace: own(crossing(isLeftFar ? 0 : other.thickness)),
    farFace: own(crossing(isLeftFar ? other.thickness : 0)),
    lane: own(lane),
    room: roomOf(way),
    levels: [other.bottom - wall.bottom + bottom - 1, other.top - wall.bottom - top + 1],
    isCorner: form === 'corner',
    hasVerticals: form === 'corner' && leads,
  };
}

export function endOf(wall: Wall, brief: WallBrief, side: Side): Return | Abutment | undefined {
  const end = wall.ends[side];
  if (!end) return undefined;
  if (end.form === 'column') return againstColumn(wall, brief, side, end.other);
  if (end.form !== 'line') return intoWall(wall, brief, side, end);
  // Of two in a line, the one that follows has the U bars.
  const { side: cover } = materialsOf(end.other, brief.settings).covers;
  return {
    kind: 'abutment',
    face: tidy(side * wall.length - outward(side) * brief.materials.covers.end),
    core: end.leads ? undefined : seenBy(wall, drawnIn(end.other.outline, cover)),
  };
}
