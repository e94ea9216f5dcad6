// A floor while its bars are being placed: its concrete, and the bars that are there already.
import { itemAt, maxBy } from '../../../../common/lists.js';
import { remembered } from '../../../../common/memory.js';
import { clamp } from '../../../../common/numbers.js';
import { mapPair, type Pair, type Side } from '../../../../common/pairs.js';
import { merged, type Region } from '../../../../common/regions.js';
import { ORIGIN } from '../../../../common/vectors.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import { apart, boundsOf, swept, type Bounds } from '../../../../rebar/bounds.js';
import { FIT_TOLERANCE } from '../../../../rebar/clashes.js';
import type { Rod } from '../../../../rebar/rods.js';
import {
  between,
  coveredStretches,
  lineAlong,
  overlapOf,
  type Margins,
} from '../../../common/mesh/clip.js';
import { outward, widthOf, type Interval, type PlanAxis } from '../../../common/strip/axes.js';
import type { SlabFace, SpacedBars } from '../../../common/strip/bars.js';
import { outlined, type Obstacle } from '../../../common/strip/obstacles.js';
import type { DesignedPanel } from '../design.js';
import { blockOf, centreIn, layerOf, type DesignedDeck } from '../levels.js';
import type { Block } from '../surroundings.js';
import { runOf, type Course, type Strand, type Tip } from './strands.js';

/** Bars to keep clear of, and the space that they take. */
export interface Present extends Obstacle {
  readonly bounds: Bounds;
}

/** A set of bars in its place. */
export interface LaidSet {
  readonly owner: DesignedPanel;
  readonly face: SlabFace;
  readonly set: BarSet;
}

/** A course as it would lie if the slab had no openings, which is how it is checked. */
export interface LaidCourse {
  readonly course: Course;
  readonly strands: readonly Strand[];
  readonly sets: readonly BarSet[];
}

export interface Site {
  readonly designed: DesignedDeck;
  /** The long bars of the beams. */
  readonly rods: readonly (Rod & Present)[];
  readonly courses: LaidCourse[];
  readonly laid: LaidSet[];
  readonly present: Present[];
  readonly warnings: { readonly owner: DesignedPanel; readonly text: string }[];
  readonly concrete: Map<string, Region>;
}

/** In mm. */
const LEVEL_SLACK = 0.01;
const TO_ROUND = 10;
/** In mm: what is left of a bar at an opening is left out if it is shorter. */
const SHORTEST_PIECE = 350;

export function newSite(designed: DesignedDeck, beamBars: readonly Rod[]): Site {
  const rods = beamBars.map((rod) => ({
    ...rod,
    set: { size: { diameter: rod.diameter }, offsets: [ORIGIN] },
    chords: [[rod.from, rod.to] as const],
    bounds: boundsOf([rod.from, rod.to]),
  }));
  return { designed, rods, courses: [], laid: [], present: [], warnings: [], concrete: new Map() };
}

export function near<T extends Pick<Present, 'bounds'>>(
  all: readonly T[],
  box: Bounds,
  reach: number,
): T[] {
  return all.filter(({ bounds }) => !apart(bounds, box, reach));
}

export function presence(set: BarSet): Present {
  const { points, chords } = outlined(set);
  return { set, chords, bounds: swept(boundsOf(points), boundsOf(set.offsets)) };
}

export function put(site: Site, laid: LaidSet): void {
  site.laid.push(laid);
  site.present.push(presence(laid.set));
}

export function laidNear({ laid, present }: Site, box: Bounds, reach: number): LaidSet[] {
  return laid.filter((_, i) => !apart(itemAt(present, i).bounds, box, reach));
}

