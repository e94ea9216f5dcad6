// Which of the beams that meet takes the outer layers. Levels are in the building's axes, in mm.
import { groupBy, largest, minBy, smallest } from '../../common/lists.js';
import type { Stretch } from '../../common/plan.js';
import { firstIf, highestFirst, inOrder } from '../../common/ranking.js';
import { overlaps } from '../../members/beam/geometry/joints.js';
import { barsIn, type DetailedMember } from '../../model/member.js';
import type { Settings } from '../../model/settings.js';
import type { Run } from '../frame.js';
import { materialsOf } from '../materials.js';
import type { Standing } from '../standing.js';
import { lineOf } from './lines.js';
import { backSpanOf, linkOf, runsAcross, runsMet, type Site } from './site.js';

/** The outer layer of a run's top bars, if nothing is in its way. */
export interface TopLayer {
  /** From the top of the run. */
  readonly inset: number;
  readonly thickness: number;
}

/** The levels that are kept for the top bars of secondaries. */
export type Planned = ReadonlyMap<Run, Stretch>;

/** The thickness of a layer that has no design. */
const USUAL_BAR = 16;
/** Faces that are no further apart than this are level: one beam's bars lie on the other's. */
const LEVEL = 20;
const TOUCHING = 0.05;

/** A line is fitted at the turn of its first run, so all that holds it up goes before. */
function mainsOfLine(site: Site, run: Run): Run[] {
  return lineOf(site, run).flatMap((each) => runsMet(each, 'support'));
}

/**
 * The deeper, or else the longer, chooses its levels first; but a main beam before its secondary.
 */
export function inOrderOfFitting(
  site: Site,
  runs: readonly Run[],
  favoured: readonly Run[] = [],
): Run[] {
  const cantilevers = groupBy(runs, (run) => backSpanOf(site, run));
  const ordered = new Set<Run>();
  const all = new Set(runs);
  // One that rests, at any remove, on a run that is being added must wait for it.
  const isFree = (run: Run): boolean =>
    (all.has(run) || ordered.has(run) || !runs.includes(run)) &&
    runsMet(run, 'support').every(isFree);
  const add = (run: Run): void => {
    if (ordered.has(run) || !all.delete(run)) return;
    runsMet(run, 'support').forEach(add);
    mainsOfLine(site, run).filter(isFree).forEach(add);
    // A cantilever's top bars have the first claim on the lanes that it shares with its back span.
    cantilevers.get(run)?.forEach(add);
    ordered.add(run);
  };
  const ranking = inOrder<Run>(
    firstIf((run) => favoured.includes(run)),
    highestFirst(({ depth }) => depth),
    highestFirst(({ length }) => Math.round(length)),
    // Of equals, those along x go first, so that every floor is alike.
    highestFirst(({ direction }) => Math.abs(direction[0])),
  );
  runs.toSorted(ranking).forEach(add);
  return [...ordered];
}

export function topLayerOf(
  run: Run,
  member: DetailedMember | undefined,
  settings: Settings,
): TopLayer {
  const top = member ? barsIn(member).filter(({ role }) => /top$|^bent_up$/.test(role)) : [];
  return {
    inset: materialsOf(run, settings).covers.top + linkOf(member),
    thickness: top.length > 0 ? largest(top, ({ size }) => size.diameter) : USUAL_BAR,
  };
}

/** The levels at which slab bars enter a run. */
export function slabLevels({ slabSteel }: Site, run: Run): Stretch[] {
  const through = slabSteel.get(run)?.through ?? [];
  return through.map(({ from, to }) => ({ from: run.top - to, to: run.top - from }));
}

export function underSlab({ slabSteel }: Site, run: Run): number {
  return run.top - (slabSteel.get(run)?.over ?? 0);
}

/** A run's top bars lie under the slab's top steel, and under the top bars of what it carries. */
export function ceilingOf(site: Site, run: Run, planned: Planned): number {
  const carried = runsMet(run, 'carried').filter(({ top }) => top >= run.top - LEVEL);
  return smallest(carried, (other) => planned.get(other)?.from ?? Infinity, underSlab(site, run));
}

/** The top of a member's lowest layer, in its own axes. */
function overBottomBars(member: DetailedMember): number {
  const layers = barsIn(member)
    .filter(({ role }) => role.endsWith('bottom'))
    .map(({ path, size }) => {
      const under = smallest(path, ({ from }) => from[2]) - size.diameter / 2;
      return { from: under, to: under + size.diameter };
    });
  const lowest = smallest(layers, ({ from }) => from);
  return largest(layers, ({ from, to }) => (from < lowest + 1 ? to : 0), 0);
}

/** A secondary's bottom bars lie over those of its main beams, unless it is the deeper. */
export function floorOf(run: Run, fitted: ReadonlyMap<Run, Standing<Run>>): number {
  const mains = runsMet(run, 'support')
    .filter(({ bottom }) => bottom <= run.bottom + LEVEL)
    .flatMap((main) => fitted.get(main) ?? []);
  return largest(
    mains,
    ({ element, member }) => element.bottom + overBottomBars(member),
    run.bottom,
  );
}

function firstFree(top: number, thickness: number, taken: readonly Stretch[]): Stretch {
  const layer = { from: top - thickness, to: top };
  const met = taken.filter((other) => overlaps(other, layer, -TOUCHING));
  const lowest = minBy(met, ({ from }) => from);
  return lowest ? firstFree(lowest.from, thickness, taken) : layer;
}

/** Each secondary takes the highest level that is free, after those that it carries itself. */
export function planTops(site: Site, tops: ReadonlyMap<Run, TopLayer>): Planned {
  const planned = new Map<Run, Stretch>();
  const waiting = new Map(tops);
  const plan = (run: Run): void => {
    const layer = waiting.get(run);
    if (!layer) return;
    waiting.delete(run);
    runsMet(run, 'carried').forEach(plan);
    const highest = Math.min(run.top - layer.inset, ceilingOf(site, run, planned));
    const crossing = runsAcross(site, run).flatMap((other) => planned.get(other) ?? []);
    planned.set(run, firstFree(highest, layer.thickness, [...slabLevels(site, run), ...crossing]));
  };
  inOrderOfFitting(site, [...tops.keys()]).forEach(plan);
  return planned;
}
