// The plans and sections of a plate. Lengths are in mm.
import { ascending, itemAt, maxBy, nonEmpty, sum } from '../../../common/lists.js';
import { sidesOf } from '../../../common/plan.js';
import {
  circle,
  rectangle,
  type DimensionChain,
  type Outline,
  type View,
} from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { flatOf } from '../laps/lines.js';
import { areaRound, cornersOf, widened } from '../mesh/clip.js';
import { stretchesAt } from '../mesh/layer.js';
import { otherAxis, widthOf, type Interval, type PlanAxis } from '../strip/axes.js';
import type { Area } from '../strip/chairs.js';
import { outlineOf } from '../strip/obstacles.js';
import { isFree } from '../strip/rows.js';
import { DIAGONALS, TRIMMERS } from './opening-rules.js';
import { concreteOf, sizeOf, type Hole, type Plate } from './plate.js';

/** The shares of the way across at which a plate may be cut, the best first. */
const CUTS = [0.5, 0.42, 0.58, 0.3, 0.7, 0.15, 0.85];
/** An outline with more sides has only its overall sizes dimensioned. */
const MOST_SIDES_DIMENSIONED = 16;

/** The stretch of an axis that a set of bars takes. */
export function extentOf(set: BarSet, axis: PlanAxis): Interval {
  const points = outlineOf(set).map((point) => point[axis]);
  const shifts = set.offsets.map((offset) => offset[axis]);
  return [Math.min(...points) + Math.min(...shifts), Math.max(...points) + Math.max(...shifts)];
}

/** An opening is drawn crossed out. */
export function crossOver(area: Area): Outline[] {
  const corners = cornersOf(area);
  return [0, 1].map((i) => ({
    kind: 'adjoining',
    points: [itemAt(corners, i), itemAt(corners, i + 2)],
  }));
}

export function holeOutlines(holes: readonly Hole[]): Outline[] {
  return holes.flatMap(({ area }): Outline[] => [
    { kind: 'concrete', points: cornersOf(area), closed: true },
    ...crossOver(area),
  ]);
}

export function chainThrough(
  places: readonly number[],
  side: DimensionChain['side'],
): DimensionChain {
  return { side, stops: ascending(places.map(Math.round)) };
}

/** From the edges of the concrete to those of its openings. */
export function holeChains(holes: readonly Hole[], [x, y]: Area): DimensionChain[] {
  if (holes.length === 0) return [];
  return [
    chainThrough([...x, ...holes.flatMap(({ area }) => area[0])], 'above'),
    chainThrough([...y, ...holes.flatMap(({ area }) => area[1])], 'right'),
  ];
}

function outlineChains({ outline }: Plate, axis: PlanAxis): DimensionChain[] {
  const side = axis === 0 ? 'below' : 'left';
  const overall = chainThrough(areaRound(outline)[axis], side);
  const corners = chainThrough(
    sidesOf(outline).map(([corner]) => corner[axis]),
    side,
  );
  const showsCorners = corners.stops.length > 2 && outline.length <= MOST_SIDES_DIMENSIONED;
  return showsCorners ? [corners, overall] : [overall];
}

/** Bars of varying length, and those that lie in no even row, are all drawn. */
export function isDrawnInFull({ role, series }: BarSet): boolean {
  return series !== undefined || role === TRIMMERS || role === 'side';
}

export function platePlan(
  plate: Plate,
  name: string,
  title: string,
  bars: readonly BarSet[],
): View {
  const { outline, holes, diameter } = plate;
  const edge: Outline = diameter
    ? circle('concrete', [diameter / 2, diameter / 2], diameter / 2)
    : { kind: 'concrete', points: outline, closed: true };
  const lapped = bars.some(({ spliced, spacing }) => spliced && spacing);
  const laps = 'Laps are staggered: each call-out of a lapped layer is for every other bar.';
  return {
    name,
    title,
    right: 0,
    up: 1,
    typical: true,
    bars,
    inFull: bars.filter(isDrawnInFull),
    outlines: [edge, ...holeOutlines(holes)],
    dimensions: [
      ...outlineChains(plate, 0),
      ...outlineChains(plate, 1),
      ...holeChains(holes, areaRound(outline)),
    ],
    notes: lapped ? [{ text: laps }] : [],
  };
}

/** Where the concrete is longest along an axis. */
export function cutAcross(plate: Plate, axis: PlanAxis): number {
  const concrete = concreteOf(plate);
  const cuts = CUTS.map((share) => share * sizeOf(plate)[otherAxis(axis)]);
  return maxBy(nonEmpty(cuts), (at) => Math.round(sum(stretchesAt(concrete, axis, at), widthOf)));
}

/** Of a series that lies along a cut, only the bar that is nearest to it shows. */
export function showsInCut(set: BarSet, aside: PlanAxis, cut: number): boolean {
  if (set.role === 'chairs' || set.role === DIAGONALS) return false;
  return !set.series || !isFree(cut, [widened(extentOf(set, aside), (set.spacing ?? 0) / 2)]);
}

export function plateSection(
  plate: Plate,
  axis: PlanAxis,
  cut: number,
  sets: readonly BarSet[],
): View {
  const stretches = stretchesAt(concreteOf(plate), axis, cut);
  const name = axis === 0 ? 'x' : 'y';
  return {
    name: `section-${name}`,
    title: `Section along ${name}`,
    right: axis,
    up: 2,
    cut,
    bars: sets.filter((set) => showsInCut(set, otherAxis(axis), cut)),
    outlines: stretches.map(([from, to]) => rectangle('concrete', [from, 0], [to, plate.depth])),
    dimensions: [
      chainThrough(stretches.flat(), 'below'),
      { side: 'left', stops: [0, plate.depth] },
    ],
  };
}

/** Chairs go with the top. */
export function liesInTop({ depth }: Pick<Plate, 'depth'>, set: BarSet): boolean {
  return set.role === 'chairs' || flatOf(set).from[2] > depth / 2;
}
