// From a building's loads to the forces and sizes of its beams, columns and footings.
import type { RunActions } from '../../analysis/frame/run-actions.js';
import { itemAt } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Element, Lift, Run } from '../frame.js';
import { layOut } from '../layout/index.js';
import type { Placed } from '../layout/places.js';
import { onTrial, sized, withSizes } from '../sizing.js';
import type { FromFrame } from '../workshop.js';
import { withLoadedBases, type PadGroup } from './bases.js';
import { demandsOnLifts, demandsOnRuns, hasOwnForces } from './demands.js';
import type { Keyed, LiftCandidate, RunDemand } from './demands.js';
import { grouped, USUAL_GROUPING, type Group } from './grouping.js';
import type { Job } from './job.js';
import { worseOfLifts, type LiftDemand } from './lifts.js';
import { worseOfRuns } from './runs.js';
import { startingSizes, withFrameSizes } from './sizes.js';
import { solveFrame, type Solution } from './solution.js';
import { keysUnder, LOADED_BY_THE_FRAME } from './trials.js';

export interface Analysis {
  readonly solution: Solution;
  /** Of every run and lift by itself, before grouping. */
  readonly runs: readonly RunDemand[];
  readonly lifts: readonly LiftCandidate[];
  readonly groups: {
    readonly beams: readonly Group<Keyed<Run>, RunActions>[];
    readonly columns: readonly Group<Keyed<Lift>, LiftDemand>[];
    readonly footings: readonly PadGroup[];
  };
  readonly fromFrame: ReadonlyMap<Element, FromFrame>;
}

function solved(placed: readonly Placed[], job: Job): Solution | undefined {
  const frame = job.isFaulty() ? undefined : layOut(job.site, placed);
  const solution =
    frame && !job.isFaulty() ? solveFrame(frame, job.framing, job.workshop) : undefined;
  return job.isFaulty() ? undefined : solution;
}

/** A slab's depth turns only on its panels, and its weight is needed first. */
function withAllSizes(written: readonly Placed[], job: Job): Placed[] {
  const { step } = job.workshop.work;
  const start = step(() => startingSizes(written, job));
  if (job.isFaulty()) return [...written];
  const begun = written.map((placed, i) => withSizes(placed, itemAt(start, i)));
  const slabs = step(() => sized(job.site, begun, job.workshop, job.isFaulty, [['slab']]));
  const floored = written.map((placed, i) =>
    placed.entry.type.type === 'slab' ? itemAt(slabs, i) : placed,
  );
  return job.isFaulty() ? floored : withFrameSizes(floored, start, job);
}

function isFramed({ item }: RunDemand | LiftCandidate): boolean {
  return !hasOwnForces(item.element);
}

/** What a solved frame asks of each run and lift by itself. */
type Demands = Pick<Analysis, 'solution' | 'runs' | 'lifts'>;

function demandsIn(placed: readonly Placed[], job: Job): Demands | undefined {
  const { step, recall } = job.workshop.work;
  const solution = step(() => solved(placed, job));
  if (!solution) return undefined;
  const runs = demandsOnRuns(solution, recall);
  const lifts = demandsOnLifts(solution);
  return job.isFaulty() ? undefined : { solution, runs, lifts };
}

function designed(
  { solution, runs, lifts }: Demands,
  footings: readonly PadGroup[],
  { trials, framing }: Job,
): Analysis {
  const allowance = framing.analysis.grouping ?? USUAL_GROUPING;
  const ofRun = ({ element, keys }: Keyed<Run>, actions: RunActions): number =>
    trials(element, keys, actions).steel;
  const ofLift = ({ element, keys }: Keyed<Lift>, demand: LiftDemand): number =>
    trials(element, { ...keys, ...keysUnder(element, keys, demand, trials) }).steel;
  const beams = grouped(runs.filter(isFramed), { worseOf: worseOfRuns, steelOf: ofRun }, allowance);
  const columns = grouped(
    lifts.filter(isFramed),
    { worseOf: worseOfLifts, steelOf: ofLift },
    allowance,
  );
  const fromFrame = new Map<Element, FromFrame>();
  for (const { items, demand } of beams)
    for (const { element } of items)
      fromFrame.set(element, { keys: LOADED_BY_THE_FRAME, actions: demand });
  for (const { item, demand } of lifts.filter((each) => each.demand.area > 0))
    fromFrame.set(item.element, { keys: { least_steel: figure(demand.area, 2) } });
  for (const { items, demand } of columns)
    for (const { element, keys } of items)
      fromFrame.set(element, { keys: keysUnder(element, keys, demand, trials) });
  return { solution, runs, lifts, groups: { beams, columns, footings }, fromFrame };
}

/** Nothing, once a fault has been reported. */
export function analyseBuilding(written: readonly Placed[], job: Job): Analysis | undefined {
  const { stage, step } = job.workshop.work;
  const framed = stage('Choosing sizes', () => withAllSizes(written, job));
  const trial = step(() => framed.map(onTrial));
  const unfounded = stage('Analysing the frame', () => solved(trial, job));
  if (!unfounded) return undefined;
  const { placed, groups } = stage(
    'Sizing the footings',
    () => withLoadedBases(framed, trial, unfounded, job),
    unfounded.frame.pads.length,
  );
  const demands = step(() => demandsIn(placed, job));
  if (!demands) return undefined;
  const analysis = stage(
    'Grouping members into marks',
    () => designed(demands, groups, job),
    demands.runs.length + demands.lifts.length,
  );
  return job.isFaulty() ? undefined : analysis;
}
