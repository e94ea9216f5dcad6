// A run takes the bars of one that was fitted before it, if they differ only in how they pass the
// joints. They are then one member, or on different floors one drawing.
import { unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { reversed, step } from '../../common/plan.js';
import { designOf } from '../../members/beam/detailing.js';
import { cageLikeness, mayTakeBars, type Way } from '../../members/beam/twin.js';
import type { DetailedMember } from '../../model/member.js';
import type { Run } from '../frame.js';
import { numberer } from '../likeness.js';
import { poseAbout, type Standing } from '../standing.js';
import { standingOf, type Fitted } from './fitting.js';
import { isAsCheap } from './merit.js';
import { surroundingsOf, type Progress } from './surroundings.js';

interface Twin {
  readonly member: DetailedMember;
  readonly way: Way;
}

/** What is remembered from floor to floor. */
export interface Models {
  /** The members that others may copy, by all that those must agree in. */
  readonly byLikeness: Map<string, Twin[]>;
  readonly likenesses: Map<DetailedMember, string>;
  /** So that typical floors are judged once. */
  readonly verdicts: Map<string, boolean>;
  numberOf(member: DetailedMember): number;
}

export function noModels(): Models {
  return {
    byLikeness: new Map(),
    likenesses: new Map(),
    verdicts: new Map(),
    numberOf: numberer(),
  };
}

/** No more models than this are tried in one place. */
const MOST_TWINS = 4;

/** Missing for a member that fails, or whose bars go through others. */
function likenessOf(member: DetailedMember, way: Way): string | undefined {
  const design = designOf(member);
  if (!design || member.status === 'failed' || design.beam.brief.surroundings?.shared)
    return undefined;
  const results = Object.values(member.results).map((each) => Math.round(10 * Number(each)));
  return JSON.stringify([member.id, results, member.warnings, cageLikeness(design, way)]);
}

function standingAs(run: Run, { member, way }: Twin): Standing<Run> {
  if (way > 0) return standingOf(run, member);
  const farEnd = step(run.origin, run.direction, run.length);
  const pose = poseAbout(farEnd, [0, run.width / 2], reversed(run.direction), run.bottom);
  return { element: run, pose, member };
}

function fitsIn(progress: Progress, own: Standing<Run>, twin: Twin, models: Models): boolean {
  const { site, fitted } = progress;
  const { element: run, member } = own;
  const [design, model] = [designOf(member), designOf(twin.member)];
  if (!design || !model || !isAsCheap(twin.member, member)) return false;
  const round = site
    .near(run)
    .flatMap<Standing>(
      (other) => (other.kind === 'run' ? fitted.get(other) : site.uprights.get(other)) ?? [],
    );
  const places = [own, standingAs(run, twin), ...round].map(
    ({ member: each, pose: { origin, direction } }) => [
      ...[models.numberOf(each), ...direction],
      ...[origin[0], origin[1], origin[2] - run.bottom],
    ],
  );
  return remembered(models.verdicts, places.join(), () =>
    mayTakeBars(design, model, twin.way, surroundingsOf(run, progress)),
  );
}

/** The marks of a run of several entries would change places if it were turned. */
function addModel({ element, member }: Standing<Run>, { byLikeness }: Models): void {
  const isOneEntry = element.reaches.every(({ entry }) => entry === element.entry);
  const ways: Way[] = isOneEntry ? [1, -1] : [1];
  for (const way of ways) {
    const likeness = likenessOf(member, way);
    if (likeness)
      remembered(byLikeness, likeness + namesOf(element), () => []).push({ member, way });
  }
}

function namesOf({ reaches }: Run): string {
  return unique(reaches.map(({ entry }) => entry.id)).join();
}

/** If no model fits its place, it becomes one. */
function asItsTwin(progress: Progress, own: Standing<Run>, models: Models): Standing<Run> {
  const { element: run, member } = own;
  const likeness = remembered(models.likenesses, member, () => likenessOf(member, 1) ?? '');
  if (!likeness) return own;
  const twins = models.byLikeness.get(likeness + namesOf(run)) ?? [];
  const isOwn = (twin: Twin): boolean => twin.member === member && twin.way > 0;
  if (twins.some(isOwn)) return own;
  const twin = twins.slice(-MOST_TWINS).find((each) => fitsIn(progress, own, each, models));
  if (twin) return standingAs(run, twin);
  addModel(own, models);
  return own;
}

/** For one floor, once all its runs are fitted. */
export function withTwins(progress: Progress, runs: readonly Run[], models: Models): Fitted {
  const fitted = new Map(progress.fitted);
  for (const run of runs) {
    const own = fitted.get(run);
    if (own) fitted.set(run, asItsTwin({ ...progress, fitted }, own, models));
  }
  return fitted;
}
