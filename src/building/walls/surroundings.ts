// What one storey of a wall is told of the building round it, in its own axes. In mm.
import { first, largest, smallest } from '../../common/lists.js';
import { tidy } from '../../common/numbers.js';
import { mapPair, SIDES } from '../../common/pairs.js';
import { shadowOf } from '../../common/plan.js';
import { lessStretch } from '../../members/common/mesh/clip.js';
import { widthOf, type Interval } from '../../members/common/strip/axes.js';
import type { WallBrief } from '../../members/wall/brief.js';
import { clearLengthOf, longestLap } from '../../members/wall/geometry.js';
import { areaOfOpening } from '../../members/wall/openings.js';
import { tipsOf } from '../../members/wall/place/verticals.js';
import type { BarBelow, Seat, WallSurroundings } from '../../members/wall/surroundings.js';
import type { Bounds } from '../../rebar/bounds.js';
import type { Rod } from '../../rebar/rods.js';
import { rodsWithin } from '../beams/rods.js';
import type { SlabSteel } from '../floors/steel.js';
import type { Element, Wall } from '../frame.js';
import { seenFrom, type Standing } from '../standing.js';
import { curtainsOf, liesAlong } from './curtains.js';
import { endOf } from './ends.js';
import { poseOfWall } from './keys.js';

/** Bars whose centres are further than this outside a wall cannot touch its own. */
const MARGIN = 20;
/** Less of a wall than this may be left over by the beams along its top. */
const SLIVER = 50;
/** A wall that would have less height than this under a beam keeps its bars within the beam. */
const LOWEST = 200;

/** The underside of the beams that lie all along its top. */
function soffitOf(wall: Wall, clear: Interval, near: readonly Element[]): number | undefined {
  const beams = near
    .filter((each) => each.kind === 'run')
    .filter((run) => run.top >= wall.top && run.bottom < wall.top && liesAlong(run, wall));
  let bare = [clear];
  for (const { outline } of beams) {
    const { from, to } = shadowOf(outline, wall.origin, wall.direction);
    bare = lessStretch(bare, [from, to]);
  }
  const soffit = largest(beams, ({ bottom }) => bottom) - wall.bottom;
  return bare.some((each) => widthOf(each) > SLIVER) || soffit < LOWEST ? undefined : soffit;
}

function keptFor(height: number, { over = 0, through = [] }: Partial<SlabSteel> = {}): Interval[] {
  const depths = [...(over > 0 ? [{ from: -MARGIN, to: over }] : []), ...through];
  return depths.map(({ from, to }) => [tidy(height - to), tidy(height - from)]);
}

/** All that is known before any wall has bars. */
export function concreteRound(
  wall: Wall,
  brief: WallBrief,
  known: { near: readonly Element[]; above: Wall | undefined; slabSteel: SlabSteel | undefined },
): WallSurroundings {
  const { near, above, slabSteel } = known;
  const bare: WallSurroundings = {
    ends: mapPair(SIDES, (side) => endOf(wall, brief, side)),
    kept: keptFor(brief.height, slabSteel),
    above: above && { openings: above.openings.map(areaOfOpening) },
    ...{ below: [], seats: [], beforeLevelBars: [], beforeUprights: [], part: 'level bars' },
  };
  return { ...bare, soffit: soffitOf(wall, clearLengthOf({ ...brief, ...bare }), near) };
}

/** The wall itself, and as far as its legs and U bars may go at each end. */
export function levelRods(wall: Wall, brief: WallBrief, others: readonly Standing[]): Rod[] {
  const { length, thickness, height } = brief;
  const reach = longestLap(brief) + thickness;
  const own: Bounds = { x0: 0, x1: length, y0: -MARGIN, y1: thickness + MARGIN, z0: 0, z1: height };
  const ends = SIDES.flatMap((side): Bounds[] => {
    const end = wall.ends[side];
    const about = { ...own, x0: side * length - reach, x1: side * length + reach };
    if (end?.form === 'corner' || end?.form === 'tee')
      return [
        { ...about, y0: -reach, y1: own.y0 },
        { ...about, y0: own.y1, y1: thickness + reach },
      ];
    return end ? [side === 0 ? { ...about, x1: 0 } : { ...about, x0: length }] : [];
  });
  const inLine = wall.ends.flatMap((end) =>
    end?.form === 'line' && !end.leads
      ? curtainsOf(
          end.other,
          [SLIVER, end.other.length - SLIVER],
          [wall.bottom, wall.top],
          brief.settings,
        )
      : [],
  );
  const pose = poseOfWall(wall);
  return [...rodsWithin(pose, [own, ...ends], others), ...seenFrom(pose, inLine)];
}

/** The wall itself with its laps, and as far as its starters may go below. */
export function uprightRods(
  wall: Wall,
  brief: WallBrief,
  seats: readonly Seat[],
  others: readonly Standing[],
): Rod[] {
  const { length, thickness, height } = brief;
  const lap = longestLap(brief);
  const along = { x0: -MARGIN, x1: length + MARGIN };
  const own = {
    ...along,
    y0: -MARGIN,
    y1: thickness + MARGIN,
    z0: -MARGIN,
    z1: height + lap + MARGIN,
  };
  const furthest = 2 * lap;
  const nearSide = smallest(seats, ({ across }) => across[0], 0);
  const farSide = largest(seats, ({ across }) => across[1], thickness);
  const depthIn = ({ kind, depth }: Seat): number =>
    kind === 'footing' ? depth : Math.min(depth, furthest);
  const under = {
    ...along,
    y0: Math.max(nearSide, -furthest) - MARGIN,
    y1: Math.min(farSide, thickness + furthest) + MARGIN,
    z0: -largest(seats, depthIn, 0) - 2 * MARGIN,
    z1: -MARGIN,
  };
  return rodsWithin(poseOfWall(wall), seats.length > 0 ? [own, under] : [own], others);
}

/** Each line of the verticals of the storey below, in order along it. Its axes are the same. */
export function barsBelow(lower: Standing | undefined): BarBelow[] {
  if (!lower) return [];
  const height = lower.element.top - lower.element.bottom;
  const lines = new Map<string, BarBelow>();
  for (const set of lower.member.bars.filter(({ role }) => role === 'vertical')) {
    const waits = tipsOf(set)[1] > height;
    if (set.spliced && !waits) continue;
    for (const [x] of set.offsets) {
      const at = [tidy(x), tidy(first(set.path).from[1])] as const;
      if (waits || !lines.has(at.join())) lines.set(at.join(), { at, waits });
    }
  }
  return [...lines.values()].sort((one, other) => one.at[0] - other.at[0]);
}
