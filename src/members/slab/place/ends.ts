import { largest } from '../../../common/lists.js';
import { roundDown, roundUp } from '../../../common/numbers.js';
import type { Pair, Side } from '../../../common/pairs.js';
import { DOWN, UP } from '../../../common/vectors.js';
import type { BarEnd } from '../../../rebar/bending.js';
import { FAR, NEAR, outward, squareTo, type Interval } from '../../common/strip/axes.js';
import type { SpacedBars } from '../../common/strip/bars.js';
import { drawnFinish, type Finish } from '../../common/strip/drawn-ends.js';
import {
  bottomHook,
  developmentOf,
  leaningHook,
  leanOf,
  rulesFor,
  shortestLeg,
} from '../../common/strip/ends.js';
import {
  crossWay,
  endCover,
  faceOf,
  isContinuous,
  rowWidth,
  type Support,
  type Way,
} from '../geometry/index.js';
import { levelOf, type Layout } from './layout.js';

/** Where a bar stops along its way, and how. */
export interface Stop {
  readonly at: number;
  readonly end: BarEnd | undefined;
}

/** In mm: what a run into a support, or a leg that turns down, is rounded to. */
const END_STEP = 5;
/** In mm: designed bars pass those of the next span in a support, and do not butt against them. */
export const PAST_THE_CENTRE = 25;

/** From the face of an end support to the end cover, in mm. It is negative at a free edge. */
export function runInSupport({ slab }: Layout, way: Way): number {
  return way.brief.supportWidth - endCover(slab, way);
}

function bottomFinish(layout: Layout, way: Way, bars: SpacedBars): Finish {
  const { brief, depth } = layout.slab;
  const run = runInSupport(layout, way);
  const aside = squareTo(way.axis);
  const underside = levelOf(layout, 'bottom', way, bars) - bars.size.diameter / 2;
  const height = dropTo(layout, way, bars, underside);
  const drawn = drawnFinish(brief, bars, { run, height, upright: UP, aside });
  if (drawn) return drawn;
  // Distribution bars are hooked only if the user asks.
  const hook = way.carriesLoad || bars.hooks ? bottomHook(brief, bars, run) : undefined;
  const toTopCover = depth - brief.materials.covers.top - underside;
  return { run, end: hook && leaningHook(hook, rulesFor(brief, bars), toTopCover, UP, aside) };
}

/** How a bottom bar stops in the support that lies at one `side` of it. */
export function bottomStop(
  layout: Layout,
  way: Way,
  support: Support,
  side: Side,
  bars: SpacedBars,
): Stop {
  const { slab } = layout;
  const face = faceOf(support, side);
  const width = support.to - support.from;
  if (isContinuous(support)) {
    const pastCentre = bars.designed && support.kind === 'inner' ? PAST_THE_CENTRE : 0;
    const needed = Math.max(width / 2 + pastCentre, developmentOf(slab.brief, bars) / 3);
    return { at: face + outward(side) * roundUp(needed, END_STEP), end: undefined };
  }
  const { run, end } = bottomFinish(layout, way, bars);
  return { at: face + outward(side) * run, end };
}

/** How a bottom bar stops at an edge of the slab. */
export function edgeStop(layout: Layout, way: Way, side: Side, bars: SpacedBars): Stop {
  return bottomStop(layout, way, way.edges[side], side, bars);
}

/** The outside height, in mm, that a top bar's end has above `floor` to turn down in. */
export function dropTo(layout: Layout, way: Way, bars: SpacedBars, floor: number): number {
  return levelOf(layout, 'top', way, bars) + bars.size.diameter / 2 - floor;
}

/** How far a top bar may turn down: as far as the bottom bars. */
function dropOverBottomBars(layout: Layout, way: Way, bars: SpacedBars): number {
  const below = layout.plan.ways[way.axis].middle;
  const floor = below
    ? levelOf(layout, 'bottom', way, below) + (below.size.diameter + bars.size.diameter) / 2
    : layout.slab.brief.materials.covers.bottom;
  return roundDown(dropTo(layout, way, bars, floor), END_STEP);
}

/**
 * At a discontinuous edge a top bar turns down, if that leaves a leg worth bending. `run` is the
 * room that it has past the face of the support.
 */
export function topFinish(layout: Layout, way: Way, bars: SpacedBars, run: number): Finish {
  const { brief } = layout.slab;
  const height = dropOverBottomBars(layout, way, bars);
  const aside = squareTo(way.axis);
  const drawn = drawnFinish(brief, bars, { run, height, upright: DOWN, aside });
  if (drawn) return drawn;
  const rules = rulesFor(brief, bars);
  if (bars.hooks === 'none') return { run, end: undefined };
  if (bars.hooks) return { run, end: leaningHook(bars.hooks, rules, height, DOWN, aside) };
  return { run, end: height >= shortestLeg(rules) ? { leg: height, toward: DOWN } : undefined };
}

/**
 * How far a bar at `face` must move into the span for its own end, which leans by `lean`, to clear
 * the hooks of the main bars in a narrow support.
 */
function clearOfMainHooks(
  layout: Layout,
  bars: SpacedBars,
  { side, face, lean }: { side: Side; face: number; lean: number },
): number {
  const main = layout.plan.ways[0].middle;
  if (!main) return 0;
  const { at, end } = edgeStop(layout, layout.slab.ways[0], side, main);
  if (!end || !('hook' in end)) return 0;
  const { radius, diameter, tail } = rulesFor(layout.slab.brief, main);
  const hookLength = radius + diameter + tail(end.hook);
  const embedment = Math.abs(at - face);
  return Math.max(hookLength + bars.size.diameter + lean - embedment, 0);
}

/** The width for a row, less what its hooks need at a free edge or beside the main bars' hooks. */
export function widthFor(
  layout: Layout,
  way: Way,
  bars: SpacedBars,
  ends: Pair<BarEnd | undefined>,
): Interval {
  const { slab } = layout;
  const [from, to] = rowWidth(slab, way, bars.size.diameter);
  const beside = crossWay(slab, way);
  const rules = rulesFor(slab.brief, bars);
  const lean = largest(ends, (end) => leanOf(end, rules, beside.axis), 0);
  if (beside.edges[FAR].kind === 'free') return [from, to - lean];
  if (way.axis === 0 || ends.every((end) => !end)) return [from, to];
  // Hooks lean towards the far edge.
  return [
    from + clearOfMainHooks(layout, bars, { side: NEAR, face: from, lean: 0 }),
    to - clearOfMainHooks(layout, bars, { side: FAR, face: to, lean }),
  ];
}
