// The bars that a beam shares with others in its line. They are placed before its own.
import type { BarSet } from '../../../rebar/bar-set.js';
import { faceOf, type MainBars, type SideBars } from '../bars.js';
import type { Beam } from '../geometry/index.js';
import type { SharedLot } from '../surroundings.js';
import type { Line } from './lines.js';

export function sharedLots({ brief }: Beam): readonly SharedLot[] {
  return brief.surroundings?.shared?.lots ?? [];
}

export function isShared(beam: Beam, bars: MainBars | SideBars): boolean {
  return sharedLots(beam).some(({ callout }) => callout === bars);
}

export function sharedSets(beam: Beam): BarSet[] {
  return sharedLots(beam).flatMap(({ sets }) => sets);
}

/** Those that another beam schedules. */
export function borrowedSets(beam: Beam): BarSet[] {
  return sharedLots(beam).flatMap(({ sets, lender }) => (lender ? sets : []));
}

export function sharedLines(beam: Beam): Line[] {
  return sharedLots(beam).flatMap(({ callout: bars, lanes }) =>
    lanes.map(({ y, ...lane }) => ({
      ...lane,
      ...{ bars, from: bars.from, to: bars.to },
      face: faceOf(bars.role),
      ys: [y],
      abuts: false,
    })),
  );
}

/** Shared bars stand among the user's own, though they may have been designed. */
export function isFromTheUser(beam: Beam, bars: MainBars): boolean {
  return isShared(beam, bars) ? bars.origin === 'given' : beam.brief.given.main.includes(bars);
}
