// A frame is not solved again for an edit that leaves its stiffness and its loads as they were.
import type { Bar, Joint } from '../../analysis/frame/bar.js';
import {
  solverFor,
  type LoadCase,
  type Response,
  type Solver,
} from '../../analysis/frame/index.js';
import { zip } from '../../common/lists.js';
import type { Recall } from '../archive.js';
import { numberer, serialOf } from '../likeness.js';
import type { Cases } from './cases.js';
import type { Model } from './model.js';

export interface Responses {
  readonly kind: 'stands';
  /** The same for frames that are alike, bar for bar and load for load. */
  readonly serial: number;
  /** Under service loads. */
  readonly dead: Response;
  readonly live: readonly Response[];
  solve(loads: LoadCase): Response;
}

interface Solved extends Omit<Responses, 'kind' | 'serial'> {
  readonly words: string;
  readonly model: Model;
}

/** All the figures of a frame and its loads, with each joint and bar as a number. */
function inWords({ joints, bars }: Model, { dead, live }: Cases): string {
  const numberOf = numberer<Joint | Bar>();
  const ofCase = ({ onBars, onJoints }: LoadCase): unknown => [
    [...onBars].map(([bar, loads]) => [numberOf(bar), loads]),
    onJoints.map((load) => ({ ...load, joint: numberOf(load.joint) })),
  ];
  return JSON.stringify([
    joints.map((joint) => [numberOf(joint), joint.at, joint.support]),
    bars.map((bar) => [numberOf(bar), { ...bar, joints: bar.joints.map(numberOf) }]),
    [dead, ...live].map(ofCase),
  ]);
}

function counterparts<T>(these: readonly T[], those: readonly T[]): (one: T) => T {
  const pairs = new Map(zip(these, those));
  return (one) => pairs.get(one) ?? one;
}

/** What was found for one frame, as it holds for another that is alike. */
function carriedOver(solved: Solved, model: Model, cases: Cases): Responses {
  const twinBar = counterparts(model.bars, solved.model.bars);
  const twinJoint = counterparts<Joint>(model.joints, solved.model.joints);
  const seenAs = (loads: LoadCase, response: Response): Response => ({
    loads,
    forcesIn: (bar) => response.forcesIn(twinBar(bar)),
    reactionAt: (joint) => response.reactionAt(twinJoint(joint)),
    movementOf: (joint) => response.movementOf(twinJoint(joint)),
  });
  const onTwin = ({ onBars, onJoints }: LoadCase): LoadCase => ({
    onBars: new Map([...onBars].map(([bar, loads]) => [twinBar(bar), loads])),
    onJoints: onJoints.map((load) => ({ ...load, joint: twinJoint(load.joint) })),
  });
  return {
    kind: 'stands',
    serial: serialOf(solved),
    dead: seenAs(cases.dead, solved.dead),
    live: zip(cases.live, solved.live).map((pair) => seenAs(...pair)),
    solve: (loads) => seenAs(loads, solved.solve(onTwin(loads))),
  };
}

/** Only the last frame is kept, as its matrix may be large. */
export function responsesOf(
  model: Model,
  cases: Cases,
  recall: Recall,
): Responses | Exclude<Solver, { kind: 'stands' }> {
  const kept = recall<{ last?: Solved | undefined }>('the last frame', () => ({}));
  const words = inWords(model, cases);
  if (kept.last?.words !== words) {
    kept.last = undefined;
    const solver = solverFor(model);
    if (solver.kind !== 'stands') return solver;
    const { solve } = solver;
    kept.last = { words, model, solve, dead: solve(cases.dead), live: cases.live.map(solve) };
  }
  return carriedOver(kept.last, model, cases);
}
