import { largest, maxBy } from '../../common/lists.js';
import { KNM, KPA } from '../../common/numbers.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { USUAL_MESH_BAR, type Way } from '../common/pad/bars.js';
import { depthOf } from '../common/pad/verify/placed-layer.js';
import type { Loads } from '../common/starters/loads.js';
import { isFlat, slabOf } from './concrete.js';
import { loadOnSoil, soilPressure } from './demand.js';
import type { FootingDesign } from './design/attempt.js';
import {
  heightOf,
  isLoaded,
  isOffCentre,
  offsetOf,
  type Footing,
  type LoadedFooting,
} from './geometry.js';
import { greatestPressure } from './pressure.js';
import {
  faceMoment,
  leastSteelIn,
  shearStations,
  shearStressAt,
  steelForMoment,
  type Steelwork,
} from './sections.js';
import { punchings } from './verify/punching.js';

/** In the units of schedule.json. */
type Results = Record<string, number>;

/** The same, for the bending of one way. */
interface WayResults {
  readonly level: number;
  readonly moment: number;
  readonly steel: number;
  readonly shearStress: number;
}

/** At `effective_cover` if that is given; or else at the layer's true level, or a usual mesh's. */
export function nominalSteelwork(pad: Footing, sets: readonly BarSet[], way: Way): Steelwork {
  const { effectiveCover, covers, steel } = pad.brief.materials;
  const bar = sets.find(({ role }) => role === way);
  const level = bar ? pad.depth - depthOf(pad, bar) : covers.bottom + USUAL_MESH_BAR;
  return {
    level: effectiveCover ?? level,
    steel: bar?.steel ?? steel,
    diameter: bar?.size.diameter,
  };
}

function wayResults(pad: LoadedFooting, sets: readonly BarSet[], way: Way): WayResults {
  const bars = nominalSteelwork(pad, sets, way);
  return {
    level: bars.level,
    moment: faceMoment(pad, way) / KNM,
    steel: Math.max(steelForMoment(pad, way, bars), leastSteelIn(pad, way, bars.steel)),
    shearStress: largest(shearStations(pad, way, bars), (at) => shearStressAt(pad, at, bars)),
  };
}

/** Those that a plain pad does not have. */
function formResults(pad: Footing): Results {
  return {
    ...(!isFlat(pad) && { edge_depth: slabOf(pad).depth }),
    ...(pad.brief.pedestal && { height: heightOf(pad) }),
    ...(isOffCentre(pad) && {
      column_offset_x: offsetOf(pad, 'long'),
      column_offset_y: offsetOf(pad, 'short'),
    }),
  };
}

/** In m². */
export function areaRequired(loads: Loads, bearingCapacity: number): number {
  return loadOnSoil(loads) / bearingCapacity / 1e6;
}

/** `moment` and its steel are those of the way that bends more; of the long way, if they tie. */
function demandResults(pad: LoadedFooting, sets: readonly BarSet[]): Results {
  const long = wayResults(pad, sets, 'long');
  const short = wayResults(pad, sets, 'short');
  const greater = maxBy([long, short], ({ moment }) => Math.round(moment * 1e3));
  const punched = punchings(pad, (long.level + short.level) / 2);
  return {
    soil_pressure: greatestPressure(soilPressure(pad)) * KPA,
    moment: greater.moment,
    tension_steel_required: greater.steel,
    long_moment: long.moment,
    long_steel_required: long.steel,
    short_moment: short.moment,
    short_steel_required: short.steel,
    shear_stress: Math.max(long.shearStress, short.shearStress),
    punching_stress: largest(punched, ({ shear }) => shear.stress, 0),
  };
}

/** The steel required is left out where none will serve. */
export function footingResults({ pad, sets }: FootingDesign): Results {
  const size = { length: pad.length, width: pad.width, depth: pad.depth, ...formResults(pad) };
  const { bearingCapacity } = pad.brief;
  const soil = bearingCapacity ? { bearing_capacity: bearingCapacity * KPA } : undefined;
  if (!isLoaded(pad)) return { ...size, ...soil };
  const { loads } = pad.brief;
  const all: Results = {
    ...(bearingCapacity && { area_required: areaRequired(loads, bearingCapacity) }),
    ...size,
    ...demandResults(pad, sets),
    ...soil,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => Number.isFinite(value)));
}
