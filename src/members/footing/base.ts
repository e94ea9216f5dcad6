// A footing as the mesh and the starters that it shares with other bases see it.
import { first, indices, last, smallest, sum } from '../../common/lists.js';
import { EPSILON } from '../../common/numbers.js';
import { step, type Stretch } from '../../common/plan.js';
import { greatestSide } from '../column/geometry.js';
import { planAbout } from '../column/limbs.js';
import { layersOf, type Duty, type Way } from '../common/pad/bars.js';
import { AXIS_OF, outlineOf } from '../common/pad/geometry.js';
import { topMeshOf } from '../common/pad/place/top-mesh.js';
import { ALONG_X, type Base } from '../common/starters/base.js';
import type { FootingBrief } from './brief/index.js';
import { levelAt, slabOf, tiersWithPedestal } from './concrete.js';
import {
  centralBand,
  centreOf,
  hasCentralBand,
  heightOf,
  isLoaded,
  offsetOf,
  projection,
  sidesToCheck,
  toEdge,
  type Footing,
} from './geometry.js';
import { facesToCheck } from './sections.js';

/** In mm. A column nearer than this to an edge has its cage where the mesh would turn up. */
const ROOM_FOR_TURNED_ENDS = 50;

/** In mm. A band nearer than this to an end has no zone beside it. */
const NARROWEST_END = 150;

/** The values of √(A1/A2) that are tried, the greatest first. */
const SPREADS = indices(21).map((i) => 2 - i / 20);

/** The moment grows as the square of the distance from the edge. Under the column is no lap. */
function stressAt(pad: Footing, way: Way, along: number): number {
  const outward = along > centreOf(pad)[AXIS_OF[way]] ? 1 : -1;
  const fromEdge = toEdge(pad, way, along, outward);
  if (fromEdge > projection(pad, way, outward)) return Infinity;
  return (fromEdge / projection(pad, way, first(sidesToCheck(pad, way)))) ** 2;
}

/** From the outermost section at which the bars must be anchored, to the edge. */
function anchoringReach(pad: Footing, way: Way): number | undefined {
  const least = projection(pad, way, last(sidesToCheck(pad, way)));
  if (!isLoaded(pad) || least < ROOM_FOR_TURNED_ENDS) return undefined;
  return smallest(
    facesToCheck(pad, way),
    ({ at, outward }) => toEdge(pad, way, at, outward),
    least,
  );
}

function bandOf(pad: Footing, way: Way): Stretch | undefined {
  const band = centralBand(pad);
  const hasEnds = Math.min(band.from, pad.length - band.to) >= NARROWEST_END;
  return hasCentralBand(pad, way) && hasEnds ? band : undefined;
}

export function dutyOf(pad: Footing, way: Way): Duty {
  return {
    reach: anchoringReach(pad, way),
    stress: (along) => stressAt(pad, way, along),
    lopsided: offsetOf(pad, way) !== 0,
    band: bandOf(pad, way),
  };
}

/** IS 456 cl. 34.4: the widest frustum under the column, at 2 across to 1 down, that is within. */
function spreadOf(pad: Footing): number {
  const { outline } = pad.brief.column;
  const tiers = tiersWithPedestal(pad);
  const isWithin = (spread: number): boolean => {
    const level = heightOf(pad) - ((spread - 1) * greatestSide(outline)) / 4;
    const corners = planAbout(outline, [0, 0]).map((corner) => step(centreOf(pad), corner, spread));
    return corners.every((corner) => levelAt(tiers, corner) >= level - EPSILON);
  };
  const firstOutside = SPREADS.findLastIndex((spread) => !isWithin(spread));
  return SPREADS[firstOutside + 1] ?? 1;
}

/** The levels of the top mesh, if there is one. */
function topMeshLevels(pad: Footing): Stretch | undefined {
  const slab = slabOf(pad);
  const mesh = topMeshOf(slab);
  const to = slab.depth - pad.brief.materials.covers.top;
  return mesh && { from: to - sum(layersOf(mesh), ({ size }) => size.diameter), to };
}

export function baseOf<Brief extends FootingBrief>(pad: Footing & { brief: Brief }): Base<Brief> {
  const isPlain = tiersWithPedestal(pad).length === 1;
  const topMesh = topMeshLevels(pad);
  return {
    brief: pad.brief,
    outline: outlineOf(pad),
    depth: heightOf(pad),
    centre: centreOf(pad),
    direction: ALONG_X,
    underTopMesh: isPlain ? topMesh?.from : undefined,
    ...(!isPlain && { buriedMesh: topMesh, spread: spreadOf(pad) }),
  };
}
