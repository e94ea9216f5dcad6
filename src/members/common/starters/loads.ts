import { figure } from '../../../common/numbers.js';
import type { Pair } from '../../../common/pairs.js';
import type { Settings } from '../../../model/settings.js';
import { loadFactor } from '../../column/demand.js';
import type { Notes } from '../materials.js';
import type { LoadInput } from './keys.js';

/** At the top of the base, in N and mm. The moment bends the column's depth. */
export interface Load {
  readonly axial: number;
  readonly moment: number;
  /** It bends the width. */
  readonly minorMoment?: number;
}

export interface Loads {
  readonly service: Load;
  readonly design: Load;
  /** Whether the footing's own weight is added to the load on the soil. */
  readonly selfWeight: boolean;
}

/** Those that bend the column's depth, and its width. */
export function momentsOf({ moment, minorMoment = 0 }: Load): Pair<number> {
  return [moment, minorMoment];
}

function times(factor: number, { axial, moment, minorMoment = 0 }: Load): Load {
  return { axial: factor * axial, moment: factor * moment, minorMoment: factor * minorMoment };
}

function fromServiceLoads(
  {
    axial,
    moment = 0,
    minor_moment: minorMoment = 0,
    self_weight: selfWeight = true,
  }: NonNullable<LoadInput['loads']>,
  settings: Settings,
  notes: Notes,
): Loads {
  const { dead, live } = settings.loadFactors;
  if (dead !== live) {
    notes.assumptions.push(
      'A load that is not split into dead and live takes the larger of the two factors.',
    );
  }
  const service = { axial, moment, minorMoment };
  return { service, design: times(loadFactor(settings), service), selfWeight };
}

/** The smaller factor is taken off, which leaves the larger load on the soil. */
function fromDesignForces(
  { axial, moment = 0, minor_moment: minorMoment = 0 }: NonNullable<LoadInput['forces']>,
  { loadFactors }: Settings,
  notes: Notes,
): Loads {
  const factor = Math.min(loadFactors.dead, loadFactors.live);
  const toService = 1 / factor;
  if (factor !== 1) {
    notes.assumptions.push(
      `The service load on the soil is the factored force over ${figure(1 / toService, 2)}.`,
    );
  }
  const design = { axial, moment, minorMoment };
  return { service: times(toService, design), design, selfWeight: true };
}

export function readLoads(
  { loads, forces }: LoadInput,
  settings: Settings,
  notes: Notes,
): Loads | undefined {
  if (loads) return fromServiceLoads(loads, settings, notes);
  return forces && fromDesignForces(forces, settings, notes);
}

/** The allowance for a footing's own weight, as a share of its load. */
export const OWN_WEIGHT_SHARE = 0.1;

export function eitherWay(moment: number): number[] {
  return moment ? [moment, -moment] : [0];
}
