// What a beam's views show of the beams in line with it, and of the bars that it shares with them.
import { first, largest, last, smallest } from '../../../common/lists.js';
import { clamp } from '../../../common/numbers.js';
import type { Stretch } from '../../../common/plan.js';
import { move, subtract, type Vec3 } from '../../../common/vectors.js';
import type { BeamAcross, Neighbourhood } from '../../../model/neighbourhood.js';
import { sizeTitle } from '../../../model/units.js';
import { rectangle, type Legend, type Note, type Outline } from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Path } from '../../../rebar/path.js';
import { faceOf } from '../bars.js';
import type { Beam } from '../geometry/index.js';
import { overlaps } from '../geometry/joints.js';
import { borrowedSets, sharedLots } from '../place/shared.js';
import type { SharedLot } from '../surroundings.js';
import { extentOf, isWithin } from './extents.js';
import { PAST_BARS } from './stubs.js';

/** In mm. Bars that another beam lists are broken off this far beyond its own. */
const BEYOND = 150;
/** In mm. A beam in line is named if this much of it shows. */
const NAMED_FROM = 1500;

function partWithin(part: Path[number], window: Stretch): Path {
  const { from, to } = part;
  if (isWithin(window, from[0]) && isWithin(window, to[0])) return [part];
  if (part.kind === 'arc' || !overlaps(window, { from: from[0], to: to[0] })) return [];
  const cut = ([x]: Vec3): Vec3 =>
    move(
      from,
      subtract(to, from),
      (clamp(x, window.from, window.to) - from[0]) / (to[0] - from[0]),
    );
  return [{ ...part, from: cut(from), to: cut(to) }];
}

/** A beam's bars, with those that another lists broken off beyond its ends. */
export function barsShown(beam: Beam, bars: readonly BarSet[]): BarSet[] {
  const borrowed = borrowedSets(beam);
  const extents = bars.filter((set) => !borrowed.includes(set)).map(extentOf);
  const window = {
    from: smallest(extents, ({ from }) => from, 0) - BEYOND,
    to: largest(extents, ({ to }) => to, beam.length) + BEYOND,
  };
  return bars.flatMap((set) => {
    if (!borrowed.includes(set)) return set;
    if (!overlaps(extentOf(set), { from: 0, to: beam.length })) return [];
    return { ...set, path: set.path.flatMap((part) => partWithin(part, window)) };
  });
}

function wordsFor({ callout: { groups }, lender }: SharedLot): string {
  const bars = groups.map(({ count, size }) => `${count}-${sizeTitle(size)}`);
  return `${bars.join(' + ')} (WITH ${lender})`;
}

function middleWithin({ spans }: Beam, { from, to }: Stretch): number {
  return (Math.max(from, first(spans).from) + Math.min(to, last(spans).to)) / 2;
}

/** Bars that another beam lists have no mark of this one's. `along` is across the view. */
function calloutOf({ depth }: Beam, lot: SharedLot, along: number): Note {
  const { inset } = first(lot.lanes);
  if (faceOf(lot.callout.role) === 'bottom')
    return { text: wordsFor(lot), at: [along, inset], side: 'below' };
  return { text: wordsFor(lot), at: [along, depth - inset], side: 'above' };
}

export function borrowedInElevation(beam: Beam): Note[] {
  return sharedLots(beam)
    .filter(({ lender }) => lender)
    .map((lot) => calloutOf(beam, lot, middleWithin(beam, lot.callout)));
}

export function borrowedInSection(beam: Beam, x: number): Note[] {
  return sharedLots(beam)
    .filter(({ lender, callout }) => lender && isWithin(callout, x))
    .map((lot) => calloutOf(beam, lot, first(lot.lanes).y));
}

/** Of each beam in line, what lies beyond this one's ends and has its bars in it. */
function reachedBy(bars: readonly BarSet[], { length }: Beam, round: Neighbourhood): BeamAcross[] {
  const leftmost = smallest(bars, (set) => extentOf(set).from);
  const rightmost = largest(bars, (set) => extentOf(set).to);
  const zones = [
    ...(leftmost < 0 ? [{ from: leftmost - PAST_BARS, to: 0 }] : []),
    ...(rightmost > length ? [{ from: length, to: rightmost + PAST_BARS }] : []),
  ];
  return zones.flatMap((zone) =>
    round.inLine
      .map((next) => ({
        ...next,
        from: Math.max(next.from, zone.from),
        to: Math.min(next.to, zone.to),
      }))
      .filter(({ from, to }) => to - from > 1),
  );
}

export function outlinesInLine(
  beam: Beam,
  bars: readonly BarSet[],
  round: Neighbourhood,
): Outline[] {
  return reachedBy(bars, beam, round).map(({ from, to, bottom, top }) =>
    rectangle('hidden', [from, bottom], [to, top]),
  );
}

export function legendsInLine(beam: Beam, bars: readonly BarSet[], round: Neighbourhood): Legend[] {
  return reachedBy(bars, beam, round)
    .filter(({ from, to }) => to - from >= NAMED_FROM)
    .map(({ id, from, to }) => ({ at: (from + to) / 2, lines: [id] }));
}
