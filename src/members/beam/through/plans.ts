// The ways of running one face's bars through a line of beams.
import { first, groupBy, last, sum } from '../../../common/lists.js';
import { clamp } from '../../../common/numbers.js';
import { lowestFirst } from '../../../common/ranking.js';
import { areaOf } from '../bars.js';
import { stretchIn } from './berth.js';
import { joinBars, type Lot } from './joining.js';
import type { Part } from './parts.js';
import { throughSizes, withThroughSize } from './resizing.js';

export type Plan = readonly Lot[];

/** In mm³. */
function steelIn(plan: Plan, parts: readonly Part[]): number {
  const { beam, berth } = last(parts);
  const { to: length } = stretchIn(berth, { from: 0, to: beam.length });
  return sum(plan, ({ callout: { groups, from, to } }) => {
    return areaOf(groups) * (clamp(to, 0, length) - clamp(from, 0, length));
  });
}

/** The lightest first. Given bars have one plan at most. */
export function plansFor(parts: readonly Part[]): Plan[] {
  const resized = throughSizes(parts).flatMap((size) =>
    [true, false].map((lean) => parts.map((part) => withThroughSize(part, size, lean))),
  );
  const plans = resized.map(joinBars).filter((plan) => plan !== undefined);
  const different = [...groupBy(plans, (plan) => JSON.stringify(plan)).values()].map(first);
  return different.sort(lowestFirst((plan) => steelIn(plan, parts)));
}
