// The stairs of a building, each between the beams at its ends.
import { largest, sum, unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { leftOf, penetration, shadowOf, step, type Stretch } from '../../common/plan.js';
import type { RawMapping } from '../../input/structure.js';
import { isLevel } from '../../members/beam/place/levels.js';
import { stair } from '../../members/stair/index.js';
import type { DetailedMember } from '../../model/member.js';
import { apart, boundsOf } from '../../rebar/bounds.js';
import { clearOf, type Rod } from '../../rebar/rods.js';
import type { SlabSteel } from '../floors/steel.js';
import type { Frame, Run, Stairway } from '../frame.js';
import { materialsOf } from '../materials.js';
import { mm } from '../settled.js';
import { fixedBarsOf, longBarsOf, spacersOf, type Standing } from '../standing.js';
import type { Workshop } from '../workshop.js';
import { keysOfStair, wellOf, type Well } from './well.js';

export interface StandingStair extends Standing<Stairway> {
  readonly well: Well;
  readonly keys: RawMapping;
}

/** In mm: the steps by which bars are drawn back from the end of a landing, to miss a beam's. */
const END_STEP = 5;
const LEAST_BEARING = 100;
/** In mm. Two bars further apart than this are not measured. */
const WIDE_APART = 50;

function stand(
  element: Stairway,
  well: Well,
  keys: RawMapping,
  workshop: Workshop,
): StandingStair | undefined {
  const member = workshop.detail(stair, element, keys);
  if (!member) return undefined;
  const { corner, direction, run, band, supportWidth } = well;
  // Landings that span across the stair bear at its sides, and not beyond its ends.
  const isTransverse = /^(transverse|across)$/i.test(String(keys.spanning));
  const hasFootLanding = Number([keys.landings].flat()[0]) > 0;
  const behind = isTransverse && hasFootLanding ? 0 : supportWidth;
  const start = step(corner, direction, run.from - behind);
  const [x, y] = step(start, leftOf(direction), band.from - (isTransverse ? supportWidth : 0));
  const soffit = element.bottom - Number(member.results.landing_depth);
  return { element, member, pose: { origin: [x, y, soffit], direction }, well, keys };
}

/** Each as a lone stair in its well. Its bars may yet meet those of its beams. */
export function standStairs(frame: Frame, workshop: Workshop): StandingStair[] {
  return frame.stairways.flatMap((stairway) => {
    const well = wellOf(stairway, frame, workshop.settings);
    const keys = keysOfStair(stairway, well, workshop.settings);
    return (keys && stand(stairway, well, keys, workshop)) ?? [];
  });
}

/** The depths, below a beam's top, at which level bars of a stair enter it. */
function depthsIn(run: Run, rods: readonly Rod[]): Stretch[] {
  const sideways = leftOf(run.direction);
  const entering = rods.filter(isLevel).filter(({ from, to }) => {
    const aside = shadowOf(
      [
        [from[0], from[1]],
        [to[0], to[1]],
      ],
      run.origin,
      sideways,
    );
    // The tail of a hook may lie wholly within the beam.
    const isInBeam = aside.from < run.width / 2 && aside.to > -run.width / 2;
    return isInBeam && from[2] > run.bottom && from[2] < run.top;
  });
  return entering.map(({ from, diameter }) => ({
    from: run.top - from[2] - diameter / 2,
    to: run.top - from[2] + diameter / 2,
  }));
}

/** In mm below a beam's top. Bars that enter above this lie over its own. */
const TOP_LAYER = 50;

/** The room that slabs need in each beam, with what the stairs need added. */
export function withStairSteel(
  slabSteel: ReadonlyMap<Run, SlabSteel>,
  stairs: readonly StandingStair[],
): Map<Run, SlabSteel> {
  const steel = new Map(slabSteel);
  for (const standing of stairs) {
    for (const run of standing.well.bearers) {
      const all = depthsIn(run, longBarsOf(standing));
      const depths = [...new Map(all.map((depth) => [depth.from, depth])).values()];
      const { over = 0, through = [] } = steel.get(run) ?? {};
      steel.set(run, {
        over: largest(
          depths.filter(({ from }) => from < TOP_LAYER),
          ({ to }) => to,
          over,
        ),
        through: [...through, ...depths.filter(({ from }) => from >= TOP_LAYER)],
      });
    }
  }
  return steel;
}

function meets(these: readonly Rod[], those: readonly Rod[]): boolean {
  const reach = boundsOf(these.flatMap(({ from, to }) => [from, to]));
  const near = those
    .map((rod) => ({ rod, box: boundsOf([rod.from, rod.to]) }))
    .filter(({ box }) => !apart(box, reach, WIDE_APART));
  const all = boundsOf(near.flatMap(({ rod }) => [rod.from, rod.to]));
  return these.some((one) => {
    const own = boundsOf([one.from, one.to]);
    if (apart(own, all, WIDE_APART)) return false;
    return near.some(({ rod, box }) => !apart(own, box, WIDE_APART) && clearOf(one, rod).clear < 0);
  });
}

/** A bend has its inside radius of four diameters behind it by this many diameters down. */
const DEPTH_OF_A_BEND = 4;

/**
 * Where a stair's legs find no way down between a beam's top bars, those must lie below the bends.
 * Gives the same map if no beam needs that.
 */
export function withRoomForBends(
  steel: ReadonlyMap<Run, SlabSteel>,
  stairs: readonly StandingStair[],
  beams: readonly Standing<Run>[],
  workshop: Workshop,
): ReadonlyMap<Run, SlabSteel> {
  const lowered = stairs.flatMap((unfitted) => {
    const bearers = bearersOf(unfitted, beams);
    const rods = longBarsOf(clearOfBearers(unfitted, bearers, workshop));
    const bend = DEPTH_OF_A_BEND * largest(rods, ({ diameter }) => diameter);
    const underBends = materialsOf(unfitted.element, workshop.settings).covers.top + bend;
    return bearers
      .filter((beam) => meets(rods, fixedBarsOf(beam)))
      .map(({ element }): [Run, SlabSteel] => {
        const { over = 0, through = [] } = steel.get(element) ?? {};
        return [element, { over: Math.max(over, underBends), through }];
      });
  });
  return lowered.length > 0 ? new Map([...steel, ...lowered]) : steel;
}

/** With the beams that meet them, whose bars may end in them or in their columns. */
function bearersOf({ well }: StandingStair, beams: readonly Standing<Run>[]): Standing<Run>[] {
  const touch = (one: Run, other: Run): boolean =>
    one.level === other.level && penetration(one.outline, other.outline) > -1;
  return beams.filter(({ element }) => well.bearers.some((bearer) => touch(bearer, element)));
}

/** With the least end cover at which its hooks and legs come down between the beams' bars. */
function drawnBack(
  standing: StandingStair,
  beams: readonly Rod[],
  workshop: Workshop,
): StandingStair | undefined {
  const { element, well, keys } = standing;
  if (!meets(longBarsOf(standing), beams)) return standing;
  const { end } = materialsOf(element, workshop.settings).covers;
  for (let cover = end + END_STEP; cover <= well.supportWidth - LEAST_BEARING; cover += END_STEP) {
    const trial = stand(element, well, { ...keys, end_cover: mm(cover) }, workshop);
    const isAsSound = trial?.member.status === standing.member.status;
    if (trial && isAsSound && !meets(longBarsOf(trial), beams)) return trial;
  }
  return undefined;
}

/** Clear of the spacers too, if it can be. */
function clearOfBearers(
  standing: StandingStair,
  bearers: readonly Standing<Run>[],
  workshop: Workshop,
): StandingStair {
  const fixed = (): Rod[] => bearers.flatMap(fixedBarsOf);
  return (
    drawnBack(standing, bearers.flatMap(longBarsOf), workshop) ??
    drawnBack(standing, fixed(), workshop) ??
    standing
  );
}

/** In m³: the ends of its landings that lie in beams, which are measured with those. */
function seatedConcrete({ element, member, well, keys }: StandingStair): number {
  const atFloors = well.bearers.filter(({ top }) => top === element.bottom || top === element.top);
  const isDogLegged = keys.floor_height !== undefined;
  const isSeat = (run: Run): boolean => {
    const isAtFoot = shadowOf(run.outline, well.corner, well.direction).from < well.run.from;
    return isAtFoot === (isDogLegged || run.top === element.bottom);
  };
  const seat = well.supportWidth * Number(keys.width) * Number(member.results.landing_depth);
  return sum(atFloors.filter(isSeat), () => seat / 1e9);
}

/** A spacer is loose, so one that no end cover clears is not a clash. But the fixer must know. */
function spacerWarnings(standing: StandingStair, bearers: readonly Standing<Run>[]): string[] {
  const met = bearers.filter((beam) => meets(longBarsOf(standing), spacersOf(beam)));
  return unique(met.map(({ member }) => member.id)).map(
    (id) =>
      `The ends of some bars come down on a spacer of the beam ${id}. Slide the spacer along, between two of them.`,
  );
}

const ON_WALLS = 'Where no beam is under the end of a landing, a wall is taken to hold it.';
const HANDING =
  'A stair climbs away from the corner that is named first, with its first flight on the right.';

export function fitStairs(
  stairs: readonly StandingStair[],
  beams: readonly Standing<Run>[],
  workshop: Workshop,
): Standing<Stairway>[] {
  const known = new Map<DetailedMember, Map<string, DetailedMember>>();
  return stairs.map((unfitted) => {
    const bearers = bearersOf(unfitted, beams);
    const standing = clearOfBearers(unfitted, bearers, workshop);
    const { element, pose, member } = standing;
    const seated = seatedConcrete(standing);
    const warnings = spacerWarnings(standing, bearers);
    const inBuilding = remembered(
      remembered(known, member, () => new Map()),
      `${seated} ${warnings.join()}`,
      (): DetailedMember => ({
        ...member,
        warnings: [...member.warnings, ...warnings],
        assumptions: [...member.assumptions, HANDING, ON_WALLS],
        ...(member.quantities && {
          quantities: { ...member.quantities, concrete: member.quantities.concrete - seated },
        }),
      }),
    );
    return { element, pose, member: inBuilding };
  });
}
