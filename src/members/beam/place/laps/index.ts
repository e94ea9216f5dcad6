import { groupBy, smallest } from '../../../../common/lists.js';
import { LARGEST_LAPPED_BAR } from '../../../../is456/anchorage.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import type { Demand } from '../../demand/index.js';
import type { Beam } from '../../geometry/index.js';
import type { BentRow } from '../bend.js';
import { cutAmongJoints } from '../joints/pieces.js';
import { rowsWithCloseLaps } from './closeness.js';
import { piecesOf, type Family } from './pieces.js';
import { lapFace } from './plan.js';
import { lapToCut } from './rules.js';

/** Whether a row is longer than stock. Only level, straight rows are lapped. */
export function needsLaps({ brief }: Beam, { set, straight }: BentRow): boolean {
  const { convention, stockLength } = brief.settings;
  return straight && convention.cutLength(set.shape, set.steel).length > stockLength;
}

function lappedIn(beam: Beam, rows: readonly BentRow[]): BentRow[] {
  return rows.filter((row) => needsLaps(beam, row) && row.set.size.diameter <= LARGEST_LAPPED_BAR);
}

/** Each entry's bars, in pieces that come out of stock and pass the joints. */
export function cutInBuilding(
  beam: Beam,
  demand: Demand | undefined,
  rows: readonly BentRow[],
): Map<BentRow['source'], BarSet[]> {
  return cutAmongJoints(beam, rows, planLaps(beam, demand, lappedIn(beam, rows)));
}

/** Cuts a lone beam's rows into pieces that come out of stock. */
export function cutFromStock(
  beam: Beam,
  demand: Demand | undefined,
  rows: readonly BentRow[],
): BarSet[] {
  const planned = planLaps(beam, demand, lappedIn(beam, rows));
  const families = groupBy(planned, ({ row }) => row);
  return rows.flatMap(
    (row) => families.get(row)?.flatMap((each) => piecesOf(beam, each)) ?? row.set,
  );
}

/**
 * Laps that come close to one another must be longer, which moves them: it starts again until all
 * that are close have been lengthened.
 */
function planLaps(
  beam: Beam,
  demand: Demand | undefined,
  rows: readonly BentRow[],
  lengthened: readonly BentRow[] = [],
): Family[] {
  const toLap = rows.map((row) => ({ row, lap: lapFor(beam, row, lengthened.includes(row)) }));
  const faces = groupBy(toLap, ({ row }) => row.face);
  const families = [...faces.values()].flatMap((face) => lapFace(beam, demand, face));
  const tooShort = rowsWithCloseLaps(beam, families).filter((row) => !lengthened.includes(row));
  if (tooShort.length === 0) return families;
  return planLaps(beam, demand, rows, [...lengthened, ...tooShort]);
}

/** One length of lap serves a row: that of its bar with the least cover. */
function lapFor(beam: Beam, { set, face, extremes }: BentRow, nearAnother: boolean): number {
  const { size, steel, offsets } = set;
  const [[, y, z]] = extremes;
  const toSide = smallest(offsets, ([, dy]) => Math.min(y + dy, beam.width - y - dy));
  const sideCover = toSide - size.diameter / 2;
  const topCover = beam.depth - z - size.diameter / 2;
  return lapToCut(beam, { size, steel, face, topCover, sideCover, nearAnother });
}
