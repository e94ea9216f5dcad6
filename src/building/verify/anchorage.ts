// Whether the bars at each end of a beam are anchored in what holds it.
import { first, last, minBy, neighbours, sum } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { figure, roundUp } from '../../common/numbers.js';
import { along, step } from '../../common/plan.js';
import { distance, type Vec3 } from '../../common/vectors.js';
import { developmentLength } from '../../is456/anchorage.js';
import { barsIn, type DetailedMember } from '../../model/member.js';
import { settingsFor, type Settings } from '../../model/settings.js';
import { placements, type BarSet } from '../../rebar/bar-set.js';
import { isLongBar } from '../../rebar/rods.js';
import type { Meeting, Run } from '../frame.js';
import { materialsOf } from '../materials.js';
import { isTurned, toOwnPlan, type Standing } from '../standing.js';
import { barsOf, type Fault } from './fault.js';

/** In mm, for chords and rounded dimensions. */
const TOLERANCE = 2;

/** A support that a run ends in. `outwards` is the way along the run from its face into it. */
interface End {
  readonly support: Meeting;
  readonly face: number;
  readonly outwards: -1 | 1;
}

interface Shortfall {
  readonly set: BarSet;
  /** In mm past the face, along the bar. */
  readonly has: number;
  readonly needs: number;
}

function endsOf({ meetings, length }: Run): End[] {
  const supports = meetings.filter(({ role }) => role === 'support');
  const [left, right] = [first(supports), last(supports)];
  return [
    ...(left.from < TOLERANCE ? [{ support: left, face: left.to, outwards: -1 } as const] : []),
    ...(right.to > length - TOLERANCE
      ? [{ support: right, face: right.from, outwards: 1 } as const]
      : []),
  ];
}

/** Where a bar first crosses the face, coming from the span, and its length from there on. */
function pastFace(
  points: readonly Vec3[],
  face: number,
  outwards: number,
): { z: number; length: number } | undefined {
  const depthOf = ([x]: Vec3): number => (x - face) * outwards;
  const fromSpan = depthOf(first(points)) < depthOf(last(points)) ? points : points.toReversed();
  const chords = neighbours(fromSpan);
  const index = chords.findIndex(([from, to]) => depthOf(from) <= 0 && depthOf(to) > 0);
  const chord = chords[index];
  if (!chord) return undefined;
  const [from, to] = chord;
  const inSupport = (distance(from, to) * depthOf(to)) / (depthOf(to) - depthOf(from));
  return {
    z: from[2],
    length: inSupport + sum(chords.slice(index + 1), (rest) => distance(...rest)),
  };
}

/**
 * Top bars have Ld, and bottom bars a third of it (IS 456 cl. 26.2.3.3). Under IS 13920 cl. 6.2.5
 * both have Ld + 10 φ in a column.
 */
function neededPast(set: BarSet, isTop: boolean, run: Run, end: End, settings: Settings): number {
  const { concrete } = materialsOf(run, settings);
  const { diameter } = set.size;
  const development = developmentLength(settings.method, diameter, set.steel, concrete);
  if (settings.ductile && end.support.other.kind === 'lift') return development + 10 * diameter;
  return isTop ? development : development / 3;
}

function worstAt(
  end: End,
  { element: run, member, pose }: Standing<Run>,
  settings: Settings,
): Shortfall | undefined {
  const [face] = toOwnPlan(pose, step(run.origin, run.direction, end.face));
  const outwards = end.outwards * Math.sign(along(run.direction, pose.direction));
  const middle = (run.top + run.bottom) / 2 - pose.origin[2];
  const main = barsIn(member).filter((set) => isLongBar(set) && set.role !== 'side');
  const shortfalls = main.flatMap((set) =>
    placements(set).flatMap((points) => {
      const past = pastFace(points, face, outwards);
      if (!past) return [];
      const needs = neededPast(set, past.z > middle, run, end, settings);
      return past.length < needs - TOLERANCE ? [{ set, has: past.length, needs }] : [];
    }),
  );
  return minBy(shortfalls, ({ has, needs }) => has - needs);
}

function isRun(standing: Standing): standing is Standing<Run> {
  return standing.element.kind === 'run';
}

export function anchorageFaults(standings: readonly Standing[], settings: Settings): Fault[] {
  const forBeams = settingsFor(settings, 'beam');
  const known = new Map<DetailedMember, Map<string, Shortfall | undefined>>();
  return standings.filter(isRun).flatMap((standing) =>
    endsOf(standing.element).flatMap((end) => {
      const { element, member } = standing;
      const ofMember = remembered(known, member, () => new Map<string, Shortfall | undefined>());
      const worst = remembered(
        ofMember,
        `${end.face} ${end.support.other.kind} ${isTurned(standing)}`,
        () => worstAt(end, standing, forBeams),
      );
      if (!worst) return [];
      const { set, has, needs } = worst;
      return {
        elements: [element],
        place: { at: end.support.at, level: element.level.name },
        message: `${barsOf(set, element)} run ${figure(has, 0)} mm past the face of ${end.support.other.entry.id}, and need ${figure(needs, 0)}.`,
        remedy: `Use thinner bars, or give them ${roundUp(needs - has, 5)} mm more of support, in width or depth.`,
        isDictated: Boolean(set.dictatedLegs?.length),
      };
    }),
  );
}
