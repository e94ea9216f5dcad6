// The way between the axes of beams that lie in one line. Lengths are in mm.
import { itemAt, last } from '../../../common/lists.js';
import { tidy } from '../../../common/numbers.js';
import { across, along, type Stretch } from '../../../common/plan.js';
import { add, dot, scale, subtract, unit, type Vec3 } from '../../../common/vectors.js';
import type { Pose } from '../../../model/place.js';
import { assemble, type Turn } from '../../../rebar/assembly.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Block } from '../../../rebar/cover.js';

/** Where one beam's axes lie in another's. */
export interface Berth {
  readonly origin: Vec3;
  /** −1 if it is turned end for end. */
  readonly way: -1 | 1;
}

export function berthOf(own: Pose, host: Pose): Berth {
  const [x, y, z] = subtract(own.origin, host.origin);
  const { direction } = host;
  return {
    origin: [tidy(along(direction, [x, y])), tidy(across(direction, [x, y])), tidy(z)],
    way: along(direction, own.direction) > 0 ? 1 : -1,
  };
}

function turnedBy({ way }: Berth, [x, y, z]: Vec3): Vec3 {
  return [way * x + 0, way * y + 0, z];
}

export function pointIn(berth: Berth, point: Vec3): Vec3 {
  return add(berth.origin, turnedBy(berth, point));
}

export function stretchIn({ origin: [x], way }: Berth, { from, to }: Stretch): Stretch {
  return way > 0 ? { from: x + from, to: x + to } : { from: x - to, to: x - from };
}

export function blockIn(berth: Berth, block: Block): Block {
  return block.map((face) => {
    const normal = turnedBy(berth, face.normal);
    return { ...face, normal, offset: face.offset + dot(normal, berth.origin) };
  });
}

function shifted(set: BarSet, by: Vec3): BarSet {
  const path = set.path.map((part) => ({
    ...part,
    from: add(part.from, by),
    to: add(part.to, by),
    ...(part.kind === 'arc' && { centre: add(part.centre, by) }),
  }));
  return { ...set, path };
}

/** A beam's bars are bent from left to right, so these are walked from their other tips. */
function turnedRound(berth: Berth, set: BarSet): BarSet {
  const { shape, path, offsets, dictatedLegs } = set;
  const turns = path.toReversed().flatMap((part): Turn[] => {
    if (part.kind !== 'arc') return [];
    const { angle, radius } = itemAt(shape.bends, part.index);
    const axis = scale(turnedBy(berth, part.axis), -1);
    return [
      { axis, bend: { angle: Math.abs(angle), radius }, leg: itemAt(shape.legs, part.index) },
    ];
  });
  const { from, to } = last(path);
  const bar = assemble(shape.form, shape.diameter, {
    tip: pointIn(berth, add(to, last(offsets))),
    along: turnedBy(berth, unit(subtract(from, to))),
    firstLeg: last(shape.legs),
    turns,
  });
  return {
    ...set,
    ...bar,
    offsets: offsets.toReversed().map((each) => turnedBy(berth, subtract(each, last(offsets)))),
    dictatedLegs: dictatedLegs?.map((leg) => shape.legs.length - 1 - leg),
  };
}

/** For long bars. */
export function setIn(berth: Berth, set: BarSet): BarSet {
  return berth.way > 0 ? shifted(set, berth.origin) : turnedRound(berth, set);
}
