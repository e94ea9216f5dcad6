import { indices, largest, sum, unique } from '../../common/lists.js';
import { EPSILON, figure } from '../../common/numbers.js';
import { mapPair, type Pair } from '../../common/pairs.js';
import { gapBetween, minus, sidesOf, step, type Polygon, type Stretch } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { sides, type BlockedFace } from '../../model/blocked-face.js';
import type { Face } from '../../rebar/cover.js';

/**
 * A column's concrete in plan, in mm. A round column has its diameter for both sides, and an L or a
 * T its overall ones. Its centre is its centroid.
 */
export interface Outline {
  readonly round: boolean;
  readonly depth: number;
  readonly width: number;
  readonly shape?: LimbedShape | undefined;
  /** Of an L or a T: the one along its depth, and the one along its width. They overlap. */
  readonly limbs?: Pair<Limb> | undefined;
}

export type LimbedShape = 'L' | 'T';

/** A convex part of a section, and where its middle lies from the section's centre. */
export interface Limb extends Pick<Outline, 'round' | 'depth' | 'width'> {
  readonly centre: Vec2;
}

/** An axis of the plan, as the index of a point's coordinate. The depth runs along x. */
export type Axis = 0 | 1;
export const DEPTH = 0;
export const WIDTH = 1;
export const AXES: Pair<Axis> = [DEPTH, WIDTH];
export const SIDE_NAMES: Pair<string> = ['depth', 'width'];

/** What the thinnest bars and ties take up inside the cover, in mm. */
const NARROWEST_CAGE = 70;

/** A circle is judged against this many of its tangents. */
const TANGENTS = 16;

export function otherAxis(axis: Axis): Axis {
  return axis === DEPTH ? WIDTH : DEPTH;
}

export function circle(diameter: number): Outline {
  return { round: true, depth: diameter, width: diameter };
}

export function sideAlong({ depth, width }: Outline, axis: Axis): number {
  return axis === DEPTH ? depth : width;
}

/** The limbs of an L or a T; or else the whole section. */
export function convexParts({ round, depth, width, limbs }: Outline): readonly Limb[] {
  return limbs ?? [{ round, depth, width, centre: [0, 0] }];
}

/** The rectangle that two limbs share. */
export function crossingOf([alongDepth, alongWidth]: Pair<Limb>): Limb {
  return {
    round: false,
    depth: alongWidth.depth,
    width: alongDepth.width,
    centre: [alongWidth.centre[0], alongDepth.centre[1]],
  };
}

/** The point from which the whole of a section can be seen: its centre, or where limbs cross. */
export function hubOf({ limbs }: Outline): Vec2 {
  return limbs ? crossingOf(limbs).centre : [0, 0];
}

/** Anticlockwise, round an L or a T. */
export function cornersOf(limbs: Pair<Limb>): Polygon {
  const edges = ({ centre: [x, y], depth, width }: Limb): Pair<Stretch> => [
    { from: x - depth / 2, to: x + depth / 2 },
    { from: y - width / 2, to: y + width / 2 },
  ];
  const [length, stem] = edges(limbs[DEPTH]);
  const [back, breadth] = edges(limbs[WIDTH]);
  const firstOutstand: Vec2[] = [
    [back.to, breadth.from],
    [back.to, stem.from],
  ];
  return [
    [back.from, breadth.from],
    ...(stem.from - breadth.from > EPSILON ? firstOutstand : []),
    [length.to, stem.from],
    [length.to, stem.to],
    [back.to, stem.to],
    [back.to, breadth.to],
    [back.from, breadth.to],
  ];
}

/** From the corner of the rectangle round it. */
export function centroidOf({ depth, width, limbs }: Outline): Vec2 {
  if (!limbs) return [depth / 2, width / 2];
  return [depth / 2 - limbs[DEPTH].centre[0], width / 2 - limbs[WIDTH].centre[1]];
}

/** Of an L or a T, the thickness of its thinner limb. */
export function leastSide({ depth, width, limbs }: Outline): number {
  return limbs ? leastSide(crossingOf(limbs)) : Math.min(depth, width);
}

export function greatestSide({ depth, width }: Outline): number {
  return Math.max(depth, width);
}

