// SP 34, 9.6.1: what an opening in a slab needs. Lengths are in mm.
import { maxBy, sum } from '../../../common/lists.js';
import { clamp, roundDown, roundUp } from '../../../common/numbers.js';
import { SIDES, type Pair } from '../../../common/pairs.js';
import { leftOf, step } from '../../../common/plan.js';
import type { Region } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { SMALL_HOLE } from '../../../is456/slabs.js';
import { coveredStretches, widened, type Margins } from '../mesh/clip.js';
import { outward, widthOf } from '../strip/axes.js';
import { diameterOf, type SpacedBars } from '../strip/bars.js';
import type { Area } from '../strip/chairs.js';
import { isFree } from '../strip/rows.js';

export const TRIMMERS = 'trimmers';
export const DIAGONALS = 'diagonals';
/** A thicker slab has trimmers and diagonals on both faces. */
export const THICKEST_WITH_ONE_FACE = 150;
export const TRIMMER_SPACING = 50;
/** In diameters: the length of a diagonal, and the least that is worth laying beside a beam. */
const DIAGONAL = { full: 80, least: 40 };
/** What a diagonal keeps from its corner, besides its cover. */
const OFF_THE_CORNER = 15;

export function isRoundHole({ role }: { readonly role: string }): boolean {
  return role === TRIMMERS || role === DIAGONALS;
}

export function isSmall(area: Area): boolean {
  return area.every((side) => widthOf(side) < SMALL_HOLE);
}

/** The bars on each side of an opening. */
export interface Trimming {
  readonly bars: SpacedBars;
  readonly count: number;
}

export function asTrimmers({ size, steel }: Pick<SpacedBars, 'size' | 'steel'>): SpacedBars {
  return { size, steel, spacing: TRIMMER_SPACING };
}

/** Half of the steel that is cut. `cut` has one item for each bar. */
export function halfOf(cut: readonly Pick<SpacedBars, 'size' | 'steel'>[]): Trimming | undefined {
  const thickest = maxBy(cut, diameterOf);
  if (!thickest) return undefined;
  const count = roundUp(sum(cut, ({ size }) => size.area) / 2 / thickest.size.area);
  return { bars: asTrimmers(thickest), count };
}

export interface Diagonal {
  readonly ends: Pair<Vec2>;
  /** Round a small opening they cross one another, and every other one lies a level further in. */
  readonly isInner: boolean;
  /** The unit vector out of its corner. */
  readonly away: Vec2;
}

/** Across each corner of an opening, within a slab. A corner too near to its edge has none. */
export function diagonalsOf(
  area: Area,
  slab: Region,
  margins: Margins,
  diameter: number,
): Diagonal[] {
  const doCross = Math.min(...area.map(widthOf)) < DIAGONAL.full * diameter * Math.SQRT1_2;
  const corners = SIDES.flatMap((side) => SIDES.map((other) => [side, other] as const));
  return corners.flatMap(([x, y]): Diagonal[] => {
    const away: Vec2 = [outward(x) * Math.SQRT1_2, outward(y) * Math.SQRT1_2];
    const origin = step([area[0][x], area[1][y]], away, margins.side + OFF_THE_CORNER);
    const direction = leftOf(away);
    const rooms = coveredStretches(slab, { origin, direction }, margins);
    const room = rooms.find((each) => !isFree(0, [widened(each, -10 * diameter)]));
    if (!room || widthOf(room) < DIAGONAL.least * diameter) return [];
    const length = Math.min(DIAGONAL.full * diameter, roundDown(widthOf(room), 50));
    const from = clamp(-length / 2, room[0], room[1] - length);
    const ends = [step(origin, direction, from), step(origin, direction, from + length)] as const;
    return [{ ends, away, isInner: doCross && x !== y }];
  });
}
