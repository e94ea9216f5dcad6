// A line of runs of different sections, fitted with the bars that go through it placed first.
import { first, indices, itemAt, largest, maxBy, nonEmpty, unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { highestFirst } from '../../common/ranking.js';
import type { Face } from '../../members/beam/bars.js';
import { designOf } from '../../members/beam/detailing.js';
import { sharedSets } from '../../members/beam/place/shared.js';
import type { Surroundings } from '../../members/beam/surroundings.js';
import { berthOf } from '../../members/beam/through/berth.js';
import { handedOver, type Handover } from '../../members/beam/through/handing.js';
import { partOf, type Part } from '../../members/beam/through/parts.js';
import { plansFor, type Plan } from '../../members/beam/through/plans.js';
import { placeFace, type PlacedFace, type PlacedLot } from '../../members/beam/through/whole.js';
import type { DetailedMember } from '../../model/member.js';
import type { Run } from '../frame.js';
import type { Standing } from '../standing.js';
import { fitRun, standingOf } from './fitting.js';
import { chainsOf, lineOf, type Chain } from './lines.js';
import { gainsALayer, isNoWorse, isWorthIt } from './merit.js';
import { poseOf, runsMet } from './site.js';
import { surroundingsOf, surroundingsOfLine, type Progress } from './surroundings.js';

/** Each run of a line, as it comes out with its own bars and none of the others there. */
type Apart = ReadonlyMap<Run, DetailedMember>;

interface Planned extends Chain {
  readonly parts: readonly Part[];
  /** The lightest first. */
  readonly plans: readonly Plan[];
}

interface Placed extends Chain {
  readonly placed: PlacedFace;
}

/** No more plans than this are tried for designed bars. */
const MOST_PLANS = 4;

function planned(chain: Chain, apart: Apart): Planned[] {
  const parts = chain.runs.flatMap((run) => {
    const design = designOf(apart.get(run));
    return (design && partOf(design, chain.face, poseOf(run), poseOf(chain.whole))) ?? [];
  });
  const plans = parts.length === chain.runs.length ? plansFor(parts) : [];
  return plans.length > 0 ? [{ ...chain, parts, plans }] : [];
}

/** Bars are scheduled with the longest of the runs that count on them. */
function ownerOf({ runs }: Chain, { serves }: PlacedLot): Run {
  return maxBy(nonEmpty(serves.map((i) => itemAt(runs, i))), ({ length }) => Math.round(length));
}

function nameOf({ reaches }: Run): string {
  return unique(reaches.map(({ entry }) => entry.id)).join('-');
}

function handoverTo(run: Run, chain: Placed): Handover {
  return {
    face: chain.placed,
    berth: berthOf(poseOf(chain.whole), poseOf(run)),
    counts: ({ serves }) => serves.includes(chain.runs.indexOf(run)),
    lender: (lot) => (ownerOf(chain, lot) === run ? undefined : nameOf(ownerOf(chain, lot))),
  };
}

/** The other face's bars run beside a chain's own, as they would in one beam. */
function amongChains(progress: Progress, chain: Chain, earlier: readonly Placed[]): Surroundings {
  const { whole, face } = chain;
  const handovers = earlier.map((other) => ({
    ...handoverTo(whole, other),
    counts: () => other.face !== face,
  }));
  return handedOver(surroundingsOfLine(chain, progress), whole.length, handovers);
}

const placedFaces = new WeakMap<Part['beam'], Map<string, PlacedFace | undefined>>();

/** Typical floors are placed once. */
function placeOnce(
  { parts, whole }: Planned,
  surroundings: Surroundings,
  plan: Plan,
): PlacedFace | undefined {
  const { length, width, depth } = whole;
  const sections = parts.map(({ cage, beam }) => [cage, beam.nominalDepth]);
  const known = remembered(
    placedFaces,
    first(parts).beam,
    () => new Map<string, PlacedFace | undefined>(),
  );
  return remembered(
    known,
    JSON.stringify([length, width, depth, sections, surroundings, plan]),
    () => placeFace(parts, { length, width, depth, surroundings }, plan),
  );
}

function placeChains(
  progress: Progress,
  chains: readonly Planned[],
  nth: number,
): Placed[] | undefined {
  const done: Placed[] = [];
  for (const chain of chains) {
    const plan = itemAt(chain.plans, Math.min(nth, chain.plans.length - 1));
    const placed = placeOnce(chain, amongChains(progress, chain, done), plan);
    if (!placed) return undefined;
    done.push({ ...chain, placed });
  }
  return done;
}

/** The rest of its line is told of the shared bars in another way. */
function withoutSharedBars(member: DetailedMember): DetailedMember {
  const design = designOf(member);
  const shared = design ? sharedSets(design.beam) : [];
  return { ...member, bars: member.bars.filter((set) => !shared.includes(set)), borrowed: [] };
}

/** Each run's other bars and links, round those that go through. It stops at one that is worse. */
function fitRound(progress: Progress, chains: readonly Placed[], apart: Apart): Standing<Run>[] {
  const fitted = new Map(progress.fitted);
  const standings: Standing<Run>[] = [];
  for (const [run, alone] of apart) {
    const handovers = chains.map((chain) => handoverTo(run, chain));
    const usual = surroundingsOf(run, { ...progress, fitted });
    const member = fitRun(progress.site, run, handedOver(usual, run.length, handovers));
    if (!member || !isNoWorse(member, alone, run)) return standings;
    const isNarrowed = chains.some(
      ({ runs, whole }) => runs.includes(run) && whole.width < run.width,
    );
    if (isNarrowed && gainsALayer(member, alone)) return standings;
    fitted.set(run, standingOf(run, withoutSharedBars(member)));
    standings.push(standingOf(run, member));
  }
  return standings;
}

/** The deepest goes first; or else the shallowest, as the legs of deeper bars may fence it out. */
function fitInSomeOrder(
  progress: Progress,
  chains: readonly Placed[],
  apart: Apart,
): Standing<Run>[] | undefined {
  const deepestFirst = [...apart].sort(highestFirst(([{ depth }]) => depth));
  const usual = fitRound(progress, chains, new Map(deepestFirst));
  const mayBeFencedOut = usual.length > 0 && usual.length < apart.size;
  const standings = mayBeFencedOut
    ? fitRound(progress, chains, new Map(deepestFirst.toReversed()))
    : usual;
  const members = standings.map(({ member }) => member);
  return members.length === apart.size && isWorthIt(members, [...apart.values()])
    ? standings
    : undefined;
}

function fitChains(
  progress: Progress,
  chains: readonly Planned[],
  apart: Apart,
): Standing<Run>[] | undefined {
  const tries = Math.min(
    largest(chains, ({ plans }) => plans.length, 0),
    MOST_PLANS,
  );
  for (const nth of indices(tries)) {
    const placed = placeChains(progress, chains, nth);
    const standings = placed && fitInSomeOrder(progress, placed, apart);
    if (standings) return standings;
  }
  return undefined;
}

/** None of it has been fitted, and all that holds it up has. */
function isReady({ fitted }: Progress, line: readonly Run[]): boolean {
  const isHeld = (run: Run): boolean => runsMet(run, 'support').every((main) => fitted.has(main));
  return line.length > 1 && line.every((run) => !fitted.has(run) && isHeld(run));
}

/**
 * The whole line of a run, with bars that go through: those of both faces, or failing that the top
 * bars. Gives nothing if its runs had better keep their own.
 */
export function fitLine(progress: Progress, run: Run): Standing<Run>[] | undefined {
  const line = lineOf(progress.site, run);
  if (!isReady(progress, line)) return undefined;
  const apart = new Map(
    line.flatMap((each): [Run, DetailedMember][] => {
      const member = fitRun(progress.site, each, surroundingsOf(each, progress));
      return member ? [[each, member]] : [];
    }),
  );
  if (apart.size < line.length) return undefined;
  const chainsOn = (face: Face): Planned[] =>
    chainsOf(line, face).flatMap((chain) => planned(chain, apart));
  const [tops, soffits] = [chainsOn('top'), chainsOn('bottom')];
  const both = fitChains(progress, [...tops, ...soffits], apart);
  return both ?? (soffits.length > 0 ? fitChains(progress, tops, apart) : undefined);
}
