// How the bars of a floor finish in a beam, clear of its long bars. Lengths are in mm.
import { indices, itemAt } from '../../../../common/lists.js';
import { clamp, EPSILON, figure, roundDown, roundUp } from '../../../../common/numbers.js';
import { lowestFirst } from '../../../../common/ranking.js';
import { DOWN, UP, type Vec3 } from '../../../../common/vectors.js';
import { bendAnchorage } from '../../../../is456/anchorage.js';
import type { BarEnd } from '../../../../rebar/bending.js';
import { onPlan, otherAxis } from '../../../common/strip/axes.js';
import { drawnFinish, type Finish } from '../../../common/strip/drawn-ends.js';
import {
  bottomHook,
  developmentOf,
  leaningHook,
  loopHeight,
  rulesFor,
  shortestLeg,
  squareBendGain,
} from '../../../common/strip/ends.js';
import { PAST_THE_CENTRE } from '../../place/ends.js';
import { carriesOn, isSkew, normalOf, panelBeyond, squareness } from '../edges.js';
import { blockOf } from '../levels.js';
import type { EdgePart } from '../surroundings.js';
import { firstClear, type Arrival } from './beam-section.js';
import { marginsOf, type Site } from './site.js';

/** What a run into a beam, and a leg, are rounded to. */
const RUN_STEP = 5;
const LEG_STEP = 10;
/** The least that a bar runs into a beam before it turns, and the most where it only grazes it. */
const SHORTEST_RUN = 60;
const LONGEST_RUN = 600;
/** So many legs are tried, each this much shorter, to stop above a beam's bottom bars. */
const SHORTER_LEGS = { count: 6, by: 20 };

/** Along the bars, from the face of the beam to the cover of its other face. */
export function roomIn(arrival: Arrival): number {
  const { edge, bearer, axis, owner, bars } = arrival;
  const { end, side } = marginsOf(arrival);
  const most = roundUp(Math.max(LONGEST_RUN, developmentOf(owner.floor.shared, bars)), RUN_STEP);
  if (!isSkew(edge)) return Math.min(bearer.width - end, most);
  const cosine = squareness(edge, axis);
  const toCover = (bearer.width - side * squareness(edge, otherAxis(axis))) / cosine - end;
  return roundDown(Math.min(toCover, most), RUN_STEP);
}

/** The side that a hook leans to: at a skew beam, away from its outer face. */
function leanFor({ edge, axis }: Arrival): Vec3 {
  const leansOut = isSkew(edge) && normalOf(edge)[otherAxis(axis)] > 0;
  return onPlan(axis, 0, leansOut ? -1 : 1, 0);
}

/** Longest first. */
function runsInto(arrival: Arrival): number[] {
  const room = roomIn(arrival);
  const longest = roundDown(room - EPSILON - 1, RUN_STEP);
  const count = Math.max(Math.floor((longest - SHORTEST_RUN) / RUN_STEP) + 1, 0);
  return [room, ...indices(count).map((i) => longest - i * RUN_STEP)];
}

/** IS 456 cl. 26.2.2.1: what bars have past the face of the beam. */
function anchorageOf({ owner, bars }: Arrival, { run, end }: Finish): number {
  if (!end) return run;
  if ('hook' in end) return run + bendAnchorage(bars.size.diameter, end.hook);
  const gain = squareBendGain(rulesFor(owner.floor.shared, bars));
  return run + end.leg + gain + (end.back ? end.back + gain : 0);
}

function warnIfShort(site: Site, arrival: Arrival, finish: Finish, needs: 'Ld' | 'Ld/3'): void {
  const { owner, bars } = arrival;
  const needed = developmentOf(owner.floor.shared, bars) / (needs === 'Ld' ? 1 : 3);
  const anchorage = anchorageOf(arrival, finish);
  if (anchorage >= needed - 1) return;
  const face = needs === 'Ld' ? 'top' : 'bottom';
  site.warnings.push({
    owner,
    text:
      `The ${face} ${bars.size.name} mm bars of the panel ${owner.panel.name} have ` +
      `${figure(anchorage, 0)} of anchorage past the face of a beam, and need ${needs} = ` +
      `${figure(needed, 0)} (IS 456 cl. 26.2). Use smaller bars, or a wider or deeper beam.`,
  });
}

/** IS 456 cl. 26.2.3.3(a): how far bottom bars run into a beam that has slab beyond it. */
export function runPastFace({ owner, bars, bearer, edge, axis }: Arrival): number {
  const toCentre = Math.min(bearer.width / 2 / squareness(edge, axis), LONGEST_RUN);
  const pastCentre = bars.designed ? PAST_THE_CENTRE : 0;
  const third = developmentOf(owner.floor.shared, bars) / 3;
  return roundUp(Math.max(toCentre + pastCentre, third), RUN_STEP);
}

