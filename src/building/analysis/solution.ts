// A building's frame, solved under each of its load cases; or refused, by name and place.
import type { Joint } from '../../analysis/frame/bar.js';
import type { Response } from '../../analysis/frame/index.js';
import type { LoadFactors } from '../../analysis/envelope.js';
import { first, sum } from '../../common/lists.js';
import { watched } from '../../input/structure.js';
import type { Settings } from '../../model/settings.js';
import type { Frame } from '../frame.js';
import { nameOf } from '../grid.js';
import { takeDown } from '../loads/index.js';
import type { Ledger } from '../loads/ledger.js';
import { reportAt, type Workshop } from '../workshop.js';
import { casesOf, type Cases } from './cases.js';
import type { Framing } from './input.js';
import { modelOf, type Model } from './model.js';
import { responsesOf, type Responses } from './responses.js';

export const MOST_JOINTS = 3000;

export interface Solution extends Responses, Pick<Cases, 'spreadTorques'> {
  readonly frame: Frame;
  readonly framing: Framing;
  readonly settings: Settings;
  readonly ledger: Ledger;
  readonly model: Model;
}

export interface Extremes {
  readonly least: number;
  readonly most: number;
}

/** Of an effect, with the live load of each span on or off as is worst. */
export function extremesOf(
  { dead, live }: Solution,
  factors: LoadFactors,
  effect: (response: Response) => number,
): Extremes {
  const permanent = factors.dead * effect(dead);
  const passing = live.map((response) => factors.live * effect(response));
  return {
    least: permanent + sum(passing, (value) => Math.min(value, 0)),
    most: permanent + sum(passing, (value) => Math.max(value, 0)),
  };
}

export function magnitudeOf({ least, most }: Extremes): number {
  return Math.max(most, -least);
}

const MOTIONS = [
  'moving along x',
  'moving along y',
  'falling',
  'turning about x',
  'turning about y',
  'turning on plan',
];

function refuseMechanism(frame: Frame, { joints }: Model, loose: Joint, freedom: number): void {
  const { of, at } = joints.find((joint) => joint === loose) ?? first(joints);
  const point = nameOf(frame.grid, [at[0], at[1]]);
  reportAt(of)(
    ['at'],
    `The frame is a mechanism: nothing keeps it from ${MOTIONS[freedom]} at ${point}.`,
    'Fix the supports, take out a release, or add a beam or a column there.',
  );
}

const IN_BLOCKS = 'Part the building into blocks, or give each member its forces.';

/** Nothing, once a fault has been reported. */
export function solveFrame(frame: Frame, outer: Framing, workshop: Workshop): Solution | undefined {
  const { settings } = workshop;
  const { report, isFaulty } = watched(outer.report);
  const framing = { ...outer, report };
  const model = modelOf(frame, framing, settings);
  const { length } = model.joints;
  if (length > MOST_JOINTS)
    report(
      [],
      `Its frame has ${length} joints, and at most ${MOST_JOINTS} are analysed.`,
      IN_BLOCKS,
    );
  if (isFaulty()) return undefined;
  const ledger = takeDown(frame, framing, workshop);
  if (isFaulty()) return undefined;
  const cases = casesOf(frame, model, ledger.burdens);
  const solver = responsesOf(model, cases, workshop.work.recall);
  if (solver.kind === 'too wide')
    report([], 'Its frame has too many joints on each floor to be analysed in memory.', IN_BLOCKS);
  if (solver.kind === 'mechanism') refuseMechanism(frame, model, solver.joint, solver.freedom);
  if (solver.kind !== 'stands') return undefined;
  const { spreadTorques } = cases;
  return { frame, framing, settings, ledger, model, spreadTorques, ...solver };
}
