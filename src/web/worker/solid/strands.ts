// The placed bars of a schedule's rows, as the page draws them.
import { add, ORIGIN, type Vec3 } from '../../../common/vectors.js';
import { toBuilding } from '../../../model/place.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { apartWhenShifted, boundsOf } from '../../../rebar/bounds.js';
import { polyline } from '../../../rebar/path.js';
import { isLink } from '../../../rebar/segments.js';
import type { ScheduledMember } from '../../../schedule/schedule.js';
import type { Box, Strand } from '../../solid/model.js';
import { cornersOf, inAxesOf, prismOf, stretchesWithin } from './boxes.js';
import type { Stand } from './stands.js';

/** In degrees: the turn of each chord of a bend. A floor has many bends, and each is small. */
export const CHORD = { close: 7.5, distant: 22.5 };

function strandOf(
  set: BarSet,
  row: number,
  points: readonly Vec3[],
  offsets: readonly Vec3[],
): Strand {
  return {
    row,
    diameter: set.size.diameter,
    isLink: isLink(set) || set.shape.form === 'link',
    points: Float32Array.from(points.flat()),
    offsets: Float32Array.from(offsets.flat()),
  };
}

/** Every bar of one member. */
export function wholeStrands({ rows }: ScheduledMember, chord: number): Strand[] {
  return rows.flatMap(({ sets }, row) =>
    sets.map((set) => strandOf(set, row, polyline(set.path, chord), set.offsets)),
  );
}

/** The bars whose centre lines enter a joint's core, cut off at a window that is square to it. */
export function strandsThrough({ member, pose }: Stand, core: Box, window: Box): Strand[] {
  const toJoint = (point: Vec3): Vec3 => inAxesOf(core.pose, toBuilding(pose, point));
  const toMember = (point: Vec3): Vec3 => inAxesOf(pose, toBuilding(core.pose, point));
  const roundCore = boundsOf(cornersOf(prismOf(core)).map((corner) => inAxesOf(pose, corner)));
  const stretchesOf = ({ path, offsets }: BarSet): Vec3[][] => {
    const points = polyline(path, CHORD.close);
    const roundBar = boundsOf(points);
    return offsets
      .filter((offset) => !apartWhenShifted(roundBar, offset, roundCore, ORIGIN, 0))
      .map((offset) => points.map((point) => toJoint(add(point, offset))))
      .filter((line) => stretchesWithin(core.bounds, line).length > 0)
      .flatMap((line) => stretchesWithin(window.bounds, line));
  };
  return member.rows.flatMap(({ sets }, row) =>
    sets.flatMap((set) =>
      stretchesOf(set).map((line) => strandOf(set, row, line.map(toMember), [ORIGIN])),
    ),
  );
}
