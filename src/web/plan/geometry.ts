// Points, runs and boxes on plan, in mm.
import { first, largest, last, minBy, neighbours, smallest } from '../../common/lists.js';
import { across, along, directionTo, gapBetween, minus } from '../../common/plan.js';
import type { Polygon } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Piece } from './types.js';

/** Points any nearer are one. */
export const SAME = 1;

/** A rectangle square to the grid: its least corner and its greatest. */
export type Box = readonly [Vec2, Vec2];

export function boxRound(points: readonly Vec2[]): Box {
  return [
    [smallest(points, ([x]) => x), smallest(points, ([, y]) => y)],
    [largest(points, ([x]) => x), largest(points, ([, y]) => y)],
  ];
}

/** Of the box round some points, anticlockwise. */
export function cornersOf(points: readonly Vec2[]): Polygon {
  const [[left, near], [right, far]] = boxRound(points);
  return [
    [left, near],
    [right, near],
    [right, far],
    [left, far],
  ];
}

export function middleOf(points: readonly Vec2[]): Vec2 {
  const [[left, near], [right, far]] = boxRound(points);
  return [(left + right) / 2, (near + far) / 2];
}

export function isSamePoint(one: Vec2, other: Vec2): boolean {
  return gapBetween(one, other) < SAME;
}

/** How far along a run a point is. Nothing, if it is off the line of the run. */
export function stationOn(run: readonly Vec2[], point: Vec2): number | undefined {
  const direction = directionTo(first(run), last(run));
  const offset = minus(point, first(run));
  return Math.abs(across(direction, offset)) < SAME ? along(direction, offset) : undefined;
}

export function isOnRun(run: readonly Vec2[], point: Vec2): boolean {
  const station = stationOn(run, point);
  const length = gapBetween(first(run), last(run));
  return station !== undefined && station > -SAME && station < length + SAME;
}

/** The rectangles between some lines each way, row by row. */
export function cellsBetween(xs: readonly number[], ys: readonly number[]): Box[] {
  return neighbours(ys).flatMap(([near, far]) =>
    neighbours(xs).map(([left, right]): Box => [
      [left, near],
      [right, far],
    ]),
  );
}

export function nearestPiece(
  pieces: readonly Piece[],
  level: string,
  point: Vec2,
): Piece | undefined {
  const own = pieces.filter((piece) => piece.level === level);
  return minBy(own, ({ outline }) => gapBetween(middleOf(outline), point));
}