export function grossArea({ round, depth, width, limbs }: Outline): number {
  if (limbs) return sum(limbs, grossArea) - grossArea(crossingOf(limbs));
  return depth * width * (round ? Math.PI / 4 : 1);
}

export function perimeter({ round, depth, width }: Outline): number {
  return round ? Math.PI * depth : 2 * (depth + width);
}

/** Whether the thinnest bars and ties fit inside a cover. */
export function hasRoom(outline: Outline, cover: number): boolean {
  return leastSide(outline) >= 2 * cover + NARROWEST_CAGE;
}

/** The outline with `by` taken off all round. */
export function inset<Section extends Outline>(section: Section, by: number): Section {
  const { depth, width, limbs } = section;
  const sides = { ...section, depth: depth - 2 * by, width: width - 2 * by };
  return limbs ? { ...sides, limbs: mapPair(limbs, (limb) => inset(limb, by)) } : sides;
}

/** From a point, given from the centre, to the nearest face. It is negative outside. */
export function distanceInside({ round, depth, width, limbs }: Outline, [x, y]: Vec2): number {
  if (limbs) return largest(limbs, (limb) => distanceInside(limb, minus([x, y], limb.centre)));
  if (round) return depth / 2 - Math.hypot(x, y);
  return Math.min(depth / 2 - Math.abs(x), width / 2 - Math.abs(y));
}

/** "300 × 450", "400 dia" or "L 600 × 600 × 230". */
export function describeOutline({ round, depth, width, shape, limbs }: Outline): string {
  if (round) return `${figure(depth)} dia`;
  const sides = `${figure(width)} × ${figure(depth)}`;
  if (!limbs) return sides;
  const thicknesses = unique([limbs[DEPTH].width, limbs[WIDTH].depth]);
  return `${shape} ${sides} × ${thicknesses.map((each) => figure(each)).join('/')}`;
}

/** The direction at a share of a whole turn, anticlockwise from x. */
export function bearing(turns: number): Vec2 {
  return [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
}

/** For putting things in order round the centre; in radians. */
export function angleOf([x, y]: Vec2): number {
  return Math.atan2(y, x);
}

/** Things that stand in a section, in their order round it. */
export function goingRound<Thing extends { readonly at: Vec2 }>(
  outline: Outline,
  things: readonly Thing[],
): Thing[] {
  const hub = hubOf(outline);
  return things.toSorted(lowestFirst(({ at }) => angleOf(minus(at, hub))));
}

/** The upright faces of a convex section that is centred on a point. */
export function sideFaces({ round, depth, width }: Outline, centre: Vec2, cover: number): Face[] {
  const count = round ? TANGENTS : 4;
  return indices(count).map((i) => {
    const [x, y] = bearing(i / count);
    const side = i % 2 === 0 ? depth : width;
    const offset = x * centre[0] + y * centre[1] + side / 2;
    return { name: 'side', normal: [x, y, 0], offset, cover };
  });
}

/** The upright faces of each convex part of a column that is centred on a point. */
export function sideBlocks(outline: Outline, centre: Vec2, cover: number): Face[][] {
  return convexParts(outline).map((part) => sideFaces(part, step(centre, part.centre, 1), cover));
}

/** In m³ and m². The joint is measured with the beams, which run over their supports. */
export function quantitiesOf(
  outline: Outline,
  clearHeight: number,
): { concrete: number; formwork: number } {
  return {
    concrete: (grossArea(outline) * clearHeight) / 1e9,
    formwork: (perimeter(outline) * clearHeight) / 1e6,
  };
}

/** A round column is taken in quarters. */
export function blockedFacesOf(
  outline: Outline,
  clearHeight: number,
  cover: number,
): BlockedFace[] {
  const { round, width, depth, limbs } = outline;
  if (limbs) {
    return sidesOf(cornersOf(limbs)).map((side) =>
      sides(cover, clearHeight, gapBetween(...side), 1),
    );
  }
  if (round || width === depth) return [sides(cover, clearHeight, perimeter(outline) / 4, 4)];
  return [sides(cover, clearHeight, width, 2), sides(cover, clearHeight, depth, 2)];
}
