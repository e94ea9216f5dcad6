// Like runs side by side get the same bars, if one set of bars passes the joints of them all.
import {
  first,
  groupBy,
  largest,
  maxBy,
  nonEmpty,
  smallest,
  sum,
  zip,
} from '../../common/lists.js';
import type { NonEmpty } from '../../common/lists.js';
import { commonTo } from '../../common/regions.js';
import type { Joint, Mass, Surroundings } from '../../members/beam/surroundings.js';
import type { DetailedMember } from '../../model/member.js';
import type { Run } from '../frame.js';
import { fitRun } from './fitting.js';
import { isAsCheap, isAsSound } from './merit.js';
import type { Site } from './site.js';

/** A run, and what is round it. */
export interface Place {
  readonly run: Run;
  readonly surroundings: Surroundings;
}

/** In mm. Bars that serve several places may lie this much further inside the faces. */
const LESS_DEPTH = 5;

/** Lengths from the start of a run, and all that it carries, must agree. */
function mustAgree({ surroundings }: Place): string {
  const { outline, joints, landings, continuation } = surroundings;
  const supports = joints.map(({ from, to, kind, above, inLine }) => [
    from,
    to,
    kind,
    !above,
    inLine,
  ]);
  return JSON.stringify([outline, supports, landings, continuation]);
}

function distinct<T>(items: readonly T[]): T[] {
  return [...groupBy(items, (item) => JSON.stringify(item)).values()].map(first);
}

/** The concrete that is there in every place. */
function commonMass(masses: readonly Mass[]): Mass {
  const outlines = distinct(masses.map(({ outline }) => outline));
  return {
    outline: outlines.reduce((one, other) => commonTo([one], [other])[0] ?? []),
    bottom: largest(masses, ({ bottom }) => bottom),
    top: smallest(masses, ({ top }) => top),
  };
}

function commonJoint(joints: readonly Joint[]): Joint {
  const above = joints.flatMap((joint) => joint.above ?? []);
  return {
    ...first(joints),
    ...commonMass(joints),
    toCore: largest(joints, ({ toCore }) => toCore),
    above: above.length > 0 ? commonMass(above) : undefined,
    awaited: distinct(joints.flatMap(({ awaited }) => awaited)),
  };
}

/** Surroundings with everything that is in the way in any of some. */
function worstOf(all: readonly Surroundings[]): Surroundings {
  const lead = first(all);
  return {
    ...lead,
    joints: lead.joints.map((_, i) => commonJoint(all.flatMap(({ joints }) => joints[i] ?? []))),
    rods: distinct(all.flatMap(({ rods }) => rods)),
    inside: {
      top: largest(all, ({ inside }) => inside.top),
      bottom: largest(all, ({ inside }) => inside.bottom),
    },
    kept: distinct(all.flatMap(({ kept }) => kept)),
  };
}

/** How far from mid-depth the main bars of each face lie, on average, in mm. */
function leversOf({ bars }: DetailedMember, { depth }: Run): number[] {
  return ['top', 'bottom'].map((face) => {
    const own = bars.filter(({ role }) => role.endsWith(face));
    const levers = own.flatMap(({ path, offsets }) => {
      const body = maxBy(nonEmpty(path), ({ from, to }) => Math.abs(to[0] - from[0]));
      return offsets.map(() => Math.abs(body.from[2] - depth / 2));
    });
    return sum(levers, (lever) => lever / levers.length);
  });
}

/** Whether shared bars ask no more of the buyer, the bender or the section than a run's own. */
function isAsGood(shared: DetailedMember, own: DetailedMember, run: Run): boolean {
  const levers = zip(leversOf(shared, run), leversOf(own, run));
  return (
    isAsSound(shared, own) &&
    isAsCheap(shared, own) &&
    levers.every(([theirs, its]) => theirs >= its - LESS_DEPTH)
  );
}

type Fitting = [Run, DetailedMember];

function fitEach(site: Site, places: readonly Place[]): Fitting[] {
  return places.flatMap(({ run, surroundings }): Fitting[] => {
    const member = fitRun(site, run, surroundings);
    return member ? [[run, member]] : [];
  });
}

/** Each kind is the places whose surroundings are the same. */
function fitKinds(site: Site, kinds: readonly NonEmpty<Place>[]): Fitting[] {
  const [kind, ...rest] = kinds;
  if (!kind) return [];
  const apart = fitEach(site, kind);
  const [run, own] = apart[0] ?? [];
  if (run && own && own.status !== 'failed' && rest.length > 0) {
    const surroundings = worstOf(kinds.map(([each]) => each.surroundings));
    const shared = fitRun(site, run, surroundings);
    const together = kinds.flat().map((place) => ({ ...place, surroundings }));
    if (shared && isAsGood(shared, own, run)) return fitEach(site, together);
  }
  return [...apart, ...fitKinds(site, rest)];
}

/** For runs with the same keys, none of which comes near another. */
export function fitAlike(site: Site, places: readonly Place[]): Fitting[] {
  return [...groupBy(places, mustAgree).values()].flatMap((agreeing) => {
    const kinds = groupBy(agreeing, ({ surroundings }) => JSON.stringify(surroundings));
    return fitKinds(site, [...kinds.values()]);
  });
}
