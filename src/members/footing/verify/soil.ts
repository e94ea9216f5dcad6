import { zip } from '../../../common/lists.js';
import { figure, KN, KNM, KPA } from '../../../common/numbers.js';
import { mapPair } from '../../../common/pairs.js';
import { depthInside } from '../../../common/plan.js';
import { areaOf } from '../../../common/regions.js';
import { check, type Check, type Step } from '../../../model/calculation.js';
import { WAYS, type Way } from '../../common/pad/bars.js';
import { outlineOf, spanOf } from '../../common/pad/geometry.js';
import { momentsOf } from '../../common/starters/loads.js';
import { when, type Verdict } from '../../common/verdict.js';
import { n } from '../../common/working.js';
import {
  loadOnSoil,
  padWeight,
  servicePoint,
  soilPressure,
  tiltingMoments,
  weighedPressure,
} from '../demand.js';
import { offsetOf, type LoadedFooting } from '../geometry.js';
import { greatestPressure, isInKern, type Pressure } from '../pressure.js';

/**
 * IS 456 cl. 20.1, with all of the load taken as dead: the restoring moment over the overturning
 * moment.
 */
const OVERTURNING_MARGIN = 1.4 / 0.9;

const NEEDS_STRAP =
  'A column so far off centre needs a strap beam to the next column, or a combined footing.';

/** In kN and m. */
function pressureStep(pad: LoadedFooting, pressure: Pressure): Step {
  const load = pressure.load / KN;
  const length = pad.length / 1e3;
  const width = pad.width / 1e3;
  const [major, minor] = tiltingMoments(pad, pad.brief.loads.service);
  const step = { name: 'Greatest pressure', result: n`${greatestPressure(pressure) * KPA} kN/m²` };
  if (pressure.lifts) {
    const formula = 'of the plane that balances P and M over the part in contact';
    return { ...step, formula, numbers: n`P = ${load}, on ${areaOf([pressure.contact]) / 1e6} m²` };
  }
  const direct = n`${load} / (${length} × ${width})`;
  const numbers = direct + n` + 6 × ${major / KNM} / (${width} × ${length}²)`;
  if (!minor) return { ...step, formula: 'P / (L B) + 6 M / (B L²)', numbers };
  return {
    ...step,
    formula: 'P / (L B) + 6 Mx / (B L²) + 6 My / (L B²)',
    numbers: numbers + n` + 6 × ${minor / KNM} / (${length} × ${width}²)`,
  };
}

/** Whether the column's offset would lift the footing by itself. */
function needsStrap(pad: LoadedFooting): boolean {
  const { loads } = pad.brief;
  const share = loads.service.axial / loadOnSoil(loads);
  const point = mapPair(WAYS, (way) => spanOf(pad, way) / 2 + share * offsetOf(pad, way));
  return !isInKern(pad, point);
}

function remedyFor(pad: LoadedFooting): string {
  if (needsStrap(pad)) return NEEDS_STRAP;
  const isAtBoundary = pad.brief.form.edgeDistance.some((distance) => distance !== undefined);
  return isAtBoundary
    ? 'Make it longer along the boundary; or use a strap beam, or a combined footing.'
    : 'Use a larger footing.';
}

function pressureCheck(pad: LoadedFooting, pressure: Pressure, bearingCapacity: number): Check {
  return check({
    name: 'soil pressure',
    clause: 'IS 456 cl. 34.1',
    unit: 'kN/m²',
    demand: greatestPressure(pressure) * KPA,
    capacity: bearingCapacity * KPA,
    remedy: remedyFor(pad),
    working: () => [pressureStep(pad, pressure)],
  });
}

/** About the edge that is nearer to the column. */
function overturningCheck(pad: LoadedFooting, way: Way, moment: number): Check {
  const { loads } = pad.brief;
  const load = loadOnSoil(loads);
  const span = spanOf(pad, way);
  const lost = loads.service.axial * Math.abs(offsetOf(pad, way));
  const restoring = ((load * span) / 2 - lost) / KNM;
  const side = way === 'long' ? 'L' : 'B';
  return check({
    name: 'overturning',
    clause: 'IS 456 cl. 20.1',
    unit: 'kNm',
    demand: (OVERTURNING_MARGIN * moment) / KNM,
    capacity: restoring,
    where: way === 'short' ? 'across the width' : undefined,
    remedy: needsStrap(pad) ? NEEDS_STRAP : `Use a ${way === 'long' ? 'longer' : 'wider'} footing.`,
    working: () => [
      {
        name: 'Restoring moment',
        formula: `P ${side} / 2${lost ? " − the column's load × its offset" : ''}, against 1.4 M / 0.9`,
        numbers: n`${load / KN} × ${span / 1e3} / 2` + (lost ? n` − ${lost / KNM}` : ''),
        result: n`${restoring} kNm`,
      },
    ],
  });
}

function describeLift(pad: LoadedFooting, { contact }: Pressure): string {
  const share = areaOf([contact]) / (pad.length * pad.width);
  const [major, minor] = tiltingMoments(pad, pad.brief.loads.service);
  if (major && minor) {
    return `A corner lifts, so only ${figure(100 * share, 1)} % of the footing bears on the soil.`;
  }
  const side = major ? 'length' : 'width';
  const borne = `${figure(share * pad[side], 0)} mm of the ${side}`;
  return `The load is outside the middle third, so only ${borne} bears on the soil.`;
}

function liftReservations(pad: LoadedFooting, pressure: Pressure): string[] {
  if (!pressure.lifts) return [];
  return [
    `${describeLift(pad, pressure)} The end that lifts may need top steel, which is not designed.`,
    ...when(needsStrap(pad), NEEDS_STRAP),
  ];
}

/** For a pad that passes with the allowance for its weight, but not with its true weight. */
function weightReservations(pad: LoadedFooting, pressure: Pressure): string[] {
  const { bearingCapacity } = pad.brief;
  if (!bearingCapacity || greatestPressure(pressure) > bearingCapacity) return [];
  const weighed = greatestPressure(weighedPressure(pad));
  if (weighed <= bearingCapacity * (1 + 1e-9)) return [];
  return [
    `The footing weighs ${figure(padWeight(pad) / KN)} kN, more than the 10 % allowed for it. ` +
      `With that the soil pressure is ${figure(weighed * KPA)} kN/m².`,
  ];
}

/** The pad on its soil. No bars can mend these. */
export function verifySoil(pad: LoadedFooting): Verdict {
  const { bearingCapacity, loads } = pad.brief;
  const pressure = soilPressure(pad);
  // A load beyond the edge has no pressure to report: it fails by overturning.
  const stands = depthInside(outlineOf(pad), servicePoint(pad)) > 0;
  const overturning = zip(WAYS, momentsOf(loads.service)).flatMap(([way, moment]) =>
    moment ? [overturningCheck(pad, way, moment)] : [],
  );
  const bearing = bearingCapacity && stands ? [pressureCheck(pad, pressure, bearingCapacity)] : [];
  const lift = stands ? liftReservations(pad, pressure) : [];
  return {
    checks: [...bearing, ...overturning],
    reservations: [...lift, ...weightReservations(pad, pressure)],
  };
}
