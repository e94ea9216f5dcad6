// IS 456 cl. 24.5: each part of a panel goes to the nearest edge that is held. On a rectangle this
// gives the triangles and trapezoids within 45° lines. Lengths are in mm.
import { indices, minBy, neighbours, nonEmpty, sum, unique } from '../common/lists.js';
import { clamp, roundTo } from '../common/numbers.js';
import {
  across,
  along,
  clipped,
  gapBetween,
  leftOf,
  minus,
  shadowOf,
  sidesOf,
  step,
} from '../common/plan.js';
import { areaOf, type Region } from '../common/regions.js';
import type { Vec2 } from '../common/vectors.js';
import type { SpreadLoad } from './loads.js';

export interface Line {
  readonly origin: Vec2;
  readonly direction: Vec2;
}

/** A held stretch of an edge. The panel is to its left. */
export interface HeldEdge extends Line {
  readonly length: number;
}

export function asideOf({ origin, direction }: Line, point: Vec2): number {
  return across(direction, minus(point, origin));
}

export function stationOn({ origin, direction }: Line, point: Vec2): number {
  return along(direction, minus(point, origin));
}

/** The part of a region where `level`, which must be linear, is not below 0. */
function whereAbove(region: Region, level: (point: Vec2) => number): Region {
  return region.map((polygon) => clipped(polygon, level)).filter(({ length }) => length > 2);
}

/** The share of each edge of a panel that lies wholly to the left of them all. It is exact. */
export function sharesByBisectors(region: Region, edges: readonly Line[]): Region[] {
  return edges.map((edge) =>
    edges
      .filter((other) => other !== edge)
      .reduce(
        (part, other) => whereAbove(part, (point) => asideOf(other, point) - asideOf(edge, point)),
        region,
      ),
  );
}

/** Any other panel is cut into this many strips each way. */
const STRIPS = 24;

function stripsOf(region: Region, line: Line): Region[] {
  const { from, to } = shadowOf(region.flat(), line.origin, line.direction);
  const cuts = indices(STRIPS + 1).map((i) => from + ((to - from) * i) / STRIPS);
  const strips = neighbours(cuts).map(([low, high]) =>
    whereAbove(
      whereAbove(region, (point) => stationOn(line, point) - low),
      (point) => high - stationOn(line, point),
    ),
  );
  return strips.filter((strip) => areaOf(strip) > 0);
}

export function centroidOf(region: Region): Vec2 {
  const sides = region.flatMap(sidesOf);
  const moment = (axis: 0 | 1): number =>
    sum(sides, ([from, to]) => (from[axis] + to[axis]) * across(from, to));
  return [moment(0) / (6 * areaOf(region)), moment(1) / (6 * areaOf(region))];
}

export function distanceTo(edge: HeldEdge, point: Vec2): number {
  const station = clamp(stationOn(edge, point), 0, edge.length);
  return gapBetween(point, step(edge.origin, edge.direction, station));
}

/** The share of each edge of a panel of any shape, tile by tile. */
export function sharesByTiles(region: Region, edges: readonly HeldEdge[]): Region[] {
  const all = nonEmpty(edges);
  const square = { origin: all[0].origin, direction: leftOf(all[0].direction) };
  const tiles = stripsOf(region, all[0])
    .flatMap((strip) => stripsOf(strip, square))
    .map((tile) => ({ tile, centre: centroidOf(tile) }))
    .map(({ tile, centre }) => ({ tile, nearest: minBy(all, (edge) => distanceTo(edge, centre)) }));
  return edges.map((edge) => tiles.flatMap(({ tile, nearest }) => (nearest === edge ? tile : [])));
}

/** Stations that differ by less are one. */
const GRAIN = 1e-3;

/** The load along a line from a pressure of 1 on a region: its width at each station. */
export function spreadAlong(region: Region, line: Line): SpreadLoad[] {
  const seen = (point: Vec2): Vec2 => [
    roundTo(stationOn(line, point), GRAIN),
    asideOf(line, point),
  ];
  const sides = region.flatMap((polygon) => sidesOf(polygon.map(seen)));
  const stations = unique(sides.map(([[station]]) => station)).sort((a, b) => a - b);
  const loads = neighbours(stations).map(([from, to]) => {
    const over = sides.filter(([[a], [b]]) => Math.min(a, b) <= from && to <= Math.max(a, b));
    const widthAt = (s: number): number =>
      sum(over, ([[a, ya], [b, yb]]) => Math.sign(a - b) * (ya + ((yb - ya) * (s - a)) / (b - a)));
    return { from, to, start: widthAt(from), end: widthAt(to) };
  });
  return loads.filter(({ start, end }) => start + end > GRAIN);
}
