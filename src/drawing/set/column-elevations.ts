// A typical column from the side, storey by storey: its laps, its cranks and its zones of ties.
import { toOwn } from '../../building/standing.js';
import {
  first,
  groupBy,
  inWords,
  last,
  maxBy,
  nonEmpty,
  smallest,
  sum,
  unique,
} from '../../common/lists.js';
import { holds } from '../../common/regions.js';
import { add, type Vec3 } from '../../common/vectors.js';
import { toBuilding } from '../../model/place.js';
import {
  worded,
  type DimensionChain,
  type Note,
  type Outline,
  type View,
} from '../../model/view.js';
import { placements } from '../../rebar/bar-set.js';
import type { Scene } from '../scene.js';
import { isLink } from '../view/bar-kinds.js';
import { subjectsOf } from '../view/subjects.js';
import { BASES } from './kinds.js';
import { withLevel } from './levels.js';
import { likenessOf } from './likeness.js';
import { drawToFit } from './member-views.js';
import {
  blocksOf,
  enlargeable,
  membersOf,
  ofType,
  type Block,
  type Office,
  type Standing,
} from './office.js';
import { sideBySide } from './pages.js';

/** The lifts at one point of the grid, from the lowest up. */
export type Stack = readonly Standing[];

// In mm.
/** A bar that leans by less than this is plumb. */
const LEAST_CRANK = 5;
/** Concrete within this of a lift's foot is under it. */
const TOUCHING = 1;

function uprightsOf({ member }: Standing): Vec3[][] {
  return member.bars.filter((set) => !isLink(set)).flatMap(placements);
}

/** The lower lifts of its stack, and the bases. */
function membersBelow({ standing }: Office, lift: Standing): Standing[] {
  const lifts = ofType(standing, 'column').filter(({ at }) => at === lift.at);
  return [...lifts, ...ofType(standing, ...BASES)].filter(
    ({ prism }) => prism.top <= lift.prism.bottom + TOUCHING,
  );
}

/** From the foot of a lift up, the bars that come into it from below. */
function barsFromBelow(office: Office, lift: Standing): Outline[] {
  const bars = membersBelow(office, lift).flatMap((below) =>
    uprightsOf(below).map((bar) => bar.map((point) => toBuilding(below.pose, point))),
  );
  const tips = bars
    .map((bar) => maxBy(nonEmpty(bar), ([, , z]) => z))
    .filter(([x, y, z]) => z > lift.prism.bottom && holds(lift.prism.plan, [x, y]));
  return tips
    .map((tip) => toOwn(lift.pose, tip))
    .map(([x, , z]) => ({
      kind: 'hidden',
      points: [
        [x, 0],
        [x, z],
      ],
    }));
}

/** The lap at the foot of a lift. The one at its head is the member's own to give. */
function lapAtFoot(lift: Standing, fromBelow: readonly Outline[]): DimensionChain[] {
  const feet = uprightsOf(lift).map((bar) => smallest(bar, ([, , z]) => z));
  const tips = fromBelow.map(({ points }) => last(points)[1]);
  const [starts, ends] = [unique(feet.map(Math.round)), unique(tips.map(Math.round))];
  if (starts.length !== 1 || ends.length !== 1 || first(ends) <= first(starts)) return [];
  const stops = [first(starts), first(ends)];
  return [{ side: 'left', stops, labels: [worded`LAP ${first(ends) - first(starts)}`] }];
}

/** Points at the crank that leans furthest. */
function crankNotes(lift: Standing): Note[] {
  const slopes = lift.member.bars
    .filter((set) => !isLink(set))
    .flatMap(({ path, offsets }) =>
      path
        .filter(({ kind }) => kind === 'straight')
        .map(({ from, to }) => ({
          aside: Math.hypot(to[0] - from[0], to[1] - from[1]),
          rise: Math.abs(to[2] - from[2]),
          at: add(from, first(offsets)),
        })),
    );
  const cranks = slopes.filter(({ aside, rise }) => aside >= LEAST_CRANK && aside < rise);
  const widest = maxBy(cranks, ({ aside }) => aside);
  return widest ? [{ text: 'CRANK', at: [widest.at[0], widest.at[2]] }] : [];
}

function elevationOf(office: Office, lift: Standing, alike: Stack): View[] {
  const own = lift.member.views().find(({ name }) => name === 'elevation');
  if (!own) return [];
  const fromBelow = barsFromBelow(office, lift);
  const others = alike.filter((each) => each !== lift).map(({ level }) => level);
  const notes = [
    ...(fromBelow.length > 0 ? ['Dashed bars come from below.'] : []),
    ...(others.length > 0 ? [`Also up to ${inWords(others)}.`] : []),
  ];
  const view = {
    ...own,
    subtitle: `Typical column, at ${lift.at}`,
    outlines: [...own.outlines, ...fromBelow],
    dimensions: [...lapAtFoot(lift, fromBelow), ...own.dimensions],
    notes: [...crankNotes(lift), ...notes.map((text) => ({ text }))],
  };
  return [withLevel(lift, view)];
}

function drawStack(office: Office, stack: Stack, scales: readonly number[]): Scene[] {
  const { length } = office.schedule.settings.units;
  return [...groupBy(stack, ({ member }) => likenessOf(member)).values()].flatMap((alike) => {
    const [lift] = alike;
    const subjects = subjectsOf(lift.member, elevationOf(office, lift, alike), length);
    return subjects.flatMap((subject) => drawToFit(office, subject, scales));
  });
}

function hasZones(stack: Stack): boolean {
  return stack.some(({ member }) => member.rows.some(({ zones }) => zones.length > 1));
}

/** The commonest; or if any has its ties in zones, the commonest of those. */
function typicalStack(stacks: readonly Stack[]): Stack | undefined {
  const withBars = stacks.filter((stack) => stack.some(({ member }) => member.rows.length > 0));
  const zoned = withBars.filter(hasZones);
  const commonness = (stack: Stack): number => sum(stack, ({ member }) => member.count);
  return maxBy(zoned.length > 0 ? zoned : withBars, commonness);
}

export function columnElevations(office: Office, stacks: readonly Stack[]): Block[] {
  const stack = typicalStack(stacks);
  if (!stack) return [];
  const blocksAt = (scales: readonly number[]): Block[] => {
    const scenes = sideBySide(office, drawStack(office, stack, scales));
    return blocksOf('COLUMN ELEVATIONS', scenes, membersOf(stack));
  };
  // Zones have too many figures for 1:50.
  return hasZones(stack) ? blocksAt([25, 50]) : enlargeable(blocksAt([50]), () => blocksAt([25]));
}
