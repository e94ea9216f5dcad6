// The bottom mesh of a floor: middle and edge strips each way, straight or cranked.
import { first, last } from '../../../../common/lists.js';
import { SIDES } from '../../../../common/pairs.js';
import { firstIf } from '../../../../common/ranking.js';
import type { Interval } from '../../../common/strip/axes.js';
import type { SpacedBars } from '../../../common/strip/bars.js';
import { lowestAxis } from '../design.js';
import { bottomCourse, type Reach } from './bottom-course.js';
import { crankedCourses } from './cranks.js';
import { reachesAlong } from './reaches.js';
import { blockedFor, layAt, positionsIn, type Blocked } from './set-out.js';
import type { Site } from './site.js';
import type { Course } from './strands.js';
import { lessLean, middleStripOf, widthBetweenFaces } from './widths.js';

/** Bars of one kind over part of a reach's width, set out but not yet placed. */
interface BottomStrip {
  /** Two take turns if every other bar is cranked. */
  readonly courses: readonly Course[];
  readonly blocked: Blocked;
  readonly positions: readonly number[];
}

function stripOf(
  site: Site,
  reach: Reach,
  bars: SpacedBars,
  within: (whole: Interval) => Interval,
): BottomStrip {
  const straight = bottomCourse(site, reach, bars);
  const width = within(lessLean(straight, widthBetweenFaces(site, straight, reach.panels)));
  const courses = reach.bottom.cranked ? crankedCourses(site, straight) : [straight];
  const all = courses.map((course) => blockedFor(site, course, width));
  const blocked = {
    roomy: all.flatMap(({ roomy }) => roomy),
    tight: all.flatMap(({ tight }) => tight),
  };
  return { courses, blocked, positions: positionsIn(width, bars, blocked) };
}

/** In order across the reach. The bar where two strips meet belongs to the middle one. */
function stripsOf(site: Site, reach: Reach): BottomStrip[] {
  const { middle: bars, edge } = reach.bottom;
  if (!edge) return [stripOf(site, reach, bars, (whole) => whole)];
  const middle = stripOf(site, reach, bars, () => middleStripOf(first(reach.panels), reach.axis));
  const near = stripOf(site, reach, edge, ([from]) => [from, first(middle.positions)]);
  const far = stripOf(site, reach, edge, ([, to]) => [last(middle.positions), to]);
  return [
    { ...near, positions: near.positions.slice(0, -1) },
    middle,
    { ...far, positions: far.positions.slice(1) },
  ];
}

function layReach(site: Site, reach: Reach): void {
  let barsBefore = 0;
  for (const { courses, blocked, positions } of stripsOf(site, reach)) {
    for (const [turn, course] of courses.entries()) {
      const own = positions.filter((_, i) => (barsBefore + i) % courses.length === turn);
      layAt(site, course, own, blocked);
    }
    barsBefore += positions.length;
  }
}

/** The lowest bars go in first. */
export function placeBottomMesh(site: Site): void {
  const reaches = SIDES.flatMap((axis) => reachesAlong(site, axis));
  const isLowest = ({ panels: [own], axis }: Reach): boolean => axis === lowestAxis(own);
  for (const reach of reaches.sort(firstIf(isLowest))) layReach(site, reach);
}
