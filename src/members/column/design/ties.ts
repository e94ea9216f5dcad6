import { isNonEmpty, largest, last, maxBy } from '../../../common/lists.js';
import { EPSILON, roundDown, roundUp } from '../../../common/numbers.js';
import { helixPitches } from '../../../is456/columns.js';
import { maximumTiePitch } from '../../../is456/detailing.js';
import { confiningLength, confiningPitch, LAP_TIE_PITCH } from '../../../is456/ductile-columns.js';
import { spacingWithin } from '../../common/site.js';
import {
  thinnest,
  TIE_INSET,
  type BarGroup,
  type Proposal,
  type TieType,
  type TieZone,
} from '../bars.js';
import { isLoaded, type Column } from '../demand.js';
import { DEPTH, greatestSide, inset, leastSide } from '../geometry.js';
import { cageOf, tiesAt } from '../place/ties.js';
import { confinementNeeded } from '../verify/ductile-ties.js';
import { pitchForShear, type TieLevel } from '../verify/shear.js';
import { leastTieDiameter } from '../verify/ties.js';
import { seatBars } from './seats.js';

/** Main bars that are seated inside a tie whose pitch is still to be found. */
type SeatedBars = Pick<Proposal, 'groups' | 'seating'>;

/** Ties closer than these, in mm, are hard to concrete, so a thicker one is tried first. */
export const ROOMY_TIE_PITCH = 70;
const ROOMY_HELIX_PITCH = 40;

/** No tie is designed closer than this many of its diameters. */
const CLOSEST_IN_DIAMETERS = 3;

/** A helix is kept this much, in mm, wider than the closest pitch that the code allows. */
const HELIX_MARGIN = 10;

/** A wider pitch between the confined ends must have room for this many gaps. */
const FEWEST_MIDDLE_GAPS = 3;

/** IS 456 cl. 26.5.3.2(c), in mm. */
export function widestTiePitch({ outline }: Column, groups: readonly BarGroup[]): number {
  return maximumTiePitch(leastSide(outline), thinnest(groups));
}

/** The widest of the site's spacings within a limit; or its closest, for the verifier to fail. */
export function sitePitch({ brief: { settings } }: Column, limit: number): number {
  return spacingWithin(settings, limit) ?? last(settings.site.spacings);
}

/** In mm: the widest pitch at which a tie confines the core under IS 13920. */
export function confiningLimit(column: Column, bars: SeatedBars, tie: TieType): number {
  const ties = tiesAt(cageOf(column, bars.seating), tie, 0).bars;
  const byArea = tie.size.area / confinementNeeded(column, ties, tie.steel);
  return Math.min(confiningPitch(leastSide(column.outline), thinnest(bars.groups)), byArea);
}

/** As `sitePitch`: a tie that is too thin to confine is not set closer than can be fixed. */
export function confinedPitch(column: Column, bars: SeatedBars, tie: TieType): number {
  const widest = sitePitch(column, confiningLimit(column, bars, tie));
  return Math.max(widest, roundUp(CLOSEST_IN_DIAMETERS * tie.size.diameter, 5));
}

/** The widest pitch that the main bars and the shear allow, in mm. */
function widestPitch(column: Column, { groups, seating }: SeatedBars, tie: TieType): number {
  const forBars = widestTiePitch(column, groups);
  if (!isLoaded(column)) return forBars;
  const uprights = seating.seats.map(({ at, group }) => ({ at, size: group.size }));
  const level = (): TieLevel => ({ ...tie, bars: tiesAt(cageOf(column, seating), tie, 0).bars });
  return Math.min(forBars, pitchForShear(column, uprights, level));
}

/** The widest that the main bars, the shear and any confinement allow, in mm. */
function closestNeeded(column: Column, bars: SeatedBars, tie: TieType): number {
  const { ductile } = column.brief.settings;
  const forConfinement = ductile ? confiningLimit(column, bars, tie) : Infinity;
  return Math.min(widestPitch(column, bars, tie), forConfinement);
}

/** Whether the lowest ties, at the site's closest spacing, are still too far apart. */
export function needsCloserTies(column: Column, proposal: Proposal): boolean {
  const [lowest] = proposal.zones;
  if (!lowest || lowest.spacing > last(column.brief.settings.site.spacings)) return false;
  return lowest.spacing > closestNeeded(column, proposal, lowest) + EPSILON;
}

