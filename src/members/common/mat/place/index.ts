import type { BarSet } from '../../../../rebar/bar-set.js';
import { layersOf, type Way } from '../../pad/bars.js';
import { placeStarters } from '../../starters/place.js';
import { ceilingOf, floorOf, hasDrawnEnds, type MatBars, type MatFace } from '../bars.js';
import type { MatDemand } from '../demand.js';
import { baseUnder, type Mat } from '../geometry.js';
import { placeMatChairs } from './chairs.js';
import { placeCourse } from './course.js';
import { placeLinks, setOutHoops } from './links.js';
import { obstaclesOf, stemsOf } from './obstacles.js';
import { placeSideBars } from './sides.js';
import type { Site } from './site.js';

/** The starters go in first; then the long bars, the short bars, the sides and the links. */
export function placeMat(mat: Mat, bars: MatBars, demand: MatDemand | undefined): BarSet[] {
  const underTopMesh = layersOf(bars.top).length > 0 ? ceilingOf(mat, bars) : undefined;
  const ofColumns = bars.starters.map((proposal, i) =>
    proposal ? placeStarters(baseUnder(mat, i, underTopMesh), proposal, floorOf(mat, bars)) : [],
  );
  const cages = ofColumns.flat();
  const site: Site = {
    mat,
    bars,
    demand,
    cages,
    inTheWay: obstaclesOf(cages),
    stems: stemsOf(mat, cages),
  };
  const hoops = setOutHoops(site);
  const lay = (face: MatFace, way: Way, crossing: BarSet[], below: BarSet[]): BarSet[] => {
    const band = face === 'bottom' && way === 'short' ? bars.bands.find(Boolean) : undefined;
    const layer = bars[face][way] ?? band;
    const course = layer && {
      face,
      way,
      layer,
      crossing,
      below,
      hoops: way === 'long' ? hoops : [],
    };
    return course ? placeCourse(site, course) : [];
  };

  const long = lay('bottom', 'long', [], []);
  const topLong = lay('top', 'long', [], long);
  const short = lay('bottom', 'short', [...long, ...topLong], []);
  const topShort = lay(
    'top',
    'short',
    hasDrawnEnds(bars.top.short) ? [...long, ...topLong] : topLong,
    short,
  );
  const bottom = [...long, ...short];
  const top = [...topLong, ...topShort];
  const meshes = [...bottom, ...top];
  return [
    ...meshes,
    ...placeSideBars(site, meshes),
    ...placeLinks(site, hoops, meshes),
    ...placeMatChairs(site, bottom, top, ofColumns),
    ...cages,
  ];
}
