// The pressure under a rigid pad, on soil that takes no tension. In N and mm.
import { first, largest, neighbours, smallest } from '../../common/lists.js';
import { clamp } from '../../common/numbers.js';
import { mapPair, type Pair } from '../../common/pairs.js';
import { across, along, clipped, minus, step, type Polygon } from '../../common/plan.js';
import { add, cross, dot, scale, type Vec2, type Vec3 } from '../../common/vectors.js';
import { WAYS } from '../common/pad/bars.js';
import { outlineOf, spanOf, type Plan } from '../common/pad/geometry.js';

/** A plane of pressure: its value under the load, and its slopes along x and y. */
export interface Pressure {
  readonly load: number;
  readonly at: Vec2;
  readonly plane: Vec3;
  /** The part of the pad that bears on the soil. */
  readonly contact: Polygon;
  readonly lifts: boolean;
}

/** A force, and its first moments about a point along x and along y. */
export interface Resultant {
  readonly force: number;
  readonly moments: Pair<number>;
}

/** A load beyond the edge has no answer. Kept this far inside, it has a pressure that fails. */
const LEAST_INSIDE = 0.5;

/** The contact is found again until the pressure changes by less than this share. */
const CLOSE_ENOUGH = 1e-10;
const MOST_ROUNDS = 100;

export function pressureAt({ at, plane }: Pick<Pressure, 'at' | 'plane'>, point: Vec2): number {
  return dot(plane, [1, ...minus(point, at)]);
}

export function greatestPressure(pressure: Pressure): number {
  return largest(pressure.contact, (corner) => pressureAt(pressure, corner));
}

export function leastPressure(pressure: Pressure): number {
  return pressure.lifts ? 0 : smallest(pressure.contact, (corner) => pressureAt(pressure, corner));
}

/** The integral over an outline of `value` × [1, x, y], from an origin. Exact if it is linear. */
function integral(outline: Polygon, origin: Vec2, value: (offset: Vec2) => number): Vec3 {
  const corners = outline.map((corner) => minus(corner, origin));
  const halfway = (a: Vec2, b: Vec2): Vec2 => step(a, minus(b, a), 0.5);
  let total: Vec3 = [0, 0, 0];
  for (const [b, c] of neighbours(corners.slice(1))) {
    const a = first(corners);
    const third = across(minus(b, a), minus(c, a)) / 6;
    for (const point of [halfway(a, b), halfway(b, c), halfway(c, a)]) {
      total = add(total, scale([1, ...point], third * value(point)));
    }
  }
  return total;
}

/** The plane that balances a load over an outline, as if all of that bore on the soil. */
function planeOver(outline: Polygon, at: Vec2, load: number): Vec3 {
  const ofArea = integral(outline, at, () => 1);
  const normal = cross(
    integral(outline, at, ([x]) => x),
    integral(outline, at, ([, y]) => y),
  );
  return scale(normal, load / dot(ofArea, normal));
}

/** The same for the whole of a pad: P/A + M x/I each way. */
function wholePlane({ length, width }: Plan, at: Vec2, load: number): Vec3 {
  const mean = load / (length * width);
  const offset = minus(at, [length / 2, width / 2]);
  const slopes = mapPair([length, width], (side, axis) => (12 * mean * offset[axis]) / side ** 2);
  return [mean + along(slopes, offset), ...slopes];
}

/** Whether a load at a point leaves all of a pad on the soil. */
export function isInKern({ length, width }: Plan, [x, y]: Vec2): boolean {
  return Math.abs(x / length - 0.5) + Math.abs(y / width - 0.5) <= 1 / 6 + 1e-12;
}

/** Where a corner or a side lifts, the plane is fitted again to the part that is left. */
export function pressureUnder(plan: Plan, load: number, point: Vec2): Pressure {
  const outline = outlineOf(plan);
  const at = mapPair(point, (place, axis) =>
    clamp(place, LEAST_INSIDE, spanOf(plan, WAYS[axis]) - LEAST_INSIDE),
  );
  const lifts = !isInKern(plan, at);
  let pressure = { load, at, lifts, contact: outline, plane: wholePlane(plan, at, load) };
  for (let round = 0; lifts && round < MOST_ROUNDS; round++) {
    const before = pressure;
    const contact = clipped(outline, (corner) => pressureAt(before, corner));
    pressure = { ...before, contact, plane: planeOver(contact, at, load) };
    if (Math.abs(pressure.plane[0] / before.plane[0] - 1) < CLOSE_ENOUGH) break;
  }
  return pressure;
}

/** Of the pressure under a convex part of the pad. */
export function resultantOn(pressure: Pressure, part: Polygon, about: Vec2): Resultant {
  const borne = pressure.lifts ? clipped(part, (corner) => pressureAt(pressure, corner)) : part;
  const [force, ...moments] = integral(borne, about, (offset) =>
    pressureAt(pressure, step(about, offset, 1)),
  );
  return { force, moments };
}
