// Puts a place among a member's at one level, or takes it out, by the rule of the member's type.
import type { Grid } from '../../../building/grid.js';
import { first, last } from '../../../common/lists.js';
import { gapBetween } from '../../../common/plan.js';
import { lowestFirst } from '../../../common/ranking.js';
import type { Vec2 } from '../../../common/vectors.js';
import { boxRound, isOnRun, isSamePoint, SAME, stationOn } from '../../plan/geometry.js';
import type { Place } from '../../plan/types.js';
import { openingsWithin, placeAt, withArea, withoutArea } from './areas.js';
import type { Share } from './survey.js';

export function isSamePlace(one: Place, other: Place): boolean {
  const isAmong = (point: Vec2): boolean => other.points.some((each) => isSamePoint(each, point));
  const { length } = one.points;
  if (length === 0) return one.words === other.words;
  return length === other.points.length && one.points.every(isAmong);
}

/** What is left of a run on each side of another in its line. It keeps its direction. */
export function runsLeft(run: Place, cut: readonly Vec2[], grid: Grid): Place[] {
  const { points } = run;
  const station = (point: Vec2): number => stationOn(points, point) ?? NaN;
  if (points.length !== 2 || cut.map(station).some(Number.isNaN)) return [run];
  const ends = cut.toSorted(lowestFirst(station));
  const [from, to] = [station(first(ends)), station(last(ends))];
  const length = gapBetween(first(points), last(points));
  if (to < SAME || from > length - SAME) return [run];
  return [
    ...(from > SAME ? [placeAt([first(points), first(ends)], grid)] : []),
    ...(to < length - SAME ? [placeAt([last(ends), last(points)], grid)] : []),
  ];
}

function isRectangle({ points, isOutline }: Place): boolean {
  return points.length === 2 && !isOutline;
}

export function withoutPlace(type: string, share: Share, place: Place, grid: Grid): Share {
  if (type === 'beam')
    return { ...share, places: share.places.flatMap((run) => runsLeft(run, place.points, grid)) };
  if (type === 'slab' && isRectangle(place))
    return withoutArea(share, boxRound(place.points), grid);
  const places = share.places.filter((each) => !isSamePlace(each, place));
  if (places.length === share.places.length) return share;
  return { places, openings: openingsWithin(share.openings, places, grid) };
}

function holdsRun({ points }: Place, run: Place): boolean {
  return points.length === 2 && run.points.every((end) => isOnRun(points, end));
}

export function withPlace(type: string, share: Share, place: Place, grid: Grid): Share {
  if (type === 'slab' && place.points.length > 1) return withArea(share, place, grid);
  const isThere = (each: Place): boolean =>
    isSamePlace(each, place) || (type === 'beam' && holdsRun(each, place));
  if (share.places.some(isThere)) return share;
  const others = withoutPlace(type, share, place, grid);
  return { ...others, places: [...others.places, place] };
}
