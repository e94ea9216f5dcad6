// What a building's columns stand on. Their starters are the columns' own bars.
import { first, smallest, zip } from '../../common/lists.js';
import { roundTo } from '../../common/numbers.js';
import { gapToSide, sidesOf } from '../../common/plan.js';
import { cageOfLift, type LiftCage } from '../../members/column/lift.js';
import { startsInFooting } from '../../members/column/place/lift/dowels.js';
import type { BaseSurroundings, LiftOnBase } from '../../members/common/starters/surroundings.js';
import type { MemberType } from '../../members/member-type.js';
import type { Frame, Lift, Pad } from '../frame.js';
import { directionIn, toOwnPlan, type Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';
import { padKeys, poseOfPad } from './keys.js';

function liftOnBase({
  proposal,
  storey,
  isOfStarters,
  routes,
}: LiftCage): Omit<LiftOnBase, 'margin'> {
  const through = isOfStarters
    ? routes.filter(({ points }) => startsInFooting(first(points)[2]))
    : undefined;
  return { cage: proposal, storey, through };
}

function marginRound({ outline }: Lift, { plan }: Pad): number {
  const sides = plan.flatMap(sidesOf);
  return roundTo(smallest(outline, (corner) => smallest(sides, (side) => gapToSide(corner, side))));
}

/** There are none if a column on it has no design. */
function surroundingsOf(pad: Pad, cages: readonly LiftCage[]): BaseSurroundings | undefined {
  if (cages.length < pad.feet.length) return undefined;
  const columns = zip(pad.feet, cages).map(([lift, cage]) => ({
    ...liftOnBase(cage),
    margin: marginRound(lift, pad),
    centre: toOwnPlan(poseOfPad(pad), lift.centre),
    direction: directionIn(pad.direction, lift.direction),
  }));
  return { columns };
}

/** One is left out if its keys, or those of a column on it, are refused. */
export function standPads(
  { pads }: Frame,
  lifts: readonly Standing<Lift>[],
  workshop: Workshop,
): Standing<Pad>[] {
  const members = new Map(lifts.map(({ element, member }) => [element, member]));
  const cageOf = (lift: Lift): LiftCage | undefined => {
    const member = members.get(lift);
    return member && cageOfLift(member);
  };
  return pads.flatMap((pad) => {
    if (!pad.feet.every((lift) => members.has(lift))) return [];
    const keys = padKeys(pad, workshop.settings, cageOf);
    const surroundings = surroundingsOf(
      pad,
      pad.feet.flatMap((lift) => cageOf(lift) ?? []),
    );
    const type = pad.entry.type as MemberType<BaseSurroundings>;
    const member = workshop.detail(type, pad, keys, surroundings);
    return member ? [{ element: pad, pose: poseOfPad(pad), member }] : [];
  });
}
