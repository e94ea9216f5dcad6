import { indices, zip } from '../../../../common/lists.js';
import { add, move, scale, UP, type Vec3 } from '../../../../common/vectors.js';
import type { BarSet } from '../../../../rebar/bar-set.js';
import { legsIn, openBar, type BarEnd } from '../../../../rebar/bending.js';
import type { BendingRules } from '../../../../rebar/conventions/convention.js';
import type { Beam } from '../../geometry/index.js';
import type { BentRow } from '../bend.js';

/** The bars of a row that are lapped at the same places. */
export interface Family {
  readonly row: BentRow;
  readonly offsets: readonly Vec3[];
  /** The length of each lap, and the x at which each starts; none if no way was found. */
  readonly lap: number;
  readonly starts: readonly number[];
}

/** The length of a trial bar, in mm, for finding what an end adds to a cut length. */
const TRIAL_LENGTH = 1000;

function bendingRules({ brief }: Beam, { size, steel }: BarSet): BendingRules {
  return brief.settings.convention.bending(size, steel, 'main');
}

/** What a hook or leg adds to the cut length, in mm. */
export function lengthOfEnd(
  beam: Beam,
  { set, extremes }: BentRow,
  end: BarEnd | undefined,
): number {
  const [origin] = extremes;
  const points = [origin, move(origin, [1, 0, 0], TRIAL_LENGTH)];
  const { shape } = openBar({ points, end }, bendingRules(beam, set));
  return beam.brief.settings.convention.cutLength(shape, set.steel).length - TRIAL_LENGTH;
}

/** The pieces that make up one family of a row. Every other one lies beside its neighbours. */
export function piecesOf(beam: Beam, { row, offsets, lap, starts }: Family): BarSet[] {
  const { set } = row;
  if (starts.length === 0) return [{ ...set, offsets }];
  const [[leftmost, y, z], [rightmost]] = row.extremes;
  const froms = [leftmost, ...starts];
  const tos = [...starts.map((x) => x + lap), rightmost];
  return zip(froms, tos).map(([from, to], i): BarSet => {
    const start = i === 0 ? row.start : undefined;
    const end = i === starts.length ? row.end : undefined;
    const points = [from, to].map((x): Vec3 => [x, y, z]);
    const bar = openBar({ points, start, end }, bendingRules(beam, set));
    const endLegs = indices(bar.shape.legs.length).filter((leg) => leg !== legsIn(start));
    return {
      ...set,
      ...bar,
      offsets: i % 2 === 0 ? offsets : offsets.map((offset) => laidAside(beam, row, offset)),
      spliced: true,
      dictatedLegs: set.dictatedLegs && endLegs,
    };
  });
}

/** A diameter into the room that is kept for it: nearer the middle, or for side bars higher. */
export function laidAside(beam: Beam, row: BentRow, offset: Vec3): Vec3 {
  const { set, face, extremes, course } = row;
  if (course) return add(offset, [0, course.aside * set.size.diameter, 0]);
  const [, y] = add(extremes[0], offset);
  const inwards: Vec3 = [0, y > beam.width / 2 ? -1 : 1, 0];
  return add(offset, scale(face === 'side' ? UP : inwards, set.size.diameter));
}
