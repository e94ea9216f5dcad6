// Judges a building's placed bars in its own axes. It knows nothing of how they were fitted.
import { groupBy } from '../../common/lists.js';
import { check, type Check } from '../../model/calculation.js';
import type { Settings } from '../../model/settings.js';
import type { Element, Frame } from '../frame.js';
import type { Standing } from '../standing.js';
import { startWork } from '../work.js';
import { anchorageFaults } from './anchorage.js';
import { clashFaults } from './clashes.js';
import { coverFaults } from './cover.js';
import { fails, type Fault } from './fault.js';

export interface Findings {
  readonly checks: readonly Check[];
  /** The faults that each element has a share in. */
  readonly faults: ReadonlyMap<Element, readonly Fault[]>;
}

function checkOf(name: string, clause: string, faults: readonly Fault[]): Check {
  const failing = faults.filter(fails);
  const [worst] = failing;
  const where = worst && `at ${worst.place.at}, ${worst.place.level}`;
  return check({
    name,
    clause,
    unit: '',
    demand: failing.length,
    capacity: 0,
    where,
    remedy: worst?.remedy,
  });
}

function byElement(faults: readonly Fault[]): Map<Element, Fault[]> {
  const shares = faults.flatMap((fault) => fault.elements.map((element) => ({ element, fault })));
  const grouped = [...groupBy(shares, ({ element }) => element)];
  return new Map(grouped.map(([element, own]) => [element, own.map(({ fault }) => fault)]));
}

export function verifyBuilding(
  frame: Frame,
  standings: readonly Standing[],
  settings: Settings,
  recall = startWork().recall,
): Findings {
  const clashes = clashFaults(frame, standings, recall);
  const cover = coverFaults(frame, standings, settings, recall);
  const anchorage = anchorageFaults(standings, settings);
  const faults = [...clashes, ...cover, ...anchorage];
  return {
    checks: [
      checkOf('clashes', 'IS 456 cl. 12.3', clashes),
      checkOf('cover', 'IS 456 cl. 26.4.1', cover),
      checkOf('anchorage', 'IS 456 cl. 26.2.1', anchorage),
    ],
    faults: byElement(faults),
  };
}
