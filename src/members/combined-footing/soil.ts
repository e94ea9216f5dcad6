// The pressure under a rigid combined footing. It is a plane, as no part may lift. In N and mm.
import { itemAt, sum } from '../../common/lists.js';
import { figure, KN, KPA } from '../../common/numbers.js';
import { mapPair } from '../../common/pairs.js';
import { along, leftOf, minus, step } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { check, type Step } from '../../model/calculation.js';
import type { MatColumn } from '../common/mat/geometry.js';
import { widened } from '../common/mesh/clip.js';
import { momentsOf, OWN_WEIGHT_SHARE, type Load } from '../common/starters/loads.js';
import type { Interval } from '../common/strip/axes.js';
import { when, type Verdict } from '../common/verdict.js';
import { n } from '../common/working.js';
import type { CombinedBrief } from './brief.js';
import type { Combined } from './geometry.js';

/** A force on the footing's top, with moments that press down the sides of greater x and y. */
export interface Action {
  readonly at: Vec2;
  readonly axial: number;
  readonly moment: Vec2;
}

/** One for each column, in order. */
export type Loading = readonly Action[];

/** The columns' loads, and each of their moments by itself, which may act either way round. */
export interface Loadings {
  readonly steady: Loading;
  readonly reversing: readonly Loading[];
}

export function loadingsOf({ columns }: Combined, stage: 'service' | 'design'): Loadings {
  const loadOf = ({ brief }: MatColumn): Load | undefined => brief.loads?.[stage];
  const steady = columns.map((column): Action => ({
    at: column.centre,
    axial: loadOf(column)?.axial ?? 0,
    moment: [0, 0],
  }));
  const none = steady.map((action) => ({ ...action, axial: 0 }));
  const reversing = columns.flatMap((column, i) => {
    const load = loadOf(column);
    const [moment, minorMoment] = load ? momentsOf(load) : [0, 0];
    const moments = [
      step([0, 0], column.direction, moment),
      step([0, 0], leftOf(column.direction), minorMoment),
    ];
    return moments
      .filter(([x, y]) => x || y)
      .map((own) => none.with(i, { ...itemAt(none, i), moment: own }));
  });
  return { steady, reversing };
}

/** The least and the greatest of anything that is in proportion to the loads. */
export function envelope(
  { steady, reversing }: Loadings,
  effect: (loading: Loading) => number,
): Interval {
  const mean = effect(steady);
  return widened(
    [mean, mean],
    sum(reversing, (loading) => Math.abs(effect(loading))),
  );
}

/** In N/mm², at any point. */
export function pressureOf({ length, width }: Combined, loading: Loading): (point: Vec2) => number {
  const size: Vec2 = [length, width];
  const middle: Vec2 = [length / 2, width / 2];
  const area = length * width;
  const mean = sum(loading, ({ axial }) => axial) / area;
  const tilt = mapPair(size, (side, axis) => {
    const turning = sum(
      loading,
      ({ at, axial, moment }) => axial * (at[axis] - middle[axis]) + moment[axis],
    );
    return (12 * turning) / (area * side ** 2);
  });
  return (point) => mean + along(tilt, minus(point, middle));
}

/** The allowance for the footing's weight. */
export function weightAllowed({ loads = [] }: CombinedBrief): number {
  return sum(loads, ({ service, selfWeight }) =>
    selfWeight ? OWN_WEIGHT_SHARE * service.axial : 0,
  );
}

/** Its true weight, if that counts and is more. */
export function weightAtMost({ length, width, depth, brief }: Combined): number {
  const allowed = weightAllowed(brief);
  return allowed > 0
    ? Math.max(allowed, length * width * depth * brief.settings.concreteDensity)
    : 0;
}

/** The least and the greatest service pressure, with a weight that is spread evenly. */
export function soilPressures(footing: Combined, weight: number): Interval {
  const loadings = loadingsOf(footing, 'service');
  const corners = footing.outline.flatMap((corner) =>
    envelope(loadings, (loading) => pressureOf(footing, loading)(corner)),
  );
  const even = weight / (footing.length * footing.width);
  return [even + Math.min(...corners), even + Math.max(...corners)];
}

/** No bars can mend these. */
export function verifySoil(footing: Combined): Verdict {
  const { brief, length, width } = footing;
  const { bearingCapacity, loads = [] } = brief;
  const load = sum(loads, ({ service }) => service.axial) + weightAllowed(brief);
  const mean = load / (length * width);
  const [least, most] = soilPressures(footing, weightAllowed(brief));
  const meanStep: Step = {
    name: 'Mean pressure',
    formula: 'P / (L B)',
    numbers: n`${load / KN} / (${length / 1e3} × ${width / 1e3})`,
    result: n`${mean * KPA} kN/m²`,
  };
  const swingStep: Step = {
    name: 'From eccentricity',
    formula: '6 Mx / (B L²) + 6 My / (L B²)',
    result: n`${(most - mean) * KPA} kN/m²`,
  };
  const common = {
    clause: 'IS 456 cl. 34.1',
    unit: 'kN/m²',
    working: (): Step[] => [meanStep, swingStep],
  };
  const uplift = check({
    ...common,
    name: 'uplift',
    demand: (mean - least) * KPA,
    capacity: mean * KPA,
    where: 'of what eccentricity lifts against the mean pressure',
    remedy:
      'A combined footing that lifts off the soil is not designed. Centre it under its loads.',
  });
  if (!bearingCapacity) return { checks: [uplift], reservations: [] };
  const bearing = check({
    ...common,
    name: 'soil pressure',
    demand: most * KPA,
    capacity: bearingCapacity * KPA,
    remedy: 'Use a larger footing.',
  });
  const [, weighed] = soilPressures(footing, weightAtMost(footing));
  const reservations = when(
    bearing.ok && weighed > bearingCapacity * (1 + 1e-9),
    `The footing weighs ${figure(weightAtMost(footing) / KN)} kN, more than the 10 % allowed for it. ` +
      `With that the soil pressure is ${figure(weighed * KPA)} kN/m².`,
  );
  return { checks: [bearing, uplift], reservations };
}
