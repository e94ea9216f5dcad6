import { ascending, first, indices } from '../../common/lists.js';
import { clamp, figure } from '../../common/numbers.js';
import { SIDES, type Side } from '../../common/pairs.js';
import { add, type Vec2, type Vec3 } from '../../common/vectors.js';
import {
  rectangle,
  type DimensionChain,
  type Note,
  type Outline,
  type View,
} from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { FAR, NEAR } from '../common/strip/axes.js';
import { outlineOf } from '../common/strip/obstacles.js';
import {
  flightName,
  heightOnSlope,
  landingSoffit,
  LOWER,
  sectionOutline,
  UPPER,
  type Flight,
  type Stair,
} from './geometry/index.js';

/** How much of a wall is drawn, in mm. */
const STUB = 250;
/** The head of the arrow up a flight, in mm. */
const ARROWHEAD = { length: 180, halfWidth: 70 };

/** A flight's [s, h] as the member's [x, z]. */
function inElevation(flight: Flight, s: number, h: number): Vec2 {
  const [x, , z] = flight.point(s, h);
  return [x, z];
}

function xAt(flight: Flight, s: number): number {
  return flight.point(s, 0)[0];
}

function zAt(flight: Flight, h: number): number {
  return flight.point(0, h)[2];
}

/** The outline of the first bar of a set, where it lies. */
function firstBarOf(set: BarSet): Vec3[] {
  return outlineOf(set).map((point) => add(point, first(set.offsets)));
}

/** The supports, the landings and the going. */
function alongStair({ length, brief: { tread } }: Stair, flight: Flight): DimensionChain {
  const { firstRiser, lastRiser, risers, ends } = flight;
  const faces = ends.filter(({ carries }) => !carries).map(({ face }) => face);
  const stops = ascending([0, length, firstRiser, lastRiser, ...faces].map((s) => xAt(flight, s)));
  const goingStarts = Math.min(xAt(flight, firstRiser), xAt(flight, lastRiser));
  const going = `${risers - 1} × ${figure(tread)} = ${figure(lastRiser - firstRiser)}`;
  return {
    side: 'below',
    stops,
    labels: stops.map((x) => (x === goingStarts ? going : undefined)),
  };
}

/** The depth of the lower landing, and the rise. */
function upFlight({ landingDepth, brief }: Stair, flight: Flight): DimensionChain {
  const floor = zAt(flight, landingDepth);
  const head = zAt(flight, flight.top);
  return {
    side: flight.returning ? 'right' : 'left',
    stops: [zAt(flight, 0), floor, head],
    labels: [undefined, `${flight.risers} × ${figure(brief.riser)} = ${figure(head - floor)}`],
  };
}

/** The h of the soffit at s. */
function soffitAt(stair: Stair, flight: Flight, s: number): number {
  return clamp(heightOnSlope(stair, flight, 0, s), 0, landingSoffit(stair, flight, UPPER));
}

/** A stub of the wall or beam at one end of a flight, up to the soffit. */
function wallUnder(stair: Stair, flight: Flight, side: Side): Outline {
  const { face } = flight.ends[side];
  const from = side === LOWER ? 0 : face;
  const to = side === LOWER ? face : stair.length;
  const base = soffitAt(stair, flight, from) - STUB;
  const bends = [flight.knee, flight.foot].filter((s) => s > from && s < to);
  const top = [to, ...bends, from].map((s) => inElevation(flight, s, soffitAt(stair, flight, s)));
  return {
    kind: 'support',
    closed: true,
    breaks: [0],
    points: [inElevation(flight, from, base), inElevation(flight, to, base), ...top],
  };
}

function waistNote(stair: Stair, flight: Flight): Note {
  const middle = (flight.foot + Math.min(flight.knee, stair.length)) / 2;
  const at = inElevation(flight, middle, soffitAt(stair, flight, middle));
  return { text: `WAIST ${figure(stair.waist)}`, at };
}

function liesIn({ band: [from, to] }: Flight, set: BarSet): boolean {
  return firstBarOf(set).some(([, y]) => y > from && y < to);
}

