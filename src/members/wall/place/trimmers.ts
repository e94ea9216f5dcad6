// The bars along each side of an opening, which stand in for those that it cuts. Lengths are in mm.
import { indices } from '../../../common/lists.js';
import { figure, roundDown, roundUp } from '../../../common/numbers.js';
import { mapPair, SIDES, type Side } from '../../../common/pairs.js';
import { SMALL_HOLE } from '../../../is456/slabs.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { openBar, type OpenBar } from '../../../rebar/bending.js';
import { between, commonPart, overlapOf, widened } from '../../common/mesh/clip.js';
import { outward, widthOf, type Interval } from '../../common/strip/axes.js';
import { diameterOf } from '../../common/strip/bars.js';
import type { Area } from '../../common/strip/chairs.js';
import { developmentOf } from '../../common/strip/ends.js';
import { nearestFree } from '../../common/strip/rows.js';
import type { CountedBars } from '../brief.js';
import {
  clearLengthOf,
  footOfVerticals,
  noGoAreas,
  piecesOf,
  rangeOfHorizontals,
  rangeOfVerticals,
  type Wall,
} from '../geometry.js';
import { laneOf, type Way } from '../grids.js';
import { keptFrom } from './horizontals.js';
import type { Layer } from './mesh.js';
import { blocksFor, fix, pitchOf, setOf, type Row, type Site } from './site.js';
import { topOfVerticals, upright } from './verticals.js';

const LENGTH_STEP = 25;

/** An opening as the bars of one layer see it. */
interface Hole {
  readonly number: number;
  readonly lengthwise: Interval;
  /** With its cover. */
  readonly crosswise: Interval;
}

function holesOf(wall: Wall, way: Way): Hole[] {
  const seen = ([x, z]: Area): Area => (way === 'horizontal' ? [x, z] : [z, x]);
  const covered = noGoAreas(wall).map(seen);
  return wall.openings.map((opening, i) => ({
    number: i + 1,
    lengthwise: seen(opening)[0],
    crosswise: (covered[i] ?? opening)[1],
  }));
}

/** Those that are given; or else half the bars that are cut, at each side. */
function trimmersFor(
  wall: Wall,
  { grid, way, places }: Layer,
  hole: Hole,
): CountedBars | undefined {
  if (wall.trimmers) return wall.trimmers;
  const { size, steel } = grid[way];
  const [from, to] = hole.crosswise;
  const isSmall = widthOf(hole.lengthwise) < SMALL_HOLE && to - from < 1.5 * SMALL_HOLE;
  const cut = places.filter((at) => at > from - size.diameter / 2 && at < to + size.diameter / 2);
  const count = Math.max(Math.ceil(cut.length / 2), isSmall ? 0 : 1);
  return wall.addsBars && count > 0 ? { size, steel, count } : undefined;
}

/** What bars may take up along their own line, and across the row. */
function roomFor(wall: Wall, { grid, way }: Layer, y: number, diameter: number): Area {
  const sideways = rangeOfVerticals(wall, y, diameter);
  if (way === 'vertical') return [[footOfVerticals(wall), topOfVerticals(wall, grid)], sideways];
  const clear = clearLengthOf(wall);
  const ends = mapPair(clear, (x, side) => (wall.ends[side]?.kind === 'wall' ? sideways[side] : x));
  return [ends, rangeOfHorizontals(wall, diameter)];
}

function lineOf(way: Way, y: number, run: Interval): OpenBar {
  return way === 'vertical' ? upright(y, run) : { points: run.map((x) => [x, y, 0]) };
}

function warnIfShort(
  site: Site,
  hole: Hole,
  bars: CountedBars,
  set: { way: Way; run: Interval },
): void {
  const needed = developmentOf(site.wall, bars);
  const past = SIDES.map((side) => outward(side) * (set.run[side] - hole.lengthwise[side]));
  // At the floor a trimmer is anchored by its starter, as the verticals are.
  const standsOnFloor = set.way === 'vertical' && set.run[0] <= footOfVerticals(site.wall);
  const least = Math.max(Math.min(...past.slice(standsOnFloor ? 1 : 0)), 0);
  if (least >= needed - 1) return;
  site.warnings.push(
    `The ${set.way} trimmers of opening ${hole.number} have room to run only ` +
      `${figure(roundDown(least), 0)} past it, and Ld is ${figure(needed, 0)} (IS 456 cl. 26.2.1).`,
  );
}

function trim(site: Site, layer: Layer, hole: Hole, bars: CountedBars, side: Side): BarSet[] {
  const { wall } = site;
  const { grid, way } = layer;
  const diameter = diameterOf(bars);
  const y = laneOf(grid, way, diameter);
  const [lengthwise, crosswise] = roomFor(wall, layer, y, diameter);
  const beyond = roundUp(developmentOf(wall, bars), LENGTH_STEP);
  const whole = commonPart(widened(hole.lengthwise, beyond), lengthwise);
  const rules = wall.settings.convention.bending(bars.size, bars.steel, 'main');
  const rowOf = (run: Interval): Row => ({
    ...{ role: 'trimmers', way, bars, origin: wall.trimmers ? 'given' : 'added' },
    bar: openBar(lineOf(way, y, run), rules),
  });
  const edge = hole.crosswise[side] + (outward(side) * diameter) / 2;
  if (outward(side) * (crosswise[side] - edge) < 0 || widthOf(whole) <= 0) return [];
  const kept = way === 'horizontal' ? keptFrom(wall, diameter) : [];
  const blocks = [...blocksFor(site, rowOf(whole)), ...kept];
  return indices(bars.count).flatMap(() => {
    const at = nearestFree(edge, between(edge, crosswise[side]), blocks);
    const pieces =
      at === undefined ? [] : piecesOf(wall, way, whole, widened([at, at], diameter / 2));
    const run = pieces.find((piece) => overlapOf(piece, hole.lengthwise) > 0);
    if (at === undefined || !run) {
      site.warnings.push(
        `Some ${way} trimmers of opening ${hole.number} have no room, and are left out.`,
      );
      return [];
    }
    blocks.push(widened([at, at], pitchOf(site, { bars })));
    warnIfShort(site, hole, bars, { way, run });
    return setOf(rowOf(run), [at]);
  });
}

/** Those that run the way of a layer, in its grid. */
export function placeTrimmers(site: Site, layer: Layer): BarSet[] {
  return holesOf(site.wall, layer.way).flatMap((hole) => {
    const bars = trimmersFor(site.wall, layer, hole);
    return bars ? SIDES.flatMap((side) => fix(site, trim(site, layer, hole, bars, side))) : [];
  });
}
