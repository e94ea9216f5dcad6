import { largest, minBy } from '../../../../common/lists.js';
import { gapAcross } from '../../../../is456/detailing.js';
import type { Cage, Seat } from '../cage.js';
import { middleOf, outerLayer } from './outer-layer.js';
import {
  centreOf,
  keepsGap,
  leftToRight,
  outsideIn,
  pairUp,
  type Seated,
  type Strand,
} from './strand.js';

/**
 * Seats bars that share a stretch of one face, among those `present` there already. Of those,
 * the `sloping` pass through the inner layers, so no bar is seated in line with them.
 */
export function seatInLayers<S extends Strand>(
  strands: readonly S[],
  present: readonly Seated[],
  cage: Cage,
  aggregate: number,
  sloping: readonly Seated[] = [],
): Seated<S>[] {
  const all = [...strands, ...present.map(({ strand }) => strand)];
  const thickest = largest(all, ({ diameter }) => diameter);
  const gap = gapAcross(thickest, aggregate);
  const presentIn = (layer: number): Seated[] => present.filter((bar) => bar.layer === layer);

  const outer = outerLayer(strands, presentIn(0), cage, gap);
  const outermost = [...presentIn(0), ...outer.seated].sort(leftToRight);
  const level = outermost.filter((bar) => !sloping.includes(bar));
  const seats = (level.length > 0 ? level : outermost).map(({ seat }) => seat);
  const seated = [...outer.seated];
  let waiting = outer.rest;
  for (let layer = 1; waiting.length > 0; layer++) {
    const added = innerLayer(waiting, presentIn(layer), seats, layer, gap);
    seated.push(...added);
    waiting = waiting.filter((strand) => !added.some((bar) => bar.strand === strand));
  }
  return seated;
}

/** A further layer, in line with the bars of the outer one (IS 456 cl. 26.3.2). */
function innerLayer<S extends Strand>(
  strands: readonly S[],
  present: readonly Seated[],
  seats: readonly Seat[],
  layer: number,
  gap: number,
): Seated<S>[] {
  const middle = middleOf(seats);
  const outermostFirst = outsideIn(seats);
  const seated: Seated<S>[] = [];
  for (const strand of pairUp(strands).flat()) {
    const free = outermostFirst
      .map((seat) => ({ strand, seat, layer }))
      .filter((bar) => keepsGap(bar, present, gap) && keepsGap(bar, seated, gap));
    const isOddOneOut = seated.length === strands.length - 1 && strands.length % 2 === 1;
    const chosen = isOddOneOut ? minBy(free, (bar) => Math.abs(centreOf(bar) - middle)) : free[0];
    if (chosen) seated.push(chosen);
  }
  return seated;
}

/**
 * From the inside of the links to the centre of a bar, over the `others` of its face and the
 * spacer bars between layers.
 */
export function insetOf(bar: Seated, others: readonly Seated[], spacer: number): number {
  let inset = bar.strand.diameter / 2;
  for (let layer = 0; layer < bar.layer; layer++) {
    const thickest = largest(
      others,
      (other) => (other.layer === layer ? other.strand.diameter : 0),
      0,
    );
    inset += thickest + spacer;
  }
  return inset;
}
