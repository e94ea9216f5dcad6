// The places at one level that are still free, for "all crossings" and its like.
import { crossingsOf } from '../../../building/grid.js';
import { first, last } from '../../../common/lists.js';
import { holds } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { cellsBetween, cornersOf, isOnRun, isSamePoint } from '../../plan/geometry.js';
import type { Piece, Place } from '../../plan/types.js';
import { boxesLeft, joined, placeAt, regionOf } from './areas.js';
import { runsLeft } from './shares.js';
import type { Survey } from './survey.js';

export function piecesAt({ entries }: Survey, level: string, ...types: string[]): Piece[] {
  return entries
    .flatMap(({ pieces }) => pieces)
    .filter((piece) => piece.level === level && types.includes(piece.type));
}

/** One that is moved off its point is still there. */
export function standsAt({ place, outline }: Piece, point: Vec2): boolean {
  return place.points.some((own) => isSamePoint(own, point)) || holds([outline], point);
}

function freeCrossings(survey: Survey, level: string): Place[] {
  const columns = piecesAt(survey, level, 'column');
  return crossingsOf(survey.grid)
    .filter((point) => !columns.some((column) => standsAt(column, point)))
    .map((point) => placeAt([point], survey.grid));
}

function bareFeet(survey: Survey, lowest: string): Place[] {
  const bases = piecesAt(survey, lowest, 'footing', 'pile-cap', 'combined-footing', 'raft');
  return survey.entries
    .flatMap(({ pieces }) => pieces)
    .filter(({ type, floor }) => type === 'column' && floor === lowest)
    .map(({ place }) => first(place.points))
    .filter((point) => !bases.some((base) => standsAt(base, point)))
    .map((point) => placeAt([point], survey.grid));
}

/** Each grid line between its outermost columns; or from end to end, while there are no columns. */
function freeLines(survey: Survey, level: string): Place[] {
  const { grid } = survey;
  const columns = piecesAt(survey, level, 'column');
  const isHeld = (point: Vec2): boolean =>
    columns.length === 0 || columns.some((column) => standsAt(column, point));
  const lines = [
    ...grid.y.map((y) => grid.x.map((x): Vec2 => [x.at, y.at])),
    ...grid.x.map((x) => grid.y.map((y): Vec2 => [x.at, y.at])),
  ];
  const runs = lines
    .map((crossings) => crossings.filter(isHeld))
    .filter(({ length }) => length > 1)
    .map((held) => placeAt([first(held), last(held)], grid));
  return piecesAt(survey, level, 'beam').reduce(
    (free, { place }) => free.flatMap((run) => runsLeft(run, place.points, grid)),
    runs,
  );
}

/** Once a level has beams, a bay needs one at each of its corners. */
function freeBays(survey: Survey, level: string): Place[] {
  const { grid } = survey;
  const beams = piecesAt(survey, level, 'beam');
  const isHeld = (corner: Vec2): boolean =>
    beams.length === 0 || beams.some(({ place }) => isOnRun(place.points, corner));
  const taken = piecesAt(survey, level, 'slab', 'stair').flatMap(({ place }) => regionOf(place));
  const bays = cellsBetween(
    grid.x.map(({ at }) => at),
    grid.y.map(({ at }) => at),
  );
  const free = bays
    .filter((bay) => cornersOf(bay).every(isHeld))
    .flatMap((bay) => boxesLeft(bay, taken));
  return joined(free).map((box) => placeAt(box, grid));
}

const FREE_PLACES: Readonly<Record<string, (survey: Survey, level: string) => Place[]>> = {
  column: freeCrossings,
  footing: bareFeet,
  beam: freeLines,
  slab: freeBays,
};

export function freePlaces(survey: Survey, type: string, level: string): Place[] {
  return FREE_PLACES[type]?.(survey, level) ?? [];
}
