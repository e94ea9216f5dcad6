// The areas that floor loads and plates cover, as outlines with no holes in them.
import { itemAt, minBy, neighbours, sum, unique } from '../../../common/lists.js';
import {
  across,
  directionTo,
  gapBetween,
  minus,
  rectangle,
  sidesOf,
  step,
} from '../../../common/plan.js';
import type { Polygon } from '../../../common/plan.js';
import { lowestFirst } from '../../../common/ranking.js';
import { anticlockwise, commonTo, merged, signedArea } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { Member } from '../model.js';
import { pointName, runName, type Layout } from './layout.js';

/** In mm: the width of a beam's centre line, which rounding then takes away. */
const HAIR = 0.1;
/** In mm². Anything less is left by rounding. */
const SLIVER = 10_000;
/** In mm: beyond any joint. */
const FAR = 2e6;

/** STAAD loads only the panels that beams close in. */
export function panelsWithin(beams: readonly Member[]): Polygon[] {
  const lines = beams.map(({ start: { point: from }, end: { point: to } }) => {
    const [direction, length] = [directionTo(from, to), gapBetween(from, to)];
    return anticlockwise(
      rectangle(step(from, direction, length / 2), direction, length + HAIR, HAIR),
    );
  });
  const holes = merged(lines).filter((polygon) => signedArea(polygon) < -SLIVER);
  return holes.map((hole) => hole.map(([x, y]): Vec2 => [Math.round(x), Math.round(y)]));
}

function withoutFlatCorners(polygon: Polygon): Polygon {
  return polygon.filter((corner, i) => {
    const [before, after] = [itemAt(polygon, i - 1), itemAt(polygon, (i + 1) % polygon.length)];
    return Math.abs(across(directionTo(before, after), minus(corner, before))) > 1;
  });
}

/** Along a side of the hole if that can be, as a beam is likely to be there. */
function cutThrough(hole: Polygon): number {
  const sides = sidesOf(hole).filter(([from, to]) => from[0] === to[0]);
  const side = minBy(sides, ([from]) => from[0]);
  return side?.[0][0] ?? Math.round(sum(hole, ([x]) => x) / hole.length);
}

export function outlinesOf(polygons: readonly Polygon[]): Polygon[] {
  const region = merged(polygons.map(anticlockwise));
  const holes = region.filter((polygon) => signedArea(polygon) < -SLIVER);
  const cuts = unique([-FAR, ...holes.map(cutThrough), FAR]).sort(lowestFirst((x) => x));
  const strips = neighbours(cuts).flatMap(([left, right]) =>
    commonTo(region, [rectangle([(left + right) / 2, 0], [1, 0], right - left, 2 * FAR)]),
  );
  return strips.map(withoutFlatCorners).filter((polygon) => signedArea(polygon) > SLIVER);
}

/** Opposite corners for a rectangle on the grid's axes, and else every corner. */
export function outlineName(layout: Layout, outline: Polygon): string | string[] {
  const corners = outline.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);
  const isSquare = sidesOf(outline).every(([from, to]) => from[0] === to[0] || from[1] === to[1]);
  if (isSquare && outline.length === 4)
    return runName(layout, itemAt(corners, 0), itemAt(corners, 3));
  const start = outline.indexOf(itemAt(corners, 0));
  return [...outline.slice(start), ...outline.slice(0, start)].map((corner) =>
    pointName(layout, corner),
  );
}
