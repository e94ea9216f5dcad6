import { first } from '../../../common/lists.js';
import { EPSILON } from '../../../common/numbers.js';
import { best, firstIf, highestFirst, inOrder } from '../../../common/ranking.js';
import { COLUMN_STEEL } from '../../../is456/columns.js';
import type { Proposal, TieType, TieZone } from '../../column/bars.js';
import { loaded, type Column } from '../../column/demand.js';
import { fittingBars } from '../../column/design/fitting-bars.js';
import { likelyBars } from '../../column/design/likely-bars.js';
import {
  confinedPitch,
  confiningLimit,
  propose,
  ROOMY_TIE_PITCH,
  sitePitch,
  widestTiePitch,
} from '../../column/design/ties.js';
import {
  hasGivenStarters,
  roomForTies,
  type LoadedStarterBrief,
  type StarterBrief,
} from './brief.js';
import type { LiftOnBase } from './surroundings.js';
import { carriesMoments } from './verify/moment.js';
import { excessLoad } from './verify/transfer.js';

/** In mm, for ties that only hold the cage. */
const STARTER_TIE_PITCH = 150;

/** Enough to hold the cage; or under IS 13920, to confine the column. */
function pitchInBase(column: Column, proposal: Proposal, tie: TieZone): number {
  if (column.brief.settings.ductile) return confinedPitch(column, proposal, tie);
  return sitePitch(column, Math.min(STARTER_TIE_PITCH, widestTiePitch(column, proposal.groups)));
}

/** The user's ties, or one zone of the column's size. */
function zonesInBase(column: Column, proposal: Proposal): readonly TieZone[] {
  const given = column.brief.ties.zones;
  const [lowest] = proposal.zones;
  if (given.length > 0 || !lowest) return given;
  return [{ ...lowest, spacing: pitchInBase(column, proposal, lowest), length: undefined }];
}

/**
 * A column's bars, with the ties that they have in the base: inner ones only if those are asked.
 */
function asStarters(column: Column, proposal: Proposal): Proposal {
  const zones = zonesInBase(column, proposal);
  if (column.brief.settings.ductile) return { ...proposal, zones };
  return { ...proposal, zones: zones.map((zone) => ({ ...zone, legs: zone.legs ?? 2 })) };
}

/** The ties that are thicker than the lift's, and still have the cover of the base's sides. */
function thickerTies(brief: StarterBrief, { cage, margin }: LiftOnBase, own: TieZone): TieZone[] {
  const { linkSizes, materials } = brief.column.brief;
  const spareCover = margin + materials.covers.side - brief.materials.covers.side;
  const thickestTie = roomForTies(brief, cage.seating) + spareCover;
  return linkSizes
    .filter(({ diameter }) => diameter > own.size.diameter && diameter <= thickestTie)
    .map((size) => ({ ...own, size }));
}

/**
 * IS 13920 cl. 7.6.2: the lift's own size of tie, if it confines at a pitch that can be fixed;
 * or else the thinnest that is not crowded. If none can, the lift's goes on as it is.
 */
function confiningTie(brief: StarterBrief, lift: LiftOnBase, own: TieZone): TieZone {
  const { column } = brief;
  const confining = [own, ...thickerTies(brief, lift, own)]
    .map((tie) => ({ ...tie, spacing: confinedPitch(column, lift.cage, tie) }))
    .filter((tie) => tie.spacing <= confiningLimit(column, lift.cage, tie) + EPSILON);
  const ownSizeFirst = firstIf<TieZone>(({ size }) => size === own.size);
  const roomiestFirst = highestFirst<TieZone>(({ spacing }) => Math.min(spacing, ROOMY_TIE_PITCH));
  return best(confining, inOrder(ownSizeFirst, roomiestFirst)) ?? own;
}

/** The bars of the lift on the footing, with its lowest tie unless the footing has its own. */
function barsOfLift(brief: StarterBrief, lift: LiftOnBase): Proposal {
  const { column, addsBars } = brief;
  const { ties, settings } = column.brief;
  const withTie = (tie: TieType | undefined): Proposal =>
    asStarters(column, {
      ...lift.cage,
      zones: tie ? [{ ...tie, spacing: STARTER_TIE_PITCH }] : [],
    });
  const [lowest] = lift.cage.zones;
  if (!addsBars || !lowest || ties.wish || ties.zones.length > 0) return withTie(ties.wish);
  const { size, steel } = lowest;
  const spacing = sitePitch(column, lowest.spacing);
  const own: TieZone = { size, steel, spacing, origin: 'added' };
  if (!settings.ductile) return withTie(own);
  return { ...lift.cage, zones: [confiningTie(brief, lift, own)] };
}

export function givenStarters(brief: StarterBrief): Proposal | undefined {
  if (!hasGivenStarters(brief)) return undefined;
  const { column, surroundings } = brief;
  if (surroundings) return barsOfLift(brief, surroundings);
  return asStarters(column, propose(column, column.brief.main.groups));
}

/** In mm²: for what the column's concrete cannot bear. */
function areaForBearing(brief: LoadedStarterBrief): number {
  const { settings, materials, column } = brief;
  const steel = column.brief.main.wish?.steel ?? materials.steel;
  return excessLoad(brief) / settings.method.barStress(steel, 0, 'compression');
}

function carriesMoment(brief: LoadedStarterBrief, { groups, seating }: Proposal): boolean {
  const bars = seating.seats.map(({ at, group: { size } }) => ({ at, size }));
  return carriesMoments(brief, first(groups).steel, bars);
}

/**
 * The starters, the likeliest first: the user's; or the bars that the column would be given under
 * the same load; or, if it has no design at this size and grade, the lightest that pass on its
 * moment and what its concrete cannot bear.
 */
export function* proposeStarters(brief: LoadedStarterBrief): Generator<Proposal, undefined> {
  const given = givenStarters(brief);
  if (given) {
    yield given;
    return;
  }
  const column = loaded(brief.column);
  for (const { proposal, cost } of likelyBars(column, COLUMN_STEEL.most)) {
    if (cost < Infinity) yield asStarters(column, proposal);
  }
  for (const proposal of fittingBars(column, areaForBearing(brief))) {
    if (carriesMoment(brief, proposal)) yield asStarters(column, proposal);
  }
}

/** For a base that adds no bars: only the roles that the user has written. */
export function writtenStarters(
  { column }: StarterBrief,
  starters: Proposal,
): Proposal | undefined {
  const { main, ties } = column.brief;
  const hasStarters = main.groups.length > 0 || main.wish !== undefined;
  const hasTies = ties.zones.length > 0 || ties.wish !== undefined;
  return hasStarters ? { ...starters, zones: hasTies ? starters.zones : [] } : undefined;
}
