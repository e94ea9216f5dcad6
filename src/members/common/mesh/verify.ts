// Judges bars in a plate of any outline, with holes: a slab, a raft or a wall. Lengths are in mm.
import { first, minBy, smallest } from '../../../common/lists.js';
import { EPSILON } from '../../../common/numbers.js';
import type { Pair } from '../../../common/pairs.js';
import {
  across,
  directionTo,
  gapBetween,
  gapToSide,
  heading,
  leftOf,
  minus,
  sidesOf,
  step,
  type Polygon,
} from '../../../common/plan.js';
import { holds, type Region } from '../../../common/regions.js';
import { add, distance, type Vec2, type Vec3 } from '../../../common/vectors.js';
import { check, type Check } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { FIT_TOLERANCE } from '../../../rebar/clashes.js';
import { describeSet } from '../fit.js';
import { obstacleIn } from './clearance.js';
import { areaRound, areNear } from './clip.js';
import { LEVEL, type Plane } from './plane.js';

/** An edge further than this beyond its cover from a bar is not measured to. */
const FAR_ENOUGH = 100;

function straddles([from, to]: Pair<Vec2>, [one, other]: Pair<Vec2>): boolean {
  const run = minus(to, from);
  return across(run, minus(one, from)) * across(run, minus(other, from)) < 0;
}

/** Nil if they cross. */
export function gapBetweenSides(one: Pair<Vec2>, other: Pair<Vec2>): number {
  if (straddles(one, other) && straddles(other, one)) return 0;
  return Math.min(
    smallest(one, (end) => gapToSide(end, other)),
    smallest(other, (end) => gapToSide(end, one)),
  );
}

/** What a straight part of a bar covers on the plane. A cut end is flat. */
function footprintOf([from, to]: Pair<Vec3>, diameter: number): Polygon {
  const start: Vec2 = [from[0], from[1]];
  const end: Vec2 = [to[0], to[1]];
  const length = gapBetween(start, end);
  const direction: Vec2 = length < EPSILON ? [1, 0] : directionTo(start, end);
  // The end of a sloping part is seen as an ellipse.
  const steepness = Math.abs(to[2] - from[2]) / Math.max(distance(from, to), EPSILON);
  const round = (centre: Vec2, angles: readonly number[]): Vec2[] =>
    angles
      .map(heading)
      .map(([ahead, left]) =>
        step(
          step(centre, direction, (ahead * steepness * diameter) / 2),
          leftOf(direction),
          (left * diameter) / 2,
        ),
      );
  const half = steepness > EPSILON ? [-90, -45, 0, 45, 90] : [-90, 90];
  return [
    ...round(end, half),
    ...round(
      start,
      half.map((angle) => angle + 180),
    ),
  ];
}

/** The least cover, at the edges of a region, of any bar of a set; up to `most`. */
export function edgeCover(set: BarSet, concrete: Region, plane: Plane, most: number): number {
  const edges = concrete.flatMap(sidesOf).map((side) => ({ side, area: areaRound(side) }));
  const coverOf = (footprint: Polygon): number => {
    if (!holds(concrete, first(footprint))) return 0;
    const area = areaRound(footprint);
    const near = edges.filter((edge) => areNear(edge.area, area, most));
    const gapTo = (edge: Pair<Vec2>): number =>
      smallest(sidesOf(footprint), (side) => gapBetweenSides(side, edge));
    return smallest(near, ({ side }) => gapTo(side), most);
  };
  const { chords, set: placed } = obstacleIn(plane, set);
  return smallest(placed.offsets, (offset) =>
    smallest(chords, ([from, to]) =>
      coverOf(footprintOf([add(from, offset), add(to, offset)], set.size.diameter)),
    ),
  );
}

/** The cover at the edges and holes of an outline. `verifyFit` judges that of its two faces. */
export function edgeCoverChecks(
  sets: readonly BarSet[],
  concrete: Region,
  cover: number,
  plane = LEVEL,
): Check[] {
  const measured = sets.map((set) => ({
    set,
    own: edgeCover(set, concrete, plane, cover + FAR_ENOUGH),
  }));
  const worst = minBy(measured, ({ own }) => own);
  if (!worst) return [];
  return [
    check({
      name: 'edge cover',
      clause: 'IS 456 cl. 26.4.1',
      unit: 'mm',
      demand: cover,
      capacity: worst.own >= cover - FIT_TOLERANCE ? Math.max(worst.own, cover) : worst.own,
      where: `from ${describeSet(worst.set)} to an edge`,
      remedy: 'Use smaller bars, or leave more concrete between the edges.',
    }),
  ];
}
