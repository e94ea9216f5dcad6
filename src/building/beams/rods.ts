// The bars of other members that come near a run, cut down to what it needs to know of them.
import { remembered } from '../../common/memory.js';
import { tidy } from '../../common/numbers.js';
import { inOrder, lowestFirst } from '../../common/ranking.js';
import { move, subtract, type Vec3 } from '../../common/vectors.js';
import { toBuilding, type Pose } from '../../model/place.js';
import { apart, boundsOf, type Bounds } from '../../rebar/bounds.js';
import type { Rod } from '../../rebar/rods.js';
import { longBarsOf, seenFrom, type Standing } from '../standing.js';

/** In mm. */
const SHORTEST_ROD = 0.1;

/** The part of a rod that is within a box, if any is. */
function clipped({ from, to, diameter }: Rod, { x0, y0, z0, x1, y1, z1 }: Bounds): Rod[] {
  const run = subtract(to, from);
  const [low, high]: [Vec3, Vec3] = [
    [x0, y0, z0],
    [x1, y1, z1],
  ];
  let enters = 0;
  let leaves = 1;
  for (const axis of [0, 1, 2] as const) {
    const isOutside = from[axis] < low[axis] || from[axis] > high[axis];
    if (run[axis] === 0 && isOutside) return [];
    if (run[axis] === 0) continue;
    const shares = [low, high].map((corner) => (corner[axis] - from[axis]) / run[axis]);
    enters = Math.max(enters, Math.min(...shares));
    leaves = Math.min(leaves, Math.max(...shares));
  }
  if ((leaves - enters) * Math.hypot(...run) < SHORTEST_ROD) return [];
  return [{ from: tidied(move(from, run, enters)), to: tidied(move(from, run, leaves)), diameter }];
}

function tidied([x, y, z]: Vec3): Vec3 {
  return [tidy(x), tidy(y), tidy(z)];
}

function inBuilding(pose: Pose, { x0, y0, z0, x1, y1, z1 }: Bounds): Bounds {
  const corners: Vec3[] = [
    [x0, y0, z0],
    [x1, y0, z0],
    [x0, y1, z1],
    [x1, y1, z1],
  ];
  return boundsOf(corners.map((corner) => toBuilding(pose, corner)));
}

function comesInto({ from, to }: Rod, { x0, y0, z0, x1, y1, z1 }: Bounds): boolean {
  const spans = (axis: 0 | 1 | 2, low: number, high: number): boolean =>
    Math.min(from[axis], to[axis]) <= high && Math.max(from[axis], to[axis]) >= low;
  return spans(2, z0, z1) && spans(0, x0, x1) && spans(1, y0, y1);
}

const barBounds = new WeakMap<Standing, Bounds>();

function boundsOfBars(standing: Standing): Bounds {
  return remembered(barBounds, standing, () =>
    boundsOf(longBarsOf(standing).flatMap(({ from, to }) => [from, to])),
  );
}

const byPlace = inOrder<Rod>(
  ...([0, 1, 2] as const).map((axis) => lowestFirst<Rod>(({ from, to }) => from[axis] + to[axis])),
);

/** The long bars of some members that lie in any of some boxes, in the axes of the pose. */
export function rodsWithin(
  pose: Pose,
  boxes: readonly Bounds[],
  others: readonly Standing[],
): Rod[] {
  const rods = boxes.flatMap((box) => {
    const wider = inBuilding(pose, box);
    const near = others
      .filter((other) => !apart(boundsOfBars(other), wider, SHORTEST_ROD))
      .flatMap((other) => longBarsOf(other).filter((rod) => comesInto(rod, wider)));
    return seenFrom(pose, near).flatMap((rod) => clipped(rod, box));
  });
  return rods.sort(byPlace);
}
