// The top mesh, and the chairs that hold it up.
import {
  first,
  indices,
  isNonEmpty,
  largest,
  minBy,
  neighbours,
  smallest,
} from '../../../../common/lists.js';
import { EPSILON, roundUp } from '../../../../common/numbers.js';
import type { Pair } from '../../../../common/pairs.js';
import type { Vec2, Vec3 } from '../../../../common/vectors.js';
import { CHAIR_SPACING } from '../../../../is456/detailing.js';
import { placements, type BarSet } from '../../../../rebar/bar-set.js';
import { openBar } from '../../../../rebar/bending.js';
import { barCount } from '../../../../rebar/spacing.js';
import { flatOf } from '../../laps/lines.js';
import type { Course, Layer, Way, WholeMesh } from '../bars.js';
import { AXIS_OF, breadthOf, otherWay, type Pad } from '../geometry.js';
import { lapRoom, placeRuns, setOutLayer, spreadOf, squeezeInside, type Run } from './mesh.js';

/** A stretch across the pad, in mm. */
type Stretch = Pair<number>;
/**
 * Between bar centres, in mm. Each is longer than the widest spacing of the bars that it crosses.
 */
const SEAT = 350;
const FOOT = 300;
/** A chair taller than this, in mm, is made of a stouter bar. */
const TALL_CHAIR = 600;
/** The clear gap, in mm, that is kept from a starter. */
const CLEARANCE = 2;
/**
 * How many bars a designed layer may gain, so that no gap is over its spacing once they are slid.
 */
const MOST_BARS_GAINED = 8;

/** Where a bar of one way would meet a starter, at the level of the top mesh. */
function blockedBy(pad: Pad, starters: readonly BarSet[], course: Course): Stretch[] {
  const { way, layer, underside } = course;
  const aside = lapRoom(pad, course);
  const across = AXIS_OF[otherWay(way)];
  return starters.flatMap((set) => {
    const reach = (set.size.diameter + layer.size.diameter) / 2 + CLEARANCE;
    return placements(set).map((points): Stretch => {
      const under = points.findLast(([, , z]) => z <= underside) ?? first(points);
      return [under[across] - reach - aside, under[across] + reach];
    });
  });
}

function nearestClear(place: number, blocked: readonly Stretch[]): number {
  const isClear = (at: number): boolean => blocked.every(([from, to]) => at <= from || at >= to);
  const clear = [place, ...blocked.flat()].filter(isClear);
  return minBy(clear, (at) => Math.abs(at - place)) ?? place;
}

/** The user's bars keep their number. Ours gain what sliding past the starters calls for. */
function setOutTopLayer(
  pad: Pad,
  course: Course,
  squeeze: number,
  starters: readonly BarSet[],
): Run[] {
  const blocked = blockedBy(pad, starters, course);
  const setOut = (layer: Layer): Run[] =>
    setOutLayer(pad, { ...course, layer }, squeeze, (at) => nearestClear(at, blocked));
  const asCalled = setOut(course.layer);
  if (course.layer.origin === 'given') return asCalled;

  const { spacing } = first(course.layer.zones);
  const { from, to } = spreadOf(pad, course);
  for (const gained of indices(MOST_BARS_GAINED + 1)) {
    const runs = setOut({ ...course.layer, count: barCount(to - from, spacing) + gained });
    const gaps = neighbours(runs.flatMap(({ places }) => places)).map(([near, far]) => far - near);
    if (Math.max(...gaps) <= spacing + EPSILON) return runs.map((run) => ({ ...run, spacing }));
  }
  return asCalled;
}

function placeTopLayer(
  pad: Pad,
  course: Course,
  squeeze: number,
  starters: readonly BarSet[],
): BarSet[] {
  return placeRuns(pad, course, setOutTopLayer(pad, course, squeeze, starters));
}

