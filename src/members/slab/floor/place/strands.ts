// The bars of a floor one by one, before like ones are gathered into sets. Lengths are in mm.
import { groupBy, zip, type NonEmpty } from '../../../../common/lists.js';
import { roundTo } from '../../../../common/numbers.js';
import { mapPair, type Pair, type Side } from '../../../../common/pairs.js';
import type { Vec2, Vec3 } from '../../../../common/vectors.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import type { BarEnd, OpenBar } from '../../../../rebar/bending.js';
import { MOST_OWN_MARKS } from '../../../common/mesh/sets.js';
import { inSteps } from '../../../common/mesh/steps.js';
import {
  FAR,
  NEAR,
  onPlan,
  outward,
  squareTo,
  type Interval,
  type PlanAxis,
} from '../../../common/strip/axes.js';
import type { SlabFace, SpacedBars } from '../../../common/strip/bars.js';
import { runSets } from '../../../common/strip/runs.js';
import { slopingLegs } from '../../place/cranked.js';
import type { DesignedPanel } from '../design.js';

/** One end of a bar, by its place along the bar's axis. */
export interface Tip {
  readonly at: number;
  /** Where else it may lie, so that more bars are alike. */
  readonly play?: Interval | undefined;
  readonly end?: BarEnd | undefined;
  /** For a cranked bar: where it leaves its level, and the level that it rises to at 45°. */
  readonly rise?: { readonly foot: number; readonly level: number } | undefined;
}

export interface Strand {
  /** Across its axis. */
  readonly at: number;
  readonly tips: Pair<Tip>;
}

/** Like bars in one layer, along one axis. */
export interface Course {
  /** The panel whose slab schedules them. */
  readonly owner: DesignedPanel;
  readonly role: string;
  readonly bars: SpacedBars;
  readonly axis: PlanAxis;
  readonly face: SlabFace;
  /** Of their centres. */
  readonly level: number;
  /** Whether a bar of it that cannot clear the beams' bars is left out. */
  readonly isOptional?: boolean;
  /** The bars on the line that lies `at` a place across the axis. */
  tipsAt(at: number): Pair<Tip>[];
}

export function runOf(tips: Pair<Tip>): Interval {
  return mapPair(tips, ({ at }) => at);
}

/** From the middle of a bar out to one tip, each as its place along the axis and its level. */
export function profileTo({ level }: Pick<Course, 'level'>, tip: Tip, side: Side): Vec2[] {
  const { at, rise } = tip;
  if (!rise) return [[at, level]];
  const knee = rise.foot + outward(side) * (rise.level - level);
  return [
    [rise.foot, level],
    [knee, rise.level],
    [at, rise.level],
  ];
}

/** A bar on the line `at` a place across its axis. */
export function barOf(course: Pick<Course, 'axis' | 'level'>, { at, tips }: Strand): OpenBar {
  const [near, far] = mapPair(tips, (tip, side) => profileTo(course, tip, side));
  const points = [...near.toReversed(), ...far].map(([ahead, z]) =>
    onPlan(course.axis, ahead, at, z),
  );
  return { points, cranks: slopingLegs(points), start: tips[NEAR].end, end: tips[FAR].end };
}

/** The same bars, in as few lengths as their play allows. */
export function stepped(strands: readonly Strand[]): Strand[] {
  if (strands.every(({ tips }) => tips.every(({ play }) => !play))) return [...strands];
  const leeways = strands.map(({ tips }) =>
    mapPair(tips, ({ at, play }): Interval => play ?? [at, at]),
  );
  return zip(strands, inSteps(leeways)).map(([{ at, tips }, run]) => ({
    at,
    tips: mapPair(tips, (tip, side) => ({ ...tip, at: run[side] })),
  }));
}

function likeness({ tips }: Strand): string {
  return tips
    .map(({ at, end, rise }) => `${roundTo(at, 0.01)} ${Boolean(end)} ${rise?.foot}`)
    .join();
}

/** How hard bottom bars work, from 0 to 1, if they have one span. */
function saggingStress({ axis }: Course, [from, to]: Interval, point: Vec3): number {
  return (4 * (point[axis] - from) * (to - point[axis])) / (to - from) ** 2;
}

function setsOfLike(course: Course, strands: NonEmpty<Strand>): BarSet[] {
  const { owner, role, bars, axis, face } = course;
  const { shared } = owner.floor;
  const [{ tips }] = strands;
  return runSets(shared, {
    ...barOf(course, { at: 0, tips }),
    role,
    bars,
    across: squareTo(axis),
    positions: strands.map(({ at }) => at).sort((a, b) => a - b),
    topCover: face === 'top' ? shared.materials.covers.top : undefined,
    stress: role === 'main' ? (point) => saggingStress(course, runOf(tips), point) : undefined,
  });
}

/** `series` is the name that they share if their lengths vary. */
export function setsOf(course: Course, strands: readonly Strand[], series?: string): BarSet[] {
  const kinds = [...groupBy(strands, likeness).values()];
  const sets = kinds.flatMap((like) => setsOfLike(course, like));
  return kinds.length > MOST_OWN_MARKS ? sets.map((set) => ({ ...set, series })) : sets;
}
