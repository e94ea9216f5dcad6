import { first, itemAt, largest, smallest } from '../../../common/lists.js';
import { EPSILON, roundDown, roundUp } from '../../../common/numbers.js';
import type { Stretch } from '../../../common/plan.js';
import type { Vec2, Vec3 } from '../../../common/vectors.js';
import type { BarSet, BentBar } from '../../../rebar/bar-set.js';
import { openBar } from '../../../rebar/bending.js';
import {
  thickest,
  TIE_INSET,
  type Proposal,
  type Seat,
  type Seating,
  type TieZone,
} from '../../column/bars.js';
import { inset } from '../../column/geometry.js';
import {
  crankedTop,
  cranksIn,
  isLapped,
  lapAt,
  ownStorey,
  type LapRoom,
} from '../../column/place/laps.js';
import { setsOf, type Route } from '../../column/place/lift/route.js';
import { startLevel, withRole } from '../../column/place/measure.js';
import type { Cage } from '../../column/place/tie-shapes.js';
import { cageOf, placeTies, tiesAt } from '../../column/place/ties.js';
import { positionOf, standBars } from '../../column/place/uprights.js';
import type { Storey } from '../../column/storey.js';
import { swungToColumn, type Base } from './base.js';
import { roomForTies } from './brief.js';
import { feetOf, type Feet } from './feet.js';

/** Where all the starters of a base stand. */
interface Standing {
  readonly base: Base;
  readonly seating: Seating;
  readonly storey: Storey;
  /** The level that their feet rest at. */
  readonly bottom: number;
  readonly feet: Feet;
}

/** Two ties need this many of their diameters between them. */
const ROOM_FOR_TWO_TIES = 4;

/** The column's first storey, as the starters' laps see it. */
export function firstStorey(base: Base, room: LapRoom): Storey {
  const own = ownStorey(base.brief.column, room);
  return { ...own, ...base.brief.surroundings?.storey, lap: own.lap, floor: base.depth };
}

/** A starter that is coupled stands in line with the column's bar. */
function shiftOf({ group: { size } }: Seat): number {
  return isLapped(size) ? size.diameter : 0;
}

/**
 * Starters that lap at the footing's top stand one diameter inside the column's bars, and so need
 * no crank.
 */
function standInside(seating: Seating): Seating {
  const seats = seating.seats.map((seat): Seat => {
    const { at, inward } = seat;
    const shift = shiftOf(seat);
    return { ...seat, at: [at[0] + inward[0] * shift, at[1] + inward[1] * shift] };
  });
  const shiftFromFace = (seat: Seat): number =>
    seating.core.round ? shiftOf(seat) : shiftOf(seat) * largest(seat.inward, Math.abs);
  const tiesMoveIn = Math.floor(smallest(seating.seats, shiftFromFace));
  return { ...seating, seats, core: inset(seating.core, tiesMoveIn) };
}

/** Under IS 13920 the lap is at mid-height, so the starter is cranked as a column's bar is. */
function topOf(storey: Storey, seat: Seat, [x, y]: Vec2): Vec3[] {
  if (storey.settings.ductile) return crankedTop(storey, seat, [x, y]);
  return [[x, y, lapAt(storey, seat).to]];
}

function starterBar(standing: Standing, seat: Seat): BentBar {
  const { base, storey, bottom } = standing;
  const rules = base.brief.settings.convention.bending(seat.group.size, seat.group.steel, 'main');
  const [x, y] = positionOf(seat, base.centre);
  const top = topOf(storey, seat, [x, y]);
  const start = standing.feet.at(seat);
  return openBar({ points: [[x, y, bottom], ...top], cranks: cranksIn(top), start }, rules);
}

function lappedStarters(standing: Standing): BarSet[] {
  const { base, storey, seating, feet } = standing;
  const bend = (seat: Seat): BentBar => starterBar(standing, seat);
  const uprights = { role: 'starters', centre: base.centre, above: storey, bend };
  if (feet.allOutward) return standBars(uprights, seating.seats);
  return seating.seats.flatMap((seat) => standBars(uprights, [seat]));
}

/** The same bar, taken down to the mesh, or to `clear` mm above it. */
function fromMesh({ base, bottom }: Standing, route: Route, clear = 0): Route {
  const [x, y] = first(route.points);
  return { ...route, points: [[x, y, bottom + clear - base.depth], ...route.points.slice(1)] };
}

/** They go on as the bars of a lift that has no lap of its own. Its dowels have no feet. */
function startersThrough(standing: Standing, routes: readonly Route[]): BarSet[] {
  const { base, seating } = standing;
  const { settings } = base.brief;
  const own = routes.map((route, i): Route => {
    const seat = seating.seats[i];
    if (!seat) return fromMesh(standing, route, route.bar.size.diameter / 2);
    const start = standing.feet.at(seat);
    return { ...fromMesh(standing, route), role: 'starters', bar: seat.group, start };
  });
  return setsOf(own, [...base.centre, base.depth], settings);
}

