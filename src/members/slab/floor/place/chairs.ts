// The chairs under a floor's top bars, panel by panel. Lengths are in mm.
import { smallest } from '../../../../common/lists.js';
import { mapPair, SIDES } from '../../../../common/pairs.js';
import { without } from '../../../../common/regions.js';
import type { Vec3 } from '../../../../common/vectors.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import { boundsOf } from '../../../../rebar/bounds.js';
import { areaRound, areNear, commonPart, cornersOf, widened } from '../../../common/mesh/clip.js';
import {
  onPlan,
  otherAxis,
  widthOf,
  type Interval,
  type PlanAxis,
} from '../../../common/strip/axes.js';
import { chairsOn, takesChairs, type Area } from '../../../common/strip/chairs.js';
import { outlineOf, type Obstacle } from '../../../common/strip/obstacles.js';
import { givenFor } from '../brief.js';
import { lowestAxis, type DesignedPanel } from '../design.js';
import { blockOf, layerOf, topLayersOf } from '../levels.js';
import { near, put, type Present, type Site } from './site.js';
import { toppedIn, type Topped } from './ties.js';

/** Bars that are further from a panel are in no chair's way. */
const NEIGHBOURHOOD = 100;
/** A narrower piece of top steel needs no chair of its own. */
const NARROWEST_AREA = 200;

/** A chair's axes: its seat lies along the outer top bars, to carry the inner ones. */
function turnedFor(outer: PlanAxis): (vector: Vec3) => Vec3 {
  return ([x, y, z]) => onPlan(outer, x, y, z);
}

function turnedObstacle({ set, chords }: Present, turned: (vector: Vec3) => Vec3): Obstacle {
  return {
    set: { size: set.size, offsets: set.offsets.map(turned) },
    chords: chords.map((chord) => mapPair(chord, turned)),
  };
}

/** The feet stand on the lowest bars if they cross them, and else on cover blocks. */
function headroomOf({ designed }: Site, own: DesignedPanel, outer: PlanAxis): Interval {
  const [underside, top] = layerOf(designed, own, 'bottom', lowestAxis(own));
  const [seat] = layerOf(designed, own, 'top', otherAxis(outer));
  return [outer === lowestAxis(own) ? top : underside, seat];
}

/** Without those that would stand in an opening, or outside a panel that is no rectangle. */
function withinSlab({ panel, floor }: DesignedPanel, chairs: BarSet): BarSet[] {
  const { side } = floor.shared.materials.covers;
  const footprint = areaRound(outlineOf(chairs).map(([x, y]) => [x, y]));
  const standsInSlab = (offset: Vec3): boolean => {
    const taken = mapPair(footprint, ([from, to], axis) =>
      widened([from + offset[axis], to + offset[axis]], side + chairs.size.diameter),
    );
    const isInside = panel.isRectangle || without([cornersOf(taken)], panel.outline).length === 0;
    return isInside && !panel.openings.some(({ area }) => areNear(area, taken));
  };
  const offsets = chairs.offsets.filter(standsInSlab);
  return offsets.length > 0 ? [{ ...chairs, offsets }] : [];
}

function chairsIn(site: Site, own: DesignedPanel, topped: readonly Topped[]): BarSet[] {
  const { panel, floor } = own;
  const { outer } = topLayersOf(site.designed, own);
  const { top, bottom } = blockOf(site.designed.deck, own);
  const turned = turnedFor(outer);
  const inTurn = (area: Area): Area => [area[outer], area[otherAxis(outer)]];
  const box = boundsOf(
    mapPair(SIDES, (side): Vec3 => [panel.area[0][side], panel.area[1][side], side ? top : bottom]),
  );
  const areas = topped
    .map(({ area }) => mapPair(area, (stretch, axis) => commonPart(stretch, panel.area[axis])))
    .filter((area) => smallest(area, widthOf) >= NARROWEST_AREA);
  const { side } = floor.shared.materials.covers;
  const chairs = chairsOn({
    brief: floor.shared,
    given: givenFor(floor, 'chairs'),
    thickness: top - bottom,
    headroom: headroomOf(site, own, outer),
    placed: near(site.present, box, NEIGHBOURHOOD).map((each) => turnedObstacle(each, turned)),
    areas: areas.map(inTurn),
    bounds: (diameter) =>
      inTurn(mapPair(panel.area, (stretch) => widened(stretch, -side - diameter))),
    turned,
  });
  return chairs.flatMap((set) => withinSlab(own, set));
}

export function standChairs(site: Site, all: readonly Topped[]): void {
  for (const owner of site.designed.panels) {
    const { shared, loaded } = owner.floor;
    if (!takesChairs(shared, givenFor(owner.floor, 'chairs'), loaded)) continue;
    for (const set of chairsIn(site, owner, toppedIn(site, all, owner)))
      put(site, { owner, face: 'top', set });
  }
}
