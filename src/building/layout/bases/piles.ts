// Piles: those of each cap, and single ones under a raft or a footing.
import { first } from '../../../common/lists.js';
import { depthInside, gapBetween, regularPolygon } from '../../../common/plan.js';
import { holds } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import type { Pad, Pile } from '../../frame.js';
import { nameOf } from '../../grid.js';
import type { Site } from '../../input.js';
import { nearPairs } from '../../nearness.js';
import { refuseAsTaken, TOUCHING } from '../overlaps.js';
import { isEverywhere, moved, pointsOf, type Placed } from '../places.js';
import { checkIsAtLowestLevel, TRIAL_SIZE } from './pads.js';

const SIDES_OF_A_CIRCLE = 24;

function pileAt(centre: Vec2, diameter: number, cap: Pad, placed: Placed, site: Site): Pile {
  const outline = regularPolygon(centre, diameter / 2, SIDES_OF_A_CIRCLE);
  return {
    kind: 'pile',
    entry: placed.entry,
    level: cap.level,
    at: nameOf(site.grid, centre),
    plan: [outline],
    bottom: cap.bottom - (placed.sizes.length ?? TRIAL_SIZE),
    top: cap.bottom,
    centre,
    diameter,
    cap,
  };
}

function pilesOfCap(cap: Pad, placed: Placed, site: Site): Pile[] {
  return cap.piles.map(({ centre, diameter }) => pileAt(centre, diameter, cap, placed, site));
}

/** All those of the cap that is there; or one, under a raft or a footing. */
function pilesAt(point: Vec2, pads: readonly Pad[], placed: Placed, site: Site): Pile[] {
  const { entry, sizes } = placed;
  const centre = moved(point, placed);
  const at = nameOf(site.grid, point);
  const cap =
    pads.find((pad) => pad.at === at && pad.piles.length > 0) ??
    pads.find(({ plan }) => holds(plan, centre));
  if (cap?.piles.length) return pilesOfCap(cap, placed, site);
  const diameter = sizes.diameter ?? TRIAL_SIZE;
  if (!cap) {
    const fix = 'Add one there. With no at, piles are scheduled by their count.';
    entry.report(['at'], `${entry.id} at ${at}: No pile cap, raft or footing is over it.`, fix);
    return [];
  }
  const pile = pileAt(centre, diameter, cap, placed, site);
  const isUnder = (corner: Vec2): boolean =>
    holds(cap.plan, corner) || Math.abs(depthInside(cap.outline, corner)) < TOUCHING;
  if (!first(pile.plan).every(isUnder)) {
    const message = `${entry.id} at ${at}: It stands outside ${cap.entry.id}.`;
    entry.report(['at'], message, `Move it in, or make ${cap.entry.id} larger.`);
  }
  return [pile];
}

/** `at: all` is for the caps that no other entry is under. */
export function pilesOf(entries: readonly Placed[], pads: readonly Pad[], site: Site): Pile[] {
  for (const placed of entries) checkIsAtLowestLevel(placed, site);
  const named = entries
    .filter((placed) => !isEverywhere(placed))
    .flatMap((placed) =>
      pointsOf(placed, 'at', site.grid).flatMap((point) => pilesAt(point, pads, placed, site)),
    );
  const taken = new Set(named.map(({ cap }) => cap));
  const bare = pads.filter((pad) => pad.piles.length > 0 && !taken.has(pad));
  const others = entries.filter(isEverywhere).flatMap((placed) => {
    if (pads.every(({ piles }) => piles.length === 0))
      placed.entry.report(['at'], 'There is no pile cap.', 'Add one, or list the points of piles.');
    return bare.flatMap((cap) => pilesOfCap(cap, placed, site));
  });
  const piles = [...named, ...others];
  for (const [one, other] of nearPairs(piles, 0)) {
    const clear = gapBetween(one.centre, other.centre) - (one.diameter + other.diameter) / 2;
    if (clear < -TOUCHING) refuseAsTaken(other, one, 'Take one of them out, or move it.');
  }
  return piles;
}
