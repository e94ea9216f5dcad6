import { first, indices, itemAt, neighbours, zip } from '../../common/lists.js';
import { radians } from '../../common/numbers.js';
import { minus } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import {
  arcLength,
  crankAngle,
  crankRise,
  endBend,
  isCurve,
  legDimension,
  type Bend,
  type Shape,
} from '../../rebar/shape.js';
import { direction, directionOf, opposite, plus, X, Y } from '../plane.js';
import { around, beside, type Label, type Notes, type Room, type Spot } from './labels.js';
import { adjoins, isAbsent, isSweep, type Run } from './layout.js';
import { angleText, turnsBy } from './words.js';

/** An open bar as it has been laid out, with a run for each leg. */
export interface Sketched {
  readonly shape: Shape;
  readonly runs: readonly Run[];
  readonly room: Room;
}

// As shares of the font size.
/** Places for a crank's angle along its run, and the length of the guide there. */
const CRANK_ANGLE_STEPS = [1, 1.5, 2, 2.5];
const CRANK_GUIDE = 3;
/** Places for a radius, inside its curve. */
const RADIUS_STEPS = [0.3, 1];
/** Places for a turn inside its wedge, the length of its guide, and its gap from the corner. */
const WEDGE_STEPS = [0.5, 1];
const TURN_GUIDE = 2;
const CORNER_GAP = 0.2;

/** A wedge of fewer degrees than this has no room for a label. */
const NARROWEST_WEDGE = 55;

const NO_NOTES: Notes = { guides: [], labels: [] };

/** 1 if the bend between two runs turns clockwise on the page, and -1 if it turns the other way. */
function handOfBend(before: Run, after: Run): number {
  const into = direction(before.from, first(before.curve));
  const through = direction(before.to, after.from);
  return Math.sign(into[X] * through[Y] - into[Y] * through[X]);
}

/** A hook that is neither square nor a U has its angle beside its length. */
function legText({ shape, room }: Sketched, index: number): string {
  const length = room.length(legDimension(shape, index));
  if (itemAt(shape.legs, index).kind !== 'hook' || shape.bends.length === 0) return length;
  const angle = Math.round(Math.abs(endBend(shape, index).angle));
  return angle === 90 || angle === 180 ? length : `${length} (${angle}°)`;
}

/** Beyond the end of a bent bar, for its first or last leg. */
function tipSpots(runs: readonly Run[], index: number): Spot[] {
  const { from, to } = itemAt(runs, index);
  if (runs.length === 1) return [];
  if (index === runs.length - 1) return [{ at: to, toward: direction(from, to) }];
  return index === 0 ? [{ at: from, toward: direction(to, from) }] : [];
}

export function legLabels(bar: Sketched): Label[] {
  const { shape, runs } = bar;
  const hands = neighbours(runs).map(([before, after]) => handOfBend(before, after));
  return runs.flatMap(({ from, to }, i): Label[] => {
    if (isAbsent(shape, i)) return [];
    // The outside of a leg is the side away from which its bends turn.
    const outside = Math.sign((hands[i - 1] ?? 0) + (hands[i] ?? 0));
    const above = from[X] < to[X] ? 1 : -1;
    const spots = [...beside(from, to, outside || above), ...tipSpots(runs, i)];
    return [{ lines: [legText(bar, i)], spots }];
  });
}

/** The triangle that a crank makes with the bar's run. */
interface Triangle {
  /** The ends of the slope, and the square corner. */
  readonly low: Vec2;
  readonly high: Vec2;
  readonly foot: Vec2;
  /** From `low` to `foot`, and from `foot` to `high`. */
  readonly outward: Vec2;
  readonly upward: Vec2;
}

function triangleOf(runs: readonly Run[], index: number): Triangle {
  const slope = itemAt(runs, index);
  const before = runs[index - 1];
  const start = before?.to ?? slope.from;
  const end = runs[index + 1]?.from ?? slope.to;
  const climbs = end[Y] < start[Y];
  const low = climbs ? start : end;
  const high = climbs ? end : start;

  const flat = before ?? itemAt(runs, index + 1);
  const along = direction(flat.from, flat.to);
  const [dx, dy] = minus(high, low);
  const foot = plus(low, along, dx * along[X] + dy * along[Y]);
  return { low, high, foot, outward: direction(low, foot), upward: direction(foot, high) };
}

function riseNotes({ low, high, foot, outward, upward }: Triangle, text: string): Notes {
  const spots = [
    ...beside(foot, high, outward[X] < 0 ? 1 : -1),
    ...around(foot, outward),
    ...around(high, upward),
  ];
  return { guides: [[high, foot, low]], labels: [{ lines: [text], spots }] };
}

function slopeNotes({ low, outward, upward }: Triangle, text: string, { size }: Room): Notes {
  const toward = directionOf(plus(outward, upward, 2));
  const inWedge = CRANK_ANGLE_STEPS.map((step) => ({
    at: plus(low, outward, step * size),
    toward,
  }));
  return {
    guides: [[low, plus(low, outward, CRANK_GUIDE * size)]],
    labels: [{ lines: [text], spots: [...inWedge, ...around(low, opposite(upward))] }],
  };
}

