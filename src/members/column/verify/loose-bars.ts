import { first, last, minBy } from '../../../common/lists.js';
import { across, along, directionTo, gapBetween, minus, step } from '../../../common/plan.js';
import type { Vec2 } from '../../../common/vectors.js';
import { OPEN_TIE_REACH, UNTIED_BAR_REACH } from '../../../is456/columns.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { pointOnArc, type Arc } from '../../../rebar/path.js';
import { thinnest } from '../bars.js';
import type { Column } from '../demand.js';
import { planOf } from '../place/lift/route.js';
import type { CutBar } from './cut-bars.js';
import type { Station } from './placed-ties.js';

/** A link's corner holds a bar both ways, and a cross-tie's hook holds it one way. */
type Hold = 'corner' | 'hook';

interface TiedBar {
  readonly at: Vec2;
  readonly hold: Hold | undefined;
}

/** What a reach may be exceeded by, in mm. */
const SLACK = 1;
/** The cosine between legs that are square to each other. */
const SQUARE = 0.01;

/** The bar that a tie's bend wraps, if one is near enough to its crown. */
function barInBend(bend: Arc, bars: readonly CutBar[], centre: Vec2): CutBar | undefined {
  const [x, y] = pointOnArc(bend, 0.5);
  const crown: Vec2 = [x - centre[0], y - centre[1]];
  const nearest = minBy(bars, ({ at }) => gapBetween(at, crown));
  if (!nearest) return undefined;
  return gapBetween(nearest.at, crown) <= bend.radius + nearest.size.diameter ? nearest : undefined;
}

/** In an L or a T, a bar at an inner corner lies in the angle where the two links cross. */
function isWhereLinksCross({ at, size }: CutBar, links: readonly BarSet[], centre: Vec2): boolean {
  const point = step(centre, at, 1);
  const legsBeside = links.flatMap(({ path, size: tie }) =>
    path.flatMap(({ kind, from, to }) => {
      const [start, end] = [planOf(from), planOf(to)];
      const way = directionTo(start, end);
      const station = along(way, minus(point, start));
      const isBeside = kind === 'straight' && station > 0 && station < gapBetween(start, end);
      const gap = Math.abs(across(way, minus(point, start))) - (size.diameter + tie.diameter) / 2;
      return isBeside && gap < tie.diameter ? [way] : [];
    }),
  );
  return legsBeside.some((one) => legsBeside.some((other) => Math.abs(along(one, other)) < SQUARE));
}

/** Each bar with the best hold that it has. */
function withHolds(
  bars: readonly CutBar[],
  station: Station,
  { centre, outline }: Column,
): TiedBar[] {
  const limbLinks = outline.limbs ? station.slice(0, outline.limbs.length) : [];
  const cornered = bars.filter((bar) => isWhereLinksCross(bar, limbLinks, centre));
  const holds = new Map(cornered.map((bar): [CutBar, Hold] => [bar, 'corner']));
  for (const { path, shape } of station) {
    const hold = shape.form === 'link' ? 'corner' : 'hook';
    for (const bend of path.filter((part) => part.kind === 'arc')) {
      const bar = barInBend(bend, bars, centre);
      if (bar && holds.get(bar) !== 'corner') holds.set(bar, hold);
    }
  }
  return bars.map((bar) => ({ at: bar.at, hold: holds.get(bar) }));
}

function isInCorner({ hold }: TiedBar): boolean {
  return hold === 'corner';
}

/** Cl. 26.5.3.2(b)(2): a hook serves only between bars that are tied both ways, and are near. */
function hookServes(bar: TiedBar, others: readonly TiedBar[], tieDiameter: number): boolean {
  const before = others.findLast(isInCorner) ?? bar;
  const after = others.find(isInCorner) ?? bar;
  return gapBetween(before.at, after.at) <= OPEN_TIE_REACH * tieDiameter + SLACK;
}

/** Cl. 26.5.3.2(b)(1): a bar needs no tie if it has a tied bar close on each side. */
function needsNoTie(bar: TiedBar, others: readonly TiedBar[]): boolean {
  return [last(others), first(others)].every(
    ({ hold, at }) => hold !== undefined && gapBetween(bar.at, at) <= UNTIED_BAR_REACH + SLACK,
  );
}

/** IS 456 cl. 26.5.3.2(b): how many bars the ties of one zone leave loose. */
export function countLooseBars(bars: readonly CutBar[], station: Station, column: Column): number {
  const tied = withHolds(bars, station, column);
  const tieDiameter = thinnest(station);
  const loose = tied.filter((bar, i) => {
    if (isInCorner(bar)) return false;
    // Round the column, from the next bar to the one before.
    const others = [...tied.slice(i + 1), ...tied.slice(0, i)];
    return bar.hold === 'hook' ? !hookServes(bar, others, tieDiameter) : !needsNoTie(bar, others);
  });
  return loose.length;
}
