// The sizes of beams and columns that were left out. Each starts small and only grows, and the
// frame is analysed again until none has to.
import { first, groupBy, itemAt, largest } from '../../common/lists.js';
import { roundUp } from '../../common/numbers.js';
import { highestFirst } from '../../common/ranking.js';
import { areaOf } from '../../common/regions.js';
import { runsMet } from '../beams/site.js';
import { baysOf } from '../beams/run-spans.js';
import { entriesIn } from '../entries.js';
import type { Entry, Frame, Run } from '../frame.js';
import { layOut } from '../layout/index.js';
import type { Placed, Sizes } from '../layout/places.js';
import { asKeys, depthForCrossings, keysLeftOut, onTrial, withSizes } from '../sizing.js';
import {
  demandsOnLifts,
  demandsOnRuns,
  hasOwnForces,
  type LiftCandidate,
  type RunDemand,
} from './demands.js';
import type { Job } from './job.js';
import { worseOfRuns } from './runs.js';
import { solveFrame, type Solution } from './solution.js';
import { keysUnder, type Trials } from './trials.js';

// In mm.
const STEP = 50;
/** A column of less leaves little room for the bars of the beams that meet in it. */
const FIRST_SIDE = 300;
const FIRST_BEAM = { width: 230, depth: 300 };
const LARGEST_SIDE = 1500;
/** Clear span over depth, for the first trial. */
const FIRST_RATIO = 14;
/** Depth over width. */
const MOST_SLENDER = 3;

/** A column is made larger if it would have more than this share of steel. */
const ECONOMICAL_STEEL = 0.02;

const MOST_ROUNDS = 12;

/** What each entry has been given so far, in the order of the entries. */
type Chosen = readonly Sizes[];

function isOf(type: string, { entry }: Placed): boolean {
  return entry.type.type === type;
}

export function sizesOpen(placed: Placed): (keyof Sizes)[] {
  const lacksWidth = isOf('beam', placed) && placed.sizes.width === undefined;
  return [...(lacksWidth ? (['width'] as const) : []), ...keysLeftOut(placed)];
}

/** Of the sizes that are open, the greatest of each. */
function greatestOf(placed: Placed, all: readonly Sizes[]): Sizes {
  const greatest = (key: keyof Sizes): number => largest(all, (sizes) => sizes[key] ?? 0, 0);
  return Object.fromEntries(sizesOpen(placed).map((key) => [key, greatest(key)]));
}

function runsOfEntry({ runs }: Frame, entry: Entry): Run[] {
  return runs.filter((run) => entriesIn(run).includes(entry));
}

function firstSizes(placed: Placed, frame: Frame): Sizes {
  if (isOf('column', placed)) {
    const side = FIRST_SIDE;
    return greatestOf(placed, [{ width: side, depth: side, diameter: side + STEP }]);
  }
  if (!isOf('beam', placed)) return {};
  const span = largest(
    runsOfEntry(frame, placed.entry).flatMap(baysOf),
    ({ from, to }) => to - from,
    0,
  );
  return greatestOf(placed, [FIRST_BEAM, { depth: roundUp(span / FIRST_RATIO, STEP) }]);
}

/** One design serves all the runs of a kind, under the worst of their forces. */
function depthsNeeded(demands: readonly RunDemand[], trials: Trials): number[] {
  return [...groupBy(demands, ({ kind }) => kind).values()].map((alike) => {
    const { element, keys } = first(alike).item;
    const unsized = { ...keys, depth: undefined };
    const worst = alike.map(({ demand }) => demand).reduce(worseOfRuns);
    const trial = hasOwnForces(element)
      ? trials(element, { ...unsized, loads: element.entry.values.loads })
      : trials(element, unsized, worst);
    return depthForCrossings(Number(trial.results.depth ?? 0));
  });
}

function beamNeeds(
  placed: Placed,
  entry: Entry,
  demands: readonly RunDemand[],
  trials: Trials,
): Sizes[] {
  if (!sizesOpen(placed).includes('depth')) return [];
  const own = demands.filter(({ item }) => entriesIn(item.element).includes(entry));
  // A secondary's bottom bars lie over those of the beam that carries it.
  const carried = own.flatMap(({ item }) => runsMet(item.element, 'carried'));
  const depth = Math.max(...depthsNeeded(own, trials), ...carried.map((run) => run.depth), 0);
  const width = depth / MOST_SLENDER > FIRST_BEAM.width ? roundUp(depth / MOST_SLENDER, STEP) : 0;
  return [{ depth, width }];
}

/** The next section: the shorter of the sides that are open grows, the depth first. */
export function nextSection(sizes: Sizes): Sizes {
  const { width, depth, diameter } = sizes;
  if (diameter) return { diameter: diameter + STEP };
  if (width && (!depth || width < depth)) return { ...sizes, width: roundUp(width + 1, STEP) };
  return { ...sizes, depth: roundUp((depth ?? 0) + 1, STEP) };
}