/** Where, on plan, there is concrete at all the levels from one to another. */
export function concreteAt(site: Site, [low, high]: Interval, hasOpenings: boolean): Region {
  return remembered(site.concrete, `${low} ${high} ${hasOpenings}`, () => {
    const { slabs, beams, panels } = site.designed.deck;
    const spans = ({ bottom, top }: Block): boolean =>
      bottom <= low + LEVEL_SLACK && top >= high - LEVEL_SLACK;
    const filled = hasOpenings ? [] : panels.filter(({ slab }) => spans(itemAt(slabs, slab)));
    const solid = [...slabs, ...beams].filter(spans).flatMap(({ plan }) => plan);
    return merged([...solid, ...filled.flatMap(({ outline }) => outline)]);
  });
}

export function marginsOf({ owner, bars }: Pick<Course, 'owner' | 'bars'>): Margins {
  const { end, side } = owner.floor.shared.materials.covers;
  return { end, side: side + bars.size.diameter / 2 };
}

/** The levels that a course needs concrete at. Bottom bars may rise, in a hook or a crank. */
function levelsNeeded({ designed }: Site, { owner, face, level, bars }: Course): Interval {
  const { top, bottom } = blockOf(designed.deck, owner);
  const underside = level - bars.size.diameter / 2 - owner.floor.shared.materials.covers.bottom;
  return [face === 'top' ? Math.max(underside, bottom) : bottom, top];
}

/** The stretches that a course's bar may take, on the line `at` a place across its axis. */
export function roomAt(site: Site, course: Course, at: number, hasOpenings: boolean): Interval[] {
  const concrete = concreteAt(site, levelsNeeded(site, course), hasOpenings);
  return coveredStretches(concrete, lineAlong(course.axis, at), marginsOf(course));
}

/** A tip that is cut short is plain. One that had play keeps enough to round its length. */
function tipWithin(tip: Tip, room: Interval, side: Side): Tip {
  const at = clamp(tip.at, ...room);
  const play = tip.play && mapPair(tip.play, (limit) => clamp(limit, ...room));
  if (Math.abs(at - tip.at) < FIT_TOLERANCE) return { ...tip, at, play };
  const isCramped = play && widthOf(play) < TO_ROUND;
  return { at, play: isCramped ? between(at, at - outward(side) * TO_ROUND) : play };
}

/** Whether a piece of a bar has any of it that lies at the bar's own level. */
function keepsItsLevel([near, far]: Pair<Tip>, [from, to]: Interval): boolean {
  return (
    (near.rise?.foot ?? -Infinity) < to - SHORTEST_PIECE &&
    (far.rise?.foot ?? Infinity) > from + SHORTEST_PIECE
  );
}

/** The bar as far as the concrete that most of it lies in goes. */
export function keptInConcrete(site: Site, course: Course, { at, tips }: Strand): Strand[] {
  const run = runOf(tips);
  const room = maxBy(roomAt(site, course, at, false), (each) => overlapOf(each, run));
  if (!room || overlapOf(room, run) < Math.min(SHORTEST_PIECE, widthOf(run) / 2)) return [];
  return [{ at, tips: mapPair(tips, (tip, side) => tipWithin(tip, room, side)) }];
}

/** The pieces of a bar on each side of the openings that it meets. */
export function partedAtOpenings(site: Site, course: Course, { at, tips }: Strand): Strand[] {
  const run = runOf(tips);
  const shortest = Math.min(SHORTEST_PIECE, widthOf(run) - FIT_TOLERANCE);
  return roomAt(site, course, at, true)
    .filter((room) => overlapOf(room, run) >= shortest && keepsItsLevel(tips, room))
    .map((room) => ({ at, tips: mapPair(tips, (tip, side) => tipWithin(tip, room, side)) }));
}

/** Bars in the layer that a panel has for their face and axis. */
export function layerFor(
  site: Site,
  owner: DesignedPanel,
  role: string,
  bars: SpacedBars,
  axis: PlanAxis,
  face: SlabFace,
): Omit<Course, 'tipsAt'> {
  const level = centreIn(layerOf(site.designed, owner, face, axis), face, bars);
  return { owner, role, bars, axis, face, level };
}