/** Whether bottom bars can stop straight, with as much slab beyond the beam as they need. */
export function passesOn({ designed: { deck } }: Site, arrival: Arrival): boolean {
  const { edge, owner } = arrival;
  const isAsDeep = (part: EdgePart): boolean => {
    const next = panelBeyond(deck, part);
    return (
      next !== undefined && itemAt(deck.slabs, next.slab).bottom <= blockOf(deck, owner).bottom
    );
  };
  const fits = runPastFace(arrival) <= roomIn(arrival);
  return carriesOn(edge) && (fits || edge.parts.every(isAsDeep));
}

/** To the cover, with a hook if they need one. It lies flat if it cannot stand among the bars. */
export function bottomFinish(site: Site, arrival: Arrival, isMain: boolean): Finish {
  if (passesOn(site, arrival)) return { run: runPastFace(arrival), end: undefined };
  const { owner, bars, level } = arrival;
  const { shared } = owner.floor;
  const { diameter } = bars.size;
  const ceiling = blockOf(site.designed.deck, owner).top - shared.materials.covers.top;
  const aside = leanFor(arrival);
  const finishAt = (run: number, height: number): Finish => {
    const hook = isMain || bars.hooks ? bottomHook(shared, bars, run) : undefined;
    const end = hook && leaningHook(hook, rulesFor(shared, bars), height, UP, aside);
    return drawnFinish(shared, bars, { run, height, upright: UP, aside }) ?? { run, end };
  };
  const upright = ceiling - level + diameter / 2;
  const finishes = runsInto(arrival).flatMap((run) =>
    [upright, upright / 2, diameter].map((height) => finishAt(run, height)),
  );
  const finish = firstClear(site, arrival, finishes);
  if (isMain) warnIfShort(site, arrival, finish, 'Ld/3');
  return finish;
}

/** The legs, and the loops, that top bars may turn down in after a run. Shortest first. */
function turnsAfter(site: Site, arrival: Arrival, run: number, needed: number): BarEnd[] {
  const { owner, bars, bearer, level } = arrival;
  const { covers } = owner.floor.shared.materials;
  const rules = rulesFor(owner.floor.shared, bars);
  const outside = level + rules.diameter / 2;
  const deepest = roundDown(outside - bearer.bottom - covers.bottom, LEG_STEP);
  const slab = blockOf(site.designed.deck, owner);
  const inSlab = slab.top - slab.bottom - covers.top - covers.bottom;
  const least = roundUp(shortestLeg(rules), LEG_STEP);
  const gain = squareBendGain(rules);
  const toAnchor = roundUp(needed - run - gain, LEG_STEP);
  const leg = Math.max(least, roundDown(inSlab, LEG_STEP), toAnchor);
  const shorter =
    needed > 0 ? indices(SHORTER_LEGS.count).map((i) => deepest - i * SHORTER_LEGS.by) : [];
  const legs = [leg, least, ...shorter].filter((each) => each >= least && each <= deepest);
  const mostBack = roundDown(run - covers.end, LEG_STEP);
  const loops = shorter
    .filter((each) => each > loopHeight(rules) && mostBack >= least)
    .map((each) => {
      const back = clamp(roundUp(toAnchor - each - gain, LEG_STEP), least, mostBack);
      return { leg: each, back, toward: DOWN };
    });
  return [...legs.map((each) => ({ leg: each, toward: DOWN })), ...loops];
}

/** The ways that the user's own `leg`, `anchorage` or `hooks` may be met, if there are any. */
function drawnFinishes(site: Site, arrival: Arrival): Finish[] | undefined {
  const { owner, bars, bearer, level } = arrival;
  const { hooks, leg, anchorage } = bars;
  if (!hooks && !leg && !anchorage) return undefined;
  const { shared } = owner.floor;
  const aside = leanFor(arrival);
  const above = (bottom: number): number =>
    level + bars.size.diameter / 2 - bottom - shared.materials.covers.bottom;
  const heights = [bearer.bottom, blockOf(site.designed.deck, owner).bottom].map(above);
  const finishAt = (run: number, height: number): Finish => {
    const hook = hooks === 'none' ? undefined : hooks;
    const end = hook && leaningHook(hook, rulesFor(shared, bars), height, DOWN, aside);
    return drawnFinish(shared, bars, { run, height, upright: DOWN, aside }) ?? { run, end };
  };
  return heights.flatMap((height) => runsInto(arrival).map((run) => finishAt(run, height)));
}

/** Top bars turn down in the beam, as far as gives them Ld if they are to be anchored `inFull`. */
export function topFinish(site: Site, arrival: Arrival, inFull: boolean): Finish {
  const needed = inFull ? developmentOf(arrival.owner.floor.shared, arrival.bars) : 0;
  const runs = runsInto(arrival);
  const turned = runs.flatMap((run) =>
    turnsAfter(site, arrival, run, needed).map((end): Finish => ({ run, end })),
  );
  const straight = runs.map((run): Finish => ({ run, end: undefined }));
  const shortfall = (finish: Finish): number => Math.max(needed - anchorageOf(arrival, finish), 0);
  const ours = [...turned, ...straight].sort(lowestFirst(shortfall));
  const finish = firstClear(site, arrival, drawnFinishes(site, arrival) ?? ours);
  if (inFull) warnIfShort(site, arrival, finish, 'Ld');
  return finish;
}
