// Lanes for some bars of one layer: straight through every gate if they can be, or else cranked.
import { itemAt, largest, sum, zip } from '../../../../common/lists.js';
import { remembered } from '../../../../common/memory.js';
import { EPSILON, roundTo } from '../../../../common/numbers.js';
import type { Stretch } from '../../../../common/plan.js';
import { lowestFirst } from '../../../../common/ranking.js';
import type { Beam } from '../../geometry/index.js';
import { overlaps } from '../../geometry/joints.js';
import { rampFor, shiftAt, type Course, type Detour } from '../course.js';
import { abreast, type Claim } from './abreast.js';
import {
  CRANK_ROOM,
  distanceToFree,
  gatesOf,
  joined,
  MOST_SHIFT,
  PLAY,
  type Gate,
} from './gates.js';

/** A bar that wants a lane, over a stretch of the beam. */
export interface Traveller extends Stretch {
  readonly diameter: number;
  /** Twice the diameter if it must leave room for a lap. */
  readonly width: number;
  /** Where the middle of that width would best be. */
  readonly wish: number;
  readonly mayCrank: boolean;
  /** The ys that its centre may not have in a gate, and those that it had better not. */
  barred(gate: Gate): readonly Stretch[];
  shunned(gate: Gate): readonly Stretch[];
  /** Whether it is lapped on to a bar, and so lies against it. */
  lapsOnTo(other: Laned): boolean;
}

/** A bar with its lane. `y` is its centre in the spans. */
export interface Laned<Bar extends Traveller = Traveller> extends Course {
  readonly bar: Bar;
  readonly y: number;
}

/** As much of a bar as another needs to know, to keep out of its lane. */
export interface Passing extends Pick<Laned, 'y' | 'detours'> {
  readonly bar: Pick<Traveller, 'from' | 'to' | 'diameter'>;
}

/** What holds for a whole layer. */
export interface Layer {
  readonly beam: Beam;
  /** Between the links. */
  readonly room: Stretch;
  /** IS 456 cl. 26.3.2, in mm. */
  readonly gap: number;
  /** The bars that have their lanes already. */
  readonly present: readonly Laned[];
}

/** Against a cost of 1 for standing 10 mm off a seat, which grows as the square. */
const COST = {
  crank: 1000,
  perMmOfCrank: 10,
  oddShift: 150,
  openLap: 5000,
  shunned: 100,
  crankedLap: 3,
};

/** In mm. A bender cannot be sure of a smaller crank. */
const LEAST_SHIFT = 8;

/** A bar that only just misses its way must be cranked further than that, and may have no room. */
function costOfCrank(shift: number): number {
  return (shift < LEAST_SHIFT ? 2 : 1) * COST.crank + COST.perMmOfCrank * shift;
}

/** Cranks of a few round sizes give few marks. In mm, from the most liked. */
const ROUND_SHIFTS = [20, 10, 5];

function costOfOddShift(shift: number): number {
  const rank = ROUND_SHIFTS.findIndex((step) => Math.abs(shift - roundTo(shift, step)) < EPSILON);
  return COST.oddShift * (rank < 0 ? ROUND_SHIFTS.length : rank);
}

function offSeat(distance: number): number {
  return (distance / 10) ** 2;
}

function about(y: number, reach: number): Stretch {
  return { from: y - reach, to: y + reach };
}

function covers(stretches: readonly Stretch[], y: number): boolean {
  return stretches.some(({ from, to }) => from + EPSILON < y && y < to - EPSILON);
}

/** Bars that meet only within a gate need no gap, and may change places. */
function shareASpan({ beam }: Layer, one: Stretch, other: Stretch): boolean {
  const from = Math.max(one.from, other.from);
  const to = Math.min(one.to, other.to);
  return from < to && !gatesOf(beam).some((gate) => gate.from <= from && to <= gate.to);
}