/** The level at which a starter leaves the bend of its foot. */
function topOfBend({ path }: BentBar): number {
  return itemAt(path, 1).to[2];
}

/** Inner ties lie above and below the outer one, which keeps this many diameters from a mesh. */
const CLEAR_OF_MESH = 3;

/** The stretches that ties fill, above and below any mesh that passes through the cage. */
function tieRuns({ buriedMesh }: Base, run: Stretch, diameter: number): Stretch[] {
  if (!buriedMesh) return [run];
  const below = {
    from: run.from,
    to: Math.min(buriedMesh.from - CLEAR_OF_MESH * diameter, run.to),
  };
  const above = { from: Math.max(buriedMesh.to + CLEAR_OF_MESH * diameter, run.from), to: run.to };
  return [below, above].filter(({ from, to }) => to >= from);
}

function tiesOver(cage: Cage, zones: readonly TieZone[], { from, to }: Stretch): BarSet[] {
  const { number, spacing } = first(zones);
  // A stated number of ties is counted down from the top.
  const start = number ? Math.max(from, to - (number - 1) * spacing) : from;
  const ties = placeTies(cage, zones, start, Math.max(to, start + 1));
  if (number || to - from >= ROOM_FOR_TWO_TIES * thickest(zones)) return ties;
  // In a base too thin for two ties, one holds the cage.
  return ties.map((set) => ({ ...set, offsets: set.offsets.slice(0, 1) }));
}

/** How far under the outer tie lie the inner ties, or the second link of an L or a T. */
function stackUnder(cage: Cage, zones: readonly TieZone[]): number {
  return largest(zones, (zone) => -smallest(tiesAt(cage, zone, 0).bars, startLevel, 0), 0);
}

/** How far over it. */
function stackOver(cage: Cage, zones: readonly TieZone[]): number {
  return largest(zones, (zone) => largest(tiesAt(cage, zone, 0).bars, startLevel, 0), 0);
}

function topTieLevel(base: Base, cage: Cage, zones: readonly TieZone[]): number {
  const { brief, depth, underTopMesh } = base;
  const cover = brief.materials.covers.top;
  const radius = thickest(zones) / 2;
  // Ties that stand out into the column's cover have only the base's concrete over them.
  if (thickest(zones) > roomForTies(brief, cage.seating) + EPSILON) {
    return roundDown((underTopMesh ?? depth - cover) - radius - stackOver(cage, zones), 5);
  }
  if (underTopMesh === undefined) return depth - Math.min(TIE_INSET, cover);
  // They rest on the top mesh, whose bars pass through the cage.
  return depth - cover + radius + stackUnder(cage, zones);
}

/** Round some uprights, from just above the bends of their feet to just below the base's top. */
export function tiesInBase(
  base: Base & { readonly tiesUpTo?: number },
  { seating, zones }: Pick<Proposal, 'seating' | 'zones'>,
  uprights: readonly BarSet[],
  bottom: number,
): BarSet[] {
  if (zones.length === 0) return [];
  const { materials, column, addsBars } = base.brief;
  const diameter = thickest(zones);
  const cage = {
    ...cageOf(column, seating),
    concrete: materials.concrete,
    centre: base.centre,
    addsTies: addsBars,
  };
  const under = stackUnder(cage, zones);
  const lowest = column.brief.main.straight ? bottom + 2 * diameter : largest(uprights, topOfBend);
  const from = roundUp(lowest + diameter / 2 + under, 5);
  const to = base.tiesUpTo ?? topTieLevel(base, cage, zones);
  const runs = tieRuns(base, { from, to }, diameter);
  // Ties that are counted, or in zones, all go in the upper run.
  const isPlain = zones.length === 1 && !first(zones).number;
  return (isPlain ? runs : runs.slice(-1)).flatMap((run) => tiesOver(cage, zones, run));
}

/**
 * Starter bars, from a foot on the mesh to the end of their lap in the column, and their ties
 * within the base. `bottom` is the level of the top of the mesh.
 */
export function placeStarters(base: Base, proposal: Proposal, bottom: number): BarSet[] {
  const through = base.brief.surroundings?.through;
  const areInSeats = base.brief.settings.ductile || through;
  const seating = areInSeats ? proposal.seating : standInside(proposal.seating);
  const standing: Standing = {
    base,
    seating,
    storey: firstStorey(base, proposal.seating),
    bottom,
    feet: feetOf(base, seating.seats, bottom),
  };
  const starters = through ? startersThrough(standing, through) : lappedStarters(standing);
  const ties = tiesInBase(base, { ...proposal, seating }, withRole(starters, 'starters'), bottom);
  return swungToColumn(base, [...starters, ...ties]);
}
