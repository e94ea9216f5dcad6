// The chairs under a mat's top mesh. Lengths are in mm.
import { isNonEmpty, largest, neighbours } from '../../../../common/lists.js';
import { mapPair } from '../../../../common/pairs.js';
import type { Polygon } from '../../../../common/plan.js';
import { holds } from '../../../../common/regions.js';
import type { Vec2, Vec3 } from '../../../../common/vectors.js';
import { CHAIR_SPACING } from '../../../../is456/detailing.js';
import { placements, type BarSet } from '../../../../rebar/bar-set.js';
import { barCount, evenly } from '../../../../rebar/spacing.js';
import { areaRound, areNear, cornersOf } from '../../mesh/clip.js';
import { placeChairs } from '../../pad/place/top.js';
import { widthOf, type Interval } from '../../strip/axes.js';
import type { Area } from '../../strip/chairs.js';
import { outlineOf } from '../../strip/obstacles.js';
import { roomWithin } from '../geometry.js';
import { turnedEndsAt } from './obstacles.js';
import { reachOfSides } from './sides.js';
import type { Site } from './site.js';

/** What a chair keeps from the bars at an edge and from a column's cage. */
const CLEARANCE = 30;

/** How far a chair may be moved along the length to find room; the least first. */
const MOVES = [0, -150, 150, -300, 300];

/** Inside the side bars and the bends of the meshes. */
function roomForChairs(site: Site, meshes: readonly BarSet[]): Polygon {
  return roomWithin(site.mat, (edge) => {
    const ends = turnedEndsAt(site.mat, edge, meshes);
    return largest(ends, ({ bend }) => bend, reachOfSides(site, edge, meshes)) + CLEARANCE;
  });
}

/** The middles of the fewest equal parts that are no longer than the chairs' spacing. */
function middlesOf(stretch: Interval): number[] {
  const parts = neighbours(evenly(...stretch, barCount(widthOf(stretch), CHAIR_SPACING)));
  return parts.map(([from, to]) => (from + to) / 2);
}

/** A pad's chair, wherever there is room for it. Links need none. */
export function placeMatChairs(
  site: Site,
  bottom: readonly BarSet[],
  top: readonly BarSet[],
  cages: readonly BarSet[][],
): BarSet[] {
  const { mat, bars, demand } = site;
  if (!demand || !mat.brief.addsBars || bars.links || top.length === 0) return [];
  const [chair] = placeChairs(
    { ...mat, length: CHAIR_SPACING, width: CHAIR_SPACING },
    bottom,
    top,
    [],
  );
  const room = roomForChairs(site, [...bottom, ...top]);
  if (!chair || room.length === 0) return [];

  const onPlan = (points: readonly Vec3[]): Area => areaRound(points.map(([x, y]) => [x, y]));
  const own = onPlan(outlineOf(chair));
  const taken = cages
    .filter(isNonEmpty)
    .map((cage) => onPlan(cage.flatMap((set) => placements(set).flat())));
  const areaAt = (offset: Vec3): Area =>
    mapPair(own, ([from, to], axis): Interval => [from + offset[axis], to + offset[axis]]);
  const isClear = (area: Area): boolean =>
    cornersOf(area).every((corner) => holds([room], corner)) &&
    !taken.some((other) => areNear(area, other, CLEARANCE));
  const [alongX, alongY] = mapPair(areaRound(room), middlesOf);
  const offsets: Vec3[] = [];
  for (const [x, y] of alongX.flatMap((at) => alongY.map((across): Vec2 => [at, across]))) {
    const tried = MOVES.map((by): Vec3 => [x + by - CHAIR_SPACING / 2, y - CHAIR_SPACING / 2, 0]);
    const offset = tried.find((each) => isClear(areaAt(each)));
    if (!offset) continue;
    offsets.push(offset);
    taken.push(areaAt(offset));
  }
  return offsets.length > 0 ? [{ ...chair, offsets }] : [];
}