function laneIn(gate: Gate, { y, detours }: Passing): number {
  return y + shiftAt(detours, Number.isFinite(gate.from) ? gate.from : gate.to);
}

function apart(bar: Traveller, other: Laned): number {
  return (bar.diameter + other.bar.diameter) / 2 + PLAY;
}

/** What the gate's own rods take, and the bars that are there, with the sweep of their cranks. */
function takenIn(layer: Layer, gate: Gate, bar: Traveller): Stretch[] {
  const gap = gate.mayTouch ? PLAY : layer.gap;
  const byBars = layer.present
    .filter((other) => overlaps(other.bar, gate, CRANK_ROOM))
    .flatMap((other) => {
      const lane = laneIn(gate, other);
      if (!shareASpan(layer, bar, other.bar))
        return overlaps(bar, other.bar) ? [about(lane, apart(bar, other))] : [];
      const reach = apart(bar, other) - PLAY + (bar.lapsOnTo(other) ? 0 : gap);
      return [{ from: Math.min(lane, other.y) - reach, to: Math.max(lane, other.y) + reach }];
    });
  return joined([...(overlaps(bar, gate) ? bar.barred(gate) : []), ...byBars], 0);
}

/** Of running with its centre at a y, for the cranks that it would then need. */
function costOfLane(layer: Layer, bar: Traveller): (y: number) => number {
  const passed = gatesOf(layer.beam)
    .filter((gate) => overlaps(bar, gate, CRANK_ROOM))
    .map((gate) => ({ gate, taken: takenIn(layer, gate, bar), shunned: bar.shunned(gate) }));
  const costs = new Map<number, number>();
  const costAt = (y: number): number =>
    sum(passed, ({ gate, taken, shunned }) => {
      if (!covers(taken, y)) return covers(shunned, y) ? COST.shunned : 0;
      const shift = distanceToFree(taken, y);
      const canCrank = mayCrankAt(bar, gate) && shift <= MOST_SHIFT;
      return canCrank ? costOfCrank(shift) : Infinity;
    });
  return (y) => remembered(costs, y, () => costAt(y));
}

function mayCrankAt(bar: Traveller, gate: Gate): boolean {
  return bar.mayCrank && overlaps(bar, gate);
}

/** Of a bar's width starting at `edge`, for the gaps that it leaves in the spans. */
function costAmong(beside: readonly Laned[], gap: number, bar: Traveller, edge: number): number {
  if (beside.length === 0) return 0;
  const clears = beside.map((other) => {
    const middle = other.y + (other.aside * (other.bar.width - other.bar.diameter)) / 2;
    const clear = Math.abs(edge + bar.width / 2 - middle) - (bar.width + other.bar.width) / 2;
    const isPartner = bar.lapsOnTo(other);
    return { clear, isPartner, laps: isPartner && clear > -EPSILON && clear <= PLAY };
  });
  if (clears.some(({ clear, laps }) => !laps && clear < gap - EPSILON)) return Infinity;
  const isLeftOpen = clears.some((each) => each.isPartner) && !clears.some((each) => each.laps);
  return isLeftOpen ? COST.openLap : 0;
}

interface Seat extends Omit<Laned, 'bar' | 'detours'> {
  readonly cost: number;
}

/** A bar with room for a lap runs in the cheaper half of it; or else in the outer. */
function seatsFor(layer: Layer, bar: Traveller): (edge: number) => Seat {
  const costAt = costOfLane(layer, bar);
  const beside = layer.present.filter((other) => shareASpan(layer, bar, other.bar));
  return (edge) => {
    const left = edge + bar.diameter / 2;
    const right = edge + bar.width - bar.diameter / 2;
    const middle = edge + bar.width / 2;
    const shared = offSeat(middle - bar.wish) + costAmong(beside, layer.gap, bar, edge);
    const seat = (y: number, spare: number, aside: -1 | 1): Seat => {
      const forLap = spare !== y && costAt(spare) > 0 ? COST.crankedLap : 0;
      return { y, aside, cost: shared + costAt(y) + forLap };
    };
    const isOnTheRight = middle > layer.beam.width / 2;
    const outer = isOnTheRight ? seat(right, left, -1) : seat(left, right, 1);
    if (left === right) return outer;
    const inner = isOnTheRight ? seat(left, right, 1) : seat(right, left, -1);
    return inner.cost < outer.cost ? inner : outer;
  };
}

