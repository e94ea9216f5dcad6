// The pieces of bars that are lapped in a building, and like bars gathered into sets.
import { first, groupBy, indices, itemAt, zip } from '../../../../common/lists.js';
import { lowestFirst } from '../../../../common/ranking.js';
import { subtract } from '../../../../common/vectors.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import { legsIn, openBar } from '../../../../rebar/bending.js';
import { FIT_TOLERANCE } from '../../../../rebar/clashes.js';
import { clearances } from '../../../../rebar/cover.js';
import type { Rod } from '../../../../rebar/rods.js';
import type { Beam } from '../../geometry/index.js';
import type { BentRow } from '../bend.js';
import { lineThrough, PAST_LAP, rampFor, type Detour } from '../course.js';
import { type Family } from '../laps/pieces.js';
import { isClear, obstaclesIn, obstaclesOf } from './ends/space.js';

/** How every other piece of a bar comes to lie beside its neighbours. */
type Lapping = 'cranked' | 'straight';

function detoursToLap({ row, lap, starts }: Family, piece: number, lapping: Lapping): Detour[] {
  if (piece % 2 === 0) return [];
  const shift = (row.course?.aside ?? 1) * row.set.size.diameter;
  const ramp = rampFor(shift);
  if (lapping === 'straight') return [{ from: -Infinity, to: Infinity, shift, ramp }];
  const before = { from: -Infinity, to: itemAt(starts, piece - 1) + lap + PAST_LAP, shift, ramp };
  const next = starts[piece];
  return next === undefined
    ? [before]
    : [before, { from: next - PAST_LAP, to: Infinity, shift, ramp }];
}

function piecesOf(beam: Beam, family: Family, lapping: Lapping): BarSet[] {
  const { row, lap, starts } = family;
  const { set, course } = row;
  if (starts.length === 0) return [set];
  const [[leftmost, y, z], [rightmost]] = row.extremes;
  const rules = beam.brief.settings.convention.bending(set.size, set.steel, 'main');
  const tos = [...starts.map((x) => x + lap), rightmost];
  return zip([leftmost, ...starts], tos).map(([from, to], i): BarSet => {
    const start = i === 0 ? row.start : undefined;
    const end = i === starts.length ? row.end : undefined;
    const detours = [...(course?.detours ?? []), ...detoursToLap(family, i, lapping)];
    const line = lineThrough({ from, to, y, kinks: [], levelAt: () => z }, detours);
    const bar = openBar({ ...line, start, end }, rules);
    const legs = indices(bar.shape.legs.length);
    const endLegs = [...legs.slice(0, legsIn(start)), ...legs.slice(legs.length - legsIn(end))];
    return { ...set, ...bar, spliced: true, dictatedLegs: set.dictatedLegs && endLegs };
  });
}

function fitsAmong(beam: Beam, pieces: readonly BarSet[], others: readonly BarSet[]): boolean {
  const lots = [obstaclesIn(beam.brief.surroundings), ...others.map(obstaclesOf)];
  const isClearOfAll = (rod: Rod): boolean => lots.every((lot) => isClear(rod, lot));
  const isCovered = (set: BarSet): boolean =>
    clearances(set, beam.solid).every(({ cover, face }) => cover > face.cover - FIT_TOLERANCE / 2);
  return pieces.every((set) => obstaclesOf(set).every(isClearOfAll) && isCovered(set));
}

/** A lapped piece stays straight if it passes the joints so; or else is cranked at its laps. */
export function cutAmongJoints(
  beam: Beam,
  rows: readonly BentRow[],
  families: readonly Family[],
): Map<BentRow['source'], BarSet[]> {
  const cut = new Map(rows.map((row) => [row, [row.set]]));
  for (const family of families) cut.set(family.row, piecesOf(beam, family, 'cranked'));
  for (const family of families.filter(({ row }) => row.course?.detours.length === 0)) {
    const pieces = piecesOf(beam, family, 'straight');
    const moved = pieces.filter((_, i) => i % 2 === 1);
    const others = [...cut].flatMap(([row, sets]) => (row === family.row ? [] : sets));
    if (fitsAmong(beam, moved, others)) cut.set(family.row, pieces);
  }
  const sources = groupBy(rows, ({ source }) => source);
  const setsOf = (own: readonly BentRow[]): BarSet[] =>
    gathered(own.flatMap((row) => cut.get(row) ?? []));
  return new Map([...sources].map(([source, own]) => [source, setsOf(own)]));
}

/** Single bars of one entry that differ only in their place across the beam make one set. */
function gathered(bars: readonly BarSet[]): BarSet[] {
  const startOf = ({ path }: BarSet): BarSet['offsets'][number] => first(path).from;
  const alike = groupBy(bars, (bar) => {
    const corners = [startOf(bar), ...bar.path.map(({ to }) => to)];
    const places = corners.flatMap(([x, y, z]) => [x, y - startOf(bar)[1], z]);
    const { size, steel, spliced } = bar;
    return [size.name, steel.fy, spliced, ...places.map((each) => Math.round(100 * each))].join();
  });
  return [...alike.values()].map((own) => {
    const across = own.toSorted(lowestFirst((bar) => startOf(bar)[1]));
    const leader = first(across);
    const shifts = across.map((bar) => subtract(startOf(bar), startOf(leader))[1]);
    return { ...leader, offsets: shifts.map((y) => [0, y, 0]) };
  });
}
