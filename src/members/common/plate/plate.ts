// A level plate of any outline, with openings: a slab or a raft. Lengths are in mm.
import { sum } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { gapBetween, regularPolygon, sidesOf, type Polygon } from '../../../common/plan.js';
import { areaOf, signedArea, without, type Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { soffit } from '../../../model/blocked-face.js';
import type { Body } from '../../../model/body.js';
import type { Detailing } from '../../../model/member.js';
import { areaRound, cornersOf } from '../mesh/clip.js';
import { widthOf } from '../strip/axes.js';
import type { StripBrief } from '../strip/brief.js';
import type { Area } from '../strip/chairs.js';

export interface Hole {
  /** In the user's words: "1000, 1000 to 1600, 1900". */
  readonly name: string;
  readonly area: Area;
}

export interface Plate {
  readonly brief: StripBrief;
  /** Anticlockwise, from the corner of the rectangle round it. */
  readonly outline: Polygon;
  /** If it is round. Its outline is then a polygon just inside the circle. */
  readonly diameter?: number | undefined;
  readonly holes: readonly Hole[];
  readonly depth: number;
}

const SIDES_OF_A_CIRCLE = 120;

export function circleAbout(centre: Vec2, diameter: number, sides = SIDES_OF_A_CIRCLE): Polygon {
  return regularPolygon(centre, diameter / 2, sides);
}

export function concreteOf({ outline, holes }: Pick<Plate, 'outline' | 'holes'>): Region {
  if (holes.length === 0) return [outline];
  const cut = holes.map(({ area }) => cornersOf(area));
  return without([outline], cut);
}

/** Along x and along y. */
export function sizeOf({ outline }: Pick<Plate, 'outline'>): Vec2 {
  const [x, y] = areaRound(outline);
  return [widthOf(x), widthOf(y)];
}

export function isOblong(plate: Pick<Plate, 'outline'>): boolean {
  const [x, y] = sizeOf(plate);
  return x * y - signedArea(plate.outline) < 1;
}

/** "1950 across", "6000 × 4000" or "6 sides within 6000 × 4000". */
export function describeShape(plate: Plate): string {
  const size = sizeOf(plate).map((side) => figure(side, 0));
  if (plate.diameter) return `${figure(plate.diameter, 0)} across`;
  return `${isOblong(plate) ? '' : `${plate.outline.length} sides within `}${size.join(' × ')}`;
}

/** In mm². */
export function areaOfPlate(plate: Plate): number {
  const { diameter, outline } = plate;
  const beyondPolygon = diameter ? (Math.PI * diameter ** 2) / 4 - signedArea(outline) : 0;
  return areaOf(concreteOf(plate)) + beyondPolygon;
}

export function perimeterOf(region: Region): number {
  return sum(region.flatMap(sidesOf), ([from, to]) => gapBetween(from, to));
}

/** Formwork is the edges, those of the openings too; and the soffit, unless that is on the ground. */
export function plateQuantities(plate: Plate, hasSoffit: boolean): Detailing['quantities'] {
  const { depth, brief } = plate;
  const area = areaOfPlate(plate);
  const [x, y] = sizeOf(plate);
  // Cover blocks are counted over a rectangle of the same area and proportions.
  const share = Math.sqrt(area / (x * y));
  return {
    concrete: (area * depth) / 1e9,
    formwork: (perimeterOf(concreteOf(plate)) * depth + (hasSoffit ? area : 0)) / 1e6,
    grade: brief.materials.concrete.name,
    blockedFaces: [soffit(brief.materials.covers.bottom, share * x, share * y)],
  };
}

export function plateBody(plate: Plate): Body {
  const radius = (plate.diameter ?? 0) / 2;
  const isDisc = radius > 0 && plate.holes.length === 0;
  const profile = isDisc ? { centre: [radius, radius] as const, radius } : concreteOf(plate);
  return [{ along: 'z', profile, from: 0, to: plate.depth }];
}
