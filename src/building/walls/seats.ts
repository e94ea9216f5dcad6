// What a wall stands on, and what stands on it. Lengths are in mm.
import { largest, minBy } from '../../common/lists.js';
import { tidy } from '../../common/numbers.js';
import { gapBetween, leftOf, rectangle, step } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import { holds } from '../../common/regions.js';
import { commonPart, stretchesIn, widened } from '../../members/common/mesh/clip.js';
import { widthOf, type Interval } from '../../members/common/strip/axes.js';
import { thickestOf } from '../../members/common/strip/bars.js';
import { unseenSeats } from '../../members/wall/alone.js';
import type { WallBrief } from '../../members/wall/brief.js';
import { longestLap } from '../../members/wall/geometry.js';
import { laneOf } from '../../members/wall/grids.js';
import type { Seat } from '../../members/wall/surroundings.js';
import type { Settings } from '../../model/settings.js';
import type { Element, Frame, Prism, Wall } from '../frame.js';
import { TOUCHING } from '../layout/overlaps.js';
import { isAlong, solidDownTo } from '../layout/walls/bearing.js';
import { materialsOf } from '../materials.js';
import { type Standing } from '../standing.js';
import { briefOf } from './keys.js';

/** No foot reaches further than this to the side. */
const FOOT_REACH = 3000;
/** A beam's stirrups lie outside the starters. */
const STIRRUP = 8;
/** A footing narrower than this along the wall is not one that it stands on. */
const SHORTEST_SEAT = 100;

/** In the order in which they are chosen, where two lie under one bar. */
const SEAT_KINDS: Partial<Record<Element['kind'], Seat['kind']>> = {
  wall: 'wall',
  run: 'beam',
  pad: 'footing',
};
const CHOICE = Object.keys(SEAT_KINDS);

/** Of some concrete that is near it. */
export function basesOf(wall: Wall, near: readonly Element[]): Element[] {
  return near
    .filter(({ kind, top }) => SEAT_KINDS[kind] && top === wall.bottom)
    .filter((base) => base.kind === 'pad' || ('direction' in base && isAlong(base, wall)))
    .filter((base) => stretchesUnder(wall, base).length > 0)
    .sort(lowestFirst(({ kind }) => CHOICE.indexOf(kind)));
}

function stretchesUnder(wall: Wall, { plan }: Element): Interval[] {
  return stretchesIn(plan, wall).filter(
    (stretch) => widthOf(commonPart(stretch, [0, wall.length])) > SHORTEST_SEAT,
  );
}

/** In the wall's y: what a base has all along a stretch. */
function breadthOf(wall: Wall, { plan }: Element, stretch: Interval): Interval {
  const [from, to] = widened(commonPart(stretch, [0, wall.length]), -SHORTEST_SEAT / 2);
  let breadth: Interval = [-FOOT_REACH, FOOT_REACH];
  for (const station of [from, (from + to) / 2, to]) {
    const line = {
      origin: step(wall.origin, wall.direction, station),
      direction: leftOf(wall.direction),
    };
    const here = minBy(stretchesIn(plan, line), (each) => Math.max(each[0], -each[1]));
    if (here) breadth = commonPart(breadth, here);
  }
  return [tidy(breadth[0] + wall.thickness / 2), tidy(breadth[1] + wall.thickness / 2)];
}

/** In a footing, starters stand on its mesh. */
function depthIn(base: Element, standing: Standing | undefined, cover: number): number {
  if (base.kind === 'wall')
    return base.top - solidDownTo(base, { from: 0, to: base.length }) - cover;
  if (base.kind === 'run') return base.depth - cover - STIRRUP;
  const mesh = standing?.member.bars.filter(({ role }) => !/starters|dowels|ties/.test(role)) ?? [];
  return base.top - base.bottom - cover - 2 * thickestOf(mesh);
}

export function seatsOf(
  wall: Wall,
  brief: WallBrief,
  bases: readonly Element[],
  standings: ReadonlyMap<Element, Standing>,
): Seat[] {
  const seats = bases.flatMap((base) => {
    const covers = [brief.materials, materialsOf(base, brief.settings)].map((each) => each.covers);
    const side = largest(covers, (each) => each.side) + (base.kind === 'run' ? STIRRUP : 0);
    const bottom = largest(covers, (each) => each.bottom);
    return stretchesUnder(wall, base).map((stretch): Seat => {
      const [from, to] = widened(stretch, -largest(covers, ({ end }) => end));
      return {
        kind: SEAT_KINDS[base.kind] ?? 'footing',
        along: [tidy(Math.max(from, 0)), tidy(Math.min(to, wall.length))],
        across: widened(breadthOf(wall, base, stretch), -side),
        depth: tidy(depthIn(base, standings.get(base), bottom)),
      };
    });
  });
  const isOnTheGround = bases.every(({ kind }) => kind === 'pad');
  return isOnTheGround ? [...seats, ...unseenSeats(brief)] : seats;
}

/** All that must be the same for the verticals of one storey to lap with those of the next. */
function verticalsOf({ thickness, grids }: WallBrief): string {
  const rows = grids.map((grid) => {
    const { size, steel, spacing, number } = grid.vertical;
    return [size.name, steel.name, spacing, number, Math.round(laneOf(grid, 'vertical'))];
  });
  return JSON.stringify([thickness, rows]);
}

/** Whether a wall's verticals go up to lap with another's. If not, that one has starters. */
export function carriesOn(lower: Wall, upper: Wall, settings: Settings): boolean {
  const farEnd = ({ origin, direction, length }: Wall): Wall['origin'] =>
    step(origin, direction, length);
  const isOver =
    lower.top === upper.bottom &&
    gapBetween(lower.origin, upper.origin) <= TOUCHING &&
    gapBetween(farEnd(lower), farEnd(upper)) <= TOUCHING;
  const [below, above] = isOver ? [lower, upper].map((wall) => briefOf(wall, settings)) : [];
  if (!below || !above || verticalsOf(below) !== verticalsOf(above)) return false;
  return above.height >= longestLap(above) + above.materials.covers.top;
}

/** The base that is taken to be under each wall at the lowest level that is not all on a pad. */
export function unseenUnderWalls({ walls, pads, levels }: Frame): [Element, Prism][] {
  const isOnAPad = (wall: Wall): boolean =>
    pads.some(({ plan }) => wall.outline.every((corner) => holds(plan, corner)));
  return walls
    .filter((wall) => wall.bottom === levels[0].top && !isOnAPad(wall))
    .map((wall) => {
      const middle = step(wall.origin, wall.direction, wall.length / 2);
      const plan = [rectangle(middle, wall.direction, wall.length + FOOT_REACH, 2 * FOOT_REACH)];
      return [wall, { plan, bottom: wall.bottom - 2 * FOOT_REACH, top: wall.bottom }];
    });
}
