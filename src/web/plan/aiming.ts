// What a tap on the plan means: a point, a bay, a balcony, or the piece that is there.
import { crossingsOf, nearestLine, type Grid } from '../../building/grid.js';
import { first, last, minBy, neighbours, smallest, unique } from '../../common/lists.js';
import { clamp, roundTo } from '../../common/numbers.js';
import { mapPair, SIDES, type Pair } from '../../common/pairs.js';
import { along, directionTo, gapBetween, minus, sidesOf, step } from '../../common/plan.js';
import { highestFirst, inOrder, lowestFirst } from '../../common/ranking.js';
import type { Polygon } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { boxRound, cellsBetween, isOnRun, isSamePoint, middleOf } from './geometry.js';
import { SAME, stationOn, type Box } from './geometry.js';
import type { Piece, Plan } from './types.js';

/** One level of the plan. */
export interface Storey {
  readonly grid: Grid;
  readonly level: string;
  /** From the lowest drawn to the uppermost. */
  readonly pieces: readonly Piece[];
  /** Along x and along y: the grid's lines, and those through the points that its members name. */
  readonly stops: Pair<readonly number[]>;
}

type Axis = 0 | 1;

/** From the lowest drawn to the uppermost. A tap finds the uppermost. */
const LAYERS = [
  ...['raft', 'opening', 'slab', 'combined-footing', 'footing', 'pile-cap', 'stair'],
  ...['retaining-wall', 'wall', 'beam', 'pile', 'column'],
];
const SLENDER = ['retaining-wall', 'wall', 'beam', 'column'];
/** In mm. */
export const FINE_STEP = 100;

function layerOf({ type }: Piece): number {
  return LAYERS.indexOf(type);
}

/**
 * The pieces that belong to a level, and the columns and walls that start from it. An opening that
 * a stair or another slab just fills is not shown as one.
 */
export function storeyOf({ grid, pieces }: Plan, level: string): Storey {
  const own = pieces.filter((piece) => piece.level === level);
  const below = new Set(own.map(({ type, at }) => type + at));
  const starting = pieces.filter(({ floor, type, at }) => floor === level && !below.has(type + at));
  const fillers = own.filter(({ type }) => type === 'slab' || type === 'stair');
  const isFilled = ({ type, outline }: Piece): boolean =>
    type === 'opening' && fillers.some((other) => String(other.outline) === String(outline));
  const shown = [...own.filter((piece) => !isFilled(piece)), ...starting].sort(
    lowestFirst(layerOf),
  );
  const stops = mapPair(SIDES, (axis) =>
    ascending([...linesOf(grid, axis), ...namedPoints(shown).map((point) => point[axis])]),
  );
  return { grid, level, pieces: shown, stops };
}

function gapToRun([from, to]: readonly [Vec2, Vec2], point: Vec2): number {
  const direction = directionTo(from, to);
  const station = clamp(along(direction, minus(point, from)), 0, gapBetween(from, to));
  return gapBetween(step(from, direction, station), point);
}

/** A ray to the right of a point that is inside crosses an odd number of sides. */
function isInside(polygon: Polygon, [x, y]: Vec2): boolean {
  const crossed = sidesOf(polygon).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return crossed.length % 2 === 1;
}

export function covers({ outline, holes = [] }: Piece, point: Vec2): boolean {
  return isInside(outline, point) && !holes.some((hole) => isInside(hole, point));
}

function gapTo(piece: Piece, point: Vec2): number {
  return covers(piece, point)
    ? 0
    : smallest(sidesOf(piece.outline), (side) => gapToRun(side, point));
}

/** The uppermost first. A slender piece may be missed by `reach`. */
export function piecesUnder({ pieces }: Storey, point: Vec2, reach: number): Piece[] {
  const isHit = (piece: Piece): boolean =>
    SLENDER.includes(piece.type) ? gapTo(piece, point) <= reach : covers(piece, point);
  return pieces.filter(isHit).sort(
    inOrder(
      highestFirst(layerOf),
      lowestFirst((piece) => gapTo(piece, point)),
    ),
  );
}

function namedPoints(pieces: readonly Piece[]): Vec2[] {
  return pieces.flatMap(({ place }) => place.points);
}

function linesOf({ x, y }: Grid, axis: Axis): number[] {
  return (axis === 0 ? x : y).map(({ at }) => at);
}

function ascending(figures: readonly number[]): number[] {
  return unique(figures).sort((a, b) => a - b);
}

export function withMiddles(stops: readonly number[]): number[] {
  return ascending([...stops, ...neighbours(stops).map(([a, b]) => (a + b) / 2)]);
}

export function crossingNear({ x, y }: Grid, point: Vec2): Vec2 {
  return [nearestLine(x, point[0]).at, nearestLine(y, point[1]).at];
}

/** A crossing, or a point that a member already names. */
export function knownPointNear(storey: Storey, point: Vec2): Vec2 {
  const known = [crossingNear(storey.grid, point), ...namedPoints(storey.pieces)] as const;
  return minBy(known, (each) => gapBetween(each, point));
}

