// Upright boxes in a building, and what lies in them. Lengths are in mm.
import { last, neighbours } from '../../../common/lists.js';
import { across, along, minus, type Polygon } from '../../../common/plan.js';
import { distance, move, subtract, type Vec3 } from '../../../common/vectors.js';
import { oblong } from '../../../model/body.js';
import { toBuilding, type Pose, type Prism } from '../../../model/place.js';
import { boundsOf, type Bounds } from '../../../rebar/bounds.js';
import type { Box } from '../../solid/model.js';

/** A shorter piece of a bar only grazes a box. */
const GRAZE = 0.01;

/** A point of the building in the axes of a pose. It is not rounded, as bars are cut by it. */
export function inAxesOf({ origin, direction }: Pose, [x, y, z]: Vec3): Vec3 {
  const offset = minus([x, y], [origin[0], origin[1]]);
  return [along(direction, offset), across(direction, offset), z - origin[2]];
}

export function grown({ pose, bounds: { x0, y0, z0, x1, y1, z1 } }: Box, by: number): Box {
  const bounds = { x0: x0 - by, y0: y0 - by, z0: z0 - by, x1: x1 + by, y1: y1 + by, z1: z1 + by };
  return { pose, bounds };
}

export function middleOf({ x0, y0, z0, x1, y1, z1 }: Bounds): Vec3 {
  return [(x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2];
}

export function cornersOf({ plan, bottom, top }: Prism): Vec3[] {
  return plan.flat().flatMap((corner) => [bottom, top].map((z): Vec3 => [...corner, z]));
}

export function centreOf(prism: Prism): Vec3 {
  return middleOf(boundsOf(cornersOf(prism)));
}

/** In the building's axes. */
export function prismOf({ pose, bounds: { x0, y0, z0, x1, y1, z1 } }: Box): Prism {
  const placed = (outline: Polygon): Polygon =>
    outline.map((corner) => {
      const [x, y] = toBuilding(pose, [...corner, 0]);
      return [x, y];
    });
  const [, , height] = pose.origin;
  return { plan: oblong([x0, y0], [x1, y1]).map(placed), bottom: height + z0, top: height + z1 };
}

/** The ends of the part of a straight line that lies within some bounds, if any does. */
function straightWithin(box: Bounds, from: Vec3, to: Vec3): [Vec3, Vec3] | undefined {
  const run = subtract(to, from);
  const sides = [
    [0, box.x0, box.x1],
    [1, box.y0, box.y1],
    [2, box.z0, box.z1],
  ] as const;
  let enters = 0;
  let leaves = 1;
  for (const [axis, least, most] of sides) {
    if (run[axis] === 0) {
      if (from[axis] < least || from[axis] > most) return undefined;
      continue;
    }
    const shares = [least, most].map((side) => (side - from[axis]) / run[axis]);
    enters = Math.max(enters, Math.min(...shares));
    leaves = Math.min(leaves, Math.max(...shares));
  }
  const length = (leaves - enters) * distance(from, to);
  return length > GRAZE ? [move(from, run, enters), move(from, run, leaves)] : undefined;
}

/** The stretches of a centre line that lie within some bounds. It may leave them and come back. */
export function stretchesWithin(box: Bounds, line: readonly Vec3[]): Vec3[][] {
  const stretches: Vec3[][] = [];
  for (const [from, to] of neighbours(line)) {
    const part = straightWithin(box, from, to);
    if (!part) continue;
    const before = stretches.at(-1);
    if (before && distance(last(before), part[0]) <= 2 * GRAZE) before.push(part[1]);
    else stretches.push(part);
  }
  return stretches;
}
