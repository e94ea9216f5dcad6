// Adds a rectangle to a slab's places, or takes one out of them.
import { nameOf, type Grid } from '../../../building/grid.js';
import { NO_AREA, overlaps } from '../../../building/layout/areas.js';
import { itemAt, unique } from '../../../common/lists.js';
import type { Polygon } from '../../../common/plan.js';
import { anticlockwise, areaOf, commonTo, merged, without } from '../../../common/regions.js';
import type { Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { boxRound, cellsBetween, cornersOf, isOnRun, type Box } from '../../plan/geometry.js';
import type { Place } from '../../plan/types.js';
import { Refusal } from './refusal.js';
import type { Share } from './survey.js';

/** A point, a run or a rectangle, in the grid's words. */
export function placeAt(points: readonly Vec2[], grid: Grid): Place {
  return { words: points.map((point) => nameOf(grid, point)).join(' to '), points };
}

function outlinePlace(polygon: Polygon, grid: Grid): Place {
  const turnsAt = (corner: Vec2, i: number): boolean =>
    !isOnRun([itemAt(polygon, i - 1), itemAt(polygon, (i + 1) % polygon.length)], corner);
  const points = polygon.filter(turnsAt);
  return { words: points.map((point) => nameOf(grid, point)).join(', '), points, isOutline: true };
}

/** None, for a place that is not an area. */
export function regionOf({ points, isOutline }: Place): Region {
  if (isOutline) return [anticlockwise(points)];
  return points.length === 2 ? [cornersOf(points)] : [];
}

export function isWithin(inner: Region, outer: Region): boolean {
  return areaOf(without(inner, outer)) <= NO_AREA;
}

function isMet(place: Place, box: Box): boolean {
  return regionOf(place).some((polygon) => overlaps(polygon, cornersOf(box)));
}

function makeOneBox(one: Box, other: Box): boolean {
  return isWithin([cornersOf([...one, ...other])], [cornersOf(one), cornersOf(other)]);
}

/** Those that share a whole side become one. */
export function joined(boxes: readonly Box[]): Box[] {
  const done: Box[] = [];
  for (const box of boxes) {
    const at = done.findIndex((earlier) => makeOneBox(earlier, box));
    done.splice(at < 0 ? done.length : at, 1, boxRound([...(done[at] ?? []), ...box]));
  }
  return done.length < boxes.length ? joined(done) : done;
}

/** The part of a box that lies in a region whose sides are square to the grid. */
function boxesIn(region: Region, box: Box): Box[] {
  const own = commonTo(region, [cornersOf(box)]);
  const lines = (axis: 0 | 1): number[] =>
    unique(own.flat().map((corner) => corner[axis])).sort((a, b) => a - b);
  const cells = cellsBetween(lines(0), lines(1));
  return joined(cells.filter((cell) => isWithin([cornersOf(cell)], own)));
}

export function boxesLeft(box: Box, cut: Region): Box[] {
  return boxesIn(without([cornersOf(box)], cut), box);
}

function rectanglesLeft(place: Place, box: Box, grid: Grid): Place[] {
  if (!isMet(place, box)) return [place];
  return boxesLeft(boxRound(place.points), [cornersOf(box)]).map((left) => placeAt(left, grid));
}

/** The parts of some openings that lie in these places. */
export function openingsWithin(
  openings: readonly Place[],
  places: readonly Place[],
  grid: Grid,
): Place[] {
  const concrete = places.flatMap(regionOf);
  return openings.flatMap((opening) => {
    if (isWithin(regionOf(opening), concrete)) return [opening];
    return boxesIn(concrete, boxRound(opening.points)).map((box) => placeAt(box, grid));
  });
}

export function withOpening(share: Share, box: Box, grid: Grid): Share {
  const hole = [cornersOf(box)];
  if (isWithin(hole, share.openings.flatMap(regionOf))) return share;
  const fresh = openingsWithin([placeAt(box, grid)], share.places, grid);
  if (fresh.length === 0) return share;
  const others = share.openings.flatMap((opening) => rectanglesLeft(opening, box, grid));
  return { ...share, openings: [...others, ...fresh] };
}

/** What is left of a place. Nothing, if that is best written as the place with an opening. */
function leftOfPlace(place: Place, box: Box, grid: Grid): Place[] | undefined {
  if (!isMet(place, box)) return [place];
  const left = without(regionOf(place), [cornersOf(box)]);
  if (place.isOutline)
    return left.length > 1 ? undefined : left.map((polygon) => outlinePlace(polygon, grid));
  const areBoxes = left.every((polygon) => isWithin([cornersOf(polygon)], left));
  return areBoxes ? rectanglesLeft(place, box, grid) : undefined;
}

export function withoutArea(share: Share, box: Box, grid: Grid): Share {
  if (!share.places.some((place) => isMet(place, box))) return share;
  const places = share.places.flatMap((place) => leftOfPlace(place, box, grid) ?? [place]);
  return withOpening({ places, openings: openingsWithin(share.openings, places, grid) }, box, grid);
}

function withRectangles(places: readonly Place[], box: Box, grid: Grid): Place[] {
  const rectangles = places.filter((place) => regionOf(place).length > 0);
  const fresh = boxesLeft(box, rectangles.flatMap(regionOf));
  if (fresh.length === 0) return [...places];
  const boxes = joined([...rectangles.map(({ points }) => boxRound(points)), ...fresh]);
  const asWritten = (each: Box): Place =>
    rectangles.find(({ points }) => String(boxRound(points)) === String(each)) ??
    placeAt(each, grid);
  return [...places.filter((place) => !rectangles.includes(place)), ...boxes.map(asWritten)];
}

/** A slab has rectangles or one outline, and never both. */
function withOutlineGrown(places: readonly Place[], more: Region, grid: Grid): Place[] {
  const own = places.flatMap(regionOf);
  if (isWithin(more, own)) return [...places];
  const [outline, another] = merged([...own, ...more]);
  if (!outline || another)
    throw new Refusal('That slab has one outline, and this is apart from it. Choose a new mark.');
  return [outlinePlace(outline, grid)];
}

export function withArea(share: Share, place: Place, grid: Grid): Share {
  if (share.places.length === 0) return { places: [place], openings: [] };
  const box = boxRound(place.points);
  const isOutlined = [place, ...share.places].some(({ isOutline }) => isOutline);
  return {
    places: isOutlined
      ? withOutlineGrown(share.places, regionOf(place), grid)
      : withRectangles(share.places, box, grid),
    openings: share.openings.flatMap((opening) =>
      isMet(place, boxRound(opening.points)) ? rectanglesLeft(opening, box, grid) : [opening],
    ),
  };
}
