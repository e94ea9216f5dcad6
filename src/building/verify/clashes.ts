// Overlaps that a fixer cannot mend by sliding a link or a mesh bar along.
import { groupBy, maxBy } from '../../common/lists.js';
import { figure, roundUp } from '../../common/numbers.js';
import { distance, type Vec3 } from '../../common/vectors.js';
import type { DetailedMember } from '../../model/member.js';
import { toBuilding, type Pose } from '../../model/place.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { apart, boundsOf, type Bounds } from '../../rebar/bounds.js';
import { FIT_TOLERANCE } from '../../rebar/clashes.js';
import { clearOf, isLongBar, rodsOf, type Rod } from '../../rebar/rods.js';
import type { Recall } from '../archive.js';
import type { Element, Frame } from '../frame.js';
import { numberer, serialOf } from '../likeness.js';
import { pairsWithin } from '../nearness.js';
import { toOwn, toOwnPlan, type Standing } from '../standing.js';
import { barsOf, placeNear, type Fault } from './fault.js';

/** A rod, with the bar that it is part of and the box that its steel takes up. */
interface BarRod extends Rod {
  readonly set: BarSet;
  /** The same object for all the rods of one bar. */
  readonly bar: object;
  readonly box: Bounds;
}

/** A member's long bars, in its own axes. */
interface Cage {
  readonly rods: readonly BarRod[];
  readonly box: Bounds;
}

interface Overlap {
  readonly sets: readonly [BarSet, BarSet];
  /** In the axes of the first's member. */
  readonly at: Vec3;
  /** In mm. */
  readonly depth: number;
}

function boxOfRod({ from, to, diameter }: Rod): Bounds {
  const { x0, y0, z0, x1, y1, z1 } = boundsOf([from, to]);
  const radius = diameter / 2;
  return {
    x0: x0 - radius,
    y0: y0 - radius,
    z0: z0 - radius,
    x1: x1 + radius,
    y1: y1 + radius,
    z1: z1 + radius,
  };
}

function cornersOf({ x0, y0, z0, x1, y1, z1 }: Bounds): Vec3[] {
  return [
    [x0, y0, z0],
    [x1, y0, z0],
    [x1, y1, z1],
    [x0, y1, z1],
  ];
}

function boxRound(rods: readonly BarRod[]): Bounds {
  return boundsOf(
    rods.flatMap(({ box }): Vec3[] => [
      [box.x0, box.y0, box.z0],
      [box.x1, box.y1, box.z1],
    ]),
  );
}

/** Of the kinds that have other bars too, which can be slid aside or meet no other member. */
const FIXED_ROLES: Partial<Record<Element['kind'], readonly string[]>> = {
  pad: ['starters', 'dowels'],
  pile: ['main'],
  retainer: [],
};

function cageOf({ bars }: DetailedMember, { kind }: Element): Cage {
  const fixed = bars.filter(
    (set) => isLongBar(set) && (FIXED_ROLES[kind]?.includes(set.role) ?? true),
  );
  const rods = fixed.flatMap((set) =>
    set.offsets.flatMap((offset) => {
      const bar = { ...set, offsets: [offset] };
      return rodsOf(bar).map((rod) => ({ ...rod, set, bar, box: boxOfRod(rod) }));
    }),
  );
  return { rods, box: boxRound(rods) };
}

/** Coupled bars meet end to end. */
function isCoupledTo(one: BarRod, other: BarRod): boolean {
  return Boolean(one.set.couplers) && distance(one.to, other.from) <= FIT_TOLERANCE;
}

/** Each pair of bars once, where they overlap most. */
function overlapsOf(these: readonly BarRod[], those: readonly BarRod[]): Overlap[] {
  const found = new Map<string, Overlap>();
  const numberOf = numberer<object>();
  for (const one of these) {
    for (const other of those) {
      const isItself = these === those && one.bar === other.bar;
      if (isItself || apart(one.box, other.box, 0)) continue;
      if (isCoupledTo(one, other) || isCoupledTo(other, one)) continue;
      const { clear, at } = clearOf(one, other);
      if (clear >= -FIT_TOLERANCE) continue;
      const pair = [numberOf(one.bar), numberOf(other.bar)].sort().join();
      const isWorst = -clear > (found.get(pair)?.depth ?? 0);
      if (isWorst) found.set(pair, { sets: [one.set, other.set], at, depth: -clear });
    }
  }
  return [...found.values()];
}

