// Columns to lifts, and lifts to stacks.
import { groupBy, nonEmpty, type NonEmpty } from '../../common/lists.js';
import { depthInside, heading, regularPolygon, reversed, type Polygon } from '../../common/plan.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Vec2 } from '../../common/vectors.js';
import { circle, DEPTH, hubOf, WIDTH, type Outline } from '../../members/column/geometry.js';
import {
  LEAST_OUTSTAND,
  planAbout,
  pointAbout,
  sidesWithOutstand,
  squareCornered,
} from '../../members/column/limbs.js';
import { SIDES_OF_A_CIRCLE } from '../../members/column/shaft.js';
import type { Lift } from '../frame.js';
import { crossingsOf, nameOf } from '../grid.js';
import type { Site } from '../input.js';
import { areInOnePlace, checkRoomFor, refuseOverlaps } from './overlaps.js';
import { isEverywhere, moved, pointsOf, storeysOf, type Placed, type Storey } from './places.js';

/** In mm, until a size that was left out has been chosen. */
const TRIAL_SIDE = 300;

function sectionOf({ sizes: { width, depth, diameter }, form }: Placed): Outline {
  if (diameter) return circle(diameter);
  const trial = form
    ? sidesWithOutstand(form, LEAST_OUTSTAND)
    : ([TRIAL_SIDE, TRIAL_SIDE] as const);
  return squareCornered(width ?? trial[WIDTH], depth ?? trial[DEPTH], form);
}

function outlineAbout(centre: Vec2, direction: Vec2, section: Outline): Polygon {
  const { round, depth } = section;
  if (!round) return planAbout(section, centre, direction);
  const angle = (2 * Math.PI) / SIDES_OF_A_CIRCLE;
  const radiusOfEqualArea = (depth / 2) * Math.sqrt(angle / Math.sin(angle));
  return regularPolygon(centre, radiusOfEqualArea, SIDES_OF_A_CIRCLE);
}

function liftsAt(placed: Placed, point: Vec2, storeys: readonly Storey[], site: Site): Lift[] {
  const hub = moved(point, placed);
  const direction = heading(placed.placing.rotation ?? 0);
  const section = sectionOf(placed);
  const centre = pointAbout(hub, direction, reversed(hubOf(section)));
  const outline = outlineAbout(centre, direction, section);
  const parts = section.limbs?.map((limb) =>
    planAbout(limb, pointAbout(centre, direction, limb.centre), direction),
  ) ?? [outline];
  const plan = [outline];
  const at = nameOf(site.grid, point);
  return storeys.map(({ floor, level }) => ({
    kind: 'lift',
    entry: placed.entry,
    level,
    at,
    bottom: floor.top,
    top: level.top,
    plan,
    point,
    centre,
    hub,
    direction,
    section,
    outline,
    parts,
  }));
}

/** Every crossing that no other entry has taken in any of these storeys. */
function liftsEverywhere(placed: Placed, named: readonly Lift[], site: Site): Lift[] {
  const storeys = storeysOf(placed, site);
  const crossings = crossingsOf(site.grid);
  if (!checkRoomFor(crossings.length * storeys.length, placed.entry)) return [];
  const rivals = named.filter((lift) => storeys.some(({ level }) => level === lift.level));
  const takenPlaces = [...groupBy(rivals, ({ outline }) => outline).values()].map(([lift]) => lift);
  return crossings.flatMap((point) => {
    const lifts = liftsAt(placed, point, storeys, site);
    const [own] = lifts;
    const isTaken = takenPlaces.some(
      (other) => own && (other.at === own.at || areInOnePlace(other, own)),
    );
    return isTaken ? [] : lifts;
  });
}

function liftsNamed(placed: Placed, site: Site): Lift[] {
  const storeys = storeysOf(placed, site);
  const points = pointsOf(placed, 'at', site.grid);
  if (!checkRoomFor(points.length * storeys.length, placed.entry)) return [];
  return points.flatMap((point) => liftsAt(placed, point, storeys, site));
}

/** From the lowest storey up. */
export function liftsOf(columns: readonly Placed[], site: Site): Lift[] {
  const named = columns.flatMap((placed) => (isEverywhere(placed) ? [] : liftsNamed(placed, site)));
  const others = columns.filter(isEverywhere).flatMap((each) => liftsEverywhere(each, named, site));
  const lifts = [...others, ...named].sort(lowestFirst(({ top }) => top));
  for (const storey of groupBy(lifts, ({ level }) => level).values()) refuseOverlaps(storey);
  return lifts;
}

/** Each lift goes on the one that its hub is over. `lifts` run from the lowest storey up. */
export function stacked(lifts: readonly Lift[]): NonEmpty<Lift>[] {
  const stacks: Lift[][] = [];
  let open = new Map<Lift, Lift[]>();
  for (const storey of groupBy(lifts, ({ level }) => level).values()) {
    const below = open;
    open = new Map();
    for (const lift of storey) {
      const under = [...below.keys()].find((other) => holdsUp(other, lift));
      const stack = (under && below.get(under)) ?? [];
      if (under) below.delete(under);
      else stacks.push(stack);
      stack.push(lift);
      open.set(lift, stack);
    }
  }
  return stacks.map(nonEmpty);
}

function holdsUp(lower: Lift, upper: Lift): boolean {
  if (lower.top !== upper.bottom) return false;
  return (
    lower.outline === upper.outline || lower.parts.some((part) => depthInside(part, upper.hub) >= 0)
  );
}