/** In a gate a bar may move up to its neighbours, but not past one that it runs beside. */
function claimIn(layer: Layer, gate: Gate, { bar, y }: Laned): Claim {
  const taken = takenIn(layer, gate, bar);
  const beside = layer.present.filter(
    (other) => overlaps(other.bar, gate, CRANK_ROOM) && shareASpan(layer, bar, other.bar),
  );
  const most = mayCrankAt(bar, gate) ? MOST_SHIFT : 0;
  const cost = (edge: number): number => {
    const lane = edge + bar.diameter / 2;
    const shift = Math.abs(lane - y);
    const changesSides = beside.some((other) => (other.y - y) * (other.y - lane) < 0);
    if (shift > most + PLAY || covers(taken, lane) || changesSides) return Infinity;
    if (shift < PLAY) return 0;
    return shift < LEAST_SHIFT - EPSILON ? Infinity : costOfCrank(shift) + costOfOddShift(shift);
  };
  return { width: bar.diameter, cost };
}

/** The bars with the cranks that take them through one gate, if any do. All are equally long. */
function through<Bar extends Traveller>(
  layer: Layer,
  gate: Gate,
  bars: readonly Laned<Bar>[],
): readonly Laned<Bar>[] | undefined {
  const near = bars.filter(({ bar }) => overlaps(bar, gate, CRANK_ROOM));
  if (!near.some(({ bar, y }) => covers(takenIn(layer, gate, bar), y))) return bars;
  const claims = near.map((each) => claimIn(layer, gate, each));
  const edges = abreast(claims, layer.room, gate.mayTouch ? PLAY : layer.gap);
  if (!edges) return undefined;
  const shifts = zip(near, edges).map(([{ bar, y }, edge]) => edge + bar.diameter / 2 - y);
  const ramp = rampFor(largest(shifts, Math.abs));
  return bars.map((each) => {
    const shift = shifts[near.indexOf(each)] ?? 0;
    const detour: Detour = { from: gate.from, to: gate.to, shift, ramp };
    return Math.abs(shift) < PLAY ? each : { ...each, detours: [...each.detours, detour] };
  });
}

/** A lane for each of some bars, which keep their order across the beam; or nothing. */
export function lanesFor<Bar extends Traveller>(
  layer: Layer,
  wanting: readonly Bar[],
): readonly Laned<Bar>[] | undefined {
  const bars = wanting.toSorted(lowestFirst(({ wish }) => wish));
  const seats = bars.map((bar) => seatsFor(layer, bar));
  const claims = zip(bars, seats).map(([{ width }, seatAt]): Claim => ({
    width,
    cost: (edge) => seatAt(edge).cost,
  }));
  const edges = abreast(claims, layer.room, layer.gap);
  let laned: readonly Laned<Bar>[] | undefined = edges?.map((edge, i) => {
    const { y, aside } = itemAt(seats, i)(edge);
    return { bar: itemAt(bars, i), y, aside, detours: [] };
  });
  for (const gate of gatesOf(layer.beam)) laned &&= through(layer, gate, laned);
  return laned;
}

/** Where some bars run in a gate, as ys that another's centre cannot share. */
export function lanesIn(gate: Gate, bars: readonly Passing[], diameter: number): Stretch[] {
  return bars
    .filter(({ bar }) => overlaps(bar, gate))
    .map((each) => about(laneIn(gate, each), (diameter + each.bar.diameter) / 2 + PLAY));
}
