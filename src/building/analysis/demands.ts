// What a solved frame asks of each of its runs and lifts, beside the keys that each has of its own.
import type { RunActions } from '../../analysis/frame/run-actions.js';
import type { z } from 'zod';
import type { RawMapping } from '../../input/structure.js';
import type { Recall } from '../archive.js';
import { keysOfRun } from '../beams/keys.js';
import { baysOf, supportsOf } from '../beams/run-spans.js';
import { jointsOf } from '../columns/joints.js';
import { liftKeys } from '../columns/keys.js';
import type { Element, Lift, Run } from '../frame.js';
import { askedOfLifts, askedOfRuns, type AskedOfRun } from './asked.js';
import type { Candidate } from './grouping.js';
import { effectiveLengths, stabilityIndices } from './lengths.js';
import { demandOnLift, type LiftDemand } from './lifts.js';
import { actionsOn, stationsOf } from './runs.js';
import type { Solution } from './solution.js';
import { LOADED_BY_THE_FRAME } from './trials.js';

export interface Keyed<Piece extends Element> {
  readonly element: Piece;
  readonly keys: RawMapping;
}

export type RunDemand = Candidate<Keyed<Run>, RunActions>;
export type LiftCandidate = Candidate<Keyed<Lift>, LiftDemand>;

/** The user's own forces win. A beam's loads go into the frame, but those of others are forces. */
export function hasOwnForces({ kind, entry: { values } }: Element): boolean {
  return values.forces !== undefined || (kind !== 'run' && values.loads !== undefined);
}

/** All that a run's envelope depends on. */
function envelopeKey(run: Run, solution: Solution, asked: AskedOfRun | undefined): string {
  const { model, spreadTorques, serial } = solution;
  const segments = (model.segments.get(run) ?? []).map(({ bar, from, to }) => [
    model.bars.indexOf(bar),
    from,
    to,
    spreadTorques.get(bar),
  ]);
  const stretches = [baysOf(run), supportsOf(run)].map((all) =>
    all.map(({ from, to }) => [from, to]),
  );
  return `envelope ${JSON.stringify([serial, segments, stretches, asked])}`;
}

export function demandsOnRuns(solution: Solution, recall: Recall): RunDemand[] {
  const { frame, framing, settings } = solution;
  const asked = askedOfRuns(frame, framing);
  return frame.runs.map((element) => {
    const keys = { ...keysOfRun(element, settings), ...LOADED_BY_THE_FRAME };
    const own = asked.get(element);
    const demand = recall(envelopeKey(element, solution, own), () =>
      actionsOn(element, solution, own),
    );
    return { item: { element, keys }, kind: JSON.stringify(keys) + stationsOf(demand), demand };
  });
}

export function demandsOnLifts(solution: Solution): LiftCandidate[] {
  const { frame, framing, settings } = solution;
  const asked = askedOfLifts(frame, framing);
  const lengths = effectiveLengths(solution, stabilityIndices(solution));
  const joints = jointsOf(frame);
  return frame.stacks.flatMap((stack) =>
    stack.lifts.map((element) => {
      const keys = liftKeys(stack, element, joints, settings);
      const field = element.entry.type.schema(settings.barTable).shape
        .least_steel as z.ZodType<number>;
      const areas = [
        ...(asked.get(element) ?? []),
        { area: field.safeParse(keys.least_steel).data },
      ];
      const demand = demandOnLift(stack, element, solution, lengths.get(element) ?? [0, 0], areas);
      return { item: { element, keys }, kind: JSON.stringify(keys), demand };
    }),
  );
}
