// Whether a beam in a building could take the very bars of another, as they are or end for end.
import { first, last, sum, unique } from '../../common/lists.js';
import { clamp } from '../../common/numbers.js';
import type { Stretch } from '../../common/plan.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { isLongBar, rodsOf } from '../../rebar/rods.js';
import { describeGroups, type MainBars } from './bars.js';
import type { BeamDesign } from './design/beam-design.js';
import type { Beam } from './geometry/index.js';
import { isLevel } from './place/levels.js';
import type { Surroundings } from './surroundings.js';
import { setIn, stretchIn, type Berth } from './through/berth.js';
import { verifyBeam } from './verify/index.js';
import { extentOf } from './views/extents.js';

/** 1 for a beam as it is, and −1 for one that is turned end for end. */
export type Way = Berth['way'];

function berthFor({ length, width }: Beam, way: Way): Berth {
  return { origin: way > 0 ? [0, 0, 0] : [length, width, 0], way };
}

function setsOf({ beam, bars }: BeamDesign, way: Way): readonly BarSet[] {
  const sets = bars?.sets ?? [];
  return way > 0 ? sets : sets.map((set) => setIn(berthFor(beam, way), set));
}

function inWholeMm({ from, to }: Stretch): number[] {
  return [Math.round(from), Math.round(to)];
}

/** Where a bar is lapped, and how it ends in a support, are left out. */
function describeBar(clear: Stretch, set: BarSet): string {
  const { from, to } = extentOf(set);
  const inSpans = (x: number): number => Math.round(clamp(x, clear.from, clear.to));
  const levels = rodsOf(set)
    .filter(isLevel)
    .map(({ from: [, , z] }) => Math.round(z));
  const reach = set.spliced ? [] : [inSpans(from), inSpans(to)];
  return [set.role, set.size.name, set.mark?.text, ...reach, ...unique(levels).sort()].join();
}

/** In mm. Links whose zones are this near alike are set out alike. */
const ZONE_STEP = 50;

function describeOthers(set: BarSet): string {
  const { role, size, spacing, legs, offsets, path } = set;
  const [x, , z] = first(path).from;
  const middle = x + sum(offsets, ([shift]) => shift) / offsets.length;
  const place = role === 'spacer' ? z : middle / ZONE_STEP;
  return [role, size.name, spacing, legs, offsets.length, Math.round(place)].join();
}

/** A bar that is lapped does not show which spans it was asked for, so its call-out must. */
function describeCallout(beam: Beam, berth: Berth, callout: MainBars): string {
  const { role, groups, span, support, from = -Infinity, to = Infinity } = callout;
  const places = [beam.spans[span ?? -1], beam.supports[support ?? -1], { from, to }];
  const stretches = places.map((place) => place && inWholeMm(stretchIn(berth, place)));
  return [role, describeGroups(groups), ...stretches].join();
}

/** The same for beams with the same concrete, and the same bars at the same levels. */
export function cageLikeness(design: BeamDesign, way: Way): string {
  const { beam } = design;
  const berth = berthFor(beam, way);
  const supports = beam.supports.map((support) => inWholeMm(stretchIn(berth, support)).join());
  const clear = stretchIn(berth, { from: first(beam.spans).from, to: last(beam.spans).to });
  const bars = setsOf(design, way).flatMap((set) =>
    isLongBar(set)
      ? Array<string>(set.offsets.length).fill(describeBar(clear, set))
      : describeOthers(set),
  );
  const callouts = design.bars?.main.map((each) => describeCallout(beam, berth, each));
  return JSON.stringify([
    Math.round(beam.length),
    beam.width,
    beam.depth,
    supports.sort(),
    bars.sort(),
    callouts?.sort(),
  ]);
}

/** Whether another's bars pass all of a beam's checks, among the bars that are now round it. */
export function mayTakeBars(
  own: BeamDesign,
  twin: BeamDesign,
  way: Way,
  surroundings: Surroundings,
): boolean {
  const beam = { ...own.beam, brief: { ...own.beam.brief, surroundings } };
  const { checks, reservations } = verifyBeam(beam, own.demand, setsOf(twin, way));
  const allowed = own.bars?.verdict.reservations.length ?? 0;
  return checks.every(({ ok }) => ok) && reservations.length <= allowed;
}
