// Points, directions and convex outlines on plan, in mm.
import { indices, itemAt, largest, smallest } from './lists.js';
import { clamp, EPSILON, radians, toPlaces } from './numbers.js';
import type { Pair } from './pairs.js';
import type { Vec2 } from './vectors.js';

/** The corners of an outline, anticlockwise. */
export type Polygon = readonly Vec2[];

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Whether they have any length in common. */
export function overlap(one: Stretch, other: Stretch): boolean {
  return one.from < other.to && other.from < one.to;
}

export function minus(a: Vec2, b: Vec2): Vec2 {
  return [a[0] - b[0], a[1] - b[1]];
}

/** The point `distance` from `from` along `direction`. */
export function step(from: Vec2, direction: Vec2, distance: number): Vec2 {
  return [from[0] + direction[0] * distance, from[1] + direction[1] * distance];
}

/** How far `offset` goes along a unit `direction`. */
export function along(direction: Vec2, offset: Vec2): number {
  return direction[0] * offset[0] + direction[1] * offset[1];
}

/** How far `offset` goes to the left of a unit `direction`. */
export function across(direction: Vec2, offset: Vec2): number {
  return direction[0] * offset[1] - direction[1] * offset[0];
}

export function leftOf([x, y]: Vec2): Vec2 {
  return [0 - y, x];
}

export function reversed([x, y]: Vec2): Vec2 {
  return [0 - x, 0 - y];
}

export function gapBetween(a: Vec2, b: Vec2): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function directionTo(from: Vec2, to: Vec2): Vec2 {
  const length = gapBetween(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** Anticlockwise from x. Quarter turns are exact. */
export function heading(degrees: number): Vec2 {
  return [toPlaces(Math.cos(radians(degrees)), 12), toPlaces(Math.sin(radians(degrees)), 12)];
}

/** About a centre, with its `length` along `direction`. */
export function rectangle(centre: Vec2, direction: Vec2, length: number, width: number): Polygon {
  const corner = (ahead: number, left: number): Vec2 =>
    step(step(centre, direction, (ahead * length) / 2), leftOf(direction), (left * width) / 2);
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

/** Its corners are on the circle, and the first is along x. */
export function regularPolygon(centre: Vec2, radius: number, sides: number): Polygon {
  return indices(sides).map((i) => step(centre, heading((360 * i) / sides), radius));
}

export function sidesOf(polygon: Polygon): [from: Vec2, to: Vec2][] {
  return polygon.map((corner, i) => [corner, itemAt(polygon, (i + 1) % polygon.length)]);
}

/** From a point to the nearest side of a convex outline. It is negative outside. */
export function depthInside(convex: Polygon, point: Vec2): number {
  return smallest(sidesOf(convex), ([from, to]) =>
    across(directionTo(from, to), minus(point, from)),
  );
}

/** The stretch that an outline covers along a line through `origin`. */
export function shadowOf(polygon: Polygon, origin: Vec2, direction: Vec2): Stretch {
  const station = (corner: Vec2): number => along(direction, minus(corner, origin));
  return { from: smallest(polygon, station), to: largest(polygon, station) };
}

const PARALLEL = 1e-9;

/** The stretch of a line through `origin` that lies within a convex outline, if any does. */
export function passageThrough(
  convex: Polygon,
  origin: Vec2,
  direction: Vec2,
): Stretch | undefined {
  let from = -Infinity;
  let to = Infinity;
  for (const [start, end] of sidesOf(convex)) {
    const side = directionTo(start, end);
    const inside = across(side, minus(origin, start));
    const closing = across(side, direction);
    if (closing > PARALLEL) from = Math.max(from, -inside / closing);
    else if (closing < -PARALLEL) to = Math.min(to, -inside / closing);
    else if (inside < 0) return undefined;
  }
  return from < to ? { from, to } : undefined;
}

/** How far two convex outlines would have to be moved to part them. It is negative if apart. */
export function penetration(one: Polygon, other: Polygon): number {
  return smallest([...sidesOf(one), ...sidesOf(other)], ([from, to]) => {
    const normal = leftOf(directionTo(from, to));
    const [a, b] = [shadowOf(one, from, normal), shadowOf(other, from, normal)];
    return Math.min(a.to - b.from, b.to - a.from);
  });
}

/** From a point to the nearest point of a side. */
export function gapToSide(point: Vec2, [from, to]: Pair<Vec2>): number {
  const length = gapBetween(from, to);
  if (length < EPSILON) return gapBetween(point, from);
  const direction = directionTo(from, to);
  const station = clamp(along(direction, minus(point, from)), 0, length);
  return gapBetween(point, step(from, direction, station));
}

/** With every side moved in. */
export function drawnIn(outline: Polygon, by: number): Polygon {
  return sidesOf(outline).map(([corner, next], i) => {
    const before = leftOf(directionTo(itemAt(outline, i - 1), corner));
    const after = leftOf(directionTo(corner, next));
    const reach = by / (1 + along(before, after));
    return step(step(corner, before, reach), after, reach);
  });
}

/** The part of a convex outline where a linear function is not negative. */
export function clipped(outline: Polygon, value: (point: Vec2) => number): Polygon {
  return sidesOf(outline).flatMap(([from, to]) => {
    const [here, there] = [value(from), value(to)];
    const kept = here >= 0 ? [from] : [];
    if (here >= 0 === there >= 0) return kept;
    return [...kept, step(from, minus(to, from), here / (here - there))];
  });
}
