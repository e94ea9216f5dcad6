// Runs whose bars were left only a level far inside their links, and which had better choose first.
import { largest } from '../../common/lists.js';
import { FACES } from '../../members/beam/bars.js';
import { designOf } from '../../members/beam/detailing.js';
import { insideCover } from '../../members/beam/verify/cage.js';
import type { DetailedMember } from '../../model/member.js';
import type { Run } from '../frame.js';
import { fitRun, type Fitted } from './fitting.js';
import { amongItsSupports } from './mending.js';
import { isAsSound } from './merit.js';
import type { Progress } from './surroundings.js';

// In mm.
/** Bars that lie further inside the cover than this have gone under three other layers. */
const DEEPEST = 70;
/** A floor is fitted again for no smaller gain than this. */
const WORTH_RAISING = 20;

function depthOfBars(member: DetailedMember | undefined): number {
  const design = designOf(member);
  const runs = design?.bars?.verdict.runs ?? [];
  return design ? largest(FACES, (face) => insideCover(design.beam, runs, face)) : 0;
}

/** It is other beams that keep its bars down, and no slab. */
export function isSunk(progress: Progress, run: Run): boolean {
  const depth = depthOfBars(progress.fitted.get(run)?.member);
  if (depth <= DEEPEST) return false;
  const alone = fitRun(progress.site, run, amongItsSupports(progress, run));
  return depthOfBars(alone) <= depth - WORTH_RAISING;
}

/** Whether the sunk runs have risen, and no other has sunk in their place or is the worse. */
export function haveRisen(sunk: readonly Run[], before: Fitted, after: Fitted): boolean {
  return [...before].every(([run, { member: was }]) => {
    const is = after.get(run)?.member;
    const limit = sunk.includes(run)
      ? depthOfBars(was) - WORTH_RAISING
      : Math.max(depthOfBars(was), DEEPEST);
    return is !== undefined && depthOfBars(is) <= limit && isAsSound(is, was);
  });
}
