// A mat of a known size. Lengths are in mm, from the corner of the box round its concrete.
import { first, itemAt, neighbours, smallest } from '../../../common/lists.js';
import { EPSILON, figure } from '../../../common/numbers.js';
import { mapPair, type Pair } from '../../../common/pairs.js';
import {
  across,
  along,
  directionTo,
  leftOf,
  minus,
  rectangle,
  reversed,
  sidesOf,
  type Polygon,
} from '../../../common/plan.js';
import { commonTo, without } from '../../../common/regions.js';
import { DOWN, UP, type Vec2, type Vec3 } from '../../../common/vectors.js';
import type { Face } from '../../../rebar/cover.js';
import { AXES } from '../../column/geometry.js';
import { bearingSide } from '../../column/limbs.js';
import { cornersOf, widened } from '../mesh/clip.js';
import { stretchesAt } from '../mesh/layer.js';
import { WAYS, type Way } from '../pad/bars.js';
import { AXIS_OF, otherWay, type Pad } from '../pad/geometry.js';
import type { Base } from '../starters/base.js';
import type { StarterBrief } from '../starters/brief.js';
import type { Interval } from '../strip/axes.js';
import type { MatBrief } from './brief.js';

export interface MatColumn {
  readonly brief: StarterBrief;
  /** "column 2". */
  readonly name: string;
  readonly centre: Vec2;
  /** That of its depth. */
  readonly direction: Vec2;
}

export interface Mat extends Pad {
  readonly brief: MatBrief;
  /** It is convex. */
  readonly outline: Polygon;
  /** In order along the length. */
  readonly columns: readonly MatColumn[];
  /** The stretches of the length, in order, in which the short bars may be closer. */
  readonly bands: readonly Interval[];
}

/** A side of the outline. */
export interface Edge {
  readonly from: Vec2;
  readonly to: Vec2;
  readonly direction: Vec2;
  readonly cover: number;
}

/** Further than any edge. */
const FAR_OFF = 100_000;

/** A column this near to an edge has its starters among the turned ends of the meshes. */
const AT_THE_EDGE = 200;

export function edgesOf({ outline, brief }: Mat): Edge[] {
  const { end, side } = brief.materials.covers;
  return sidesOf(outline).map(([from, to]) => {
    const direction = directionTo(from, to);
    return { from, to, direction, cover: Math.abs(direction[0]) < EPSILON ? end : side };
  });
}

export function depthFrom({ from, direction }: Edge, [x, y]: Vec2 | Vec3): number {
  return across(direction, minus([x, y], from));
}

/** How an edge lies to the bars of one way. */
export function lieOf({ direction }: Edge, way: Way): 'beside' | 'end' | 'slope' {
  const parallel = Math.abs(direction[AXIS_OF[way]]);
  if (parallel < EPSILON) return 'end';
  return parallel > 1 - EPSILON ? 'beside' : 'slope';
}

/** The outline with a margin taken off each edge. It has no corners if nothing is left. */
export function roomWithin(mat: Mat, marginAt: (edge: Edge) => number): Polygon {
  const strips = edgesOf(mat).map((edge) =>
    rectangle(edge.from, edge.direction, FAR_OFF, 2 * marginAt(edge)),
  );
  return without([mat.outline], strips)[0] ?? [];
}

/** The stretch of concrete that a section cuts, `at` a place along the bars of one way. */
export function chordAt({ outline }: Mat, way: Way, at: number): Interval {
  return stretchesAt([outline], AXIS_OF[otherWay(way)], at)[0] ?? [0, 0];
}

type Stance = Pick<MatColumn, 'brief' | 'direction'>;

/** Along x and along y: the sides of the box round a column. */
export function extentOf({ brief, direction }: Stance): Pair<number> {
  const { round, depth, width } = brief.column.outline;
  if (round) return [depth, depth];
  return turnedExtent([depth, width], direction);
}

function turnedExtent([depth, width]: Pair<number>, direction: Vec2): Pair<number> {
  const [cos, sin] = mapPair(direction, (part) => Math.abs(part));
  return [depth * cos + width * sin, depth * sin + width * cos];
}

/** IS 456 cl. 34.2.2: those of the square inside a round column. Any other keeps its area. */
export function loadedSides(column: Stance): Pair<number> {
  const { outline } = column.brief.column;
  const sides = mapPair(AXES, (axis) => bearingSide(outline, axis));
  const [alongX, alongY] = turnedExtent(sides, outline.round ? [1, 0] : column.direction);
  const share = outline.round ? Math.SQRT1_2 : Math.sqrt((sides[0] * sides[1]) / (alongX * alongY));
  return [share * alongX, share * alongY];
}

/** Where a column's two faces are taken to be, along one way. */
export function facesOf(column: MatColumn, way: Way): Interval {
  const axis = AXIS_OF[way];
  const at = column.centre[axis];
  return widened([at, at], loadedSides(column)[axis] / 2);
}

/** The stretch that it truly covers. */
export function spreadOfColumn(column: MatColumn, way: Way): Interval {
  const axis = AXIS_OF[way];
  const at = column.centre[axis];
  return widened([at, at], extentOf(column)[axis] / 2);
}

export function hasColumnAt({ columns }: Mat, edge: Edge): boolean {
  return columns.some((column) => {
    const corners = cornersOf(mapPair(WAYS, (way) => spreadOfColumn(column, way)));
    return smallest(corners, (corner) => depthFrom(edge, corner)) < AT_THE_EDGE;
  });
}

/** The stretch of the length that is nearer to a column than to its neighbours. */
export function shareOfLength(
  { columns, length }: Pick<Mat, 'columns' | 'length'>,
  index: number,
): Interval {
  const midways = neighbours(columns).map(
    ([left, right]) => (spreadOfColumn(left, 'long')[1] + spreadOfColumn(right, 'long')[0]) / 2,
  );
  return itemAt(neighbours([0, ...midways, length]), index);
}

/** The mat as the starters of one column see it. Their feet keep to its share of the length. */
export function baseUnder(mat: Mat, index: number, underTopMesh?: number): Base {
  const { brief, centre, direction } = itemAt(mat.columns, index);
  const share = cornersOf([shareOfLength(mat, index), [0, mat.width]]);
  const outline = first(commonTo([mat.outline], [share]));
  return { brief, centre, direction, outline, depth: mat.depth, underTopMesh };
}

export function facesOfMat(mat: Mat): Face[] {
  const { covers } = mat.brief.materials;
  const upright = edgesOf(mat).map((edge): Face => {
    const [x, y] = reversed(leftOf(edge.direction));
    const name = lieOf(edge, 'long') === 'end' ? 'end' : 'side';
    return { name, normal: [x, y, 0], offset: along([x, y], edge.from), cover: edge.cover };
  });
  return [
    { name: 'bottom', normal: DOWN, offset: 0, cover: covers.bottom },
    { name: 'top', normal: UP, offset: mat.depth, cover: covers.top },
    ...upright,
  ];
}

/** "6000 × 2500 × 850". */
export function describeMat({ length, width, depth }: Mat): string {
  return [length, width, depth].map((side) => figure(side, 0)).join(' × ');
}
