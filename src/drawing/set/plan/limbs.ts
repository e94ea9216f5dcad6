// An L- or T-shaped column, read off its outline on plan.
import { toOwnPlan } from '../../../building/standing.js';
import { first, largest, smallest, unique } from '../../../common/lists.js';
import type { Vec2 } from '../../../common/vectors.js';
import { pointAbout } from '../../../members/column/limbs.js';
import type { Standing } from '../office.js';

interface Limbs {
  readonly shape: string;
  /** Its overall width and depth, and the thickness of its limbs; in mm. */
  readonly sizes: readonly number[];
  /** Where its limbs cross, which is where it is set out. */
  readonly hub: Vec2;
}

const SHAPE_BY_CORNERS: Readonly<Record<number, string>> = { 6: 'L', 8: 'T' };

/** Missing for any other member. */
export function limbsOf({ member, prism, pose }: Standing): Limbs | undefined {
  const outline = member.type === 'column' ? first(prism.plan) : [];
  const shape = SHAPE_BY_CORNERS[outline.length];
  if (!shape) return undefined;
  const origin: Vec2 = [pose.origin[0], pose.origin[1]];
  const corners = outline
    .map((corner) => toOwnPlan(pose, corner))
    .map(([x, y]) => ({ x: Math.round(x), y: Math.round(y) }));
  const [width, depth] = [largest(corners, ({ y }) => y), largest(corners, ({ x }) => x)];
  const back = smallest(corners, ({ x }) => (x > 0 ? x : Infinity));
  const tip = corners.filter(({ x }) => x === depth);
  const [from, to] = [smallest(tip, ({ y }) => y), largest(tip, ({ y }) => y)];
  return {
    shape,
    sizes: [width, depth, ...unique([to - from, back])],
    hub: pointAbout(origin, pose.direction, [back / 2, (from + to) / 2]),
  };
}
