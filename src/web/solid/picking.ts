// Which bar is under a finger. The view has no perspective, so this is worked on the screen.
import { neighbours } from '../../common/lists.js';
import { clamp } from '../../common/numbers.js';
import { along, minus } from '../../common/plan.js';
import { best, inOrder, lowestFirst } from '../../common/ranking.js';
import { move, ORIGIN, subtract, type Vec2, type Vec3 } from '../../common/vectors.js';
import { toBuilding } from '../../model/place.js';
import { pointsIn, type Cage, type Strand } from './model.js';

export interface Screen {
  /** A point in pixels across and down, and then its depth. */
  show(point: Vec3): Vec3;
  readonly pixelsInAMm: number;
}

export interface Bars {
  readonly cage: Cage;
  readonly strand: Strand;
}

interface Miss {
  /** In pixels, from the side of the bar. */
  readonly gap: number;
  readonly depth: number;
}

/** The nearest bar; and of those that are right under the point, the one in front. */
const LIKELIEST = inOrder<Miss>(
  lowestFirst(({ gap }) => gap),
  lowestFirst(({ depth }) => depth),
);

function missOf([x, y]: Vec2, from: Vec3, to: Vec3, radius: number): Miss {
  const run = subtract(to, from);
  const flat: Vec2 = [run[0], run[1]];
  const share = along(flat, minus([x, y], [from[0], from[1]])) / along(flat, flat);
  // A bar that is seen end on is met at its nearer end.
  const nearerEnd = Number(run[2] < 0);
  const [u, v, depth] = move(from, run, Number.isFinite(share) ? clamp(share, 0, 1) : nearerEnd);
  return { gap: Math.max(Math.hypot(u - x, v - y) - radius, 0), depth };
}

function missesOf({ cage, strand }: Bars, screen: Screen, at: Vec2, reach: number): Miss[] {
  const show = (point: Vec3): Vec3 => screen.show(toBuilding(cage.pose, point));
  const chords = neighbours(pointsIn(strand.points).map(show));
  const radius = (strand.diameter / 2) * screen.pixelsInAMm;
  const origin = show(ORIGIN);
  return pointsIn(strand.offsets).flatMap((offset) => {
    // It is quicker to shift the point than each bar.
    const [across, down, deeper] = subtract(show(offset), origin);
    const shifted = minus(at, [across, down]);
    return chords
      .map(([from, to]) => missOf(shifted, from, to, radius))
      .filter(({ gap }) => gap <= reach)
      .map(({ gap, depth }) => ({ gap, depth: depth + deeper }));
  });
}

/** The bars that a tap means, if any are within `reach` pixels of it. */
export function barsAt(
  shown: readonly Bars[],
  screen: Screen,
  at: Vec2,
  reach: number,
): Bars | undefined {
  const near = shown.flatMap((bars) =>
    missesOf(bars, screen, at, reach).map((miss) => ({ ...miss, bars })),
  );
  return best(near, LIKELIEST)?.bars;
}
