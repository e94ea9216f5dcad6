// The concrete round a lift in a building, as bars are kept within it. Lengths are in mm.
import {
  across,
  along,
  directionTo,
  leftOf,
  minus,
  regularPolygon,
  sidesOf,
  step,
  type Polygon,
} from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Face } from '../../rebar/cover.js';
import { distanceInside, sideBlocks } from './geometry.js';
import { planAbout } from './limbs.js';
import type { Piece, Shaft } from './surroundings.js';

/** Of the outline that stands for a round column or pile. */
export const SIDES_OF_A_CIRCLE = 32;

/** `origin` is where the lift's centre lies in the axes that the outline is wanted in. */
export function shaftPlan({ section, centre, direction }: Shaft, origin: Vec2): Polygon {
  const middle: Vec2 = [origin[0] + centre[0], origin[1] + centre[1]];
  if (!section.round) return planAbout(section, middle, direction);
  return regularPolygon(middle, section.depth / 2, SIDES_OF_A_CIRCLE);
}

/** From a point to the nearest face. It is negative outside. */
export function depthIn({ section, centre, direction }: Shaft, point: Vec2): number {
  const offset = minus(point, centre);
  return distanceInside(section, [along(direction, offset), across(direction, offset)]);
}

/** `origin` is where the lift's centre lies in the axes that the faces are wanted in. */
export function shaftBlocks(shaft: Shaft, origin: Vec2, cover: number): Face[][] {
  const { section, centre, direction } = shaft;
  const placed = (face: Face): Face => {
    const ahead = step([0, 0], direction, face.normal[0]);
    const normal = step(ahead, leftOf(direction), face.normal[1]);
    const offset = face.offset + along(normal, centre) + along(normal, origin);
    return { ...face, normal: [...normal, 0], offset };
  };
  return sideBlocks(section, [0, 0], cover).map((faces) => faces.map(placed));
}

export function pieceSides({ plan }: Piece, origin: Vec2, cover: number): Face[] {
  return sidesOf(plan).map(([from, to]) => {
    const normal = leftOf(directionTo(to, from));
    const offset = along(normal, from) + along(normal, origin);
    return { name: 'side', normal: [...normal, 0], offset, cover };
  });
}

export function topFace(level: number, cover: number): Face {
  return { name: 'top', normal: [0, 0, 1], offset: level, cover };
}

export function underside(level: number, cover: number): Face {
  return { name: 'soffit', normal: [0, 0, -1], offset: -level, cover };
}

/** With one cover at its sides, and another at its top and underside. */
export function pieceFaces(piece: Piece, origin: Vec2, side: number, end: number): Face[] {
  return [
    ...pieceSides(piece, origin, side),
    topFace(piece.top, end),
    underside(piece.bottom, end),
  ];
}
