// The beams of a building, fitted through their joints.
import { last } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { SlabSteel } from '../floors/steel.js';
import type { Frame, Lift, Pad, Run } from '../frame.js';
import type { Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';
import { standingOf, type Fitted } from './fitting.js';
import { keysOfRun } from './keys.js';
import { inOrderOfFitting, planTops, topLayerOf, type TopLayer } from './levels.js';
import { lineOf } from './lines.js';
import { mended } from './mending.js';
import { fitAlike } from './sharing.js';
import { siteOf, type Site } from './site.js';
import { haveRisen, isSunk } from './sunk.js';
import { surroundingsOf, type Progress } from './surroundings.js';
import { fitLine } from './through.js';
import { noModels, withTwins, type Models } from './twins.js';

/** The runs of one floor, in the order of fitting, and those below whose legs may reach them. */
interface Tier {
  readonly site: Site;
  readonly runs: readonly Run[];
  readonly below: Fitted;
}

type Tops = ReadonlyMap<Run, TopLayer>;

/** A designed secondary may come out with thicker top bars than it had alone: so many times. */
const MOST_REFITS = 2;

/** From the lowest up. Runs whose depths overlap are of one floor. */
function floorsOf(runs: readonly Run[]): Run[][] {
  const floors: Run[][] = [];
  for (const run of runs.toSorted(lowestFirst(({ level }) => level.top))) {
    const floor = floors.at(-1);
    if (floor && run.bottom < last(floor).level.top) floor.push(run);
    else floors.push([run]);
  }
  return floors;
}

/** The next run, and those like it that wait on no other. */
function nextAlike(site: Site, lead: Run, waiting: readonly Run[]): Run[] {
  const { workshop } = site;
  const keysIn = (run: Run): string =>
    JSON.stringify([site.keysOf(run), workshop.keysFromFrame(run)]);
  const keys = keysIn(lead);
  const isLike = (run: Run): boolean =>
    run.entry === lead.entry &&
    (run === lead || lineOf(site, run).length === 1) &&
    workshop.actionsOn(run) === workshop.actionsOn(lead) &&
    keysIn(run) === keys;
  return waiting.filter((run, i) => {
    if (!isLike(run)) return false;
    const near = site.near(run);
    return !waiting.slice(0, i).some((earlier) => near.includes(earlier));
  });
}

function standAlike(progress: Progress, alike: readonly Run[]): Standing<Run>[] {
  const places = alike.map((run) => ({ run, surroundings: surroundingsOf(run, progress) }));
  return fitAlike(progress.site, places).map(([run, member]) => standingOf(run, member));
}

/** Each run keeps clear of the columns, of the slabs' bars, and of the runs before it. */
function fitInTurn({ site, runs, below }: Tier, tops: Tops): Progress {
  const fitted = new Map(below);
  const progress = { site, fitted, planned: planTops(site, tops) };
  let waiting = runs;
  for (let [lead] = waiting; lead; [lead] = waiting) {
    const line = fitLine(progress, lead);
    const taken = line?.map(({ element }) => element) ?? nextAlike(site, lead, waiting);
    for (const standing of line ?? standAlike(progress, taken))
      fitted.set(standing.element, standing);
    waiting = waiting.filter((run) => !taken.includes(run));
  }
  return progress;
}

/** A secondary's top bars lie over its main beam's, so their room is kept before it is fitted. */
function fitUnderTops(tier: Tier, tops: Tops, refits = MOST_REFITS): Progress {
  const progress = fitInTurn(tier, tops);
  const grown = [...tops].flatMap(([run, kept]): [Run, TopLayer][] => {
    const found = topLayerOf(run, progress.fitted.get(run)?.member, tier.site.workshop.settings);
    if (found.inset <= kept.inset && found.thickness <= kept.thickness) return [];
    const inset = Math.max(found.inset, kept.inset);
    return [[run, { inset, thickness: Math.max(found.thickness, kept.thickness) }]];
  });
  if (grown.length === 0 || refits === 0) return progress;
  return fitUnderTops(tier, new Map([...tops, ...grown]), refits - 1);
}

function fitFloor(site: Site, floor: readonly Run[], done: Fitted, models: Models): Fitted {
  const near = floor.flatMap(site.near).filter((other) => other.kind === 'run');
  const below = near.flatMap((run) => done.get(run) ?? []);
  const tops = floor.flatMap((run): [Run, TopLayer][] => {
    const alone = site.alone.get(run);
    return alone ? [[run, topLayerOf(run, alone, site.workshop.settings)]] : [];
  });
  const tier = { site, below: new Map(below.map((each) => [each.element, each])) };
  const fitFavouring = (favoured: readonly Run[]): Progress => {
    const order = inOrderOfFitting(site, floor, favoured);
    const progress = fitUnderTops({ ...tier, runs: order }, new Map(tops));
    return { ...progress, fitted: mended(progress, order) };
  };
  const usual = fitFavouring([]);
  const sunk = floor.filter((run) => isSunk(usual, run));
  const other = sunk.length > 0 ? fitFavouring(sunk) : undefined;
  const better = other && haveRisen(sunk, usual.fitted, other.fitted) ? other : usual;
  return withTwins(better, floor, models);
}

export function fitBeams(
  frame: Frame,
  columns: readonly Standing<Lift | Pad>[],
  slabSteel: ReadonlyMap<Run, SlabSteel>,
  workshop: Workshop,
): Standing<Run>[] {
  const keys = new Map(frame.runs.map((run) => [run, keysOfRun(run, workshop.settings)]));
  const site = siteOf(frame, columns, slabSteel, keys, workshop);
  const fitted = new Map<Run, Standing<Run>>();
  const models = noModels();
  for (const floor of floorsOf(site.runs))
    for (const [run, standing] of fitFloor(site, floor, fitted, models)) fitted.set(run, standing);
  return frame.runs.flatMap((run) => fitted.get(run) ?? []);
}