/** Each way: a line or the middle of a bay within `reach`, or else a round figure from the grid. */
export function snapped(storey: Storey, point: Vec2, reach: number, start?: Vec2): Vec2 {
  const crossing = crossingNear(storey.grid, point);
  const on = (axis: Axis): number => {
    const middles = withMiddles(linesOf(storey.grid, axis));
    const stops = [...storey.stops[axis], ...middles, ...(start ? [start[axis]] : [])];
    const stop = minBy(stops, (at) => Math.abs(at - point[axis])) ?? crossing[axis];
    if (Math.abs(stop - point[axis]) <= reach) return stop;
    return crossing[axis] + roundTo(point[axis] - crossing[axis], FINE_STEP);
  };
  return [on(0), on(1)];
}

export function columnNear({ pieces }: Storey, point: Vec2): Vec2 | undefined {
  const points = pieces
    .filter(({ type }) => type === 'column')
    .flatMap(({ place }) => place.points);
  return minBy(points, (each) => gapBetween(each, point));
}

function stretchRound(stops: readonly number[], at: number): [number, number] | undefined {
  return neighbours(ascending(stops)).find(([from, to]) => at >= from && at <= to);
}

/** Between grid lines, and any beams square to them. Nothing, outside those. */
export function bayAt({ grid, pieces }: Storey, point: Vec2): Box | undefined {
  const beams = pieces.filter(({ type }) => type === 'beam').map(({ place }) => place.points);
  const sides = (axis: Axis): [number, number] | undefined => {
    const abreast = (run: readonly Vec2[]): Vec2 =>
      axis === 0 ? [first(run)[0], point[1]] : [point[0], first(run)[1]];
    const parting = beams.filter(
      (run) => Math.abs(first(run)[axis] - last(run)[axis]) < SAME && isOnRun(run, abreast(run)),
    );
    const stops = [...linesOf(grid, axis), ...parting.map((run) => first(run)[axis])];
    return stretchRound(stops, point[axis]);
  };
  const [x, y] = [sides(0), sides(1)];
  return (
    x &&
    y &&
    boxRound([
      [x[0], y[0]],
      [x[1], y[1]],
    ])
  );
}

/** On the nearest side of a bay: outwards from the grid's edge, or else on the side of the tap. */
export function balconyAt({ grid }: Storey, point: Vec2, projection: number): Box | undefined {
  const crossings = crossingsOf(grid);
  const sides = ([0, 1] as const).flatMap((axis) =>
    linesOf(grid, axis)
      .flatMap((line) => neighbours(crossings.filter((crossing) => crossing[axis] === line)))
      .map((ends) => ({ axis, ends })),
  );
  const side = minBy(sides, ({ ends }) => gapToRun(ends, point));
  if (!side) return undefined;
  const { axis, ends } = side;
  const [line, lines] = [ends[0][axis], linesOf(grid, axis)];
  const isBackwards = line === first(lines) || (line !== last(lines) && point[axis] < line);
  const across: Vec2 = axis === 0 ? [1, 0] : [0, 1];
  return boxRound([ends[0], step(ends[1], across, isBackwards ? -projection : projection)]);
}

/** Between the columns on a beam. */
function spanAt({ pieces }: Storey, run: readonly Vec2[], point: Vec2): Vec2[] | undefined {
  const columns = pieces
    .filter(({ type }) => type === 'column')
    .flatMap(({ place }) => place.points);
  const inner = columns.filter(
    (at) => isOnRun(run, at) && !run.some((end) => isSamePoint(end, at)),
  );
  const stops = [...run, ...inner].sort(lowestFirst((at) => stationOn(run, at) ?? 0));
  return inner.length > 0 ? minBy(neighbours(stops), (span) => gapToRun(span, point)) : undefined;
}

function bayOfSlab(storey: Storey, { place }: Piece, point: Vec2): Box | undefined {
  const bay = bayAt(storey, point);
  if (!bay || place.points.length < 2) return undefined;
  const [least, most] = boxRound(place.points);
  const within = ([x, y]: Vec2): Vec2 => [clamp(x, least[0], most[0]), clamp(y, least[1], most[1])];
  const own: Box = [within(bay[0]), within(bay[1])];
  return isSamePoint(own[0], least) && isSamePoint(own[1], most) ? undefined : own;
}

/** The span or the bay of a piece that a point is in. Nothing, if the piece has no other. */
export function partAt(storey: Storey, piece: Piece, point: Vec2): readonly Vec2[] | undefined {
  if (piece.type === 'beam') return spanAt(storey, piece.place.points, point);
  return piece.type === 'slab' ? bayOfSlab(storey, piece, point) : undefined;
}

/** The middles of the bays that a slab covers, the largest first. */
export function roomsIn({ stops }: Storey, piece: Piece): Vec2[] {
  const [least, most] = boxRound(piece.outline);
  const [xs, ys] = mapPair(SIDES, (axis) => {
    const within = stops[axis].filter((at) => at > least[axis] && at < most[axis]);
    return [least[axis], ...within, most[axis]];
  });
  return cellsBetween(xs, ys)
    .sort(highestFirst(([from, to]) => (to[0] - from[0]) * (to[1] - from[1])))
    .map(middleOf)
    .filter((middle) => covers(piece, middle));
}
