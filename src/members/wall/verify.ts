// Judges a wall's placed bars, by IS 456 cl. 32.5 and for their fit. Lengths are in mm.
import { first, largest, last, neighbours, smallest, sum } from '../../common/lists.js';
import { figure, roundUp } from '../../common/numbers.js';
import { SIDES, type Side } from '../../common/pairs.js';
import { distance } from '../../common/vectors.js';
import { gapAcross } from '../../is456/detailing.js';
import { METRE } from '../../is456/slabs.js';
import {
  leastWallSteel,
  MOST_UNTIED_STEEL,
  THICKEST_WITH_ONE_GRID,
  THINNEST_WALL,
  widestWallSpacing,
} from '../../is456/walls.js';
import { check, type Check } from '../../model/calculation.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { box } from '../../rebar/cover.js';
import { polyline } from '../../rebar/path.js';
import { describeSet, verifyFit } from '../common/fit.js';
import { durabilityCheck } from '../common/materials.js';
import { outward } from '../common/strip/axes.js';
import { areaOf, diameterOf, thickestOf } from '../common/strip/bars.js';
import { developmentOf } from '../common/strip/ends.js';
import { when, type Verdict } from '../common/verdict.js';
import { solidOf } from './alone.js';
import { xOnLine, type Wall } from './geometry.js';
import { otherWay, WAYS, type Way } from './grids.js';
import { isClosedByUBars } from './place/horizontals.js';
import type { Cage } from './place/index.js';
import { widestGap } from './place/mesh.js';

/** In mm² a metre, in all its grids. */
export function steelOf({ grids }: Wall, way: Way): number {
  return sum(grids, (grid) => areaOf(grid[way]));
}

function steelCheck(wall: Wall, way: Way): Check {
  const share = largest(wall.grids, (grid) =>
    leastWallSteel(way, diameterOf(grid[way]), grid[way].steel),
  );
  const demand = share * wall.thickness * METRE;
  return check({
    name: `minimum ${way} steel`,
    clause: `IS 456 cl. 32.5(${way === 'vertical' ? 'a' : 'c'})`,
    unit: 'mm²/m',
    demand,
    capacity: steelOf(wall, way),
    remedy: `Give ${figure(roundUp(demand / wall.grids.length), 0)} mm²/m in each grid.`,
  });
}

function spacingCheck({ thickness }: Wall, { layers }: Cage, way: Way): Check {
  const own = layers.filter((layer) => layer.way === way);
  return check({
    name: `${way} spacing`,
    clause: `IS 456 cl. 32.5(${way === 'vertical' ? 'b' : 'd'})`,
    unit: 'mm',
    demand: largest(own, ({ places }) => widestGap(places)),
    capacity: widestWallSpacing(thickness),
    remedy: 'Set the bars closer together.',
  });
}

function sectionChecks({ thickness, grids, settings }: Wall): Check[] {
  const thinnest = check({
    name: 'thickness',
    clause: 'IS 456 cl. 32.1',
    unit: 'mm',
    demand: THINNEST_WALL,
    capacity: thickness,
    remedy: 'Use a thicker wall.',
  });
  const twoGrids = check({
    name: 'grids',
    clause: 'IS 456 cl. 32.5.1',
    unit: '',
    demand: thickness > THICKEST_WITH_ONE_GRID ? 2 : 1,
    capacity: grids.length,
    remedy: `A wall over ${THICKEST_WITH_ONE_GRID} thick needs bars at both faces.`,
  });
  if (grids.length === 1) return [thinnest, twoGrids];
  const inner = thickestOf(grids.map((grid) => grid[otherWay(grid.outer)]));
  const between = check({
    name: 'gap between the grids',
    clause: 'IS 456 cl. 26.3.2',
    unit: 'mm',
    demand: gapAcross(inner, settings.aggregate),
    capacity: thickness - sum(grids, ({ core }) => core),
    remedy: 'Use a thicker wall, thinner bars, or layers: 1.',
  });
  return [thinnest, twoGrids, between];
}

