import { groupBy, maxBy, sum } from '../../../common/lists.js';
import { overlap } from '../../../common/plan.js';
import { firstIf } from '../../../common/ranking.js';
import { isExtra, type MainBars } from '../bars.js';
import type { Beam } from '../geometry/index.js';
import type { Cage } from './cage.js';
import { seatInLayers } from './layers/index.js';
import { centreOf, touching, type Seated, type Strand } from './layers/strand.js';
import type { Reach } from './reach.js';

/** One bar of an entry, with the stretch of the beam that it takes up. */
export interface BarStrand extends Strand, Reach {
  readonly bars: MainBars;
}

export type SeatedBar = Seated<BarStrand>;

/** A bar is drawn into contact with one that it laps from up to this many bars' widths away. */
const CONTACT_RANGE = 3;

/** Seats every bar of one face. `visitors` are bars of the other face that are bent up into it. */
export function seatFace(
  beam: Beam,
  cage: Cage,
  strands: readonly BarStrand[],
  visitors: readonly SeatedBar[],
): SeatedBar[] {
  const placed: SeatedBar[] = [];
  for (const batch of batches(strands)) {
    const present = [...visitors, ...placed].filter(({ strand }) => isInTheWay(strand, batch));
    const seated = seatBatch(batch, present, cage, beam.brief.settings.aggregate);
    placed.push(...seated.map((bar) => movedIntoContact(beam, bar, placed)));
  }
  return placed;
}

/** Main bars that take over from one another, span by span or at the user's own laps, touch. */
export function passInContact(a: BarStrand, b: BarStrand): boolean {
  const sameRun = !isExtra(a.bars.role) && a.bars.role === b.bars.role;
  return sameRun && overlap(a, b) && (leadsOnTo(a, b) || leadsOnTo(b, a));
}

function leadsOnTo(earlier: Reach, later: Reach): boolean {
  return earlier.from < later.from && earlier.to < later.to;
}

export function isBentUp({ bars }: BarStrand): boolean {
  return bars.role === 'bent_up';
}

function isInTheWay(other: BarStrand, batch: readonly BarStrand[]): boolean {
  return (
    batch.some((own) => overlap(own, other)) && !batch.some((own) => passInContact(own, other))
  );
}

/**
 * The order in which bars take their seats: those that run through, with the largest lot of the
 * others; then the rest, place by place.
 */
export function batches(strands: readonly BarStrand[]): BarStrand[][] {
  const extrasLast = firstIf<BarStrand>(({ bars }) => !isExtra(bars.role));
  const bentUpLast = firstIf<BarStrand>((strand) => !isBentUp(strand));
  const through = strands.filter(runsThrough).sort(bentUpLast);
  const others = strands.filter((strand) => !runsThrough(strand)).sort(extrasLast);
  const lots = [...groupBy(others, placeAlongBeam).values()];
  if (through.length === 0) return lots;
  const largestLot = maxBy(lots, (lot) => sum(lot, ({ width }) => width));
  return [[...through, ...(largestLot ?? [])], ...lots.filter((lot) => lot !== largestLot)];
}

function runsThrough({ bars, from, to }: BarStrand): boolean {
  return !isExtra(bars.role) && from === -Infinity && to === Infinity;
}

function placeAlongBeam({ bars }: BarStrand): string {
  return bars.span === undefined ? `support ${bars.support ?? bars.from}` : `span ${bars.span}`;
}

/** A bent-up bar cannot rise through another. If one would, the straight bars are seated first. */
function seatBatch(
  batch: readonly BarStrand[],
  present: readonly SeatedBar[],
  cage: Cage,
  aggregate: number,
): SeatedBar[] {
  const sloping = present.filter(({ strand }) => isBentUp(strand));
  const together = seatInLayers(batch, present, cage, aggregate, sloping);
  const blocked = together.some(
    (bar) => isBentUp(bar.strand) && together.some((other) => liesUnder(bar, other)),
  );
  if (!blocked || batch.every(isBentUp)) return together;

  const straightBars = batch.filter((strand) => !isBentUp(strand));
  const straight = seatInLayers(straightBars, present, cage, aggregate);
  const bentUp = seatInLayers(batch.filter(isBentUp), [...present, ...straight], cage, aggregate);
  return [...straight, ...bentUp];
}

function liesUnder(low: Seated, high: Seated): boolean {
  return low.layer < high.layer && Math.abs(centreOf(low) - centreOf(high)) < touching(low, high);
}

/** Lays a bar against the one that it takes over from, if that is near. */
function movedIntoContact(beam: Beam, bar: SeatedBar, placed: readonly SeatedBar[]): SeatedBar {
  const y = centreOf(bar);
  const partner = placed.find(
    (other) =>
      other.layer === bar.layer &&
      passInContact(other.strand, bar.strand) &&
      Math.abs(centreOf(other) - y) < CONTACT_RANGE * touching(other, bar),
  );
  if (!partner) return bar;

  // Towards its own seat if that is clearly to one side; or else to the middle, away from the link.
  const contact = touching(partner, bar);
  const apart = y - centreOf(partner);
  const towardsMiddle = y > beam.width / 2 ? -1 : 1;
  const direction = Math.abs(apart) > contact / 2 ? Math.sign(apart) : towardsMiddle;
  return { ...bar, seat: { y: centreOf(partner) + direction * contact, side: 0 } };
}
