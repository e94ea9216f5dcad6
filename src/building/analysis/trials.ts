// Members designed alone under the frame's forces, to size them and to weigh their steel.
import type { RunActions } from '../../analysis/frame/run-actions.js';
import { sum } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { figure, KN, roundUp } from '../../common/numbers.js';
import type { RawMapping } from '../../input/structure.js';
import type { DetailedMember } from '../../model/member.js';
import { developedLength } from '../../rebar/shape.js';
import type { Element, Lift } from '../frame.js';
import { mm } from '../settled.js';
import { jobKey, reportAt, type Workshop } from '../workshop.js';
import { actionKeys, type LiftDemand } from './lifts.js';

export interface Trial {
  /** In kg. It is NaN if the member fails. */
  readonly steel: number;
  /** In m³. */
  readonly concrete: number;
  readonly results: DetailedMember['results'];
}

export type Trials = (element: Element, keys: RawMapping, actions?: RunActions) => Trial;

/** A run's loads are all in its envelope. */
export const LOADED_BY_THE_FRAME: RawMapping = { loads: { self_weight: 'false' } };

function trialOf(member: DetailedMember | undefined): Trial {
  if (member?.status !== 'ok') return { steel: NaN, concrete: NaN, results: member?.results ?? {} };
  const grams = sum(
    member.bars,
    (set) => set.offsets.length * set.size.mass * developedLength(set.shape),
  );
  return {
    steel: grams / 1000,
    concrete: member.quantities?.concrete ?? 0,
    results: member.results,
  };
}

export function openTrials({ settings, work }: Workshop): Trials {
  // A trial whose keys are refused is not kept by the work, and is to be reported only once.
  const known = new Map<string, Trial>();
  return (element, keys, actions) => {
    const { type } = element.entry;
    const tried = (): Trial =>
      trialOf(type.read(keys, settings, reportAt(element))?.(undefined, actions));
    const job = `trial ${jobKey(type, keys, undefined, actions)}`;
    work.takeUp(element);
    return remembered(known, `${keys.id} ${job}`, () => work.recall(job, tried));
  };
}

function forceKeys({ moments, shears }: LiftDemand, axial: number): RawMapping {
  const [shear, minorShear] = shears.map((each) => figure(each / KN, 2));
  return { ...actionKeys(axial, moments), shear, minor_shear: minorShear };
}

/** In mm². */
const AREA_STEP = 10;

/**
 * A lift's moments are taken with its greatest axial load. Less compression can need more steel, so
 * it is given at least what they need with its least.
 */
export function keysUnder(
  lift: Lift,
  own: RawMapping,
  demand: LiftDemand,
  trials: Trials,
): RawMapping {
  const { axial, lengths, area } = demand;
  const held = own.effective_length ? {} : { effective_length: lengths.map(mm) };
  const under = (load: number): RawMapping => ({ ...held, forces: forceKeys(demand, load) });
  const trialUnder = (load: number): Trial => trials(lift, { ...own, ...under(load) });
  const needed = (load: number): number =>
    Number(trialUnder(load).results.steel_required ?? Infinity);
  const [usual, lightly] = [needed(axial.most), needed(axial.least)];
  const governing = lightly === Infinity && usual < Infinity ? axial.least : axial.most;
  const least = Math.max(
    area,
    lightly > usual && lightly < Infinity ? roundUp(lightly, AREA_STEP) : 0,
  );
  return { ...under(governing), ...(least > 0 && { least_steel: figure(least, 2) }) };
}
