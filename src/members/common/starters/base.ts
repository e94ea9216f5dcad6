// A base as the starters under one column see it. Lengths are in mm.
import { smallest } from '../../../common/lists.js';
import { EPSILON } from '../../../common/numbers.js';
import {
  across,
  along,
  directionTo,
  gapBetween,
  minus,
  sidesOf,
  step,
  type Polygon,
  type Stretch,
} from '../../../common/plan.js';
import { add, dot, DOWN, subtract, type Vec2, type Vec3 } from '../../../common/vectors.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Block, Face } from '../../../rebar/cover.js';
import { sideBlocks } from '../../column/geometry.js';
import { underside } from '../../column/shaft.js';
import { runThrough, type LoadedStarterBrief, type StarterBrief } from './brief.js';

export interface Base<Brief extends StarterBrief = StarterBrief> {
  readonly brief: Brief;
  /** Anticlockwise, of any shape. The feet keep inside it, so it may stop short of a neighbour. */
  readonly outline: Polygon;
  /** From its underside, at z = 0, to the foot of the column. */
  readonly depth: number;
  readonly centre: Vec2;
  /** That of the column's depth. */
  readonly direction: Vec2;
  /** The level of the underside of a mesh that lies at its top cover, if it has one. */
  readonly underTopMesh: number | undefined;
  /** The levels of a mesh that passes through the cage lower down. The ties keep clear of it. */
  readonly buriedMesh?: Stretch | undefined;
  /** The most that √(A1/A2) may be, where the top falls away from the column. */
  readonly spread?: number | undefined;
  /** Bars on the mesh that the feet must miss, for a column whose depth lies along x. */
  readonly obstacles?: readonly BarSet[] | undefined;
}

export type LoadedBase = Base<LoadedStarterBrief>;

export const ALONG_X: Vec2 = [1, 0];

function isSquareOn({ direction }: Base): boolean {
  return direction[0] === 1;
}

/** A vector turned about the upright, as x is turned to `direction`. */
function turned([cos, sin]: Vec2, [x, y, z]: Vec3): Vec3 {
  return [cos * x - sin * y, sin * x + cos * y, z];
}

function swung(set: BarSet, [x, y]: Vec2, direction: Vec2): BarSet {
  const pivot: Vec3 = [x, y, 0];
  const moved = (point: Vec3): Vec3 => add(pivot, turned(direction, subtract(point, pivot)));
  const path = set.path.map((part) => {
    const ends = { from: moved(part.from), to: moved(part.to) };
    if (part.kind === 'straight') return { ...part, ...ends };
    return { ...part, ...ends, centre: moved(part.centre), axis: turned(direction, part.axis) };
  });
  // Ties lie one above another, and the verifier knows those of a zone by their shared offsets.
  const isStacked = set.offsets.every((offset) => offset[0] === 0 && offset[1] === 0);
  const offsets = isStacked ? set.offsets : set.offsets.map((offset) => turned(direction, offset));
  return { ...set, path, offsets };
}

/** Bars that were placed with the column's depth along x, swung to its true direction. */
export function swungToColumn(base: Base, sets: BarSet[]): BarSet[] {
  return isSquareOn(base) ? sets : sets.map((set) => swung(set, base.centre, base.direction));
}

/** The other way about. */
export function swungToX(base: Base, sets: readonly BarSet[]): readonly BarSet[] {
  const back: Vec2 = [base.direction[0], -base.direction[1]];
  return isSquareOn(base) ? sets : sets.map((set) => swung(set, base.centre, back));
}

/** A direction or an offset in the column's axes, in those of the base. */
export function inBase({ direction }: Base, [x, y]: Vec2): Vec2 {
  const [alongX, alongY] = turned(direction, [x, y, 0]);
  return [alongX, alongY];
}

/** A line this nearly parallel to an edge never meets it. */
const PARALLEL = 1e-9;

/**
 * How far a line runs from a point before it is within a margin of the edge. The point and the
 * line's unit direction are in the column's axes, and `marginOf` takes the way that an edge runs.
 */
export function runToEdge(
  base: Base,
  at: Vec2,
  toward: Vec2,
  marginOf: (edge: Vec2) => number,
): number {
  const from = step(base.centre, inBase(base, at), 1);
  const way = inBase(base, toward);
  return smallest(sidesOf(base.outline), ([start, end]) => {
    const edge = directionTo(start, end);
    const inside = across(edge, minus(from, start));
    const closing = -across(edge, way);
    if (inside < 0 || closing < PARALLEL) return Infinity;
    const margin = marginOf(edge);
    const run = (inside - margin) / closing;
    const station = along(edge, minus(step(from, way, Math.max(run, 0)), start));
    const slack = margin + EPSILON;
    return station >= -slack && station <= gapBetween(start, end) + slack ? run : Infinity;
  });
}

/** The column from the base's underside up, to be added to the base's own concrete. */
export function columnSolid(base: Base): Block[] {
  const { brief, centre, depth, direction } = base;
  const { column, materials } = brief;
  const placed = (face: Face): Face => {
    const normal = turned(direction, face.normal);
    return { ...face, normal, offset: face.offset + dot(normal, [...centre, 0]) };
  };
  const parts = sideBlocks(column.outline, [0, 0], column.brief.materials.covers.side);
  const floor: Face = { name: 'bottom', normal: DOWN, offset: 0, cover: materials.covers.bottom };
  // The lift that the starters run through judges them where they leave its section.
  const beyond = runThrough(brief) ? [[underside(depth, 0)]] : [];
  return [...parts.map((sides) => [...sides.map(placed), floor]), ...beyond];
}
