// The load on each pile of a rigid cap, in N.
import { first, sum } from '../../common/lists.js';
import { EPSILON } from '../../common/numbers.js';
import { mapPair, SIDES } from '../../common/pairs.js';
import { along, leftOf, minus, step } from '../../common/plan.js';
import { signedArea } from '../../common/regions.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Mat } from '../common/mat/geometry.js';
import { eitherWay, type Load, type Loads } from '../common/starters/loads.js';
import type { PlanAxis } from '../common/strip/axes.js';
import type { PileCapBrief } from './brief.js';
import type { CapLayout } from './geometry.js';

export interface Cap extends Mat {
  readonly brief: PileCapBrief;
}

/** One for each pile, in the order of the layout. */
export type Reactions = readonly number[];

export function capWeight({ outline, depth, brief }: Cap): number {
  return signedArea(outline) * depth * brief.settings.concreteDensity;
}

/** Σx² or Σy² of the piles about the column, in mm². */
export function secondMoment({ piles, column }: CapLayout, axis: PlanAxis): number {
  return sum(piles, (pile) => (pile[axis] - column[axis]) ** 2);
}

/** For the moments each way round. Two piles in a row carry no moment about that row. */
function reactionsTo(cap: Cap, load: Load, weight: number): Reactions[] {
  const { layout } = cap.brief;
  const { direction } = first(cap.columns);
  const gradient = (moment: Vec2, axis: PlanAxis): number => {
    const inertia = secondMoment(layout, axis);
    return inertia > EPSILON ? moment[axis] / inertia : 0;
  };

  return eitherWay(load.moment).flatMap((major) =>
    eitherWay(load.minorMoment ?? 0).map((minor) => {
      const moment = step(step([0, 0], direction, major), leftOf(direction), minor);
      const tilt = mapPair(SIDES, (axis) => gradient(moment, axis));
      const even = (load.axial + weight) / layout.piles.length;
      return layout.piles.map((pile) => even + along(tilt, minus(pile, layout.column)));
    }),
  );
}

export function serviceReactions(cap: Cap, { service, selfWeight }: Loads): Reactions[] {
  return reactionsTo(cap, service, selfWeight ? capWeight(cap) : 0);
}

/** The cap's weight is taken as if it came down the column, which is a little on the safe side. */
export function designReactions(cap: Cap, { design, selfWeight }: Loads): Reactions[] {
  const weight = cap.brief.settings.loadFactors.dead * capWeight(cap);
  return reactionsTo(cap, design, selfWeight ? weight : 0);
}
