import { first, largest, sum, zip } from '../../../common/lists.js';
import { WIDEST_LEG_SPACING } from '../../../is456/ductile-columns.js';
import { developedLength } from '../../../rebar/shape.js';
import { zoneLengths } from '../../../rebar/spacing.js';
import { steelArea, type Proposal, type Row, type TieType } from '../bars.js';
import type { Column } from '../demand.js';
import { innerTies } from '../place/inner-ties.js';
import { lapLength, storeyAbove } from '../place/laps.js';
import type { Cage } from '../place/tie-shapes.js';
import { cageOf, tiesAt } from '../place/ties.js';
import { widestPanel } from '../verify/placed-ties.js';
import { needsCloserTies } from './ties.js';

/** About the length of a tie's two hooks, in diameters. */
const HOOKS = 22;

/** What each bar, and each size of bar, adds to the work of fixing; as shares of the cost. */
const EACH_BAR = 0.012;
const EACH_SIZE = 0.03;

/** What the cost is multiplied by for things that are awkward under IS 13920. */
const UNSTAGGERED_LAPS = 1.25;
const CROWDED_TIES = 2;

/** A helix closer than this, in mm, is crowded. */
const CROWDED_PITCH = 50;

/** What a lap may lose, in mm, when the level of one of its ends is rounded. */
const LAP_ROUNDING = 5;

/** `across` is the side of the core that the ties' legs cross. */
function innerTiesLength(row: Row, across: number, type: TieType): number {
  const { diameter } = type.size;
  const hooks = HOOKS * diameter;
  return sum(innerTies(row, type), (tie) => {
    if (tie.kind === 'cross-tie') return hooks + (across + 2 * diameter);
    return hooks + 2 * (across + tie.to - tie.from + 3 * diameter);
  });
}

/** About the length, in mm, of the ties at one level. Rectangles are compared unbent. */
function tieLength(cage: Cage, type: TieType): number {
  const { core, rows } = cage.seating;
  if (core.round || core.limbs) {
    return sum(tiesAt(cage, type, 0).bars, ({ shape }) => developedLength(shape));
  }
  const [alongDepth, alongWidth] = rows;
  const { diameter } = type.size;
  const outer = 2 * (core.depth + core.width + diameter) + HOOKS * diameter;
  return (
    outer +
    innerTiesLength(alongDepth, core.width, type) +
    innerTiesLength(alongWidth, core.depth, type)
  );
}

/** In mm³. */
function tieVolume(column: Column, { seating, zones }: Proposal): number {
  const measured = zip(zones, zoneLengths(zones, column.brief.height));
  const areaCut = sum(measured, ([{ size, spacing }, length]) => (size.area * length) / spacing);
  return tieLength(cageOf(column, seating), first(zones)) * areaCut;
}

function longestLap(column: Column, { groups, seating }: Proposal): number {
  const { roof, surroundings } = column.brief;
  // In a building a lift's bars set the lap at its foot; and starters run through if they must.
  if (surroundings ? surroundings.below.kind !== 'lift' : roof) return 0;
  const storey = storeyAbove(column, seating);
  return largest(groups, (group) => lapLength(storey, group));
}

function legsAreTooFarApart(column: Column, { seating, zones }: Proposal): boolean {
  if (column.outline.round) return false;
  const ties = tiesAt(cageOf(column, seating), first(zones), 0).bars;
  return widestPanel(ties) > WIDEST_LEG_SPACING;
}

/**
 * Roughly the steel in a proposal, in mm³, weighted against what is awkward to fix. Infinite if it
 * cannot meet IS 13920.
 */
export function costOf(column: Column, proposal: Proposal): number {
  const { height, clearHeight, clearHeightAbove, settings, surroundings, ties } = column.brief;
  const { groups, seating, zones } = proposal;
  const lap = longestLap(column, proposal);
  const volume = steelArea(groups) * (height + lap) + tieVolume(column, proposal);
  const fixing = 1 + EACH_BAR * seating.seats.length + EACH_SIZE * groups.length;
  const cost = volume * fixing;
  if (!settings.ductile) return cost;

  const roomForLaps = (surroundings ? clearHeight : clearHeightAbove) / 2 - 2 * LAP_ROUNDING;
  if (lap > roomForLaps || legsAreTooFarApart(column, proposal)) return Infinity;
  if (ties.zones.length === 0 && needsCloserTies(column, proposal)) return Infinity;
  const forLaps = lap > roomForLaps / 2 ? UNSTAGGERED_LAPS : 1;
  const forTies = first(zones).spacing < CROWDED_PITCH ? CROWDED_TIES : 1;
  return cost * forLaps * forTies;
}
