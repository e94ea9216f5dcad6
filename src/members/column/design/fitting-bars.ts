import { first, itemAt, last, smallest } from '../../../common/lists.js';
import { EPSILON } from '../../../common/numbers.js';
import { gapBetween, step } from '../../../common/plan.js';
import { lowestFirst } from '../../../common/ranking.js';
import { COLUMN_STEEL, WIDEST_COLUMN_BAR_PITCH } from '../../../is456/columns.js';
import { gapAcross } from '../../../is456/detailing.js';
import {
  countOf,
  steelArea,
  thickest,
  type BarGroup,
  type BarType,
  type Proposal,
  type Row,
  type Seat,
  type Seating,
} from '../bars.js';
import { fewestToDesign } from '../brief/section.js';
import type { Column } from '../demand.js';
import { grossArea } from '../geometry.js';
import { fewestGaps } from './seats.js';
import { propose } from './ties.js';

// The main bars that could stand in a section, whatever its load.

const MOST_BARS = 48;

/** Thicker bars at the corners are tried only with up to this many others. */
const MOST_BETWEEN_CORNERS = 12;

/** What two thin ties and a thin bar take from the side of a cage, in mm. */
const TIES_AND_BAR = 28;

/** Bars are kept this much, in mm, inside the widest pitch that the code allows. */
const PITCH_MARGIN = 0.5;

function groupOf(type: BarType, count: number): BarGroup {
  return { ...type, count };
}

/** The thinnest first. */
function barTypes({ brief }: Column): BarType[] {
  const { main, barSizes, materials } = brief;
  return main.wish ? [main.wish] : barSizes.map((size) => ({ size, steel: materials.steel }));
}

/** With the steel on two faces: how many bars the other two need, if they are long. */
function sideBarsNeeded({ outline, brief }: Column): number {
  if (brief.faces !== 2 || outline.round) return 0;
  const span = outline.depth - 2 * brief.materials.covers.side - TIES_AND_BAR;
  return 2 * (fewestGaps(span, brief.settings.ductile) - 1);
}

/**
 * Each size in each even number: alone; and with the thinnest size down the sides, or else with the
 * next thinner size between its corners.
 */
function everyCage(column: Column): BarGroup[][] {
  const { round } = column.outline;
  const types = barTypes(column);
  const sideBars = sideBarsNeeded(column);
  const corners = fewestToDesign(column.brief);
  const cages: BarGroup[][] = [];
  for (const [i, type] of types.entries()) {
    const thinner = types[i - 1];
    for (let count = corners; count <= MOST_BARS; count += 2) {
      cages.push([groupOf(type, count)]);
      if (sideBars > 0) {
        cages.push([groupOf(type, count), groupOf(first(types), sideBars)]);
      } else if (thinner && !round && count > corners && count <= corners + MOST_BETWEEN_CORNERS) {
        cages.push([groupOf(type, corners), groupOf(thinner, count - corners)]);
      }
    }
  }
  return cages;
}

/** Those with an area between two limits, and any number that the user asks for; lightest first. */
function cagesBetween(column: Column, leastArea: number, mostArea: number): BarGroup[][] {
  const { barCount } = column.brief;
  return everyCage(column)
    .map((groups) => ({ groups, area: steelArea(groups) }))
    .filter(({ area }) => area >= leastArea && area <= mostArea)
    .filter(({ groups }) => !barCount || countOf(groups) === barCount)
    .sort(lowestFirst(({ area }) => area))
    .map(({ groups }) => groups);
}

/**
 * The closest centres in the direction of a row, once the bars are cranked inwards. A corner bar
 * moves φ/√2 along each face, and bars on opposite faces move 2φ towards each other.
 */
function crankedPitchAlong(row: Row, otherRow: Row, diameter: number): number {
  const onlyCorners = row.length === 2;
  const closing = (onlyCorners ? Math.SQRT2 : Math.SQRT1_2) * diameter;
  const besideCorner = itemAt(row, 1) - first(row) - closing;
  if (otherRow.length === 2) return besideCorner;
  const acrossCore = last(row) - first(row) - 2 * diameter;
  return Math.min(besideCorner, acrossCore);
}

function closestOnceCranked(seats: readonly Seat[], diameter: number): number {
  const places = seats.map(({ at, inward }) => step(at, inward, diameter));
  const toLater = places.map((at, i) =>
    smallest(places.slice(i + 1), (other) => gapBetween(at, other)),
  );
  return Math.min(...toLater);
}

function crankedPitch({ core, rows, closestPitch, seats }: Seating, diameter: number): number {
  if (core.limbs) return closestOnceCranked(seats, diameter);
  if (core.round) return closestPitch * (1 - (2 * diameter) / (core.depth - diameter));
  const [alongDepth, alongWidth] = rows;
  return Math.min(
    crankedPitchAlong(alongDepth, alongWidth, diameter),
    crankedPitchAlong(alongWidth, alongDepth, diameter),
  );
}

/** Near enough for the code, and far enough apart for the concrete once they are cranked. */
function isWellSpaced({ brief }: Column, { groups, seating }: Proposal): boolean {
  if (seating.widestPitch > WIDEST_COLUMN_BAR_PITCH - PITCH_MARGIN) return false;
  const diameter = thickest(groups);
  const gap = crankedPitch(seating, diameter) - diameter;
  return gap >= gapAcross(diameter, brief.settings.aggregate);
}

/** Those with an area between two limits, in mm²; the lightest first. */
export function* cagesThatFit(column: Column, least: number, most: number): Generator<Proposal> {
  for (const groups of cagesBetween(column, least, most)) {
    const proposal = propose(column, groups);
    if (isWellSpaced(column, proposal)) yield proposal;
  }
}

/**
 * Bars that fit the section, the lightest first. They have at least `leastArea`, in mm², and at
 * most a share of the section.
 */
export function fittingBars(
  column: Column,
  leastArea: number,
  mostSteel: number = COLUMN_STEEL.most,
): Generator<Proposal> {
  const gross = grossArea(column.outline);
  const least = Math.max(
    leastArea,
    COLUMN_STEEL.least * gross,
    (column.brief.leastSteel ?? 0) - EPSILON,
    column.brief.askedSteel ?? 0,
  );
  return cagesThatFit(column, least, mostSteel * gross);
}