/** Along a horizontal, from the face of the wall that it runs into. Nil if it stops short. */
function runInto(wall: Wall, set: BarSet, side: Side): number {
  const end = wall.ends[side];
  if (end?.kind !== 'wall') return 0;
  const points = side === 0 ? polyline(set.path).toReversed() : polyline(set.path);
  const past = ([x, y]: (typeof points)[number]): number =>
    outward(side) * (x - xOnLine(end, end.nearFace, y));
  const chords = neighbours(points);
  const index = chords.findIndex(([from, to]) => past(from) <= 0 && past(to) > 0);
  if (index < 0) return 0;
  const beyond = chords.slice(index);
  const [from, to] = first(beyond);
  const before = (distance(from, to) * past(from)) / (past(from) - past(to));
  return sum(beyond, (chord) => distance(...chord)) - before;
}

/** IS 456 cl. 26.2.1, where an opening or the end of the other wall leaves a leg no room. */
function anchorageWarnings(wall: Wall, sets: readonly BarSet[], side: Side): string[] {
  const end = wall.ends[side];
  if (end?.kind !== 'wall' || isClosedByUBars(wall, end)) return [];
  return sets
    .filter(({ role, offsets }) => role === 'horizontal' && last(offsets)[2] <= end.levels[1])
    .flatMap((set) => {
      const [run, needed] = [runInto(wall, set, side), developmentOf(wall, set)];
      const words =
        `Some of ${describeSet(set)} have room to run only ${figure(run, 0)} into the wall at ` +
        `its ${side === 0 ? 'start' : 'end'}, and Ld is ${figure(needed, 0)} (IS 456 cl. 26.2.1).`;
      return when(run > 0 && run < needed - 1, words);
    });
}

function tieWarnings(wall: Wall): string[] {
  const share = steelOf(wall, 'vertical') / (wall.thickness * METRE);
  return when(
    share > MOST_UNTIED_STEEL && !wall.links,
    `Its vertical steel is ${figure(100 * share, 2)} %, and has no links. Over 1 %, it must be ` +
      "tied as a column's is, if it works in compression (IS 456 cl. 32.5.2).",
  );
}

/** Bars of different sets lap, or are tied together. In a building, cover is judged there. */
export function fitOf(wall: Wall, sets: readonly BarSet[]): Verdict {
  const isAlone = wall.part === 'whole';
  const own = box([0, 0, 0], [wall.length, wall.thickness, wall.height], wall.materials.covers);
  const solid = isAlone ? solidOf(wall) : [own];
  const { checks, reservations } = verifyFit(
    sets,
    solid,
    wall.settings,
    ({ sets: [one, other] }) => one !== other,
  );
  return { checks: checks.filter(({ name }) => isAlone || name !== 'cover'), reservations };
}

/** One grid in the middle has more cover at its faces than is asked for, or too little. */
function coverCheck({ materials, grids }: Wall, sets: readonly BarSet[]): Check {
  const side = Math.min(
    materials.covers.side,
    smallest(grids, ({ cover }) => cover),
  );
  return durabilityCheck({ ...materials, covers: { ...materials.covers, side } }, thickestOf(sets));
}

export function verifyWall(wall: Wall, cage: Cage): Verdict {
  const sets = [...cage.sets, ...cage.starters];
  const fit = fitOf(wall, sets);
  return {
    checks: [
      ...sectionChecks(wall),
      ...WAYS.flatMap((way) => [steelCheck(wall, way), spacingCheck(wall, cage, way)]),
      coverCheck(wall, sets),
      ...fit.checks,
    ],
    reservations: [
      ...fit.reservations,
      ...SIDES.flatMap((side) => anchorageWarnings(wall, sets, side)),
      ...tieWarnings(wall),
    ],
  };
}