function holds({ item, demand }: LiftCandidate, sizes: Sizes, trials: Trials): boolean {
  const { element } = item;
  const own = { ...item.keys, ...asKeys(sizes) };
  const added = hasOwnForces(element) ? {} : keysUnder(element, own, demand, trials);
  const { steel, results } = trials(element, { ...own, ...added });
  const { depth, width } = element.section;
  const growth =
    (sizes.diameter ?? sizes.depth ?? depth) * (sizes.diameter ?? sizes.width ?? width);
  const gross = (areaOf(element.plan) * growth) / (depth * width);
  return steel > 0 && Number(results.steel_required ?? 0) <= ECONOMICAL_STEEL * gross;
}

function covers({ demand: one }: LiftCandidate, { demand: other }: LiftCandidate): boolean {
  const figures = ({ axial, moments, lengths, area }: typeof one): number[] => [
    axial.most,
    ...moments,
    ...lengths,
    area,
  ];
  return figures(one).every((value, i) => value >= itemAt(figures(other), i));
}

/** Those that no other of their kind outdoes in every way, the heaviest first. */
function worstOf(demands: readonly LiftCandidate[]): LiftCandidate[] {
  const worst: LiftCandidate[] = [];
  for (const each of demands.toSorted(highestFirst(({ demand }) => demand.axial.most)))
    if (!worst.some((other) => other.kind === each.kind && covers(other, each))) worst.push(each);
  return worst;
}

/** A lift that no size will serve fails at the size that the others need, and says why. */
function columnNeeds(present: Sizes, demands: readonly LiftCandidate[], trials: Trials): Sizes {
  return worstOf(demands).reduce((enough, lift) => {
    for (
      let sizes = enough;
      Math.max(...Object.values(sizes)) <= LARGEST_SIDE;
      sizes = nextSection(sizes)
    )
      if (holds(lift, sizes, trials)) return sizes;
    return enough;
  }, present);
}

/** Beams first: while they are too shallow, the columns take more moment than they will. */
function grown(
  written: readonly Placed[],
  trial: readonly Placed[],
  chosen: Chosen,
  solution: Solution,
  job: Job,
): Chosen {
  const grow = (type: string, needs: (i: number) => Sizes[]): Chosen =>
    written.map((placed, i) =>
      isOf(type, placed) && sizesOpen(placed).length > 0
        ? greatestOf(placed, [itemAt(chosen, i), ...needs(i)])
        : itemAt(chosen, i),
    );
  const hasOpenBeams = written.some(
    (placed) => isOf('beam', placed) && sizesOpen(placed).length > 0,
  );
  const runs = hasOpenBeams ? demandsOnRuns(solution, job.workshop.work.recall) : [];
  const beams = grow('beam', (i) =>
    beamNeeds(itemAt(written, i), itemAt(trial, i).entry, runs, job.trials),
  );
  if (!areSame(beams, chosen)) return beams;
  const lifts = groupBy(demandsOnLifts(solution), ({ item }) => item.element.entry);
  return grow('column', (i) => [
    columnNeeds(itemAt(chosen, i), lifts.get(itemAt(trial, i).entry) ?? [], job.trials),
  ]);
}

function areSame(these: Chosen, those: Chosen): boolean {
  return JSON.stringify(these) === JSON.stringify(those);
}

export function startingSizes(written: readonly Placed[], job: Job): Chosen {
  const trial = written.map(onTrial);
  const frame = layOut(job.site, trial);
  return trial.map((placed) =>
    isOf('beam', placed) || isOf('column', placed)
      ? greatestOf(placed, [firstSizes(placed, frame), job.leastOf(placed)])
      : {},
  );
}

/** The same entries, in the same order. It stops early at a fault. */
export function withFrameSizes(written: readonly Placed[], start: Chosen, job: Job): Placed[] {
  const sizedAs = (chosen: Chosen): Placed[] =>
    written.map((placed, i) => withSizes(placed, itemAt(chosen, i)));
  if (start.every((sizes) => Object.keys(sizes).length === 0)) return [...written];
  const { step } = job.workshop.work;
  const grownFrom = (sizes: Chosen): Chosen => {
    const trial = step(() => sizedAs(sizes).map(onTrial));
    const solution = step(() => {
      const frame = layOut(job.site, trial);
      return !job.isFaulty() && solveFrame(frame, job.framing, job.workshop);
    });
    return solution && !job.isFaulty() ? grown(written, trial, sizes, solution, job) : sizes;
  };
  let chosen = start;
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const next = step(() => grownFrom(chosen));
    if (areSame(next, chosen)) break;
    chosen = next;
  }
  return sizedAs(chosen);
}
