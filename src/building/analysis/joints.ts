// The joints of a building's frame: where beams meet columns and each other. Lengths are in mm.
import type { Joint } from '../../analysis/frame/bar.js';
import { stationOn } from '../../analysis/tributary.js';
import { first, last, minBy } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { clamp } from '../../common/numbers.js';
import { step } from '../../common/plan.js';
import { firstIf, lowestFirst } from '../../common/ranking.js';
import type { Vec3 } from '../../common/vectors.js';
import { DEEPEST_DROP } from '../columns/joints.js';
import type { Frame, Lift, Meeting, Run, Stack } from '../frame.js';
import { asLift } from './walls.js';

/** A joint, and a piece to name it by. */
export interface FrameJoint extends Joint {
  readonly of: Lift | Run;
}

/** A joint, where a run's centre line comes to it. */
export interface Stop {
  readonly x: number;
  readonly joint: FrameJoint;
  /** The support that is there; or else what meets it; or nothing, at a free tip. */
  readonly meeting: Meeting | undefined;
}

export interface Joints {
  /** From left to right. */
  stopsOf(run: Run): readonly Stop[];
  /** From its foot to its top, with any where a landing's beam enters it. */
  jointsUp(lift: Lift): readonly FrameJoint[];
}

/** Members that meet a beam within this of each other share a joint. */
const SAME_JOINT = 150;

/** Sets of joints that have turned out to be one. A column's stands for its set. */
function merger(): { join(a: FrameJoint, b: FrameJoint): void; find(a: FrameJoint): FrameJoint } {
  const leaders = new Map<FrameJoint, FrameJoint>();
  const find = (joint: FrameJoint): FrameJoint => {
    const leader = leaders.get(joint);
    return leader ? find(leader) : joint;
  };
  const join = (a: FrameJoint, b: FrameJoint): void => {
    const [one, other] = [find(a), find(b)];
    if (one === other) return;
    if (other.of.kind === 'lift' && one.of.kind !== 'lift') leaders.set(one, other);
    else leaders.set(other, one);
  };
  return { join, find };
}

/** A beam that is only dropped a little is taken to lie at its level. */
export function levelOf({ top, level }: Run): number {
  return top >= level.top - DEEPEST_DROP ? level.top : top;
}

export function pointAlong(run: Run, x: number): Vec3 {
  return [...step(run.origin, run.direction, x), levelOf(run)];
}

function columnJoints(
  stacks: readonly Stack[],
  supportOf: (lift: Lift) => Joint['support'],
): Map<Lift, FrameJoint[]> {
  const all = new Map<Lift, FrameJoint[]>();
  for (const { lifts, base } of stacks) {
    const [lowest] = lifts;
    const support = base?.kind === 'run' ? undefined : supportOf(lowest);
    let foot: FrameJoint = { of: lowest, at: [...lowest.centre, lowest.bottom], support };
    for (const lift of lifts) {
      const head: FrameJoint = { of: lift, at: [...lift.centre, lift.top] };
      all.set(lift, [foot, head]);
      foot = head;
    }
  }
  return all;
}

/** The joint of a lift at a height, which is added if there is none near. */
function jointAtHeight(lift: Lift, z: number, own: FrameJoint[]): FrameJoint {
  const nearest = minBy(own, ({ at }) => Math.abs(at[2] - z));
  if (nearest && Math.abs(nearest.at[2] - z) <= SAME_JOINT) return nearest;
  const added: FrameJoint = { of: lift, at: [...lift.centre, z] };
  own.push(added);
  own.sort(lowestFirst(({ at }) => at[2]));
  return added;
}

function isWithin({ x }: Stop, { meeting, x: other }: Stop): boolean {
  const isInSupport = meeting?.role === 'support' && meeting.from <= x && x <= meeting.to;
  return isInSupport || Math.abs(x - other) <= SAME_JOINT;
}

function withTips(run: Run, stops: readonly Stop[]): Stop[] {
  const tip = (x: number): Stop => ({
    x,
    joint: { of: run, at: pointAlong(run, x) },
    meeting: undefined,
  });
  const standsOut = (stop: Stop, end: number): boolean =>
    Math.abs(end - clamp(end, stop.meeting?.from ?? stop.x, stop.meeting?.to ?? stop.x)) > 1;
  return [
    ...(standsOut(first(stops), 0) ? [tip(0)] : []),
    ...stops,
    ...(standsOut(last(stops), run.length) ? [tip(run.length)] : []),
  ];
}

export function jointsIn(
  frame: Frame,
  stacks: readonly Stack[],
  supportOf: (lift: Lift) => Joint['support'],
): Joints {
  const columns = columnJoints(stacks, supportOf);
  const crossings = new Map<Run, Map<Run, FrameJoint>>();
  const { join, find } = merger();
  const stopAt = (run: Run, meeting: Meeting): Stop => {
    const { other, from, to, role } = meeting;
    if (other.kind === 'lift') {
      const z = role === 'carried' ? other.bottom : levelOf(run);
      const lift = other.wall ? asLift(other.wall) : other;
      const joint = jointAtHeight(lift, z, columns.get(lift) ?? []);
      return { x: clamp(stationOn(run, other.centre), from, to), joint, meeting };
    }
    const x = (from + to) / 2;
    const joint = crossings.get(other)?.get(run) ?? { of: run, at: pointAlong(run, x) };
    remembered(crossings, run, () => new Map()).set(other, joint);
    return { x, joint, meeting };
  };
  const stopsAlong = (run: Run): Stop[] => {
    const kept: Stop[] = [];
    for (const meeting of run.meetings.toSorted(firstIf(({ role }) => role === 'support'))) {
      const stop = stopAt(run, meeting);
      const same = kept.find((other) => isWithin(stop, other));
      if (same) join(same.joint, stop.joint);
      else kept.push(stop);
    }
    return withTips(run, kept.sort(lowestFirst(({ x }) => x)));
  };
  const stops = new Map(frame.runs.map((run) => [run, stopsAlong(run)]));
  return {
    stopsOf: (run) => (stops.get(run) ?? []).map((stop) => ({ ...stop, joint: find(stop.joint) })),
    jointsUp: (lift) => (columns.get(lift) ?? []).map(find),
  };
}