/** The short bars under the cover, and the long bars under them. */
export function placeTopMesh(
  pad: Pad,
  { long, short }: WholeMesh,
  starters: readonly BarSet[],
): BarSet[] {
  const { materials, settings } = pad.brief;
  const underShort = pad.depth - materials.covers.top - short.size.diameter;
  const underLong = underShort - long.size.diameter;
  const upper = placeTopLayer(
    pad,
    { way: 'short', layer: short, underside: underShort, inTop: true },
    0,
    starters,
  );
  const squeeze = squeezeInside(upper[0], long, settings.aggregate);
  const lower: Course = { way: 'long', layer: long, underside: underLong, inTop: true };
  return [...placeTopLayer(pad, lower, squeeze, starters), ...upper];
}

/** The middles of the fewest equal parts of a side that are no longer than the chairs' spacing. */
function chairLines(pad: Pad, way: Way): number[] {
  const side = breadthOf(pad, way);
  const count = roundUp(side / CHAIR_SPACING);
  return indices(count).map((i) => (side * (i + 0.5)) / count);
}

/** The starters of one column. */
type Cage = readonly BarSet[];

/** Whether a chair about a point would stand among some starters, or too near an edge. */
function hasNoRoom(pad: Pad, [x, y]: Vec2, cages: readonly Cage[]): boolean {
  const { side, end } = pad.brief.materials.covers;
  const margin = Math.max(side, end) + 50;
  // The legs stand beside any bars in the sides.
  const reach: Vec2 = [FOOT + margin, SEAT / 2 + margin + 25];
  const nearEdge = Math.min(x, pad.length - x) < reach[0] || Math.min(y, pad.width - y) < reach[1];
  const isAmong = (cage: Cage): boolean => {
    const points = cage.flatMap((set) => placements(set).flat());
    const isWithin = (at: number, axis: 0 | 1): boolean =>
      at + reach[axis] > smallest(points, (point) => point[axis]) &&
      at - reach[axis] < largest(points, (point) => point[axis]);
    return isWithin(x, 0) && isWithin(y, 1);
  };
  return nearEdge || cages.some(isAmong);
}

/**
 * Chairs of BS 8666 shape 98, with their feet across the bottom mesh and their seats across the
 * top.
 */
export function placeChairs(
  pad: Pad,
  bottom: readonly BarSet[],
  top: readonly BarSet[],
  cages: readonly Cage[],
): BarSet[] {
  const { settings, materials, barSizes } = pad.brief;
  const floor = largest(bottom, (set) => flatOf(set).from[2] + set.size.diameter / 2);
  const ceiling = smallest(top, (set) => flatOf(set).from[2] - set.size.diameter / 2);
  const thinnest = ceiling - floor > TALL_CHAIR ? 16 : 12;
  const size = barSizes.find(({ diameter }) => diameter >= thinnest) ?? barSizes.at(-1);
  const grid = chairLines(pad, 'short').flatMap((x) =>
    chairLines(pad, 'long').map((y): Vec2 => [x, y]),
  );
  const places = grid.filter((place) => !hasNoRoom(pad, place, cages));
  if (!size || bottom.length === 0 || !isNonEmpty(places)) return [];

  const rules = settings.convention.bending(size, materials.steel, 'link');
  const low = floor + size.diameter / 2;
  const high = ceiling - size.diameter / 2;
  if (high - low < 2 * (rules.radius + size.diameter)) return [];
  const [x, y] = places[0];
  const near = y - SEAT / 2;
  const far = y + SEAT / 2;
  const points: Vec3[] = [
    [x - FOOT, near, low],
    [x, near, low],
    [x, near, high],
    [x, far, high],
    [x, far, low],
    [x + FOOT, far, low],
  ];
  const offsets = places.map(([atX, atY]): Vec3 => [atX - x, atY - y, 0]);
  return [
    {
      role: 'chairs',
      size,
      steel: materials.steel,
      origin: 'added',
      ...openBar({ points }, rules),
      offsets,
    },
  ];
}
