// A member's concrete as solids, for a model of it. Lengths are in mm, in the member's own axes.
import type { Polygon } from '../common/plan.js';
import type { Region } from '../common/regions.js';
import type { Vec2, Vec3 } from '../common/vectors.js';

export interface Circle {
  readonly centre: Vec2;
  readonly radius: number;
}

/** A profile that is drawn out along one axis. It lies in the other two, in the order x, y, z. */
export interface Extrusion<Profile = Region | Circle> {
  readonly along: 'x' | 'y' | 'z';
  readonly profile: Profile;
  readonly from: number;
  readonly to: number;
  /** For an upright piece with one convex outline that tapers: the same corners at its top. */
  readonly narrowsTo?: Polygon;
}

/** Solids that may touch, and do not overlap. */
export type Body = readonly Extrusion[];

/** A point of a profile, `w` along the axis that it is drawn out on. */
export function inSpace(along: Extrusion['along'], [u, v]: Vec2, w: number): Vec3 {
  if (along === 'x') return [w, u, v];
  return along === 'y' ? [u, w, v] : [u, v, w];
}

/** From the origin to its far corner. */
export function block([x, y, z]: Vec3): Extrusion<Region> {
  return { along: 'z', profile: oblong([0, 0], [x, y]), from: 0, to: z };
}

/** Between two opposite corners. */
export function oblong(one: Vec2, other: Vec2): Region {
  const [left, right] = [Math.min(one[0], other[0]), Math.max(one[0], other[0])];
  const [bottom, top] = [Math.min(one[1], other[1]), Math.max(one[1], other[1])];
  return [
    [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  ];
}
