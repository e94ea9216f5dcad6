// What one beam is told of the bars that were placed along its line.
import { first } from '../../../common/lists.js';
import { rodsOf } from '../../../rebar/rods.js';
import type { SharedLot, Surroundings } from '../surroundings.js';
import { blockIn, pointIn, setIn, stretchIn, type Berth } from './berth.js';
import type { PlacedFace, PlacedLot } from './whole.js';

/** A face of a line, as one beam meets it. */
export interface Handover {
  readonly face: PlacedFace;
  /** Of the line, in the beam's own axes. */
  readonly berth: Berth;
  /** Whether the beam counts on some bars. It only keeps clear of the others. */
  counts(lot: PlacedLot): boolean;
  /** The id of the beam that schedules them, if that is another. */
  lender(lot: PlacedLot): string | undefined;
}

function sharedLot({ berth, lender }: Handover, lot: PlacedLot): SharedLot {
  return {
    callout: { ...lot.callout, ...stretchIn(berth, lot.callout) },
    lanes: lot.lines.map(({ size, steel, layer, inset, ys }) => ({
      ...{ size, steel, layer, inset },
      y: pointIn(berth, [0, first(ys), 0])[1],
    })),
    sets: lot.sets.map((set) => setIn(berth, set)),
    lender: lender(lot),
  };
}

/** In mm. No end of a beam's own bars goes further than this beyond it. */
const REACH = 2000;

/** `length` is the beam's. */
export function handedOver(
  surroundings: Surroundings,
  length: number,
  handovers: readonly Handover[],
): Surroundings {
  const lots = handovers.flatMap((handover) =>
    handover.face.lots.filter(handover.counts).map((lot) => sharedLot(handover, lot)),
  );
  const others = handovers
    .flatMap(({ face, berth, counts }) =>
      face.lots.flatMap((lot) => (counts(lot) ? [] : lot.sets.map((set) => setIn(berth, set)))),
    )
    .flatMap(rodsOf)
    .filter(({ from: [a], to: [b] }) => Math.max(a, b) > -REACH && Math.min(a, b) < length + REACH);
  const solid = handovers.flatMap(({ face, berth }) =>
    face.solid.map((each) => blockIn(berth, each)),
  );
  return { ...surroundings, rods: [...surroundings.rods, ...others], shared: { lots, solid } };
}
