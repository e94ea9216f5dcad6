// The bars that are cast into what a wall stands on, to lap with its uprights. Lengths are in mm.
import {
  first,
  groupBy,
  indices,
  maxBy,
  minBy,
  sum,
  type NonEmpty,
} from '../../../common/lists.js';
import { EPSILON, figure, roundDown, roundUp } from '../../../common/numbers.js';
import type { Vec3 } from '../../../common/vectors.js';
import { lengthOf } from '../../../model/drawn-length.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { openBar, type BarEnd } from '../../../rebar/bending.js';
import { commonPart, widened } from '../../common/mesh/clip.js';
import { diameterOf, type SpacedBars } from '../../common/strip/bars.js';
import {
  developmentOf,
  loopHeight,
  rulesFor,
  shortestLeg,
  squareBendGain,
} from '../../common/strip/ends.js';
import { lapOf, noGoAreas, rangeOfVerticals, type Wall } from '../geometry.js';
import { laneOf, type Grid } from '../grids.js';
import type { BarBelow, Seat } from '../surroundings.js';
import { blocksFor, firstToFit, fix, setOf, slid, type Setting, type Site } from './site.js';
import { tipsOf, upright } from './verticals.js';

/** The least foot by which a starter stands on a footing's mesh, where there is room. */
const STANDING_FOOT = 300;
const STEP = 25;
/** Starters are tried this far in from their verticals, and this much less deep. */
const SHIFTS = indices(21).map((i) => 4 * i);
const RAISED = indices(8).map((i) => 20 * i);
const SHALLOWEST = 50;
/** The furthest that a bar lies from the one that it laps with. */
const MOST_APART = 100;

/** An upright that stands on the floor, with nothing to lap with. */
interface Upright {
  readonly x: number;
  readonly y: number;
  readonly bars: SpacedBars;
  readonly lap: number;
  readonly seat: Seat;
  readonly isTrimmer: boolean;
}

/** One way for some starters to lie. */
interface Course {
  readonly y: number;
  readonly depth: number;
}

type Foot = Extract<BarEnd, { leg: number }> | undefined;

function sideways(sign: number): Vec3 {
  return [0, sign, 0];
}

/** The outside length that a foot may have, towards greater or lesser y. */
function roomFor({ bars, seat }: Upright, { y }: Course, sign: number): number {
  return sign * (seat.across[sign > 0 ? 1 : 0] - y) + diameterOf(bars) / 2;
}

/** Outward if it has room. */
function sideFor(grid: Grid, under: Upright, course: Course, leg: number): number {
  const out = -grid.inward;
  const roomTo = (sign: number): number => roomFor(under, course, sign);
  return roomTo(out) >= leg ? out : maxBy([out, -out], roomTo);
}

/** A foot that crosses to the other grid, and turns up there for what is `lacking`. */
function loopOf(wall: Wall, grid: Grid, under: Upright, course: Course, lacking: number): Foot {
  const rules = rulesFor(wall, under.bars);
  const other = wall.grids.find((each) => each !== grid);
  const leg = other ? Math.abs(laneOf(other, 'vertical') - course.y) + rules.diameter : 0;
  const back = roundUp(Math.max(lacking - leg - squareBendGain(rules), shortestLeg(rules)), STEP);
  const fits = leg >= loopHeight(rules) && leg <= roomFor(under, course, grid.inward);
  return fits && back <= course.depth ? { leg, back, toward: sideways(grid.inward) } : undefined;
}

/** As it is given; or else as long as Ld needs and the room allows. */
function footOf(wall: Wall, grid: Grid, under: Upright, course: Course): Foot {
  const rules = rulesFor(wall, under.bars);
  const development = developmentOf(wall, under.bars);
  if (wall.starters?.foot) {
    const leg = lengthOf(wall.starters.foot, { span: 0, diameter: rules.diameter, development });
    return { leg, toward: sideways(sideFor(grid, under, course, leg)) };
  }
  const stands = under.seat.kind === 'footing';
  if (!stands && course.depth >= development) return undefined;
  const lacking = development - course.depth - squareBendGain(rules);
  const wanted = roundUp(Math.max(lacking, stands ? STANDING_FOOT : shortestLeg(rules)), STEP);
  const sign = sideFor(grid, under, course, wanted);
  const leg = Math.min(wanted, roundDown(roomFor(under, course, sign), 5));
  const loop = leg < lacking ? loopOf(wall, grid, under, course, lacking) : undefined;
  return loop ?? (leg >= shortestLeg(rules) ? { leg, toward: sideways(sign) } : undefined);
}

