import { first, itemAt, last, neighbours } from '../common/lists.js';
import { degrees, radians } from '../common/numbers.js';
import type { Pair } from '../common/pairs.js';
import {
  cross,
  distance,
  dot,
  move,
  norm,
  scale,
  subtract,
  turn,
  unit,
  type Vec3,
} from '../common/vectors.js';
import { assemble, type Corner, type Turn } from './assembly.js';
import type { BentBar } from './bar-set.js';
import type { BendingRules, HookAngle } from './conventions/convention.js';
import { centreReach, outsideReach, type Bend, type Leg } from './shape.js';

/**
 * How a bar finishes: in a standard hook, or in a square leg of a stated outside length, which may
 * turn `back` under the bar by a second outside length. `toward` is the side that it turns to.
 */
export type BarEnd =
  | { readonly hook: HookAngle; readonly toward: Vec3 }
  | { readonly leg: number; readonly back?: number; readonly toward: Vec3 };

export interface OpenBar {
  /**
   * The corners of the centre line. The first and last points are the bar's extremes: a tip, or the
   * outside of an end bend.
   */
  readonly points: readonly Vec3[];
  /** Which of the legs between those points are the slopes of cranks. */
  readonly cranks?: readonly number[];
  readonly start?: BarEnd | undefined;
  readonly end?: BarEnd | undefined;
}

/** The centre line from one corner to the next. */
interface Run {
  readonly direction: Vec3;
  readonly length: number;
}

/** A point of the centre line, and the way that one is going there. */
interface Heading {
  readonly at: Vec3;
  readonly direction: Vec3;
}

function runsThrough(points: readonly Vec3[]): Run[] {
  return neighbours(points).map(([from, to]) => ({
    direction: unit(subtract(to, from)),
    length: distance(from, to),
  }));
}

function cornerBetween(before: Run, after: Run, radius: number): Corner {
  const axis = cross(before.direction, after.direction);
  const angle = degrees(Math.atan2(norm(axis), dot(before.direction, after.direction)));
  return { axis: unit(axis), bend: { angle, radius } };
}

/** Where a bend of `angle` degrees about `axis` leads. Below 0, it is where the bend came from. */
function roundBend(from: Heading, axis: Vec3, angle: number, rules: BendingRules): Heading {
  const radius = rules.radius + rules.diameter / 2;
  const centre = move(from.at, cross(axis, from.direction), radius);
  const direction = turn(from.direction, axis, radians(angle));
  return { at: move(centre, cross(axis, direction), -radius), direction };
}

function standardHook(axis: Vec3, angle: HookAngle, rules: BendingRules): Turn {
  const leg: Leg = { kind: 'hook', straight: rules.tail(angle) };
  return { axis, bend: { angle, radius: rules.radius }, leg };
}

/** The turns that finish a bar travelling `outward`. */
function finish(end: BarEnd | undefined, outward: Vec3, rules: BendingRules): Turn[] {
  if (!end) return [];
  const axis = unit(cross(outward, end.toward));
  if ('hook' in end) return [standardHook(axis, end.hook, rules)];
  const bend = { angle: 90, radius: rules.radius };
  const reach = outsideReach(bend, rules.diameter);
  const straights =
    end.back === undefined ? [end.leg - reach] : [end.leg - 2 * reach, end.back - reach];
  return straights.map((straight) => ({ axis, bend, leg: { kind: 'plain', straight } }));
}

/** How far a bar's straight stops short of its extreme, to make room for its end bend. */
function endReach([bent]: readonly Turn[], diameter: number): number {
  return bent ? outsideReach(bent.bend, diameter) : 0;
}

/** Walks out along the turns of an end, to its tip. */
function tipOf(ending: readonly Turn[], from: Heading, rules: BendingRules): Heading {
  let heading = from;
  for (const { axis, bend, leg } of ending) {
    const { at, direction } = roundBend(heading, axis, bend.angle, rules);
    heading = { at: move(at, direction, leg.straight), direction };
  }
  return heading;
}

/** The same corner, for one who comes the other way. */
function reversed({ axis, bend }: Corner): Corner {
  return { axis: scale(axis, -1), bend };
}

