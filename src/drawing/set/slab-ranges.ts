// The bars of a slab's mark, sorted into ranges that lie side by side.
import {
  first,
  groupBy,
  largest,
  last,
  maxBy,
  neighbours,
  nonEmpty,
  smallest,
} from '../../common/lists.js';
import { along as distanceAlong } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import { add, type Vec2, type Vec3 } from '../../common/vectors.js';
import { toBuilding, type Pose } from '../../model/place.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { polyline } from '../../rebar/path.js';
import { apart, direction, plus, spansOverlap, X, Y, type PageAxis, type Span } from '../plane.js';
import { toPaper } from '../view/lens.js';

/** The way that some bars run on paper, and the way across them. */
export interface Lie {
  readonly along: Vec2;
  readonly across: Vec2;
  /** Unless they are skew. */
  readonly axis: PageAxis | undefined;
}

/** One bar on a plan, in mm on paper. */
export interface PlanBar {
  readonly set: BarSet;
  readonly lie: Lie;
  /** Where it starts and ends along its lie, and where it is across it. */
  readonly span: Span;
  readonly at: number;
  /** As it is seen from above; and laid on its side, to show its cranks and hooks. */
  readonly seen: readonly Vec2[];
  readonly laidFlat: readonly Vec2[];
}

/** In order across. */
export type BarRange = readonly PlanBar[];

const CHORD_DEGREES = 30;
const SQUARE = 1e-6;
/** A gap of more than so many spacings parts one range from the next. */
const WIDEST_GAP = 2.1;
// In real mm.
/** What stands for the spacing of bars that have none, such as trimmers. */
const CLOSE = 100;
/** Bars whose ends agree to this are in one range. */
const SAME_END = 10;

function lieOf(from: Vec2, to: Vec2): Lie {
  const [x, y] = from[X] < to[X] ? direction(from, to) : direction(to, from);
  if (Math.abs(y) < SQUARE) return { along: [1, 0], across: [0, 1], axis: X };
  if (Math.abs(x) < SQUARE) return { along: [0, 1], across: [1, 0], axis: Y };
  return { along: [x, y], across: [-y, x], axis: undefined };
}

export function pointOf({ along, across }: Lie, ahead: number, aside: number): Vec2 {
  return plus(plus([0, 0], along, ahead), across, aside);
}

function planBarOf(set: BarSet, points: readonly Vec3[], scale: number): PlanBar {
  const seen = points.map(([x, y]) => toPaper([x, y], scale));
  const legs = neighbours(points).map(([from, to]) => ({
    from: toPaper([from[0], from[1]], scale),
    to: toPaper([to[0], to[1]], scale),
    level: from[2],
  }));
  const longest = maxBy(nonEmpty(legs), ({ from, to }) => apart(from, to));
  const lie = lieOf(longest.from, longest.to);
  const ahead = (point: Vec2): number => distanceAlong(lie.along, point);
  const laidFlat = points.map(([x, y, z]) =>
    plus(toPaper([x, y], scale), lie.across, (longest.level - z) / scale),
  );
  const span: Span = [smallest(seen, ahead), largest(seen, ahead)];
  return { set, lie, span, at: distanceAlong(lie.across, longest.from), seen, laidFlat };
}

export function planBarsOf(set: BarSet, pose: Pose, scale: number): PlanBar[] {
  const path = polyline(set.path, CHORD_DEGREES);
  return set.offsets.map((offset) =>
    planBarOf(
      set,
      path.map((point) => toBuilding(pose, add(point, offset))),
      scale,
    ),
  );
}

function follows(before: PlanBar, bar: PlanBar, scale: number): boolean {
  const { spacing = CLOSE, series } = bar.set;
  if ((bar.at - before.at) * scale > WIDEST_GAP * spacing) return false;
  if (series !== undefined) return spansOverlap(before.span, bar.span, 0);
  return Math.abs(before.span[0] - bar.span[0]) * scale < SAME_END;
}

export function rangesOf(bars: readonly PlanBar[], scale: number): BarRange[] {
  const kinds = groupBy(bars, ({ lie, set }) =>
    [...lie.along.map((part) => part.toFixed(3)), set.spacing].join(),
  );
  return [...kinds.values()].flatMap((parallel) => {
    const ranges: PlanBar[][] = [];
    for (const bar of parallel.toSorted(lowestFirst(({ at }) => at))) {
      const range = ranges.find((open) => follows(last(open), bar, scale));
      if (range) range.push(bar);
      else ranges.push([bar]);
    }
    return ranges;
  });
}

/** From the first bar of a range to the last. */
export function extentOf(range: BarRange): Span {
  return [first(range).at, last(range).at];
}
