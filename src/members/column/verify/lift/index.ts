// Judges what a lift in a building has, and a lone column has not.
import { first, zip } from '../../../../common/lists.js';
import { gapBetween } from '../../../../common/plan.js';
import { check, type Check } from '../../../../model/calculation.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import type { Approach } from '../../../../rebar/clashes.js';
import type { Face, Solid } from '../../../../rebar/cover.js';
import type { Path } from '../../../../rebar/path.js';
import { isLink } from '../../../../rebar/segments.js';
import { verifyFit } from '../../../common/fit.js';
import type { Verdict } from '../../../common/verdict.js';
import type { Column, LoadedColumn } from '../../demand.js';
import { sideBlocks } from '../../geometry.js';
import type { LapRoom } from '../../place/laps.js';
import { DOWELS } from '../../place/lift/dowels.js';
import { allTies, isPlumb, seatedPart, withRole } from '../../place/measure.js';
import { pieceFaces, pieceSides, shaftBlocks, topFace, underside } from '../../shaft.js';
import type { ColumnSurroundings } from '../../surroundings.js';
import { cutBars } from '../cut-bars.js';
import { untiedTop } from '../drawn-ends.js';
import type { SteelPattern } from '../pattern.js';
import type { Strength } from '../strength.js';
import { endChecks, endReservations, rootChecks } from './ends.js';
import { strengthEitherWay } from './head.js';
import { crankChecks, partnerCheck, verifyLapsAtFoot, verifyLapsWith } from './laps.js';

/** What is judged at the ends of a column's bars. */
export interface EndsVerdict {
  /** These fail with or without loads. */
  readonly fit: Verdict;
  readonly rules: Verdict;
  readonly strength: (column: LoadedColumn, strength: Strength) => Check[];
}

/** One convex part of a lift, and where it runs on into the lift above and any beam below. */
function blocksAlong(
  column: Column,
  sides: readonly Face[],
  { above, below }: ColumnSurroundings,
): Solid {
  const { centre, brief } = column;
  const { side, end } = brief.materials.covers;
  const upper = above ? shaftBlocks(above, centre, above.cover) : [];
  const beam = below.kind === 'beam' ? below.beam : undefined;
  const foot = beam ? [underside(0, 0)] : [];
  const top = topFace(brief.height, end);
  return [
    ...upper.map((faces) => [...sides, ...faces, ...foot]),
    [...sides, top, ...foot],
    ...(beam ? [[...sides, ...pieceSides(beam, centre, side), top]] : []),
  ];
}

/** The lift, and the concrete above, beside and under it. Blocks overlap where bars pass. */
function liftSolid(column: Column, surroundings: ColumnSurroundings): Solid {
  const { outline, centre, brief } = column;
  const { above, below, floor } = surroundings;
  const { side, end } = brief.materials.covers;
  const upper = above ? shaftBlocks(above, centre, above.cover) : [];
  const pieces = below.kind === 'beam' ? [...floor, below.beam] : floor;
  return [
    ...sideBlocks(outline, centre, side).flatMap((sides) =>
      blocksAlong(column, sides, surroundings),
    ),
    ...upper.map((faces) => [...faces, underside(brief.height, -end)]),
    ...pieces.map((piece) => pieceFaces(piece, centre, side, end)),
  ];
}

/** Legs, cranks and dowels may touch other bars, as bars in a joint or a lap do. */
export function mayTouch({ sets, parts }: Approach): boolean {
  return sets.some(({ role }) => role === DOWELS) || !parts.every(isPlumb);
}

/** Ties are set out round the bars in their seats, and slid past any other. */
export function maySlide({ sets, parts }: Approach): boolean {
  const isOutOfSeat = ([set, part]: [BarSet, Path[number]]): boolean =>
    !isLink(set) && (set.role === DOWELS || part !== seatedPart(set));
  return sets.some(isLink) && zip(sets, parts).some(isOutOfSeat);
}

function headChecks(column: LoadedColumn, main: BarSet[], seated: SteelPattern): Check[] {
  const bars = cutBars(main, column.centre, column.brief.clearHeight - 1);
  const isInSeat = bars.every((bar) => seated.bars.some(({ at }) => gapBetween(at, bar.at) < 1));
  if (isInSeat) return [];
  return strengthEitherWay(column, { ...seated, steel: first(bars).steel, bars }).map((each) =>
    check({ ...each, name: 'strength at the cranks', where: 'under the soffit' }),
  );
}

export function verifyLift(
  column: Column,
  surroundings: ColumnSurroundings,
  sets: readonly BarSet[],
  pattern: SteelPattern,
  room: LapRoom,
): EndsVerdict {
  const { above } = surroundings;
  const main = withRole(sets, 'main');
  const uprights = [...main, ...withRole(sets, DOWELS)];
  const solid = liftSolid(column, surroundings);
  const fit = verifyFit(sets, solid, column.brief.settings, mayTouch, maySlide);
  const partners = above ? [partnerCheck(column, above, uprights)] : [];
  const laps = above && verifyLapsWith(column, above, uprights);
  const atFoot = verifyLapsAtFoot(column, main, room);
  return {
    fit: { ...fit, checks: [...fit.checks, ...partners, ...rootChecks(column, main)] },
    rules: {
      checks: [...atFoot.checks, ...(laps?.checks ?? []), ...crankChecks(uprights)],
      reservations: [
        ...atFoot.reservations,
        ...(laps?.reservations ?? []),
        ...endReservations(column, main),
        ...untiedTop(column, main, allTies(sets)),
      ],
    },
    strength: (loaded, strength) => [
      ...headChecks(loaded, main, pattern),
      ...endChecks(loaded, main, strength),
    ],
  };
}
