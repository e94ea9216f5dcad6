// Places the bars of all the slabs of one level. Each course keeps clear of those before it.
import type { Rod } from '../../../../rebar/rods.js';
import type { DesignedDeck } from '../levels.js';
import { placeBottomMesh } from './bottom.js';
import { standChairs } from './chairs.js';
import { placeCornerMeshes } from './corners.js';
import { warnOfOverlaps, warnOfSpacers } from './overlaps.js';
import { newSite, type LaidCourse, type Site } from './site.js';
import { placeDistribution, toppedAreas } from './ties.js';
import { placeTopBars } from './top.js';
import { trimOpenings } from './trimmers.js';

/** The bars that carry the load. `beamBars` are the long bars of the beams. */
export function placeMeshes(designed: DesignedDeck, beamBars: readonly Rod[]): Site {
  const site = newSite(designed, beamBars);
  placeBottomMesh(site);
  placeTopBars(site);
  placeCornerMeshes(site);
  placeDistribution(site, toppedAreas(site));
  return site;
}

/** Adds the bars round the openings, and the chairs. */
export function finishPlacing(site: Site, spacers: readonly Rod[]): void {
  const topped = toppedAreas({ ...site, courses: site.courses.filter(isCarrying) });
  trimOpenings(site);
  standChairs(site, topped);
  warnOfOverlaps(site);
  warnOfSpacers(site, spacers);
}

function isCarrying({ course }: LaidCourse): boolean {
  return course.role !== 'distribution';
}
