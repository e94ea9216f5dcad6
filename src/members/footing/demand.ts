// What the column's load does to the soil and to the pad. In N and mm.
import { largest } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { mapPair, type Pair } from '../../common/pairs.js';
import { clipped, step } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { WAYS } from '../common/pad/bars.js';
import { AXIS_OF, breadthOf, outlineOf, spanOf } from '../common/pad/geometry.js';
import {
  eitherWay,
  momentsOf,
  OWN_WEIGHT_SHARE,
  type Load,
  type Loads,
} from '../common/starters/loads.js';
import { volumeOf } from './concrete.js';
import {
  centreOf,
  offsetOf,
  toEdge,
  type Footing,
  type LoadedFooting,
  type Station,
} from './geometry.js';
import { pressureAt, pressureUnder, resultantOn, type Pressure } from './pressure.js';

/** The design pressure with the moments one way round, and those moments. */
export interface LoadCase {
  readonly pressure: Pressure;
  readonly moments: Pair<number>;
}

export function padWeight(pad: Footing): number {
  return volumeOf(pad) * pad.brief.settings.concreteDensity;
}

/** The service load with the allowance for the pad's weight. */
export function loadOnSoil({ service, selfWeight }: Loads): number {
  return selfWeight ? service.axial * (1 + OWN_WEIGHT_SHARE) : service.axial;
}

/** About the footing's centre, with each moment adding to that of the column's offset. */
export function tiltingMoments(pad: Footing, load: Load): Pair<number> {
  return mapPair(
    momentsOf(load),
    (moment, axis) => moment + load.axial * Math.abs(offsetOf(pad, WAYS[axis])),
  );
}

/** Where the service load acts with the footing's weight, turned towards the far corner. */
export function servicePoint(pad: LoadedFooting, load = loadOnSoil(pad.brief.loads)): Vec2 {
  const moments = tiltingMoments(pad, pad.brief.loads.service);
  return mapPair(moments, (moment, axis) => spanOf(pad, WAYS[axis]) / 2 + moment / load);
}

/** The worst service pressure on the soil, with the allowance for the pad's weight. */
export function soilPressure(pad: LoadedFooting): Pressure {
  return pressureUnder(pad, loadOnSoil(pad.brief.loads), servicePoint(pad));
}

/** The same with the pad's true weight, if that is more than the allowance. */
export function weighedPressure(pad: LoadedFooting): Pressure {
  const { loads } = pad.brief;
  const weighed = loads.selfWeight ? loads.service.axial + padWeight(pad) : 0;
  const load = Math.max(loadOnSoil(loads), weighed);
  return pressureUnder(pad, load, servicePoint(pad, load));
}

const CASES = new WeakMap<LoadedFooting, readonly LoadCase[]>();

/** Each moment may act either way round. The footing's own weight does not bend it. */
export function loadCases(pad: LoadedFooting): readonly LoadCase[] {
  return remembered(CASES, pad, () => casesOf(pad));
}

function casesOf(pad: LoadedFooting): LoadCase[] {
  const { design } = pad.brief.loads;
  const [major, minor] = mapPair(momentsOf(design), eitherWay);
  return major
    .flatMap((x) => minor.map((y): Pair<number> => [x, y]))
    .map((moments) => {
      const point = step(centreOf(pad), moments, 1 / design.axial);
      return { moments, pressure: pressureUnder(pad, design.axial, point) };
    });
}

/** Across a footing that does not lift: at a station, and at the edge beyond it. */
export function meanPressures(
  pad: Footing,
  pressure: Pressure,
  { way, at, outward }: Station,
): Pair<number> {
  const middle = breadthOf(pad, way) / 2;
  return mapPair([at, outward === 1 ? spanOf(pad, way) : 0], (along) =>
    pressureAt(pressure, way === 'long' ? [along, middle] : [middle, along]),
  );
}

/** The pressure beyond a station, over the whole breadth. */
export function cantilever(
  pad: Footing,
  pressure: Pressure,
  { way, at, outward }: Station,
): { shear: number; moment: number } {
  if (!pressure.lifts) {
    const reach = Math.max(toEdge(pad, way, at, outward), 0);
    const [atSection, atEdge] = meanPressures(pad, pressure, { way, at, outward });
    const area = reach * breadthOf(pad, way);
    return {
      shear: (area * (atEdge + atSection)) / 2,
      moment: (area * reach * (2 * atEdge + atSection)) / 6,
    };
  }
  const axis = AXIS_OF[way];
  const beyond = clipped(outlineOf(pad), (point) => outward * (point[axis] - at));
  const { force, moments } = resultantOn(pressure, beyond, [at, at]);
  return { shear: force, moment: outward * moments[axis] };
}

export function momentAt(pad: LoadedFooting, station: Station): number {
  return largest(loadCases(pad), ({ pressure }) => cantilever(pad, pressure, station).moment);
}

export function shearAt(pad: LoadedFooting, station: Station): number {
  return largest(loadCases(pad), ({ pressure }) => cantilever(pad, pressure, station).shear);
}