function coursesFor(wall: Wall, grid: Grid, { y, bars, seat }: Upright): Course[] {
  const inWall = widened([0, wall.thickness], -wall.materials.covers.side);
  const [least, most] = widened(commonPart(seat.across, inWall), -diameterOf(bars) / 2);
  const ways = grid.face === 'middle' ? [1, -1] : [grid.inward];
  const lanes = SHIFTS.flatMap((shift) => ways.map((way) => y + way * shift)).filter(
    (lane) => lane >= least - EPSILON && lane <= most + EPSILON,
  );
  const enough = roundUp(developmentOf(wall, bars), STEP);
  const deepest = seat.kind === 'footing' ? seat.depth : Math.min(seat.depth, enough);
  const depths = RAISED.map((less) => roundDown(deepest, 5) - less).filter(
    (depth, i) => i === 0 || depth >= SHALLOWEST,
  );
  return (lanes.length > 0 ? lanes : [y]).flatMap((lane) =>
    depths.map((depth) => ({ y: lane, depth })),
  );
}

function warnIfShort(site: Site, { bars, seat }: Upright, depth: number, foot: Foot): void {
  const gain = squareBendGain(rulesFor(site.wall, bars));
  const legs = [foot?.leg, foot?.back].map((leg) => (leg ? leg + gain : 0));
  const anchorage = depth + sum(legs, (leg) => leg);
  const needed = developmentOf(site.wall, bars);
  if (anchorage >= needed - 1) return;
  site.warnings.push(
    `The ${bars.size.name} mm starters have ${figure(anchorage, 0)} of anchorage in the ` +
      `${seat.kind} below, and Ld is ${figure(needed, 0)} (IS 456 cl. 26.2.1). ` +
      `Use thinner bars, or a deeper ${seat.kind}.`,
  );
}

function placeUnder(site: Site, grid: Grid, alike: NonEmpty<Upright>): readonly BarSet[] {
  const { wall } = site;
  const [model] = alike;
  const { bars, lap, seat, isTrimmer } = model;
  const radius = diameterOf(bars) / 2;
  const jambs = noGoAreas(wall).flatMap(([x, z]) => (z[0] < lap ? [widened(x, radius)] : []));
  const range = commonPart(
    rangeOfVerticals(wall, model.y, 2 * radius),
    widened(seat.along, -radius),
  );
  const settingOf = (course: Course): Setting => {
    const line = upright(course.y, [-course.depth, lap]);
    const bar = openBar(
      { ...line, start: footOf(wall, grid, model, course) },
      rulesFor(wall, bars),
    );
    const origin = wall.starters && !isTrimmer ? 'given' : 'added';
    const called = isTrimmer ? { size: bars.size, steel: bars.steel } : bars;
    const row = { role: 'starters', way: 'vertical', bars: called, bar, origin } as const;
    return {
      row,
      range,
      wanted: alike.map(({ x }) => x),
      blocks: [...blocksFor(site, row), ...jambs],
    };
  };
  const setting = firstToFit(coursesFor(wall, grid, model), settingOf, MOST_APART);
  warnIfShort(site, model, setting.option.depth, footOf(wall, grid, model, setting.option));
  return fix(site, [{ ...setOf(setting.row, slid(site, setting)), lap }]);
}

/** Each bar from below laps with one upright: the nearest vertical that has no other. */
function claimsOne(waiting: Set<BarBelow>, x: number, y: number): boolean {
  const distance = ({ at }: BarBelow): number => Math.hypot(at[0] - x, at[1] - y);
  const nearest = minBy([...waiting], distance);
  return nearest !== undefined && distance(nearest) <= MOST_APART && waiting.delete(nearest);
}

function barsUnder({ starters }: Wall, grid: Grid, { role, size, steel }: BarSet): SpacedBars {
  const { spacing } = grid.vertical;
  return role === 'vertical' && starters ? starters : { size, steel, spacing };
}

/** At the very edge of a base with more cover, a starter is slid in to that. */
function seatUnder({ seats }: Wall, x: number): Seat | undefined {
  const within = (slack: number): Seat | undefined =>
    seats.find(({ along: [from, to] }) => x >= from - slack && x <= to + slack);
  return within(0) ?? within(MOST_APART);
}

/** For the verticals and trimmers of one grid. Each is as long as a lap, or as its own upright. */
export function placeStarters(site: Site, grid: Grid, sets: readonly BarSet[]): BarSet[] {
  const { wall } = site;
  const waiting = new Set(wall.below.filter(({ waits }) => waits));
  const uprights = sets
    .filter((set) => tipsOf(set)[0] < 1)
    .flatMap((set) =>
      set.offsets.flatMap(([x]): Upright[] => {
        const y = first(set.path).from[1];
        const isTrimmer = set.role !== 'vertical';
        if (!isTrimmer && claimsOne(waiting, x, y)) return [];
        const seat = seatUnder(wall, x);
        const bars = barsUnder(wall, grid, set);
        const lap = Math.min(lapOf(wall, bars), tipsOf(set)[1]);
        return seat ? [{ x, y, bars, lap, seat, isTrimmer }] : [];
      }),
    )
    .sort((one, other) => one.x - other.x);
  const kindOf = ({ y, bars, lap, seat, isTrimmer }: Upright): string =>
    [y, bars.size.name, Math.round(lap), wall.seats.indexOf(seat), isTrimmer].join();
  return [...groupBy(uprights, kindOf).values()].flatMap((alike) => placeUnder(site, grid, alike));
}
