// What the worker tells the page of the bars in three dimensions. Lengths are in mm, and z is up.
import type { Polygon } from '../../common/plan.js';
import type { Vec3 } from '../../common/vectors.js';
import type { Clash, Pose } from '../../model/place.js';
import type { Bounds } from '../../rebar/bounds.js';
import type { PlaceName, ScheduleLine } from '../reply-parts.js';

/** What is to be shown. A member is known by its place in the file. */
export type Subject =
  | {
      readonly kind: 'member';
      readonly member: number | undefined;
      readonly place?: PlaceName | undefined;
    }
  | ({ readonly kind: 'joint' } & PlaceName)
  | { readonly kind: 'floor'; readonly level: string };

/** Bars that are alike, in their member's own axes. */
export interface Strand {
  /** Its place among the rows of its `SolidMember`. */
  readonly row: number;
  readonly diameter: number;
  readonly isLink: boolean;
  /** The x, y and z of each point of the centre line. */
  readonly points: Float32Array;
  /** The x, y and z by which each bar is shifted from that. */
  readonly offsets: Float32Array;
}

/** Concrete between two flat ends. */
export interface Lump {
  /** The outline of an end in its own plane, and then its holes. */
  readonly profile: readonly Polygon[];
  /** The same corners at each end, in the member's own axes. */
  readonly ends: readonly [readonly Vec3[], readonly Vec3[]];
}

/** A member in one of its places. */
export interface Cage {
  /** Its place among the `members` of its `Solid`. */
  readonly member: number;
  readonly place: PlaceName | undefined;
  readonly pose: Pose;
  readonly strands: readonly Strand[];
  readonly concrete: readonly Lump[];
  /** Where its name is written. */
  readonly label: Vec3 | undefined;
}

export interface SolidRow extends ScheduleLine {
  readonly role: string;
}

export interface SolidMember {
  readonly id: string;
  readonly title: string;
  readonly type: string;
  /** The members of the file that it comes from: several, for a run of beams. */
  readonly sources: readonly number[];
  /** Those of them that show it until a place is picked. */
  readonly shownFor: readonly number[];
  /** All its places, whether or not they are in view. */
  readonly places: readonly PlaceName[];
  /** Those of its schedule that have a bar in view. */
  readonly rows: readonly SolidRow[];
}

/** An upright box, in the axes of its pose. */
export interface Box {
  readonly pose: Pose;
  readonly bounds: Bounds;
}

export interface Solid {
  readonly title: string;
  readonly members: readonly SolidMember[];
  readonly cages: readonly Cage[];
  readonly clashes: readonly Clash[];
  /** Round a joint. The bars have been cut off at it, and the concrete is to be. */
  readonly window?: Box | undefined;
  /** The headings of a row's size, count, cut length and weight. */
  readonly head: readonly string[];
  readonly lengthUnit: string;
  /** Those that have members, from the lowest up. There are none without a building. */
  readonly levels: readonly { readonly name: string; readonly joints: readonly string[] }[];
  /** The joint and the floor to go to from here. */
  readonly near: PlaceName | undefined;
}

/** One row of one member of a `Solid`, by their places in it. */
export interface Chosen {
  readonly member: number;
  readonly row: number;
}

export function pointsIn(figures: Float32Array): Vec3[] {
  return Array.from({ length: figures.length / 3 }, (_, i) => {
    const [x = 0, y = 0, z = 0] = figures.subarray(3 * i, 3 * i + 3);
    return [x, y, z];
  });
}

export function isSamePlace(one: PlaceName, other: PlaceName): boolean {
  return one.level === other.level && one.at === other.at;
}
