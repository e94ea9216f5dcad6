// The placed steel that crosses a section of a cantilever. Lengths are in mm, and areas in mm²/m.
import { largest, maxBy, minBy, sum } from '../../../common/lists.js';
import { distance, move, subtract, type Vec3 } from '../../../common/vectors.js';
import type { Section } from '../../../is456/section.js';
import { METRE } from '../../../is456/slabs.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { anchorageBeyond } from '../../../rebar/development.js';
import type { Path } from '../../../rebar/path.js';
import { areaAtSpacing } from '../../common/strip/bars.js';
import { developmentOf } from '../../common/strip/ends.js';
import type { Wall } from '../brief/index.js';
import type { Cantilever } from '../demand.js';
import type { Course } from '../place/stem.js';

/** Where a row of bars passes through a section. */
export interface Crossing {
  readonly set: BarSet;
  readonly depth: number;
  /** The less of its two lengths from there, with their bends. */
  readonly anchorage: number;
}

export interface SteelAt {
  readonly area: number;
  /** What of it has the anchorage to work. */
  readonly developed: number;
  readonly section: Section;
}

/** By their number, and no more than their spacing gives. */
export function areaPerMetre({ length }: Wall, { size, offsets, spacing }: BarSet): number {
  const counted = (offsets.length * size.area * METRE) / length;
  return spacing ? Math.min(counted, areaAtSpacing(size, spacing)) : counted;
}

/** A bend that a section cuts is taken as its chord. */
function anchorageAt({ shape }: BarSet, part: Path[number], point: Vec3): number {
  const legAfter = part.kind === 'arc' ? part.index + 1 : part.index;
  const before = distance(part.from, point) + anchorageBeyond(shape, part.index, -1);
  const after = distance(point, part.to) + anchorageBeyond(shape, legAfter, 1);
  if (part.kind === 'straight') return Math.min(before, after);
  const straight = (leg: number): number => shape.legs[leg]?.straight ?? 0;
  return Math.min(before + straight(part.index), after + straight(legAfter));
}

/** Of a bar that crosses twice, the leg that is nearer the face in tension. */
export function crossingOf(set: BarSet, part: Cantilever, out: number): Crossing | undefined {
  const at = part.root + part.sense * out;
  const crossings = set.path.flatMap((leg) => {
    const share = (at - leg.from[part.axis]) / (leg.to[part.axis] - leg.from[part.axis]);
    if (!(share >= 0 && share <= 1)) return [];
    const point = move(leg.from, subtract(leg.to, leg.from), share);
    return { set, depth: part.depthTo(point), anchorage: anchorageAt(set, leg, point) };
  });
  return maxBy(crossings, ({ depth }) => depth);
}

export function sectionOf(wall: Wall, effectiveDepth: number, bar?: BarSet): Section {
  const { concrete, steel } = wall.materials;
  return {
    width: METRE,
    effectiveDepth,
    concrete,
    steel: bar?.steel ?? steel,
    compressionCover: effectiveDepth,
    barDiameter: bar?.size.diameter,
  };
}

/** Two pieces that are lapped count as no more than one bar. */
function areasOf(wall: Wall, pieces: readonly Crossing[]): Omit<SteelAt, 'section'> {
  const area = largest(pieces, ({ set }) => areaPerMetre(wall, set), 0);
  const developed = sum(
    pieces,
    ({ set, anchorage }) =>
      areaPerMetre(wall, set) * Math.min(anchorage / developmentOf(wall, set), 1),
  );
  return { area, developed: Math.min(developed, area) };
}

/** Missing if no bar crosses there. The least depth and the weakest grade stand for all. */
export function steelAt(
  wall: Wall,
  part: Cantilever,
  courses: readonly Course[],
  out: number,
): SteelAt | undefined {
  const crossed = courses.map((course) =>
    course.flatMap((set) => crossingOf(set, part, out) ?? []),
  );
  const all = crossed.flat();
  const shallowest = minBy(all, ({ depth }) => depth);
  const weakest = minBy(all, ({ set }) => set.steel.fy);
  if (!shallowest) return undefined;
  const areas = crossed.map((pieces) => areasOf(wall, pieces));
  return {
    area: sum(areas, ({ area }) => area),
    developed: sum(areas, ({ developed }) => developed),
    section: sectionOf(wall, shallowest.depth, weakest?.set),
  };
}