/** `pose` is that of the second cage, in the axes of the first. */
function overlapsBetween(one: Cage, other: Cage, pose: Pose): Overlap[] {
  const reach = boundsOf(cornersOf(one.box).map((corner) => toOwn(pose, corner)));
  const visitors = other.rods
    .filter(({ box }) => !apart(box, reach, FIT_TOLERANCE))
    .map((rod) => {
      const moved = { ...rod, from: toBuilding(pose, rod.from), to: toBuilding(pose, rod.to) };
      return { ...moved, box: boxOfRod(moved) };
    });
  const visited = boxRound(visitors);
  return overlapsOf(
    one.rods.filter(({ box }) => !apart(box, visited, 0)),
    visitors,
  );
}

function isMesh({ kind }: Element): boolean {
  return kind === 'floor' || kind === 'stairway';
}

/** The bars of a slab need only miss those of beams. */
function mustMiss(one: Element, other: Element): boolean {
  if (isMesh(one)) return other.kind === 'run';
  return isMesh(other) ? one.kind === 'run' : true;
}

function remedyFor(elements: readonly Element[], depth: number): string {
  const room = roundUp(depth, 5);
  const kinds = elements.map(({ kind }) => kind);
  if (elements.some(isMesh))
    return `They would pass with ${room} mm more top cover in the beam, or thinner bars in the slab.`;
  if (kinds.includes('wall'))
    return `They need ${room} mm more room: move the wall with offset, or change its thickness or its cover.`;
  if (kinds.every((kind) => kind === 'run'))
    return `They need ${room} mm more room: use fewer bars, or a beam that is wider or deeper.`;
  return kinds.includes('run')
    ? `They need ${room} mm more room: use fewer bars in the beam or that face of the column, or widen either.`
    : `They need ${room} mm more room: use fewer bars, or a larger column.`;
}

/** One fault for the two members at each place. */
function faultsOf(
  frame: Frame,
  one: Standing,
  other: Standing,
  overlaps: readonly Overlap[],
): Fault[] {
  const placed = overlaps.map((overlap) => ({
    ...overlap,
    place: placeNear(frame, toBuilding(one.pose, overlap.at)),
  }));
  const elements = one === other ? [one.element] : [one.element, other.element];
  const isNamesake = one !== other && one.element.entry === other.element.entry;
  return [...groupBy(placed, ({ place }) => place.at + place.level).values()].map((here) => {
    const { sets, depth, place } = maxBy(here, (overlap) => overlap.depth);
    const theirs = `${barsOf(sets[1], other.element)}${isNamesake ? ' that it meets' : ''}`;
    const message = `${barsOf(sets[0], one.element)} clash by ${figure(depth, 0)} mm with ${theirs}.`;
    const points = here.map(({ at }) => toBuilding(one.pose, at));
    return { elements, place, message, remedy: remedyFor(elements, depth), points };
  });
}

function poseWithin(host: Pose, { origin, direction }: Pose): Pose {
  const turned = toOwnPlan({ ...host, origin: [0, 0, 0] }, [
    1e6 * direction[0],
    1e6 * direction[1],
  ]);
  return { origin: toOwn(host, origin), direction: [turned[0] / 1e6, turned[1] / 1e6] };
}

export function clashFaults(frame: Frame, standings: readonly Standing[], recall: Recall): Fault[] {
  const barsIn = ({ member }: Standing): number => serialOf(member.bars);
  const cage = (standing: Standing): Cage =>
    recall(`cage ${barsIn(standing)}`, () => cageOf(standing.member, standing.element));
  const caged = standings.filter((standing) => cage(standing).rods.length > 0);

  const within = caged
    .filter(({ element }) => !isMesh(element) && element.kind !== 'wall')
    .flatMap((standing) => {
      const { rods } = cage(standing);
      const overlaps = recall(`clash ${barsIn(standing)}`, () => overlapsOf(rods, rods));
      return faultsOf(frame, standing, standing, overlaps);
    });
  const boxOf = (standing: Standing): Bounds =>
    boundsOf(cornersOf(cage(standing).box).map((corner) => toBuilding(standing.pose, corner)));
  const between = pairsWithin(caged, boxOf, 0).flatMap(([one, other]) => {
    if (!mustMiss(one.element, other.element)) return [];
    const pose = poseWithin(one.pose, other.pose);
    const likeness = `clash ${barsIn(one)} ${barsIn(other)} ${JSON.stringify(pose)}`;
    const overlaps = recall(likeness, () => overlapsBetween(cage(one), cage(other), pose));
    return faultsOf(frame, one, other, overlaps);
  });
  return [...within, ...between];
}
