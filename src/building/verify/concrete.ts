// Whether a straight line stays within some prisms of concrete. Lengths are in mm.
import { remembered } from '../../common/memory.js';
import { across, directionTo, gapBetween, minus, sidesOf } from '../../common/plan.js';
import type { Stretch } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import { holds } from '../../common/regions.js';
import { distance, move, subtract, type Vec2, type Vec3 } from '../../common/vectors.js';
import type { Prism } from '../frame.js';

/** An edge of a plan, with the concrete on its left. */
export interface Edge {
  readonly start: Vec2;
  readonly direction: Vec2;
  readonly length: number;
}

/** Two pieces of concrete with less than this between them are joined. */
const HAIRLINE = 0.1;

const edges = new WeakMap<Prism['plan'], readonly Edge[]>();

export function edgesOf({ plan }: Prism): readonly Edge[] {
  return remembered(edges, plan, () =>
    plan.flatMap(sidesOf).map(([start, end]) => ({
      start,
      direction: directionTo(start, end),
      length: gapBetween(start, end),
    })),
  );
}

function onPlan([x, y]: Vec3): Vec2 {
  return [x, y];
}

/** Whether a line lies wholly to one side of an edge, or beyond one of its ends, by `gap`. */
function keepsFrom({ start, direction, length }: Edge, from: Vec2, to: Vec2, gap: number): boolean {
  // It is asked of every leg of every bar for every edge, so it makes no vectors.
  const oneX = from[0] - start[0];
  const oneY = from[1] - start[1];
  const otherX = to[0] - start[0];
  const otherY = to[1] - start[1];
  const oneAside = direction[0] * oneY - direction[1] * oneX;
  const otherAside = direction[0] * otherY - direction[1] * otherX;
  if (Math.min(oneAside, otherAside) >= gap || Math.max(oneAside, otherAside) <= -gap) return true;
  const oneAlong = direction[0] * oneX + direction[1] * oneY;
  const otherAlong = direction[0] * otherX + direction[1] * otherY;
  return Math.min(oneAlong, otherAlong) >= length + gap || Math.max(oneAlong, otherAlong) <= -gap;
}

/** The least that a line must keep from each kind of face. */
export interface Margins {
  readonly top: number;
  readonly bottom: number;
  readonly side: number;
}

/** A quick test, which most bars pass. One that fails it may still be covered. */
export function liesDeepIn(prism: Prism, from: Vec3, to: Vec3, margins: Margins): boolean {
  if (Math.max(from[2], to[2]) > prism.top - margins.top) return false;
  if (Math.min(from[2], to[2]) < prism.bottom + margins.bottom) return false;
  const start = onPlan(from);
  const end = onPlan(to);
  const isClear = edgesOf(prism).every((edge) => keepsFrom(edge, start, end, margins.side));
  return isClear && holds(prism.plan, start);
}

/** The shares of the way along a line at which it crosses the edges of a prism's plan. */
function crossings(prism: Prism, from: Vec2, to: Vec2): number[] {
  const shares: number[] = [];
  for (const { start, direction } of edgesOf(prism)) {
    const before = across(direction, minus(from, start));
    const after = across(direction, minus(to, start));
    if (before * after < 0) shares.push(before / (before - after));
  }
  return shares;
}

function pointAt(from: Vec3, to: Vec3, share: number): Vec3 {
  return move(from, subtract(to, from), share);
}

/** The parts of a line that lie in a prism, as shares of its length. */
function partsWithin(prism: Prism, from: Vec3, to: Vec3): Stretch[] {
  if (Math.max(from[2], to[2]) < prism.bottom || Math.min(from[2], to[2]) > prism.top) return [];
  const atHeights = [prism.bottom, prism.top].map((z) => (z - from[2]) / (to[2] - from[2]));
  const cuts = [...atHeights, ...crossings(prism, onPlan(from), onPlan(to))]
    .filter((share) => share > 0 && share < 1)
    .sort((a, b) => a - b);
  const parts = [0, ...cuts].map((start, i) => ({ from: start, to: cuts[i] ?? 1 }));
  return parts.filter((part) => {
    const middle = pointAt(from, to, (part.from + part.to) / 2);
    return middle[2] >= prism.bottom && middle[2] <= prism.top && holds(prism.plan, onPlan(middle));
  });
}

/** A point of a line that is in none of the prisms, if it has one. */
export function pointInAir(concrete: readonly Prism[], from: Vec3, to: Vec3): Vec3 | undefined {
  const slack = HAIRLINE / distance(from, to);
  const parts = concrete.flatMap((prism) => partsWithin(prism, from, to));
  let reached = 0;
  for (const part of parts.sort(lowestFirst((each) => each.from)))
    if (part.from <= reached + slack) reached = Math.max(reached, part.to);
  return reached >= 1 - Math.min(slack, 0.5) ? undefined : pointAt(from, to, reached);
}
