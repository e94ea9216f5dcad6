// A beam cut square to the edge of a panel, and the ends of slab bars that miss its bars. In mm.
import { first, groupBy, indices, largest, neighbours } from '../../../../common/lists.js';
import { EPSILON } from '../../../../common/numbers.js';
import { mapPair } from '../../../../common/pairs.js';
import { along, directionTo, gapBetween, gapToSide, minus, step } from '../../../../common/plan.js';
import { distance, move, subtract, type Vec2, type Vec3 } from '../../../../common/vectors.js';
import { METRE } from '../../../../is456/slabs.js';
import { openBar } from '../../../../rebar/bending.js';
import { boundsOf } from '../../../../rebar/bounds.js';
import { polyline } from '../../../../rebar/path.js';
import { onPlan, otherAxis, outward } from '../../../common/strip/axes.js';
import type { Finish } from '../../../common/strip/drawn-ends.js';
import { rulesFor } from '../../../common/strip/ends.js';
import { sharesWithin } from '../../../common/strip/obstacles.js';
import { edgeLength, middleOfEdge, normalOf, sideOf, squareness } from '../edges.js';
import type { Bearer, Edge } from '../surroundings.js';
import { FINE_CHORD } from './past-beams.js';
import { near, type Site } from './site.js';
import type { Course } from './strands.js';

/** Bars where they pass the face of the beam at an edge. */
export interface Arrival extends Pick<Course, 'owner' | 'bars' | 'axis' | 'level'> {
  readonly edge: Edge;
  readonly bearer: Bearer;
}

/** A bar of a beam, cut square to an edge: how far behind the face it lies, and its level. */
interface Dot {
  readonly centre: Vec2;
  readonly radius: number;
}

/** The least cosine between an edge and a bar that runs along it. */
const ALONG_THE_EDGE = 0.9;
/** A sloping bar is cut at places this far apart, across the edge. */
const DOT_STEP = 4;
/** A beam's bars this near to the end of an edge are left to single bars to avoid. */
const AT_THE_CORNER = 30;
/** Bars that overlap by less than this only touch. */
const TOUCH = 0.2;

function inSection({ edge }: Arrival, [x, y, z]: Vec3): Vec2 {
  return [along(normalOf(edge), minus([x, y], edge.from)), z];
}

function dotsBehind(site: Site, arrival: Arrival): Dot[] {
  const { edge, bearer } = arrival;
  const lengthwise = directionTo(edge.from, edge.to);
  const station = ([x, y]: Vec3): number => along(lengthwise, minus([x, y], edge.from));
  const box = boundsOf([
    [...edge.from, bearer.bottom],
    [...edge.to, bearer.top],
  ]);
  const dots = near(site.rods, box, bearer.width).flatMap(({ from, to, diameter }) => {
    const [start, end] = [station(from), station(to)];
    const beside = sharesWithin(start, end, AT_THE_CORNER, edgeLength(edge) - AT_THE_CORNER);
    if (!beside || Math.abs(end - start) < ALONG_THE_EDGE * distance(from, to)) return [];
    const [one, other] = mapPair(beside, (share) =>
      inSection(arrival, move(from, subtract(to, from), share)),
    );
    const steps = Math.ceil(gapBetween(one, other) / DOT_STEP - EPSILON);
    return indices(steps + 1).map((i) => ({
      centre: step(one, minus(other, one), i / Math.max(steps, 1)),
      radius: diameter / 2,
    }));
  });
  return [...groupBy(dots, ({ centre, radius }) => `${centre.join()} ${radius}`).values()].map(
    first,
  );
}

function missesAll(arrival: Arrival, { run, end }: Finish, dots: readonly Dot[]): boolean {
  const { owner, bars, edge, axis, level } = arrival;
  const middle = middleOfEdge(edge);
  const pointAt = (past: number): Vec3 =>
    onPlan(axis, middle[axis] + outward(sideOf(edge, axis)) * past, middle[otherAxis(axis)], level);
  const bar = { points: [pointAt(-METRE), pointAt(run)], end };
  const line = polyline(openBar(bar, rulesFor(owner.floor.shared, bars)).path, FINE_CHORD);
  const legs = neighbours(line.map((point) => inSection(arrival, point)));
  return dots.every(({ centre, radius }) =>
    legs.every((leg) => gapToSide(centre, leg) >= radius + bars.size.diameter / 2 - TOUCH),
  );
}

/** Whether a leg turns down within the beam's links, and not in its cover. */
function isInCage(arrival: Arrival, { run, end }: Finish, dots: readonly Dot[]): boolean {
  if (!end || 'hook' in end || end.toward[2] >= 0) return true;
  const outermost = largest(dots, ({ centre, radius }) => centre[0] + radius);
  return (
    run * squareness(arrival.edge, arrival.axis) <= Math.max(outermost, arrival.bearer.width / 2)
  );
}

/** The first of some ways to finish that misses the beam's bars; or else the first of all. */
export function firstClear(site: Site, arrival: Arrival, finishes: readonly Finish[]): Finish {
  const dots = dotsBehind(site, arrival);
  const suits = (each: Finish): boolean =>
    isInCage(arrival, each, dots) && missesAll(arrival, each, dots);
  return (dots.length > 0 ? finishes.find(suits) : undefined) ?? first(finishes);
}
