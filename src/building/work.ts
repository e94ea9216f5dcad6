// One go at building a building: it says how far it is, and may be broken off and taken up again.
import { indices, sum } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { Archive, type Recall } from './archive.js';
import type { Element } from './frame.js';

/** In order, each with its rough percentage of the time that a designed house takes. */
const STAGES = {
  'Choosing sizes': 2,
  'Analysing the frame': 5,
  'Sizing the footings': 7,
  'Grouping members into marks': 22,
  'Placing the bars of columns and footings': 12,
  'Fitting beams at their joints': 18,
  'Turning the ends of column bars': 11,
  'Laying slabs, walls and stairs': 10,
  'Checking the joints': 10,
  'Measuring the concrete': 3,
};

export type Stage = keyof typeof STAGES;

export interface Watch {
  /** Told what is being done, and the share of the whole that is behind it. */
  tell?: ((words: string, share: number) => void) | undefined;
  /** Called before each piece of work that is not in the archive. */
  beginsPiece?(): void;
  /** Called wherever the work can be broken off with nothing lost. To do so, it throws. */
  mayBreakOff?(): void;
}

export interface Work {
  readonly recall: Recall;
  /** Its result stands if the work is taken up again. Every go must take the same steps in turn. */
  step<T>(workOut: () => T): T;
  /** A step that is told of. `pieces` is how many elements it will take up, if that is known. */
  stage<T>(stage: Stage, workOut: () => T, pieces?: number): T;
  takeUp(element: Element): void;
}

/** What one go has from those before it. */
export interface Groundwork {
  readonly archive: Archive;
  /** The results of the steps that earlier goes at this same build finished. */
  readonly steps: Map<string, unknown>;
  /** Whether a fault has been reported. */
  isFaulty(): boolean;
}

export function noGroundwork(isFaulty = (): boolean => false): Groundwork {
  return { archive: new Archive(), steps: new Map(), isFaulty };
}

function shareAt(stage: Stage, within: number): number {
  const stages = Object.keys(STAGES) as Stage[];
  const before = sum(stages.slice(0, stages.indexOf(stage)), (each) => STAGES[each]);
  return (before + within * STAGES[stage]) / sum(stages, (each) => STAGES[each]);
}

/** Tells of the start of a stage, and gives the way to tell of each element that it takes up. */
function teller(stage: Stage, pieces: number, { tell }: Watch): Work['takeUp'] {
  const begun = new Set<Element>();
  tell?.(stage, shareAt(stage, 0));
  return (element) => {
    if (begun.has(element) || begun.size >= pieces) return;
    const done = begun.size;
    begun.add(element);
    tell?.(`${stage}: ${begun.size} of ${pieces}`, shareAt(stage, done / pieces));
  };
}

/**
 * Once there is a fault, nothing is kept and the work is not broken off: every build must report
 * its faults for itself, at the lines where they now stand.
 */
export function startWork(watch: Watch = {}, groundwork = noGroundwork()): Work {
  const { archive, steps, isFaulty } = groundwork;
  const recall: Recall = <T>(key: string, workOut: () => T): T => {
    const known = archive.find(key);
    if (known !== undefined) return known as T;
    watch.beginsPiece?.();
    const value = workOut();
    if (value === undefined || isFaulty()) return value;
    archive.keep(key, value);
    watch.mayBreakOff?.();
    return value;
  };

  // A step is known by its number within each step round it: "0.2.1".
  let outer = { name: '', taken: 0 };
  const step = <T>(workOut: () => T): T => {
    const round = outer;
    const name = `${round.name}.${round.taken++}`;
    const isNew = !steps.has(name);
    outer = { name, taken: 0 };
    const value = remembered(steps, name, workOut) as T;
    // What its own steps gave is no longer needed.
    for (const inner of indices(outer.taken)) steps.delete(`${name}.${inner}`);
    outer = round;
    if (isNew && !isFaulty()) watch.mayBreakOff?.();
    return value;
  };

  let takeUp: Work['takeUp'] | undefined;
  return {
    recall,
    step,
    stage: (stage, workOut, pieces = 0) =>
      step(() => {
        takeUp = teller(stage, pieces, watch);
        return workOut();
      }),
    takeUp: (element) => takeUp?.(element),
  };
}
