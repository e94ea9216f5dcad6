// Footings and caps take the frame's service reactions. An entry's places are parted into a few
// groups, each with its own loads, and so with its own sizes where those were left out.
import { first, groupBy, zip } from '../../common/lists.js';
import { figure, KN } from '../../common/numbers.js';
import { isMapping, type RawMapping } from '../../input/structure.js';
import { padKeys } from '../bases/keys.js';
import { entriesOf } from '../columns/keys.js';
import type { Pad } from '../frame.js';
import { nameOf } from '../grid.js';
import type { Placed } from '../layout/places.js';
import { keysLeftOut, sized, withSizes } from '../sizing.js';
import { reportAt } from '../workshop.js';
import { hasOwnForces, type Keyed } from './demands.js';
import { grouped, USUAL_GROUPING, type Candidate, type Group } from './grouping.js';
import type { Job } from './job.js';
import { actionKeys, demandOnFoot, worseOfFeet, type FootDemand } from './lifts.js';
import type { Solution } from './solution.js';

/** For each column on a base, in order. */
type BaseDemand = readonly FootDemand[];

export type PadGroup = Group<Keyed<Pad>, BaseDemand>;

/** A raft has its bars given, and takes no loads. */
export const LOADED_BASES = ['footing', 'pile-cap', 'combined-footing'];

function isCombined({ entry }: Pad): boolean {
  return entry.type.type === 'combined-footing';
}

function loadsOf({ axial, moments }: FootDemand): RawMapping {
  return { loads: actionKeys(axial.most, moments) };
}

/** What a base, or a column on one, has of its own is kept. */
function withLoads(pad: Pad, keys: RawMapping, demand: BaseDemand): RawMapping {
  if (!isCombined(pad)) return hasOwnForces(pad) ? keys : { ...keys, ...loadsOf(first(demand)) };
  const typed = entriesOf(keys.columns).filter(isMapping);
  const columns = demand.map((foot, i) => {
    const own = typed[i] ?? {};
    return (own.loads ?? own.forces) ? own : { ...own, ...loadsOf(foot) };
  });
  return { ...keys, columns };
}

function refuseUplift(pad: Pad, demand: BaseDemand): void {
  const pulled = demand.find(({ axial }) => axial.most <= 0);
  if (!pulled || hasOwnForces(pad)) return;
  reportAt(pad)(
    ['at'],
    `The frame lifts it, with ${figure(-pulled.axial.most / KN)} kN, and that is not designed.`,
    'Shorten the overhang that lifts it, or lengthen the span behind.',
  );
}

function candidatesIn(solution: Solution): Candidate<Keyed<Pad>, BaseDemand>[] {
  const { frame, settings } = solution;
  const stacks = groupBy(frame.stacks, ({ lifts }) => lifts[0]);
  const pads = frame.pads.filter(({ entry }) => LOADED_BASES.includes(entry.type.type));
  return pads.map((element) => {
    const own = element.feet.flatMap((lift) => stacks.get(lift) ?? []);
    const demand = own.map((stack) => demandOnFoot(stack, solution));
    refuseUplift(element, demand);
    const keys = padKeys(element, settings);
    // A combined footing lies about its own resultant, so no two are made one.
    const kind = JSON.stringify([keys, isCombined(element) && element.at]);
    return { item: { element, keys }, kind, demand };
  });
}

function shareOf(placed: Placed, { items, demand }: PadGroup, isWhole: boolean, job: Job): Placed {
  const pads = items.map(({ element }) => element);
  const at = pads.map((pad) =>
    isCombined(pad) ? pad.at : nameOf(job.site.grid, first(pad.feet).point),
  );
  const entry = { ...placed.entry, values: withLoads(first(pads), placed.entry.values, demand) };
  return { ...placed, entry, placing: isWhole ? placed.placing : { ...placed.placing, at } };
}

/** A depth at which bars were found not to fit is not chosen again. */
function withBaseSizes(shares: readonly Placed[], job: Job): Placed[] {
  const chosen = sized(job.site, shares, job.workshop, job.isFaulty, [LOADED_BASES]);
  return zip(shares, chosen).map(([open, placed]) => {
    const { depth: least = 0 } = LOADED_BASES.includes(open.entry.type.type)
      ? job.leastOf(open)
      : {};
    if (least <= (placed.sizes.depth ?? least)) return placed;
    const sizes = keysLeftOut(open).map((key) => [
      key,
      key === 'depth' ? least : placed.sizes[key],
    ]);
    return withSizes(open, Object.fromEntries(sizes));
  });
}

/** `trial` has the same entries as `written`, as they are in the frame that was solved. */
export function withLoadedBases(
  written: readonly Placed[],
  trial: readonly Placed[],
  solution: Solution,
  job: Job,
): { placed: Placed[]; groups: PadGroup[] } {
  const candidates = candidatesIn(solution);
  if (job.isFaulty()) return { placed: [...written], groups: [] };
  const rules = {
    worseOf: (one: BaseDemand, other: BaseDemand): BaseDemand =>
      zip(one, other).map((both) => worseOfFeet(...both)),
    steelOf: ({ element, keys }: Keyed<Pad>, demand: BaseDemand): number =>
      job.trials(element, withLoads(element, keys, demand)).steel,
    concreteOf: ({ element, keys }: Keyed<Pad>, demand: BaseDemand): number =>
      job.trials(element, withLoads(element, keys, demand)).concrete,
  };
  const groups = grouped(candidates, rules, job.framing.analysis.grouping ?? USUAL_GROUPING);
  const byEntry = groupBy(groups, ({ items }) => first(items).element.entry);
  const shares = zip(written, trial).flatMap(([placed, { entry }]) => {
    const own = byEntry.get(entry);
    return own?.map((group) => shareOf(placed, group, own.length === 1, job)) ?? placed;
  });
  return { placed: job.isFaulty() ? shares : withBaseSizes(shares, job), groups };
}