/** Each crank's rise and angle. Twin cranks share them out: the first has the rise. */
export function crankNotes({ shape, runs, room }: Sketched): Notes[] {
  if (runs.length === 1) return [];
  const cranks = indices(runs.length)
    .filter((index) => itemAt(shape.legs, index).kind === 'crank')
    .map((index) => ({
      triangle: triangleOf(runs, index),
      rise: `h ${room.length(crankRise(shape, index))}`,
      angle: angleText(crankAngle(shape, index)),
    }));
  return cranks.map((crank) => {
    const { triangle, rise, angle } = crank;
    const showsRise = crank === cranks.find((other) => other.rise === rise);
    const showsAngle = crank === cranks.findLast((other) => other.angle === angle);
    // Beside its rise, a lone crank's angle cannot be read as part of a leg's length.
    if (showsRise) return riseNotes(triangle, showsAngle ? `${rise} (${angle})` : rise);
    return showsAngle ? slopeNotes(triangle, angle, room) : NO_NOTES;
  });
}

/** A bend on paper. */
interface Knee {
  readonly index: number;
  readonly bend: Bend;
  readonly before: Run;
  readonly after: Run;
  /** Of its curve, and the direction from there away from its centre. */
  readonly middle: Vec2;
  readonly outward: Vec2;
}

function kneesOf({ shape, runs }: Sketched): Knee[] {
  return zip(shape.bends, neighbours(runs)).map(([bend, [before, after]], index) => {
    const middle = itemAt(before.curve, Math.floor((before.curve.length - 1) / 2));
    const outward = direction(direction(middle, before.to), direction(after.from, middle));
    return { index, bend, before, after, middle, outward };
  });
}

function isSquareOrU(bend: Bend): boolean {
  return turnsBy(bend, 90) || turnsBy(bend, 180);
}

/** The radius of a wide curve, and its length if it is measured along itself. */
function sweepNotes({ shape, room }: Sketched, { index, bend, middle, outward }: Knee): Notes {
  const turn = isSquareOrU(bend) ? '' : `, ${angleText(bend.angle)}`;
  const radius = {
    lines: [`R ${room.length(bend.radius)}${turn}`],
    spots: RADIUS_STEPS.flatMap((step) => around(middle, opposite(outward), step * room.size)),
  };
  if (!isCurve(shape, index)) return { guides: [], labels: [radius] };
  const length = room.length(arcLength(bend, shape.diameter));
  return { guides: [], labels: [{ lines: [length], spots: around(middle, outward) }, radius] };
}

/** The outside width of a U. */
function uTurnNotes({ shape, room }: Sketched, { bend, middle, outward }: Knee): Notes {
  const width = room.length(2 * (bend.radius + shape.diameter));
  return { guides: [], labels: [{ lines: [width], spots: around(middle, outward) }] };
}

function reversed({ from, to, curve }: Run): Run {
  return { from: to, to: from, curve };
}

/** The turn at a bend, against the line of its longer leg, which is carried on past it. */
function turnNotes({ shape, room: { size } }: Sketched, knee: Knee): Notes {
  const { index, before, after, outward } = knee;
  const forwards = legDimension(shape, index) >= legDimension(shape, index + 1);
  const longer = forwards ? before : reversed(after);
  const shorter = forwards ? after : reversed(before);
  const corner = longer.to;
  const onward = direction(longer.from, longer.to);
  const wedge = directionOf(plus(onward, direction(shorter.from, shorter.to)));
  const tip = plus(corner, onward, TURN_GUIDE * size);

  const turn = Math.abs(knee.bend.angle);
  const steps = turn < NARROWEST_WEDGE ? [] : WEDGE_STEPS;
  const awayFromWedge = direction(wedge, plus([0, 0], onward, Math.cos(radians(turn) / 2)));
  const spots = [
    ...steps.map((step) => ({ at: plus(corner, wedge, step * size), toward: wedge })),
    { at: plus(corner, onward, size), toward: awayFromWedge },
    { at: tip, toward: onward },
    ...around(corner, outward, CORNER_GAP * size),
  ];
  return { guides: [[corner, tip]], labels: [{ lines: [angleText(turn)], spots }] };
}

/** What each bend needs said of it. Those of hooks and cranks are told with their legs. */
export function bendNotes(bar: Sketched): Notes[] {
  const { shape } = bar;
  return kneesOf(bar).map((knee) => {
    const { index, bend } = knee;
    if (isSweep(shape, index)) return sweepNotes(bar, knee);
    if (adjoins(shape, index, 'hook')) return NO_NOTES;
    if (turnsBy(bend, 180)) return uTurnNotes(bar, knee);
    if (turnsBy(bend, 90) || adjoins(shape, index, 'crank')) return NO_NOTES;
    return turnNotes(bar, knee);
  });
}