/** A pitch under the site's closest goes in fives, unless the site names its spacings. */
function woundPitch(column: Column, limit: number): number {
  const { settings } = column.brief;
  if (settings.site.namesSpacings) return sitePitch(column, limit);
  return spacingWithin(settings, limit) ?? roundDown(limit, 5);
}

/** The widest that earns the gain of IS 456 cl. 39.4, if that is not too close to be wound. */
function helixPitch(column: Column, bars: SeatedBars, tie: TieType): number {
  const { materials } = column.brief;
  const diameter = column.outline.depth;
  const core = diameter - 2 * materials.covers.side;
  const { least, most } = helixPitches(diameter, core, tie.size, materials.concrete, tie.steel);
  const widest = Math.min(most, closestNeeded(column, bars, tie));
  return woundPitch(column, Math.max(widest, least + HELIX_MARGIN));
}

/** Confined ends, with the pitch for laps between them if that is any wider. */
function ductileZones(column: Column, bars: SeatedBars, tie: TieType): TieZone[] {
  const { outline } = column;
  const { clearHeight } = column.brief;
  // The laps take up the middle half, which leaves too little beside the ends for a wider pitch.
  const atLaps = sitePitch(
    column,
    Math.min(LAP_TIE_PITCH, leastSide(outline) / 2, widestPitch(column, bars, tie)),
  );
  const confined = Math.min(confinedPitch(column, bars, tie), atLaps);
  const endLength = roundUp(confiningLength(greatestSide(outline), clearHeight), 25);
  const middleLength = clearHeight - 2 * endLength;
  if (middleLength < FEWEST_MIDDLE_GAPS * atLaps || confined >= atLaps) {
    return [{ ...tie, spacing: confined }];
  }
  return [
    { ...tie, spacing: confined, length: endLength - TIE_INSET },
    { ...tie, spacing: atLaps, length: middleLength },
    { ...tie, spacing: confined },
  ];
}

function designZones(column: Column, bars: SeatedBars, tie: TieType): TieZone[] {
  if (column.brief.helix) return [{ ...tie, spacing: helixPitch(column, bars, tie) }];
  if (column.brief.settings.ductile) return ductileZones(column, bars, tie);
  return [{ ...tie, spacing: sitePitch(column, widestPitch(column, bars, tie)) }];
}

/** The ties that may go round these bars, the thinnest first. */
function tieTypes({ brief }: Column, groups: readonly BarGroup[]): TieType[] {
  const { ties, linkSizes, materials, settings } = brief;
  if (isNonEmpty(ties.zones)) return [maxBy(ties.zones, ({ size }) => size.diameter)];
  if (ties.wish) return [ties.wish];
  const least = leastTieDiameter(groups, settings.ductile);
  const thickEnough = linkSizes.filter(({ diameter }) => diameter >= least);
  const sizes = thickEnough.length > 0 ? thickEnough : linkSizes.slice(-1);
  return sizes.map((size) => ({ size, steel: materials.linkSteel }));
}

function proposeWith(column: Column, groups: readonly BarGroup[], tie: TieType): Proposal {
  const { materials, faces, settings, ties, addsBars } = column.brief;
  const thickestTie = largest(
    [tie, ...(ties.drawn?.ties ?? [])],
    ({ size }) => size?.diameter ?? 0,
  );
  const core = inset(column.outline, materials.covers.side + thickestTie);
  const alongDepth = ties.drawn?.faces[DEPTH];
  const seating = seatBars(core, groups, { faces, ductile: settings.ductile, alongDepth });
  const isOurs = isLoaded(column) && (addsBars || column.brief.main.groups.length === 0);
  const toDesign = ties.zones.length === 0 && (isOurs || ties.wish);
  const zones = toDesign ? designZones(column, { groups, seating }, tie) : ties.zones;
  return { groups, seating, zones };
}

/**
 * Gives main bars their ties: the user's, or the thinnest that need not be crowded. With no
 * actions, none are added.
 */
export function propose(column: Column, groups: readonly BarGroup[]): Proposal {
  const roomy = column.brief.helix ? ROOMY_HELIX_PITCH : ROOMY_TIE_PITCH;
  const types = tieTypes(column, groups);
  for (const thinner of types.slice(0, -1)) {
    const proposal = proposeWith(column, groups, thinner);
    const isRoomy = proposal.zones.every(({ spacing }) => spacing >= roomy);
    if (isRoomy && !needsCloserTies(column, proposal)) return proposal;
  }
  return proposeWith(column, groups, last(types));
}
