// Areas of any shape on plan, in mm.
import { difference, FillRule, intersect, union, type Paths64 } from 'clipper2-ts';
import { last, minBy, sum } from './lists.js';
import { across, gapBetween, sidesOf, type Polygon } from './plan.js';
import type { Vec2 } from './vectors.js';

/** Outlines run anticlockwise, and the holes in them clockwise. */
export type Region = readonly Polygon[];

/** Clipping is exact in whole numbers, so it is done in hundredths of a mm. */
const STEPS_IN_A_MM = 100;

function toPaths(region: Region): Paths64 {
  const whole = (value: number): number => Math.round(value * STEPS_IN_A_MM);
  return region.map((polygon) => polygon.map(([x, y]) => ({ x: whole(x), y: whole(y) })));
}

function fromPaths(paths: Paths64): Region {
  return paths.map((path) => path.map(({ x, y }): Vec2 => [x / STEPS_IN_A_MM, y / STEPS_IN_A_MM]));
}

/** What any of the outlines covers. */
export function merged(region: Region): Region {
  return fromPaths(union(toPaths(region), FillRule.NonZero));
}

export function without(region: Region, cut: Region): Region {
  return fromPaths(difference(toPaths(region), toPaths(cut), FillRule.NonZero));
}

export function commonTo(one: Region, other: Region): Region {
  return fromPaths(intersect(toPaths(one), toPaths(other), FillRule.NonZero));
}

/** In mm². It is negative for a hole. */
export function signedArea(polygon: Polygon): number {
  return sum(sidesOf(polygon), ([from, to]) => across(from, to)) / 2;
}

export function anticlockwise(polygon: Polygon): Polygon {
  return signedArea(polygon) < 0 ? polygon.toReversed() : polygon;
}

/** In mm². */
export function areaOf(region: Region): number {
  return sum(region, signedArea);
}

function windingRound(polygon: Polygon, [x, y]: Vec2): number {
  let winding = 0;
  let from = last(polygon);
  for (const to of polygon) {
    const leftward = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    if (from[1] <= y && to[1] > y && leftward > 0) winding++;
    if (from[1] > y && to[1] <= y && leftward < 0) winding--;
    from = to;
  }
  return winding;
}

export function holds(region: Region, point: Vec2): boolean {
  return sum(region, (polygon) => windingRound(polygon, point)) !== 0;
}

/** In mm. An outline that is thinner than this is left by rounding, where skew members meet. */
const SLIVER = 0.1;

function isSliver(polygon: Polygon): boolean {
  const perimeter = sum(sidesOf(polygon), ([from, to]) => gapBetween(from, to));
  return 2 * Math.abs(signedArea(polygon)) <= SLIVER * perimeter;
}

/** Each outline of a region, with the holes that are in it. */
export function islandsOf(region: Region): { outline: Polygon; holes: Polygon[] }[] {
  const polygons = region.filter((polygon) => !isSliver(polygon));
  const outlines = polygons.filter((polygon) => signedArea(polygon) > 0);
  const holes = polygons.filter((polygon) => signedArea(polygon) < 0);
  const outlineRound = (hole: Polygon): Polygon | undefined =>
    minBy(
      outlines.filter(
        (outline) =>
          hole.some((corner) => holds([outline], corner)) &&
          signedArea(outline) > -signedArea(hole),
      ),
      signedArea,
    );

  return outlines.map((outline) => ({
    outline,
    holes: holes.filter((hole) => outlineRound(hole) === outline),
  }));
}
