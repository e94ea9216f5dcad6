import { largest } from '../../../common/lists.js';
import { figure, KN, KNM, KPA, roundUp } from '../../../common/numbers.js';
import { STABILITY_FACTOR } from '../../../is456/stability.js';
import { check, type Check } from '../../../model/calculation.js';
import type { LoadedWall } from '../brief/index.js';
import { baseWidth } from '../geometry.js';
import {
  forceOf,
  greatestPressure,
  momentOf,
  restoringMoment,
  resultant,
  slidingResistance,
  SURCHARGED,
  wholeThrust,
  type Loading,
} from '../stability.js';

export function loadingsOf({ soil }: LoadedWall): Loading[] {
  return soil.surcharge > 0 ? ['none', ...SURCHARGED] : ['none'];
}

/** In N/mm², wherever the surcharge is. */
export function soilPressure(wall: LoadedWall): number {
  return largest(loadingsOf(wall), (loading) => greatestPressure(wall, loading));
}

function overturningCheck(wall: LoadedWall): Check {
  return check({
    name: 'overturning',
    clause: 'IS 456 cl. 20.1',
    unit: 'kNm',
    demand: (STABILITY_FACTOR * momentOf(wholeThrust(wall))) / KNM,
    capacity: restoringMoment(wall) / KNM,
    remedy: 'Use a wider base.',
  });
}

export function slidingCheck(wall: LoadedWall): Check {
  return check({
    name: 'sliding',
    clause: 'IS 456 cl. 20.2',
    unit: 'kN',
    demand: (STABILITY_FACTOR * forceOf(wholeThrust(wall))) / KN,
    capacity: slidingResistance(wall) / KN,
    remedy: `Use a longer heel, or a ${wall.profile.key ? 'deeper ' : ''}key.`,
  });
}

function noTensionCheck(wall: LoadedWall): Check {
  const eccentricities = loadingsOf(wall).map((each) => resultant(wall, each).eccentricity);
  return check({
    name: 'no tension under the base',
    clause: 'IS 456 cl. 34.1',
    unit: 'mm',
    demand: largest(eccentricities, Math.abs),
    capacity: baseWidth(wall.profile) / 6,
    where: 'for the eccentricity',
    remedy: 'Use a wider base, to bring the resultant within its middle third.',
  });
}

function bearingChecks(wall: LoadedWall): Check[] {
  const { bearingCapacity } = wall.soil;
  if (!bearingCapacity) return [];
  const demand = soilPressure(wall) * KPA;
  return [
    check({
      name: 'soil pressure',
      clause: 'IS 456 cl. 34.1',
      unit: 'kN/m²',
      demand,
      capacity: bearingCapacity * KPA,
      remedy: `Use a longer toe, or found it on soil that bears ${figure(roundUp(demand, 5))}.`,
    }),
  ];
}

/** Those that a key does little for. */
export function standingChecks(wall: LoadedWall): Check[] {
  return [overturningCheck(wall), noTensionCheck(wall), ...bearingChecks(wall)];
}

export function stabilityChecks(wall: LoadedWall): Check[] {
  return [slidingCheck(wall), ...standingChecks(wall)];
}