function sectionView(stair: Stair, flight: Flight, bars: readonly BarSet[]): View {
  const name = flightName(flight);
  // The bars of the other flight's floor landing lie within this cut too, a storey away.
  const base = zAt(flight, 0);
  const head = zAt(flight, flight.top);
  const own = bars.filter((set) => firstBarOf(set).every(([, , z]) => z > base && z < head));
  const points = sectionOutline(stair, flight).map(([s, h]) => inElevation(flight, s, h));
  const walled = SIDES.filter((side) => !flight.ends[side].carries);
  return {
    name: stair.dogLegged ? `section-${name}` : 'section',
    title: stair.dogLegged ? `Section through the ${name} flight` : 'Section',
    right: 0,
    up: 2,
    cut: (flight.band[NEAR] + flight.band[FAR]) / 2,
    bars: own,
    beyond: own.filter((set) => set.role === 'chairs' && liesIn(flight, set)),
    outlines: [
      { kind: 'concrete', closed: true, points },
      ...walled.map((side) => wallUnder(stair, flight, side)),
    ],
    dimensions: [alongStair(stair, flight), upFlight(stair, flight)],
    notes: [waistNote(stair, flight)],
  };
}

/** In plan: the risers, the faces of the walls under the landings, and the flight's open sides. */
function flightLines({ breadth, brief }: Stair, flight: Flight): Outline[] {
  const { band, ends, firstRiser, lastRiser } = flight;
  const across = (s: number): Vec2[] => band.map((y) => [xAt(flight, s), y]);
  const along = (y: number): Vec2[] => [firstRiser, lastRiser].map((s) => [xAt(flight, s), y]);
  const risers = indices(flight.risers).map((i) => firstRiser + i * brief.tread);
  const walls = ends.filter(({ carries, landing }) => !carries && landing !== 0);
  const openSides = band.filter((y) => y > 0 && y < breadth);
  return [
    ...risers.map((s): Outline => ({ kind: 'adjoining', points: across(s) })),
    ...walls.map(({ face }): Outline => ({ kind: 'hidden', points: across(face) })),
    ...openSides.map((y): Outline => ({ kind: 'concrete', points: along(y) })),
  ];
}

/** In plan: the middle of the flight's width, at s. */
function onWalkingLine(flight: Flight, s: number, aside = 0): Vec2 {
  return [xAt(flight, s), (flight.band[NEAR] + flight.band[FAR]) / 2 + aside];
}

/** From the first riser to the last. */
function arrowUp(flight: Flight): Outline[] {
  const { firstRiser, lastRiser } = flight;
  const { length, halfWidth } = ARROWHEAD;
  const tip = onWalkingLine(flight, lastRiser);
  const barb = (aside: number): Vec2 => onWalkingLine(flight, lastRiser - length, aside);
  return [
    { kind: 'adjoining', points: [onWalkingLine(flight, firstRiser), tip] },
    { kind: 'adjoining', points: [barb(-halfWidth), tip, barb(halfWidth)] },
  ];
}

function showsInSection({ flights }: Stair, set: BarSet): boolean {
  return flights.some((flight) => liesIn(flight, set));
}

function planView(stair: Stair, bars: readonly BarSet[]): View {
  const { length, breadth, flights, brief } = stair;
  // The sections show the distribution bars more clearly, but miss those in line with the well.
  const shown = bars.filter((set) => set.role !== 'distribution' || !showsInSection(stair, set));
  return {
    name: 'plan',
    title: 'Plan',
    right: 0,
    up: 1,
    typical: true,
    bars: shown,
    top: shown.filter(({ role }) => role === 'top'),
    outlines: [
      rectangle(brief.transverse ? 'adjoining' : 'concrete', [0, 0], [length, breadth]),
      ...flights.flatMap((flight) => flightLines(stair, flight)),
      ...flights.flatMap(arrowUp),
    ],
    notes: [{ text: 'UP', at: onWalkingLine(flights[0], flights[0].firstRiser) }],
    dimensions: [
      alongStair(stair, flights[0]),
      { side: 'left', stops: ascending([0, ...flights.flatMap(({ band }) => band), breadth]) },
    ],
  };
}

/** A section through each flight, and the plan. */
export function stairViews(stair: Stair, bars: readonly BarSet[]): View[] {
  const sections = stair.flights.map((flight) => sectionView(stair, flight, bars));
  return [...sections, planView(stair, bars)];
}
