// How a bay carries its load, from what holds its edges. Lengths are in mm.
import { largest, maxBy, minBy, sum, unique } from '../../common/lists.js';
import { roundTo } from '../../common/numbers.js';
import { SIDES } from '../../common/pairs.js';
import { directionTo, gapToSide, reversed, step } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { LONGEST_TWO_WAY } from '../../is456/slabs.js';
import { stretchesIn } from '../../members/common/mesh/clip.js';
import { otherAxis, widthOf, type PlanAxis } from '../../members/common/strip/axes.js';
import { MOMENT_TABLES } from '../../members/slab/brief/sides.js';
import type { Spanning } from '../../members/slab/brief/types.js';
import { axisOver, edgeLength, normalOf, squareness } from '../../members/slab/floor/edges.js';
import type { Bay, Edge, Panel } from '../../members/slab/floor/surroundings.js';
import type { SlabInput } from '../../members/slab/input.js';

type Carrying = Pick<Panel, 'spanning' | 'axis' | 'clear' | 'roots'>;

/** The furthest that a slab is believed to stand out: from one beam, and from several. */
export const LONGEST_CANTILEVER = { fromOne: 3000, fromSeveral: 2000 };
/** The corner of a cantilever that turns one is this many times its reach from the beams. */
const ROUND_A_CORNER = 1.5;
/** A shorter edge neither holds a panel nor needs to be held. */
const SHORTEST_EDGE = 350;
/** The greatest cosine between the span of a one-way slab and the normal of its free sides. */
const ALONG_THE_SPAN = 0.35;

/** Those that nothing holds, and that are not the edges of an opening. */
export function freeEdges(edges: readonly Edge[]): Edge[] {
  const freeLength = ({ parts }: Edge): number =>
    sum(
      parts.filter(({ beyond }) => beyond !== 'open'),
      edgeLength,
    );
  return edges.filter((edge) => !edge.bearer && freeLength(edge) >= SHORTEST_EDGE);
}

function isOnABeam({ bearer }: Edge): boolean {
  return bearer?.beam !== undefined;
}

/** How far the bay goes from some places along an edge, and whether it ends at a free edge. */
function reachFrom({ outline }: Bay, edges: readonly Edge[], edge: Edge): [number, boolean] {
  const direction = reversed(normalOf(edge));
  const lengthwise = directionTo(edge.from, edge.to);
  const sounded = (station: number): [number, Vec2] => {
    const origin = step(edge.from, lengthwise, station);
    const reach = stretchesIn(outline, { origin, direction }).find(([, to]) => to > 1)?.[1] ?? 0;
    return [reach, step(origin, direction, reach)];
  };
  const length = edgeLength(edge);
  const [, opposite] = sounded(length / 2);
  const isFree = !minBy(edges, (each) => gapToSide(opposite, [each.from, each.to]))?.bearer;
  return [largest([1, length / 2, length - 1], (station) => sounded(station)[0]), isFree];
}

/** No two of its beams may face each other, unless it is said to be a cantilever. */
function asCantilever(bay: Bay, edges: readonly Edge[], isSaidTo: boolean): Carrying | undefined {
  const held = edges
    .filter((edge) => isOnABeam(edge) && edgeLength(edge) >= SHORTEST_EDGE)
    .map((edge) => ({ edge, sounding: reachFrom(bay, edges, edge) }));
  const outward = held.filter(({ sounding: [, isFree] }) => isFree);
  if (outward.length < held.length && !isSaidTo) return undefined;
  const lines = unique(outward.map(({ edge }) => normalOf(edge).map(Math.round).join()));
  const limit = LONGEST_CANTILEVER[lines.length > 1 ? 'fromSeveral' : 'fromOne'];
  const roots = outward.filter(({ sounding: [reach] }) => reach <= limit);
  const main = maxBy(roots, ({ edge }) => edgeLength(edge));
  if (!main) return undefined;
  const reach = largest(roots, ({ sounding }) => sounding[0]);
  const isHeld = (corner: Vec2): boolean =>
    edges
      .filter(isOnABeam)
      .some((edge) => gapToSide(corner, [edge.from, edge.to]) <= ROUND_A_CORNER * reach);
  if (!freeEdges(edges).every(({ from, to }) => isHeld(from) && isHeld(to))) return undefined;
  const axis = axisOver(main.edge);
  return {
    spanning: 'cantilever',
    axis,
    clear: [roundTo(reach, 0.01), widthOf(bay.area[otherAxis(axis)])],
    roots: roots.map(({ edge }) => edges.indexOf(edge)),
  };
}

function spanningAlong({ area }: Bay, axis: PlanAxis, spanning: Spanning): Carrying {
  const side = (way: PlanAxis): number => roundTo(widthOf(area[way]), 0.01);
  return { spanning, axis, clear: [side(axis), side(otherAxis(axis))], roots: [] };
}

function onAllSides(bay: Bay, typed: Spanning | undefined, mostRatio: number): Carrying {
  const axis = minBy(SIDES, (each) => roundTo(widthOf(bay.area[each])));
  const ratio = widthOf(bay.area[otherAxis(axis)]) / widthOf(bay.area[axis]);
  const isTwoWay = ratio <= (typed === 'two-way' ? mostRatio : LONGEST_TWO_WAY);
  return spanningAlong(bay, axis, isTwoWay && typed !== 'one-way' ? 'two-way' : 'one-way');
}

function betweenTwoSides(bay: Bay, edges: readonly Edge[]): Carrying | undefined {
  const free = freeEdges(edges);
  const axis = SIDES.find((each) => free.every((edge) => squareness(edge, each) < ALONG_THE_SPAN));
  return axis === undefined ? undefined : spanningAlong(bay, axis, 'one-way');
}

/** Missing if it has an edge that should be held, and is not. */
export function carryingOf(
  bay: Bay,
  edges: readonly Edge[],
  input: SlabInput,
): Carrying | undefined {
  const { spanning: typed, corners = 'held' } = input;
  const isHeld = edges.some(({ bearer }) => bearer);
  if (isHeld && freeEdges(edges).length === 0)
    return onAllSides(bay, typed, MOMENT_TABLES[corners].mostRatio);
  const cantilever = asCantilever(bay, edges, typed === 'cantilever');
  return cantilever ?? (isHeld && typed === 'one-way' ? betweenTwoSides(bay, edges) : undefined);
}