/** Any bar with two free ends. */
export function openBar(bar: OpenBar, rules: BendingRules): BentBar {
  const { points, cranks = [], start, end } = bar;
  const { diameter, radius } = rules;
  const runs = runsThrough(points);
  const corners = neighbours(runs).map(([before, after]) => cornerBetween(before, after, radius));
  const forward = first(runs).direction;
  const backward = scale(forward, -1);
  const head = finish(start, backward, rules);
  const tail = finish(end, last(runs).direction, rules);

  // What the curve at each point takes from the runs on either side of it.
  const reaches = [
    endReach(head, diameter),
    ...corners.map(({ bend }) => centreReach(bend, diameter)),
    endReach(tail, diameter),
  ];
  const body = runs.map(({ length }, i): Leg => ({
    kind: cranks.includes(i) ? 'crank' : 'plain',
    straight: length - itemAt(reaches, i) - itemAt(reaches, i + 1),
  }));

  // The bar is described from the tip of its first end, so that end is read backwards.
  const bodyStart = move(first(points), forward, first(reaches));
  const tip = tipOf(head, { at: bodyStart, direction: backward }, rules);
  const inward = head.toReversed();
  const legs = [...inward.map(({ leg }) => leg), ...body];
  const turns = [...inward.map(reversed), ...corners].map(({ axis, bend }, i): Turn => ({
    axis,
    bend,
    leg: itemAt(legs, i + 1),
  }));
  return assemble('open', diameter, {
    tip: tip.at,
    along: scale(tip.direction, -1),
    firstLeg: first(legs),
    turns: [...turns, ...tail],
  });
}

/** Each side of a link, with the bend at the corner where it starts. */
function sidesOfLink(runs: readonly Run[], axis: Vec3, rules: BendingRules): Turn[] {
  const { diameter, radius } = rules;
  const bends = runs.map(({ direction }, i): Bend => {
    const before = itemAt(runs, i - 1).direction;
    return { angle: degrees(Math.acos(dot(before, direction))), radius };
  });
  return runs.map(({ length }, i): Turn => {
    const bend = itemAt(bends, i);
    const nextBend = itemAt(bends, (i + 1) % bends.length);
    const straight = length - centreReach(bend, diameter) - centreReach(nextBend, diameter);
    return { axis, bend, leg: { kind: 'plain', straight } };
  });
}

/**
 * A closed link round the `corners` of its centre line, which make a flat, convex polygon. Both
 * hooks wrap the first corner; the bar leaves it towards the second. Two angles are for its first
 * and last hooks.
 */
export function closedLink(
  corners: readonly Vec3[],
  rules: BendingRules,
  hooks: HookAngle | Pair<HookAngle> = 135,
): BentBar {
  const [firstAngle, lastAngle] = typeof hooks === 'number' ? [hooks, hooks] : hooks;
  const runs = runsThrough([...corners, first(corners)]);
  const { direction } = first(runs);
  const axis = unit(cross(direction, itemAt(runs, 1).direction));
  const sides = sidesOfLink(runs, axis, rules);
  const firstSide = first(sides);
  const firstHook = standardHook(axis, firstAngle, rules);

  // The tip is found by going back from the first side: round its hook, and along the tail.
  const sideStart = move(first(corners), direction, centreReach(firstSide.bend, rules.diameter));
  const hookStart = roundBend({ at: sideStart, direction }, axis, -firstAngle, rules);
  return assemble('link', rules.diameter, {
    tip: move(hookStart.at, hookStart.direction, -firstHook.leg.straight),
    along: hookStart.direction,
    firstLeg: firstHook.leg,
    turns: [
      { axis, bend: firstHook.bend, leg: firstSide.leg },
      ...sides.slice(1),
      standardHook(axis, lastAngle, rules),
    ],
  });
}

/** How far a standard hook stands out from the bar's far face, in mm. */
export function hookHeight(hook: HookAngle, rules: BendingRules): number {
  const angle = radians(hook);
  const halfBar = rules.diameter / 2;
  const curveRise = (rules.radius + halfBar) * (1 - Math.cos(angle));
  const tailRise = rules.tail(hook) * Math.sin(angle);
  return curveRise + tailRise + halfBar * (1 + Math.abs(Math.cos(angle)));
}

/** How many legs an end has. For a bar's start, that is the index of its body. */
export function legsIn(end: BarEnd | undefined): number {
  if (!end) return 0;
  return 'back' in end ? 2 : 1;
}
