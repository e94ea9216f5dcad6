// A run that is stuck is taken out with the runs that it meets, and they are fitted another way.
import { unique } from '../../common/lists.js';
import { designOf } from '../../members/beam/detailing.js';
import type { Surroundings } from '../../members/beam/surroundings.js';
import type { Run } from '../frame.js';
import type { Standing } from '../standing.js';
import { fitAtAnyLevel, fitRun, isStuck, standingOf, type Fitted } from './fitting.js';
import { inOrderOfFitting } from './levels.js';
import { lineOf } from './lines.js';
import { runsAcross, runsInLine, runsMet, type Site } from './site.js';
import { surroundingsOf, type Progress } from './surroundings.js';
import { fitLine } from './through.js';

interface Remedy {
  /** The runs that are fitted again with it, besides any that they carry. */
  readonly with: 'none' | 'all';
  readonly goesFirst?: boolean;
  readonly mayGoDeeper?: boolean;
  /** For runs that meet in a line. */
  readonly runsOn?: boolean;
}

/** From the least harmful. */
const REMEDIES: readonly Remedy[] = [
  { with: 'all', goesFirst: true },
  { with: 'all', runsOn: true },
  { with: 'all', runsOn: false },
  { with: 'all', goesFirst: true, runsOn: false },
  { with: 'none', mayGoDeeper: true },
  { with: 'all', goesFirst: true, mayGoDeeper: true },
];

/**
 * A secondary's bars lie over its main beam's, so it cannot stay if that is fitted again. Nor can
 * the rest of a line, whose bars go through.
 */
function withDependants(progress: Progress, runs: readonly Run[]): Run[] {
  const { site, fitted } = progress;
  const sharing = (run: Run): readonly Run[] =>
    designOf(fitted.get(run)?.member)?.beam.brief.surroundings?.shared ? lineOf(site, run) : [];
  const dependants = runs.flatMap((run) => [...runsMet(run, 'carried'), ...sharing(run)]);
  const all = unique([...runs, ...dependants]);
  return all.length > runs.length ? withDependants(progress, all) : all;
}

/** Those that hold it up go before it in any order, so they stay. */
function takenOut(progress: Progress, run: Run, remedy: Pick<Remedy, 'with'>): Run[] {
  const { site, fitted } = progress;
  const mains = runsMet(run, 'support');
  const met = remedy.with === 'all' ? [...runsAcross(site, run), ...runsInLine(site, run)] : [];
  const runs = unique([run, ...met.filter((other) => !mains.includes(other))]);
  return withDependants(progress, runs).filter((each) => fitted.has(each));
}

function without(fitted: Fitted, runs: readonly Run[]): Fitted {
  return new Map([...fitted].filter(([run]) => !runs.includes(run)));
}

function countStuck(site: Site, fitted: Fitted, runs: readonly Run[]): number {
  return runs.filter((run) => isStuck(site, run, fitted.get(run)?.member)).length;
}

/** Gives nothing unless it frees the run, and leaves fewer stuck in all. */
function tryRemedy(progress: Progress, stuck: Run, remedy: Remedy): Fitted | undefined {
  const { site } = progress;
  const { goesFirst, mayGoDeeper, runsOn } = remedy;
  const runs = takenOut(progress, stuck, remedy);
  const meetsInLine = (run: Run): boolean => runsInLine(site, run).length > 0;
  if (runsOn !== undefined && !runs.some(meetsInLine)) return undefined;
  const before = countStuck(site, progress.fitted, runs);
  const fitted = new Map(without(progress.fitted, runs));
  const fit = mayGoDeeper ? fitAtAnyLevel : fitRun;
  const fitAlone = (run: Run): Standing<Run>[] => {
    const usual = surroundingsOf(run, { ...progress, fitted });
    const member = fit(site, run, meetsInLine(run) ? { ...usual, runsOn } : usual);
    return member ? [standingOf(run, member)] : [];
  };
  for (const run of inOrderOfFitting(site, runs, goesFirst ? [stuck] : [])) {
    if (fitted.has(run)) continue;
    const line = runsOn === undefined ? fitLine({ ...progress, fitted }, run) : undefined;
    for (const standing of line ?? fitAlone(run)) fitted.set(standing.element, standing);
    if (countStuck(site, fitted, [stuck]) > 0 || countStuck(site, fitted, runs) >= before)
      return undefined;
  }
  return fitted;
}

/** What is round a run with none of the beams that it meets, but for those that hold it up. */
export function amongItsSupports(progress: Progress, run: Run): Surroundings {
  const fitted = without(progress.fitted, takenOut(progress, run, { with: 'all' }));
  return surroundingsOf(run, { ...progress, fitted });
}

/** No order of the beams helps one that is stuck among the columns alone. */
function isHopeless(progress: Progress, run: Run): boolean {
  const { site } = progress;
  return isStuck(site, run, fitAtAnyLevel(site, run, amongItsSupports(progress, run)));
}

function freed(progress: Progress, run: Run): Fitted {
  const { site, fitted } = progress;
  if (countStuck(site, fitted, [run]) === 0 || isHopeless(progress, run)) return fitted;
  for (const remedy of REMEDIES) {
    const mended = tryRemedy(progress, run, remedy);
    if (mended) return mended;
  }
  return fitted;
}

/** The same fitting, with as many of some runs freed as can be. */
export function mended(progress: Progress, runs: readonly Run[]): Fitted {
  return runs.reduce((fitted, run) => freed({ ...progress, fitted }, run), progress.fitted);
}
