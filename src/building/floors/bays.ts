// Parts the slabs of a storey into the clear areas between its beams. Lengths are in mm.
import { indices, itemAt, largest, maxBy, smallest, sum } from '../../common/lists.js';
import { across, gapBetween, minus, sidesOf, step, type Polygon } from '../../common/plan.js';
import { inOrder, lowestFirst } from '../../common/ranking.js';
import { areaOf, commonTo, holds, merged, without, type Region } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import { SMALL_HOLE } from '../../is456/slabs.js';
import { areaRound, areNear, cornersOf, piecesOf } from '../../members/common/mesh/clip.js';
import { widthOf } from '../../members/common/strip/axes.js';
import type { Area } from '../../members/common/strip/chairs.js';
import { middleOfEdge, normalOf } from '../../members/slab/floor/edges.js';
import type { Bay, Block, Opening } from '../../members/slab/floor/surroundings.js';
import type { Storey } from './storey.js';

/** A narrower strip beside a beam is only concrete, and has no bars of its own. */
const NARROWEST = 120;
/** The most of a panel's shorter side that an opening may take, for trimmers to serve. */
const MOST_TRIMMED = 1 / 3;
/** A corner that is no further out of line is no corner. */
const IN_LINE = 0.2;

function straightened(polygon: Polygon): Polygon {
  const isInLine = (corner: Vec2, i: number): boolean => {
    const [before, after] = [itemAt(polygon, i - 1), itemAt(polygon, (i + 1) % polygon.length)];
    const offLine = across(minus(after, before), minus(corner, before));
    return Math.abs(offLine) <= IN_LINE * gapBetween(before, after);
  };
  const spare = polygon.findIndex(isInLine);
  return spare < 0 ? polygon : straightened(polygon.toSpliced(spare, 1));
}

/** Twice the area over the perimeter is the width of a strip, and half the side of a square. */
function isSliver(region: Region): boolean {
  const perimeter = sum(region.flatMap(sidesOf), (side) => gapBetween(...side));
  return 2 * areaOf(region) <= NARROWEST * perimeter;
}

/** Whether a beam lies along a piece of slab, other than within a column. */
function bounds(beam: Region, piece: Region, columns: Region): boolean {
  return piece.flatMap(sidesOf).some(([from, to]) => {
    const beyond = step(middleOfEdge({ from, to }), normalOf({ from, to }), 1);
    return holds(beam, beyond) && !holds(columns, beyond);
  });
}

/**
 * Bars pass through a column that stands proud of the beams as if it were not there, and so
 * through the end of a beam that is within it.
 */
function withNotchesFilled(
  piece: Region,
  whole: Region,
  beams: readonly Region[],
  columns: Region,
): Region {
  const area = areaRound(piece.flat());
  const isNear = (points: Polygon): boolean => areNear(areaRound(points), area, 1);
  const nearColumns = columns.filter(isNear);
  const inTheWay = beams
    .filter((beam) => isNear(beam.flat()))
    .flatMap((beam) => (bounds(beam, piece, nearColumns) ? beam : without(beam, nearColumns)));
  const within = without(commonTo(whole, [cornersOf(area)]), inTheWay);
  return maxBy(piecesOf(within), (each) => areaOf(commonTo(each, piece))) ?? piece;
}

export function nameOfArea(storey: Storey, [x, y]: Area): string {
  return `${storey.nameOf([x[0], y[0]])} to ${storey.nameOf([x[1], y[1]])}`;
}

function openingsIn(storey: Storey, holes: Region, outline: Region): Opening[] {
  const shorterSide = smallest(areaRound(outline.flat()), widthOf);
  return piecesOf(commonTo(holes, outline)).map((hole) => {
    const area = areaRound(hole.flat());
    const side = largest(area, widthOf);
    const cutting = side <= MOST_TRIMMED * shorterSide ? 'trimmed' : 'large';
    return { name: nameOfArea(storey, area), area, size: side < SMALL_HOLE ? 'small' : cutting };
  });
}

/** A beam that the slab hangs below is still one of its own, for it to be refused. */
export function isBeside(slab: Block, beam: Block): boolean {
  return beam.bottom < slab.top || beam.top >= 0;
}

function baysOfSlab(storey: Storey, slab: number): Bay[] {
  const block = itemAt(storey.slabs, slab);
  const holes = itemAt(storey.openings, slab);
  const beams = storey.beams.filter((beam) => isBeside(block, beam)).map(({ plan }) => plan);
  const whole = merged([...block.plan, ...holes]);
  const columns = storey.columns.flatMap(({ plan }) => plan);
  return piecesOf(without(whole, [...beams.flat(), ...columns]))
    .filter((piece) => !isSliver(commonTo(piece, block.plan)))
    .map((piece) => {
      const filled = withNotchesFilled(piece, whole, beams, columns).map(straightened);
      const outline = filled.filter((polygon) => polygon.length > 2);
      const area = areaRound(outline.flat());
      return { slab, outline, area, openings: openingsIn(storey, holes, outline) };
    });
}

const ROW_BY_ROW = inOrder<Bay>(
  lowestFirst(({ area }) => area[1][0]),
  lowestFirst(({ area }) => area[0][0]),
);

/** An area that is all opening is no bay. */
export function baysOf(storey: Storey): Bay[] {
  return indices(storey.slabs.length).flatMap((slab) => baysOfSlab(storey, slab).sort(ROW_BY_ROW));
}
