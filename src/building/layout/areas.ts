// The rectangles and outlines that slabs, rafts, openings and stairs are drawn as.
import { itemAt } from '../../common/lists.js';
import { across, along, directionTo, gapBetween, leftOf, minus } from '../../common/plan.js';
import { sidesOf, step, type Polygon } from '../../common/plan.js';
import {
  anticlockwise,
  areaOf,
  commonTo,
  merged,
  signedArea,
  without,
} from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import { circleAbout } from '../../members/common/plate/plate.js';
import { nameOf, type Grid } from '../grid.js';
import { IN_LINE } from './lines.js';
import { TOUCHING } from './overlaps.js';
import { pairsOf, pointsOf, type Placed } from './places.js';

/** In mm². Less than this is the rounding of corners. */
export const NO_AREA = 1000;

/** Its area is then within 0.2 % of the circle's. */
const SIDES_OF_A_DISC = 60;

interface Area {
  readonly at: string;
  readonly polygon: Polygon;
}

export function between([one, other]: readonly [Vec2, Vec2], grid: Grid): Area {
  const [left, right] = [Math.min(one[0], other[0]), Math.max(one[0], other[0])];
  const [near, far] = [Math.min(one[1], other[1]), Math.max(one[1], other[1])];
  const polygon: Polygon = [
    [left, near],
    [right, near],
    [right, far],
    [left, far],
  ];
  return { at: `${nameOf(grid, [left, near])} to ${nameOf(grid, [right, far])}`, polygon };
}

export function rectanglesOf(placed: Placed, key: 'at' | 'openings', grid: Grid): Area[] {
  const { id, report } = placed.entry;
  return pairsOf(placed, key, grid).flatMap((corners) => {
    const area = between(corners, grid);
    if (signedArea(area.polygon) > NO_AREA) return [area];
    report(
      [key],
      `${id} at ${area.at}: These are in one line.`,
      'Name opposite corners, as A1 to B3.',
    );
    return [];
  });
}

function outlinedArea(placed: Placed, grid: Grid): Area[] {
  const { id, report } = placed.entry;
  const points = pointsOf(placed, 'outline', grid);
  const corners = sidesOf(points).flatMap(([from, to]) =>
    gapBetween(from, to) > TOUCHING ? [from] : [],
  );
  const polygon = anticlockwise(corners);
  const at = corners.map((corner) => nameOf(grid, corner)).join(', ');
  const area = signedArea(polygon);
  if (area > NO_AREA && Math.abs(areaOf(merged([polygon])) - area) < NO_AREA)
    return [{ at, polygon }];
  report(
    ['outline'],
    `${id} at ${at}: The outline crosses itself, or encloses nothing.`,
    'List three or more corners, in order round it.',
  );
  return [];
}

/** A slab with a diameter is round, about each point of its `at`. */
function discsOf(placed: Placed, diameter: number, grid: Grid): Area[] {
  return pointsOf(placed, 'at', grid).map((centre) => ({
    at: nameOf(grid, centre),
    polygon: circleAbout(centre, diameter, SIDES_OF_A_DISC),
  }));
}

export function areasOf(placed: Placed, grid: Grid): Area[] {
  const { at, outline } = placed.placing;
  if (at && outline)
    placed.entry.report(['outline'], 'at and outline are both given.', 'Keep one of them.');
  const { diameter } = placed.sizes;
  if (diameter && outline)
    placed.entry.report(['diameter'], 'diameter and outline are both given.', 'Keep one of them.');
  if (diameter && !outline) return discsOf(placed, diameter, grid);
  return outline ? outlinedArea(placed, grid) : rectanglesOf(placed, 'at', grid);
}

export function overlaps(one: Polygon, other: Polygon): boolean {
  return areaOf(commonTo([one], [other])) > NO_AREA;
}

/** Each must be within the areas. */
export function openingsOf(placed: Placed, areas: readonly Area[], grid: Grid): Polygon[] {
  const { id, type, report } = placed.entry;
  const concrete = areas.map(({ polygon }) => polygon);
  return rectanglesOf(placed, 'openings', grid).map(({ at, polygon }) => {
    if (areas.length > 0 && areaOf(without([polygon], concrete)) > NO_AREA) {
      const message = `${id}: The opening ${at} is not within the ${type.type}.`;
      report(['openings'], message, 'Check its corners.');
    }
    return polygon;
  });
}

/** An outline with each side moved out by its own distance. */
export function grown(polygon: Polygon, distances: readonly number[]): Polygon {
  const sides = sidesOf(polygon).map(([from, to], i) => {
    const direction = directionTo(from, to);
    const out = (point: Vec2): Vec2 => step(point, leftOf(direction), -itemAt(distances, i));
    return { from: out(from), to: out(to), direction };
  });
  return sides.flatMap((side, i) => {
    const before = itemAt(sides, i - 1);
    const turn = across(before.direction, side.direction);
    const isSharp = along(before.direction, side.direction) < -0.9;
    if (Math.abs(turn) < IN_LINE || isSharp) return [before.to, side.from];
    const toCorner = across(minus(side.from, before.to), side.direction) / turn;
    return [step(before.to, before.direction, toCorner)];
  });
}
