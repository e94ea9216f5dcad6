import { first, last, neighbours } from '../common/lists.js';
import { clamp, EPSILON } from '../common/numbers.js';
import type { Vec2 } from '../common/vectors.js';

/** An axis of the page, as an index into a point: x runs to the right, and y down. */
export type PageAxis = 0 | 1;
export const X = 0;
export const Y = 1;
export const PAGE_AXES = [X, Y] as const;

export function otherAxis(axis: PageAxis): PageAxis {
  return axis === X ? Y : X;
}

/** The point that is `along` one axis, and `across` on the other. */
export function pointOn(axis: PageAxis, along: number, across: number): Vec2 {
  return axis === X ? [along, across] : [across, along];
}

export function plus(a: Vec2, b: Vec2, times = 1): Vec2 {
  return [a[0] + b[0] * times, a[1] + b[1] * times];
}

export function opposite([x, y]: Vec2): Vec2 {
  return [-x, -y];
}

export function between(a: Vec2, b: Vec2, share = 0.5): Vec2 {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function apart(a: Vec2, b: Vec2): number {
  const dx = a[0] - b[0];
  const dy = a[1] - b[1];
  return Math.sqrt(dx * dx + dy * dy);
}

const NO_LENGTH = 1e-9;

/**
 * The unit direction from `a` to `b`; to the right if they are one point, as the ends of a leg seen
 * end on are.
 */
export function direction(a: Vec2, b: Vec2): Vec2 {
  const length = apart(a, b);
  return length < NO_LENGTH ? [1, 0] : [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

export function directionOf(vector: Vec2): Vec2 {
  return direction([0, 0], vector);
}

/** Positive if a, b, c turn clockwise on the page. */
export function turning(a: Vec2, b: Vec2, c: Vec2): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** A stretch of one axis. */
export type Span = readonly [low: number, high: number];

export function middleOf([low, high]: Span): number {
  return (low + high) / 2;
}

export function lengthOfSpan([low, high]: Span): number {
  return high - low;
}

/** Whether a span overlaps another that is lengthened by `gap` at each end. */
export function spansOverlap([low, high]: Span, [otherLow, otherHigh]: Span, gap: number): boolean {
  return low < otherHigh + gap && high > otherLow - gap;
}

export type Segment = readonly [from: Vec2, to: Vec2];

export function lengthOf(segment: Segment): number {
  return apart(segment[0], segment[1]);
}

export function segmentsOf(points: readonly Vec2[], closed = false): Segment[] {
  const segments = neighbours(points);
  if (closed) segments.push([last(points), first(points)]);
  return segments;
}

/** Whether the ends of `segment` lie on opposite sides of the line through `line`. */
function straddles(segment: Segment, line: Segment): boolean {
  return turning(line[0], line[1], segment[0]) * turning(line[0], line[1], segment[1]) < 0;
}

export function cross(a: Segment, b: Segment): boolean {
  return straddles(b, a) && straddles(a, b);
}

export function distanceTo(point: Vec2, segment: Segment): number {
  const dx = segment[1][0] - segment[0][0];
  const dy = segment[1][1] - segment[0][1];
  const x = point[0] - segment[0][0];
  const y = point[1] - segment[0][1];
  const nearestShare = clamp((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1);
  const offX = x - nearestShare * dx;
  const offY = y - nearestShare * dy;
  return Math.sqrt(offX * offX + offY * offY);
}

/**
 * Where some edges meet the line on which coordinate `axis` is `at`: the other coordinate of each
 * meeting. An edge that lies on the line gives both its ends.
 */
export function meetings(edges: readonly Segment[], axis: PageAxis, at: number): number[] {
  const other = otherAxis(axis);
  const found: number[] = [];
  for (const edge of edges) {
    const from = edge[0][axis] - at;
    const to = edge[1][axis] - at;
    if (Math.min(from, to) > EPSILON || Math.max(from, to) < -EPSILON) continue;
    if (Math.abs(from - to) < EPSILON) found.push(edge[0][other], edge[1][other]);
    else found.push(between(edge[0], edge[1], from / (from - to))[other]);
  }
  return found;
}

/** A point is inside a polygon if a line from it to the right crosses an odd number of edges. */
export function inside([x, y]: Vec2, edges: readonly Segment[]): boolean {
  let within = false;
  for (const [from, to] of edges) {
    const startsBelow = from[1] > y;
    const endsBelow = to[1] > y;
    if (startsBelow === endsBelow) continue;
    const crossing = from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
    if (x < crossing) within = !within;
  }
  return within;
}
