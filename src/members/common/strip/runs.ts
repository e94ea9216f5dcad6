import { first, indices, last, sum } from '../../../common/lists.js';
import { scale, type Vec3 } from '../../../common/vectors.js';
import { LARGEST_LAPPED_BAR } from '../../../is456/anchorage.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { legsIn, openBar } from '../../../rebar/bending.js';
import type { Shape } from '../../../rebar/shape.js';
import { lappedPieces, type BarRow, type Piece } from '../laps/pieces.js';
import { alternateBars, type SpacedBars } from './bars.js';
import type { BarBrief } from './brief.js';
import type { StripSet } from './counted-rows.js';
import { developmentOf, rulesFor } from './ends.js';
import { everyOther } from './rows.js';

/**
 * A row of like bars. `points` are one bar's corners, from which each is shifted along the unit
 * vector `across` to its position.
 */
export interface Run extends BarRow {
  readonly role: string;
  readonly bars: SpacedBars;
  readonly across: Vec3;
  /** The side that lapped pieces lie to, if not towards the middle of the row. */
  readonly aside?: -1 | 1 | undefined;
}

/** In diameters: more than any convention adds to one leg for its bends. */
const MOST_ALLOWANCE_ON_A_LEG = 20;
/** In diameters: what a bar's hooks may add to its run. */
export const ALLOWANCE_FOR_HOOKS = 40;

/** Whether bars that run so far may, with their hooks, be too long for stock. */
export function mayBeLapped({ settings }: BarBrief, run: number, diameter: number): boolean {
  return run > settings.stockLength - ALLOWANCE_FOR_HOOKS * diameter;
}

/** The legs, by index, that the user's hooks, leg or anchorage make. */
function dictatedLegs({ bars, start, end }: Run, { legs }: Shape): number[] | undefined {
  const all = indices(legs.length);
  if (typeof bars.hooks === 'number') return all.filter((i) => legs[i]?.kind === 'hook');
  if (!bars.leg && !bars.anchorage) return undefined;
  return all.filter((i) => i < legsIn(start) || i >= legs.length - legsIn(end));
}

/** A run in one piece, however long. */
export function wholeSet(brief: BarBrief, run: Run): StripSet {
  const { size, steel, spacing, mark, description, designed } = run.bars;
  const { bareSide, chosenSpacing, extraBars } = run.bars;
  const { shape, path } = openBar(run, rulesFor(brief, run.bars));
  return {
    shape,
    path,
    role: run.role,
    size,
    steel,
    spacing,
    mark,
    description,
    bareSide,
    chosenSpacing,
    extraBars,
    origin: designed ? 'designed' : 'given',
    dictatedLegs: dictatedLegs(run, shape),
    offsets: run.positions.map((at) => scale(run.across, at)),
  };
}

/** Bars a diameter aside from their `positions` in a run, to lie against those that they lap. */
function besideTheirLine(run: Run, positions: readonly number[]): number[] {
  const middle = (first(run.positions) + last(run.positions)) / 2;
  const towardsMiddle = (at: number): number => (at > middle ? -1 : 1);
  return positions.map((at) => at + run.bars.size.diameter * (run.aside ?? towardsMiddle(at)));
}

/** One piece of every other bar of a run, from its first (0) or its second (1). */
function pieceSet(brief: BarBrief, run: Run, family: number, piece: Piece): BarSet {
  const own = everyOther(run.positions, family);
  const positions = piece.liesAside ? besideTheirLine(run, own) : own;
  const set = wholeSet(brief, { ...run, ...piece, bars: alternateBars(run.bars), positions });
  return { ...set, spliced: true };
}

function lappedSets(brief: BarBrief, run: Run, whole: BarSet, cutLength: number): BarSet[] {
  const development = developmentOf(brief, run.bars);
  const bar = { diameter: whole.size.diameter, development, cutLength };
  return lappedPieces(run, bar, brief.settings).flatMap((pieces, family): BarSet[] => {
    if (pieces.length > 1) return pieces.map((piece) => pieceSet(brief, run, family, piece));
    const { spacing } = alternateBars(run.bars);
    return [{ ...whole, spacing, offsets: everyOther(whole.offsets, family) }];
  });
}

/** No convention's allowances come near doubling a bar, so a short one need not be measured. */
function isFarShortOf(stockLength: number, { shape, size }: BarSet): boolean {
  const allowance = MOST_ALLOWANCE_ON_A_LEG * size.diameter;
  return sum(shape.legs, ({ straight }) => straight + allowance) < stockLength / 2;
}

/** A run as placed bars, lapped if it is longer than stock. */
export function runSets(brief: BarBrief, run: Run): BarSet[] {
  if (run.positions.length === 0) return [];
  const { convention, stockLength } = brief.settings;
  const whole = wholeSet(brief, run);
  if (isFarShortOf(stockLength, whole)) return [whole];
  const { length } = convention.cutLength(whole.shape, whole.steel);
  if (length <= stockLength || whole.size.diameter > LARGEST_LAPPED_BAR) return [whole];
  return lappedSets(brief, run, whole, length);
}
